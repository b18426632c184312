// Checks the batches of seeds that main.mjs sends. A process of its own, since a scenario takes over the globals.
import { loadLibrary } from "./library.mjs";
import { survey } from "./simulate.mjs";

// Stacks are costly, and only the main process prints one, when it plays a failure again.
Error.stackTraceLimit = 0;

const loading = loadLibrary(...process.argv.slice(2));

process.on("message", async ({ seeds, keepsGoing }) => {
  process.send(await survey(await loading, seeds, { keepsGoing }));
});
