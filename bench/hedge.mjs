// What hedging does for the tail, and what it costs, on a server where 5% of answers take 200 ms.
import { fork } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createFetchClient } from "callapi";
import { hedgePlugin } from "callapi/plugins";
import { undiciFetch } from "callapi/undici";

const CALLS = 10_000;
const WARM_UP = 1000;
const IN_FLIGHT = 8;

function serve() {
  let requests = 0;
  let seed = 1;
  const server = createServer((_, response) => {
    requests++;
    seed = (seed * 48_271) % 2_147_483_647;
    setTimeout(() => response.end("ok"), seed / 2_147_483_647 < 0.05 ? 200 : 2);
  });

  server.listen(0, "127.0.0.1", () => process.send(`http://127.0.0.1:${server.address().port}`));
  process.on("message", () => process.send(requests));
  process.on("disconnect", () => process.exit());
}

async function latenciesOf(api, count) {
  const latencies = [];
  let begun = 0;

  async function work() {
    while (begun++ < count) {
      const start = performance.now();
      await api("/");
      latencies.push(performance.now() - start);
    }
  }
  await Promise.all(Array.from({ length: IN_FLIGHT }, work));
  return latencies.sort((a, b) => a - b);
}

async function compare() {
  const server = fork(new URL(import.meta.url), ["serve"]);
  const [baseURL] = await once(server, "message");
  const requestsSoFar = async () => server.send("") && (await once(server, "message"))[0];
  let plain;

  for (const delay of [undefined, 20, "p95"]) {
    const plugins = delay ? [hedgePlugin({ delay })] : [];
    const api = createFetchClient({ baseURL, plugins, customFetchImpl: undiciFetch(), throwOnError: true });

    await latenciesOf(api, WARM_UP);
    const before = await requestsSoFar();
    const p99 = (await latenciesOf(api, CALLS))[CALLS * 0.99];
    const extra = ((await requestsSoFar()) - before) / CALLS - 1;

    plain ??= p99;
    const hasMissed = delay && (plain / p99 < 5 || extra > 0.1);
    if (hasMissed) process.exitCode = 1;
    console.log(
      `delay ${delay ?? "none"}: p99 ${p99.toFixed(1)} ms, ${(plain / p99).toFixed(1)}× lower, for ${(extra * 100).toFixed(1)}% more requests${hasMissed ? "  MISSED" : ""}`,
    );
  }
  server.disconnect();
}

await (process.argv[2] === "serve" ? serve() : compare());
