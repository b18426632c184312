import { dirname } from "node:path";
import { BaseSequencer } from "vitest/node";
import projects from "../../vitest.workspace";

const source = projects.find(({ test }) => test.name === "source");

/** A run ends at its first failure, so the files beside the mutant go first, and then the quickest. */
class NearestFirst extends BaseSequencer {
  sort(files) {
    const folder = dirname(process.env.MUTATED_FILE ?? "");
    const isNear = ({ moduleId }) => dirname(moduleId) === folder;
    const msOf = ({ moduleId }) =>
      this.ctx.cache.getFileTestResults(`:${moduleId.slice(this.ctx.config.root.length + 1)}`)?.duration ?? 0;
    // Code that runs on import has no coverage by test. In one plugin, it is not worth all the tests of the others.
    const isNarrow = process.env.MUTANT_LACKS_COVERAGE && /plugins\/src\/(?!shared)/.test(folder);
    const chosen = files.filter(
      (file) => !isNarrow || isNear(file) || file.moduleId.includes("/src/shared/"),
    );
    return chosen.toSorted((a, b) => isNear(b) - isNear(a) || msOf(a) - msOf(b));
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
    sequence: { sequencer: NearestFirst },
  },
};
