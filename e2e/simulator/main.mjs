// The simulator's command line. docs/simulator.md describes it.
import { fork } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { loadLibrary } from "./library.mjs";
import { explain, shrink } from "./simulate.mjs";

const BATCH = 100;

const { values: flags } = parseArgs({
  options: {
    dist: { type: "string", default: fileURLToPath(new URL("../../dist", import.meta.url)) },
    entry: { type: "string", default: "index" },
    scenarios: { type: "string", default: "100000" },
    seed: { type: "string", default: "1" },
    workers: { type: "string", default: `${availableParallelism()}` },
    "keep-going": { type: "boolean", default: false },
    kind: { type: "string" },
    replay: { type: "string" },
    json: { type: "boolean", default: false },
  },
});

function positive(name) {
  if (!/^[1-9]\d*$/.test(flags[name])) throw new Error(`--${name} must be a positive whole number`);
  return Number(flags[name]);
}

function ask(worker, message) {
  return new Promise((resolve, reject) => {
    const died = (code) =>
      reject(new Error(`A worker exited with ${code}, in the seeds from ${message.seeds[0]}`));
    worker.once("exit", died).once("message", (answer) => {
      worker.off("exit", died);
      resolve(answer);
    });
    worker.send(message);
  });
}

async function surveyInWorkers() {
  const total = { scenarios: 0, counts: {}, failures: {} };
  const keepsGoing = flags["keep-going"] || !!flags.kind;
  const end = positive("seed") + positive("scenarios");
  const hasFound = () => (flags.kind ? flags.kind in total.failures : Object.keys(total.failures).length > 0);
  let next = positive("seed");

  async function work() {
    const worker = fork(new URL("worker.mjs", import.meta.url), [flags.dist, flags.entry], {
      // Nearly all that a scenario makes dies with it, so a large young generation spares most collections.
      execArgv: ["--max-semi-space-size=64", "--min-semi-space-size=64"],
    });
    while (next < end && (flags["keep-going"] || !hasFound())) {
      const seeds = Array.from({ length: Math.min(BATCH, end - next) }, () => next++);
      const { scenarios, counts, failures } = await ask(worker, { seeds, keepsGoing });
      total.scenarios += scenarios;
      for (const [name, count] of Object.entries(counts))
        total.counts[name] = (total.counts[name] ?? 0) + count;
      for (const [kind, found] of Object.entries(failures))
        total.failures[kind] = [...(total.failures[kind] ?? []), ...found].sort((a, b) => a - b);
    }
    worker.disconnect();
  }

  await Promise.all(Array.from({ length: positive("workers") }, work));
  return total;
}

async function run(library) {
  const start = performance.now();
  const found = await surveyInWorkers();
  const failures = Object.entries(found.failures).sort(([, a], [, b]) => a[0] - b[0]);
  if (flags.json) console.log(JSON.stringify(found));
  else {
    console.log(`${found.scenarios} scenarios in ${Math.round((performance.now() - start) / 1000)} s`);
    console.log(
      Object.entries(found.counts)
        .map(([name, count]) => `${count} ${name}`)
        .join(", "),
    );
    for (const [kind, seeds] of failures)
      console.log(`✗ ${kind}: ${seeds.length}, first at seeds ${seeds.slice(0, 6).join(", ")}`);

    const [kind, seeds] = failures.find(([kind]) => kind === (flags.kind ?? kind)) ?? [];
    if (!failures.length) console.log("No violations");
    else if (kind && !flags["keep-going"]) {
      const { text } = await explain(library, await shrink(library, seeds[0], kind));
      console.log(
        `\nSeed ${seeds[0]}, shrunk. To play it again, give --replay a file with this script.\n${text}`,
      );
    }
  }
  return !failures.length;
}

async function replay(library) {
  const { isSound, text } = await explain(library, JSON.parse(readFileSync(flags.replay, "utf8")));
  console.log(text);
  return isSound;
}

const library = await loadLibrary(flags.dist, flags.entry);
process.exitCode = (await (flags.replay ? replay : run)(library)) ? 0 : 1;
