import { dirname, relative } from "node:path";
import { BaseSequencer } from "vitest/node";
import projects from "../../vitest.workspace";

const source = projects.find(({ test }) => test.name === "source");

/** These few files take half the time of all. */
const SLOW = /\/(identity|fuzz|fetch-arguments|key-value-store)\.test\.ts$/;

/**
 * A run ends at its first failure, so the files beside the mutant go first, and then the quickest. Some that are not
 * beside it are left out, which can only lower the score.
 */
class NearestFirst extends BaseSequencer {
  sort(files) {
    const { MUTATED_FILE, MUTANT_LACKS_COVERAGE } = process.env;
    if (!MUTATED_FILE) return files;

    const { cache, config } = this.ctx;
    const isNear = ({ moduleId }) => dirname(moduleId) === dirname(MUTATED_FILE);
    const msOf = ({ moduleId }) =>
      cache.getFileTestResults(`:${relative(config.root, moduleId)}`)?.duration ?? 0;
    // Code that runs outside a test has no coverage by test. In one plugin, it is not worth the tests of all others.
    const isNarrow = MUTANT_LACKS_COVERAGE && /plugins\/src\/(?!shared)/.test(MUTATED_FILE);
    const isWorthIt = ({ moduleId }) =>
      !SLOW.test(moduleId) && (!isNarrow || moduleId.includes("/src/shared/"));

    return files
      .filter((file) => isNear(file) || isWorthIt(file))
      .sort((a, b) => isNear(b) - isNear(a) || msOf(a) - msOf(b));
  }
}

export default {
  resolve: source.resolve,
  test: {
    ...source.test,
    name: "",
    include: [process.env.MUTATION_TESTS],
    // Loading the source again for each file would take as long as the tests.
    isolate: false,
    // The slowest test must not fail, and so kill a mutant, only because the runners share a core.
    testTimeout: 60_000,
    sequence: { sequencer: NearestFirst },
  },
};
