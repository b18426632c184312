// Runs Stryker on a seeded sample of mutants. See "Mutation testing" in CONTRIBUTING.md.
import { randomInt } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Stryker } from "@stryker-mutator/core";
import { report } from "./report.mjs";
import { draw, mutantsIn, nameOf } from "./sample.mjs";

const GOAL = 85;
const PLUGINS = "auth cache circuit-breaker cookie dedupe failover hedge rate-limit retry shared xsrf".split(
  " ",
);
const SCOPE = ["packages/core/src", ...PLUGINS.map((name) => `packages/plugins/src/${name}`)];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: `${randomInt(1e6)}` },
    size: { type: "string", default: "300" },
    all: { type: "boolean" },
    tests: { type: "string", default: "packages/{core,kit,features,plugins}/src/**/*.test.ts" },
    concurrency: { type: "string", default: "2" },
  },
});
if (!/^[1-9]\d*$/.test(values.size))
  throw new Error(`--size must be a whole number above 0, not ${values.size}`);

const mutants = await mutantsIn(positionals.length ? positionals : SCOPE);
if (!mutants.length) throw new Error(`There is nothing to mutate in ${positionals.join(", ")}`);
const sample = values.all ? mutants : draw(mutants, values.seed, Number(values.size));
const names = new Set(sample.map(nameOf));
const title = `${sample.length} of ${mutants.length} mutants${values.all ? "" : `, seed ${values.seed}`}`;
console.log(title);

mkdirSync(".scratch", { recursive: true });
const folder = mkdtempSync(".scratch/mutation-");
process.env.MUTATION_SAMPLE = `${process.cwd()}/${folder}/sample.json`;
process.env.MUTATION_TESTS = values.tests;
writeFileSync(process.env.MUTATION_SAMPLE, JSON.stringify([...names]));

const rangeOf = ({ fileName, location: { start, end } }) =>
  `${relative(".", fileName)}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`;

const results = await new Stryker({
  mutate: [...new Set(sample.map(rangeOf))],
  plugins: [fileURLToPath(new URL("runner.mjs", import.meta.url))],
  testRunner: "sample",
  vitest: { configFile: "e2e/mutation/vitest.config.mjs", related: false },
  coverageAnalysis: "perTest",
  concurrency: Number(values.concurrency),
  // A timeout counts as a kill, so it must not be mere slowness. The tests are timed alone, and later share the cores.
  timeoutFactor: 3 * Number(values.concurrency),
  timeoutMS: 30_000,
  dryRunTimeoutMinutes: 15,
  reporters: ["progress-append-only", "json"],
  jsonReporter: { fileName: ".scratch/mutation.json" },
  allowConsoleColors: false,
  warnings: { slow: false },
  tempDirName: folder,
  ignorePatterns: [".scratch", "dist", "api-reference", "bench", "examples"],
  disableTypeChecks: false,
  // Stryker would rewrite this file with the compiler, which its own install lacks. There is no need.
  tsconfigFile: "none",
})
  .runMutationTest()
  .finally(() => rmSync(folder, { recursive: true, force: true }));

const fromZero = ({ line, column }) => ({ line: line - 1, column: column - 1 });
const drawn = results
  .map(({ location: { start, end }, ...rest }) => ({
    ...rest,
    location: { start: fromZero(start), end: fromZero(end) },
  }))
  .filter((mutant) => names.has(nameOf(mutant)));
if (drawn.length < names.size) throw new Error(`Stryker ran only ${drawn.length} of ${names.size} mutants`);

const score = report(drawn);
console.log(`${score}% killed in ${title}. The goal is ${GOAL}%.`);
if (score < GOAL) process.exitCode = 1;
