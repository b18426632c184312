// `npm run bench` prints its tables as Markdown and draws docs/performance.svg.
// `npm run bench -- <work> <clients>` takes two patterns, runs only what matches, and draws nothing.
import { fork } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { drawChart } from "./chart.mjs";
import { clients } from "./clients.mjs";

const ROUNDS = 31;
const ROUND_MS = 150;
const WARM_UP_MS = 4000;

const everyone = Object.keys(clients);
const onFetch = everyone.filter((name) => !name.includes("undici"));
const CHARTED = "GET, 32 in flight";

const works = [
  ...[32, 1].flatMap((inFlight) => [
    { title: `GET, ${inFlight} in flight`, path: "/small", inFlight, names: everyone },
    { title: `POST, ${inFlight} in flight`, path: "/small", method: "post", inFlight, names: everyone },
    { title: `1 MB, ${inFlight} in flight`, path: "/1mb", inFlight, names: everyone },
    { title: `stub, ${inFlight} in flight`, path: "/small", inFlight, names: onFetch, transport: "stub" },
  ]),
  {
    title: "10 MB, 1 in flight",
    path: "/10mb",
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

/** Clients take turns in every round, so that a slow moment on the machine hits them alike. */
async function measure(work, names, baseURL) {
  const runs = [];
  for (const name of names) {
    const [child] = await start("worker.mjs", name, baseURL, work.transport ?? "network");
    await ask(child, { ...work, ms: WARM_UP_MS });
    runs.push({ name, child, rounds: [] });
  }

  for (let round = 0; round < ROUNDS; round++) {
    for (const run of shuffled(runs)) run.rounds.push(await ask(run.child, { ...work, ms: ROUND_MS }));
  }
  for (const { child } of runs) child.disconnect();

  const baseline = runs[0].rounds;
  return runs.map(({ name, rounds }) => ({
    name,
    ratio: median(rounds.map(({ rate }, index) => rate / baseline[index].rate)),
    ...Object.fromEntries(
      ["rate", "p99", "megabytes"].map((key) => [key, median(rounds.map((each) => each[key]))]),
    ),
  }));
}

const [workPattern, clientPattern] = process.argv.slice(2);
const [server, baseURL] = await start("server.mjs");

for (const work of works.filter(({ title }) => title.match(workPattern))) {
  const results = await measure(
    work,
    work.names.filter((name) => name === "fetch" || name.match(clientPattern)),
    baseURL,
  );

  console.log(
    `\n${work.title}\n\n| client | × fetch | calls/s | µs a call | p99 ms | RSS MB |\n|---|--:|--:|--:|--:|--:|`,
  );
  for (const { name, ratio, rate, p99, megabytes } of results) {
    console.log(
      `| ${[name, ratio.toFixed(2), rate.toFixed(0), (1e6 / rate).toFixed(1), p99.toFixed(2), megabytes.toFixed(0)].join(" | ")} |`,
    );
  }

  if (work.title === CHARTED && !workPattern) {
    const chart = drawChart(
      `Small ${CHARTED}: calls a second, against bare fetch`,
      results.map(({ name, ratio }) => [name, ratio]),
    );
    writeFileSync(new URL("../../docs/performance.svg", import.meta.url), chart);
  }
}
server.disconnect();
