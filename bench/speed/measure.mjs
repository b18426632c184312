// The method: each client has processes of its own, and all take turns, so that a slow moment hits them alike.
import { fork } from "node:child_process";
import { once } from "node:events";

const ROUNDS = 31;
const ROUND_MS = 100;
/** V8 goes on compiling for some 15,000 calls, and until it has done a client runs at half its speed. */
const WARM_UP = { calls: 20_000, ms: 12_000 };
/** The most requests that a client may send for its cache hits. */
const MAX_MISSES = 500;

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** In a new order for each round, so that no client always runs after the same one. */
const shuffled = (items) =>
  items
    .map((item) => [Math.random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

async function start(file, ...args) {
  // V8 would shrink the heap of a process that waits for its turn, which then runs slower.
  const child = fork(new URL(file, import.meta.url), args, { execArgv: ["--no-memory-reducer"] });
  child.on("exit", (code) => code && process.exit(code));
  return [child, (await once(child, "message"))[0]];
}

async function ask(child, message) {
  child.send(message);
  return (await once(child, "message"))[0];
}

async function warmUp({ child, client }, server) {
  const before = await ask(server, "count");
  let calls = 0;

  for (let spent = 0; spent < (client.warmUpMs ?? WARM_UP.ms) && calls < WARM_UP.calls; spent += ROUND_MS)
    calls += (await ask(child, ROUND_MS)).calls;
  if (client.urls && (await ask(server, "count")) - before > MAX_MISSES)
    throw new Error(`${client.name} is not hitting`);
}

/** Takes clients by their labels. Gives, under each label, its `rate`, `p99` and `megabytes` in each round. */
export async function measure(clients) {
  const [server, baseURL] = await start("server.mjs");
  const runs = [];

  // What V8 makes of the same code differs from one process to the next, so a close comparison takes several.
  const copies = Object.values(clients).flatMap((client) => Array(client.processes ?? 1).fill(client));
  for (const client of shuffled(copies)) {
    const [child] = await start("worker.mjs", JSON.stringify({ ...client, baseURL }));
    runs.push({ client, child, rounds: [] });
    await warmUp(runs.at(-1), server);
  }
  for (let round = 0; round < ROUNDS; round++)
    for (const run of shuffled(runs)) run.rounds.push(await ask(run.child, ROUND_MS));
  for (const child of [server, ...runs.map((run) => run.child)]) child.disconnect();

  function figuresOf(client) {
    const own = runs.filter((run) => run.client === client);
    const byRound = (key) =>
      Array.from({ length: ROUNDS }, (_, round) => mean(own.map(({ rounds }) => rounds[round][key])));
    return { rate: byRound("rate"), p99: byRound("p99"), megabytes: byRound("megabytes") };
  }
  return Object.fromEntries(Object.entries(clients).map(([label, client]) => [label, figuresOf(client)]));
}

/** How many times as fast `client` is as `baseline`: the median of their rounds, side by side. */
export const ratioOf = (client, baseline) =>
  median(client.rate.map((rate, round) => rate / baseline.rate[round]));
