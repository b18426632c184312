// One client in a process of its own. It runs a round whenever the parent asks.
import module from "node:module";
import { clients, withPlugins } from "./clients.mjs";
import { small } from "./payloads.mjs";
import { stacks } from "./stacks.mjs";

const [name, baseURL, transport] = process.argv.slice(2);

// Where undici 8 runs, it is the undici of every client.
module.registerHooks?.({
  resolve: (specifier, context, next) =>
    specifier === "undici"
      ? next("undici-8", { ...context, parentURL: import.meta.url })
      : next(specifier, context),
});

if (transport === "stub") {
  const text = JSON.stringify(small);
  globalThis.fetch = async () => new Response(text, { headers: { "content-type": "application/json" } });
}
const client = await ((clients[name] ?? stacks[name])?.(baseURL, transport === "stub") ??
  withPlugins(Number.parseInt(name, 10), baseURL));

let count = 0;

/** With `isUnique`, no two requests have the same URL. */
async function round({ path, method = "get", inFlight, ms, isUnique }) {
  const latencies = [];
  const start = performance.now();

  async function loop() {
    for (let before = start; before - start < ms; ) {
      const data = await client[method](isUnique ? `${path}/${count++}` : path, small);
      if ((data?.[0] ?? data)?.name !== small.name) throw new Error(`${name} got the wrong data`);

      const after = performance.now();
      latencies.push(after - before);
      before = after;
    }
  }
  await Promise.all(Array.from({ length: inFlight }, loop));

  return {
    calls: latencies.length,
    rate: (latencies.length * 1000) / (performance.now() - start),
    p99: Float64Array.from(latencies).sort()[Math.floor(latencies.length * 0.99)],
    megabytes: process.memoryUsage.rss() / 2 ** 20,
  };
}

process.on("message", async (work) => process.send(await round(work)));
process.on("disconnect", () => process.exit());
process.send("ready");
