// One client in a process of its own. It runs a round whenever the parent asks.
import module from "node:module";
import { partsOf } from "./call.mjs";
import { small } from "./payloads.mjs";
import { cachingPeers, peers } from "./peers.mjs";
import { releaseFolder } from "./release.mjs";
import { stacks } from "./stacks.mjs";

/** With `urls`, the calls go round that many URLs. Without it, no two have the same. */
const {
  name,
  baseURL,
  isRelease,
  kind = "small",
  isPost,
  inFlight = 32,
  urls = Infinity,
} = JSON.parse(process.argv[2]);

// Where undici 8 runs, it is the undici of every client.
module.registerHooks?.({
  resolve: (specifier, context, next) =>
    specifier === "undici"
      ? next("undici-8", { ...context, parentURL: import.meta.url })
      : next(specifier, context),
});

const load = (entry) =>
  import(new URL(`dist/${entry}.js`, isRelease ? releaseFolder : new URL("../..", import.meta.url)));
const call = await (stacks[name]?.(load, baseURL) ?? (peers[name] ?? cachingPeers[name])(baseURL));
let count = 0;

async function round(ms) {
  const latencies = [];
  const start = performance.now();

  async function loop() {
    for (let before = start; before - start < ms; ) {
      const data = await call(kind, partsOf(count++ % urls), isPost ? small : undefined);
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

process.on("message", async (ms) => process.send(await round(ms)));
process.on("disconnect", () => process.exit());
process.send("ready");
