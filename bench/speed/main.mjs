// Prints the tables of docs/performance.md. A whole run on Node.js 24 also draws docs/performance.svg.
// `npm run bench -- <pattern>` measures only the rows of "What callapi costs" that match.
import { writeFileSync } from "node:fs";
import { drawChart } from "./chart.mjs";
import { measure, median, ratioOf } from "./measure.mjs";
import { peers } from "./peers.mjs";
import { buildRelease } from "./release.mjs";

const ALL_ON = "callapi + undici, all on";
const OURS = ["callapi/mini", "callapi", "callapi + undici", ALL_ON];
const EVERYONE = [...Object.keys(peers), ...OURS];
const CACHES = ["callapi's cache", "undici's cache", "axios-cache-interceptor"];

/** A row's title, what is measured, and what it is held against. */
const COSTS = [
  ["the default transport", "callapi", "fetch"],
  ["no plugin", "callapi + undici", "undici.request"],
  ["all on", ALL_ON, "undici.request"],
  ["all on, and a plugin on each call", "a plugin on each call", ALL_ON],
  ["all on, and a new plugin object on each call", "a new plugin on each call", ALL_ON],
  ["all on, from a config function", "a config function", ALL_ON],
  ["a cache miss", "callapi's cache: miss", "undici.request"],
  ["a cache hit", "callapi's cache: hit", "undici's cache: hit"],
];

const RELEASE = "release: ";
const WORK = { miss: { kind: "fresh" }, hit: { kind: "fresh", urls: 100 } };

function clientOf(label, more) {
  const [name, work] = label.replace(RELEASE, "").split(": ");
  return [label, { name, isRelease: label.startsWith(RELEASE), ...WORK[work], ...more }];
}

const measureAll = (labels, more) =>
  measure(Object.fromEntries(labels.map((label) => clientOf(label, more))));
const times = (client, baseline) => ratioOf(client, baseline).toFixed(2);
const perSecond = ({ rate }) => Math.round(median(rate)).toLocaleString("en");

function printTable(title, heads, rows) {
  const lines = [heads, heads.map((_, index) => (index ? "--:" : "---")), ...rows];
  console.log(
    `\n${title}, Node.js ${process.versions.node}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`,
  );
}

const [pattern] = process.argv.slice(2);
const costs = COSTS.filter(([title]) => title.match(pattern));
const compared = costs.flatMap(([, label, against]) => [
  label,
  RELEASE + label,
  against,
  ...(against === ALL_ON ? [RELEASE + against] : []),
]);
const others = pattern ? [] : [...EVERYONE, ...CACHES.flatMap((name) => [`${name}: miss`, `${name}: hit`])];

buildRelease();
// All small GETs with 32 in flight are one measurement, so that any two of their figures agree.
const get = await measure(
  Object.fromEntries([
    ...others.map((label) => clientOf(label)),
    ...compared.map((label) => clientOf(label, { processes: 2 })),
  ]),
);

printTable(
  "What callapi costs",
  ["work", "against", "ratio", "against the release"],
  costs.map(([title, label, against]) => [
    title,
    against,
    times(get[label], get[against]),
    times(get[label], get[RELEASE + label]),
  ]),
);

if (!pattern) {
  const post = await measureAll(EVERYONE, { isPost: true });
  const single = await measureAll(EVERYONE, { inFlight: 1 });
  const large = await measureAll(["fetch", "callapi", "callapi + undici"], {
    kind: "1mb",
    inFlight: 1,
    warmUpMs: 1000,
  });
  const stacked = await measureAll(["callapi + undici", "10 plugins", "100 plugins", "1000 plugins"], {
    warmUpMs: 4000,
  });

  printTable(
    "Against bare fetch",
    ["client", "GET ×32", "POST ×32", "GET ×1", "p99 ms", "RSS MB"],
    [
      ...EVERYONE.map((name) => [
        name,
        ...[get, post, single].map((run) => times(run[name], run.fetch)),
        median(get[name].p99).toFixed(1),
        median(get[name].megabytes).toFixed(0),
      ]),
      ["calls a second for fetch", ...[get, post, single].map((run) => perSecond(run.fetch)), "", ""],
    ],
  );
  printTable(
    "Calls a second",
    ["cache", "misses", "hits"],
    CACHES.map((name) => [name, perSecond(get[`${name}: miss`]), perSecond(get[`${name}: hit`])]),
  );
  for (const [title, run] of Object.entries({ "A 1 MB response": large, "Many plugins": stacked }))
    printTable(
      title,
      ["client", "× the first"],
      Object.keys(run).map((name) => [name, times(run[name], Object.values(run)[0])]),
    );

  if (process.versions.node.startsWith("24.")) {
    const bars = EVERYONE.map((name) => [name, ratioOf(get[name], get.fetch)]);
    const chart = drawChart("Small GET, 32 in flight, Node.js 24: calls a second, against bare fetch", bars);
    writeFileSync(new URL("../../docs/performance.svg", import.meta.url), chart);
  }
}
