// Stryker's vitest runner, made to keep to a sample.
import { readFileSync } from "node:fs";
import { declareFactoryPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { strykerPlugins as vitestPlugins } from "@stryker-mutator/vitest-runner";
import { nameOf } from "./sample.mjs";

const [{ factory: createVitestRunner }] = vitestPlugins;

function createRunner(injector) {
  const sample = new Set(JSON.parse(readFileSync(process.env.MUTATION_SAMPLE, "utf8")));
  const runner = createVitestRunner(injector);
  const run = runner.mutantRun.bind(runner);

  runner.mutantRun = async (options) => {
    // Stryker is told which ranges to mutate, and a range also holds mutants that were not drawn. The report omits them.
    if (!sample.has(nameOf(options.activeMutant))) return { status: "survived", nrOfTests: 0 };

    // For the choice and the order of the test files, in vitest.config.mjs.
    process.env.MUTATED_FILE = options.sandboxFileName;
    process.env.MUTANT_LACKS_COVERAGE = options.testFilter ? "" : "1";
    const result = await run(options);
    // Stryker looks only at tests, and a file that fails to load has none.
    const broken = runner.ctx.state.getFiles().find((file) => file.result?.errors?.length);
    if (result.status !== "survived" || !broken) return result;
    return { status: "killed", killedBy: [], failureMessage: broken.result.errors[0].message, nrOfTests: 0 };
  };
  return runner;
}
createRunner.inject = createVitestRunner.inject;

export const strykerPlugins = [declareFactoryPlugin(PluginKind.TestRunner, "sample", createRunner)];
export { strykerValidationSchema } from "@stryker-mutator/vitest-runner";
