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

const SCENARIOS = Number(process.env.RECORDED_SCENARIOS ?? 100);

/** The library, with a new record plugin on each client. */
const withRecorder = (library, settings) => ({
  ...library,
  createFetchClient: (config) =>
    library.createFetchClient({ ...config, plugins: [...config.plugins, recordPlugin(settings)] }),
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
    const library = await loadLibrary(fileURLToPath(new URL("../../dist", import.meta.url)), entry);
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
