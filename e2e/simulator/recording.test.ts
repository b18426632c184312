import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { recordPlugin } from "../../dist/testing.js";
import { scratchIn } from "../compile";
import { loadLibrary } from "./library.mjs";
import { credentialsOf } from "./origins.mjs";
import { play } from "./play.mjs";
import { scenarioOf } from "./scenario.mjs";
import { check } from "./simulate.mjs";

const DIST = fileURLToPath(new URL("../../dist", import.meta.url));
const SCENARIOS = Number(process.env.RECORDED_SCENARIOS ?? 60);

/** Lets the network tell the hops that the recorder follows, as fetch would have, from the client's own requests. */
const chains = {
  id: "chains",
  name: "Chains",
  seams: (inner) => ({
    send: (context, url, init, onBodyEnd) => inner.send(context, url, { ...init, chain: {} }, onBodyEnd),
  }),
};

/** On a real clock no two answers come at the same instant, and failover goes by which server failed first. */
const ticks = {
  id: "ticks",
  name: "Ticks",
  seams: (inner) => ({
    send: (...request) => inner.send(...request).finally(() => new Promise((done) => setTimeout(done, 1))),
  }),
};

/** The library, with a new record plugin on each client. */
const withRecorder = (library, settings) => ({
  ...library,
  createFetchClient: (config) =>
    library.createFetchClient({
      ...config,
      plugins: [...config.plugins, recordPlugin(settings), settings.mode === "record" ? chains : ticks],
    }),
});

/** The file's texts, with binary bodies decoded. */
function textsIn(file) {
  const text = readFileSync(file, "utf8");
  const bodies = JSON.parse(text).log.entries.map(({ response }) => response.content);
  return [text, ...bodies.filter(({ encoding }) => encoding).map((body) => atob(body.text))];
}

test.each([
  ["index", 1],
  ["mini", 5001],
])(
  "on %s, a recorded scenario keeps every guarantee and leaks no credential into the file",
  async (entry, first) => {
    const library = await loadLibrary(DIST, entry);
    const file = join(scratchIn("e2e"), "scenario.har");
    const problems = [];
    let credentials = 0;

    for (let seed = first; seed < first + SCENARIOS; seed++) {
      const scenario = scenarioOf(seed);
      rmSync(file, { force: true });
      const { history, violations } = await check(withRecorder(library, { file, mode: "record" }), scenario);

      for (const [kind, detail] of violations) problems.push(`${seed}: ${kind}: ${detail}`);
      if (!history.requests.length) continue;
      credentials += history.requests.flatMap(credentialsOf).length;
      if (!existsSync(file)) problems.push(`${seed}: no file`);
      else if (textsIn(file).some((text) => text.includes("hush")))
        problems.push(`${seed}: a credential is in the file`);

      const replayed = await play(withRecorder(library, { file }), scenario, scenario.order);
      if (replayed.requests.length) problems.push(`${seed}: replay used the network`);
      if (replayed.uncaught.length) problems.push(`${seed}: replay threw ${replayed.uncaught[0]}`);
    }

    expect(problems).toEqual([]);
    expect(credentials).toBeGreaterThan(SCENARIOS);
  },
);

// Replay takes no time, so calls that overlapped may meet in another way. A call by itself must end as it did.
test("a scenario's first call replays with the result that it had", async () => {
  const library = await loadLibrary(DIST, "index");
  const file = join(scratchIn("e2e"), "call.har");
  const results = { record: {}, replay: {} };

  for (let seed = 1; seed <= 2 * SCENARIOS; seed++) {
    const whole = scenarioOf(seed);
    const first = whole.steps.find(({ faults }) => faults);
    // Whether a hedged copy leaves a queue depends on how long the first request takes.
    if (!first || (whole.plugins.hedge && whole.plugins.rateLimit)) continue;
    const scenario = { ...whole, steps: [{ ...first, abortAfter: undefined, totalTimeout: undefined }] };

    rmSync(file, { force: true });
    for (const mode of ["record", "replay"]) {
      const [call] = (await play(withRecorder(library, { file, mode }), scenario, scenario.order)).calls;
      const { received, error, thrown, attempts, end } = call;
      results[mode][seed] = {
        received,
        attempts,
        kind: error?.kind,
        status: error?.status,
        thrown: thrown?.name,
        hasEnded: !!end,
      };
    }
  }

  expect(results.replay).toEqual(results.record);
  expect(Object.keys(results.record).length).toBeGreaterThan(SCENARIOS);
});
