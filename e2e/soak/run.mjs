import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

/** Megabytes that the heap may grow over the last three quarters of a run, which compiled code alone can add. */
const HEAP_ALLOWANCE = 3;

const within = (ms, promise) => Promise.race([promise, sleep(ms, undefined, { ref: false })]);

/** Makes `calls` calls through faults, and returns the figures with a list of every promise that was broken. */
export async function soak({ transport, seed, calls }) {
  const server = fork(new URL("server.mjs", import.meta.url), [seed]);
  const [urls] = await once(server, "message");
  const askServer = async () => server.send("") && (await once(server, "message"))[0];

  const args = [
    "--expose-gc",
    fileURLToPath(new URL("client.mjs", import.meta.url)),
    ...urls,
    transport,
    seed,
    calls,
  ];
  const client = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(client, "exit");

  try {
    const output = await within(
      60_000 + calls * 10,
      Promise.race([once(client.stdout, "data"), exited.then(() => undefined)]),
    );
    if (!output) return { violations: ["the client crashed, or a call never settled"] };
    const { violations, ...figures } = JSON.parse(output[0]);

    // Both transports close an idle connection after four seconds.
    for (let waited = 0; waited < 15_000 && (await askServer()).sockets; waited += 200) await sleep(200);
    Object.assign(figures, await askServer());
    client.stdin.end();

    for (const name of [
      "timers",
      "listeners",
      "sockets",
      "repeatedPosts",
      "reusedRefreshTokens",
      "strayCookies",
    ]) {
      if (figures[name]) violations.push(`${name}: ${figures[name]}`);
    }
    if (figures.heapAtEnd - figures.heapEarly > HEAP_ALLOWANCE) violations.push("the heap grew");
    if ((await within(5000, exited))?.[0] !== 0) violations.push("the process did not exit by itself");
    return { ...figures, violations };
  } finally {
    client.kill();
    server.kill();
  }
}
