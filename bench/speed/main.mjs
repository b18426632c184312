// Prints its tables as Markdown. On Node.js 24 it also draws docs/performance.svg.
// `npm run bench -- <work> <clients>` takes two patterns, runs only what matches, and draws nothing.
import { fork } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { drawChart } from "./chart.mjs";
import { clients } from "./clients.mjs";

const ROUNDS = 31;
const ROUND_MS = 100;
/** V8 goes on compiling for some 15,000 calls, and until it has done a client runs at half its speed. */
const WARM_UP = { calls: 20_000, ms: 12_000 };

const ALL_ON = "callapi + undici, all on";
const CACHED = "callapi + undici, cache and auth";
const AXIOS = "axios, axios-retry and axios-cache-interceptor";
const INTERCEPTOR = "undici's cache interceptor";
const everyone = [...Object.keys(clients), ALL_ON];
const onFetch = everyone.filter((name) => !/undici|got/.test(name));
const CHARTED = "GET, 32 in flight";

/** What V8 makes of the same code differs from one process to the next, so a close comparison takes several. */
const CLOSE = { inFlight: 32, processes: 3 };

/** The first name of each is its baseline. */
const works = [
  { title: "default transport", path: "/small", ...CLOSE, names: ["fetch", "fetch, again", "callapi"] },
  { title: "plugins", path: "/small", ...CLOSE, names: ["undici.request", "callapi + undici", ALL_ON] },
  {
    title: "plans for each call",
    path: "/small",
    ...CLOSE,
    names: [
      ALL_ON,
      "all on, and a plugin on each call",
      "all on, and a new plugin on each call",
      "all on, from a config function",
    ],
  },
  {
    title: "cache misses",
    path: "/fresh",
    isUnique: true,
    ...CLOSE,
    names: ["undici.request", CACHED, INTERCEPTOR, AXIOS],
  },
  { title: "cache hits", path: "/fresh", ...CLOSE, names: [INTERCEPTOR, CACHED, AXIOS] },
  { title: CHARTED, path: "/small", inFlight: 32, names: everyone },
  { title: "POST, 32 in flight", path: "/small", method: "post", inFlight: 32, names: everyone },
  { title: "GET, 1 in flight", path: "/small", inFlight: 1, names: everyone },
  { title: "stub, 32 in flight", path: "/small", inFlight: 32, names: onFetch, transport: "stub" },
  {
    title: "1 MB, 32 in flight",
    path: "/1mb",
    warmUp: { ms: 1000 },
    inFlight: 32,
    names: ["fetch", "callapi", "callapi + undici"],
  },
  {
    title: "10 MB, 1 in flight",
    path: "/10mb",
    warmUp: { ms: 1000 },
    inFlight: 1,
    names: ["fetch", "callapi", "callapi + undici"],
  },
  {
    title: "plugins on the stub",
    path: "/small",
    inFlight: 1,
    names: ["fetch", ...[0, 10, 100, 1000].map((count) => `${count} plugins`)],
    transport: "stub",
  },
];

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** In a new order for each round, so that no client always runs after the same one. */
const shuffled = (items) =>
  items
    .map((item) => [Math.random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

async function start(file, ...args) {
  const child = fork(new URL(file, import.meta.url), args);
  child.on("exit", (code) => code && process.exit(code));
  return [child, (await once(child, "message"))[0]];
}

async function ask(child, work) {
  child.send(work);
  return (await once(child, "message"))[0];
}

/** In turns, and those that are warm go on a little: V8 shrinks the heap of an idle process, which then runs slower. */
async function warmUp(runs, work) {
  const { calls, ms } = { ...WARM_UP, ...work.warmUp };

  for (let spent = 0; spent < ms && runs.some((run) => run.calls < calls); spent += ROUND_MS) {
    for (const run of runs)
      run.calls += (
        await ask(run.child, { ...work, ms: run.calls < calls ? ROUND_MS : ROUND_MS / 10 })
      ).calls;
  }
}

/** Clients take turns in every round, so that a slow moment on the machine hits them alike. */
async function measure(work, names, baseURL) {
  const runs = [];
  for (const name of shuffled(names.flatMap((each) => Array(work.processes ?? 1).fill(each)))) {
    const [child] = await start("worker.mjs", name, baseURL, work.transport ?? "network");
    runs.push({ name, child, rounds: [], calls: 0 });
  }
  await warmUp(runs, work);

  for (let round = 0; round < ROUNDS; round++) {
    for (const run of shuffled(runs)) run.rounds.push(await ask(run.child, { ...work, ms: ROUND_MS }));
  }
  for (const { child } of runs) child.disconnect();

  /** For each round, the mean over a client's processes. */
  function figures(name, key) {
    const own = runs.filter((run) => run.name === name);
    return Array.from({ length: ROUNDS }, (_, round) => mean(own.map(({ rounds }) => rounds[round][key])));
  }

  const baseline = figures(names[0], "rate");
  return names.map((name) => ({
    name,
    ratio: median(figures(name, "rate").map((rate, round) => rate / baseline[round])),
    ...Object.fromEntries(["rate", "p99", "megabytes"].map((key) => [key, median(figures(name, key))])),
  }));
}

const [workPattern, clientPattern] = process.argv.slice(2);
const [server, baseURL] = await start("server.mjs");

for (const work of works.filter(({ title }) => title.match(workPattern))) {
  const before = await ask(server, "count");
  const results = await measure(
    work,
    work.names.filter((name, index) => !index || name.match(clientPattern)),
    baseURL,
  );

  if (work.title === "cache hits" && (await ask(server, "count")) - before > 600)
    throw new Error("A cache is not hitting");
  console.log(
    `\n${work.title}, Node.js ${process.versions.node}\n\n| client | × the first | calls/s | µs a call | p99 ms | RSS MB |\n|---|--:|--:|--:|--:|--:|`,
  );
  for (const { name, ratio, rate, p99, megabytes } of results) {
    console.log(
      `| ${[name, ratio.toFixed(2), rate.toFixed(0), (1e6 / rate).toFixed(1), p99.toFixed(2), megabytes.toFixed(0)].join(" | ")} |`,
    );
  }

  if (work.title === CHARTED && !workPattern && process.versions.node.startsWith("24.")) {
    const chart = drawChart(
      `Small ${CHARTED}, Node.js 24: calls a second, against bare fetch`,
      results.map(({ name, ratio }) => [name, ratio]),
    );
    writeFileSync(new URL("../../docs/performance.svg", import.meta.url), chart);
  }
}
server.disconnect();
