// What the built package adds to a browser bundle, minified and gzipped.
// Fails if an entry is over its target, or with `--no-growth` only if it is over its ceiling.
import * as plugins from "callapi/plugins";
import { bundle } from "./bundle.mjs";

/** A ceiling is the size last reached, rounded up. Lower it when you can. */
const ENTRIES = [
  { entry: "callapi/core", target: 10_000, ceiling: 16_300 },
  { entry: "callapi", target: 14_500, ceiling: 23_900 },
];

function report(line, hasFailed) {
  console.log(hasFailed ? `${line}  FAILED` : line);
  if (hasFailed) process.exitCode = 1;
}

for (const { entry, target, ceiling } of ENTRIES) {
  const { bytes } = await bundle(`export { createFetchClient } from "${entry}";`);
  const verdict =
    bytes > target ? `misses its target of ${target} by ${bytes - target}` : `within its target of ${target}`;
  report(
    `${entry}: ${bytes} bytes, ${verdict}; ceiling ${ceiling}`,
    bytes > (process.argv.includes("--no-growth") ? ceiling : target),
  );
}

const factories = Object.entries(plugins).filter(([name]) => name.endsWith("Plugin"));

for (const [name] of factories) {
  const { text, bytes } = await bundle(`export { ${name} } from "callapi/plugins";`);
  // One plugin may mention another's id, but only its own code has its name.
  const found = factories
    .filter(([, factory]) => text.includes(`name:"${factory().name}"`))
    .map(([each]) => each);
  report(`${name}: ${bytes} bytes, with ${found.join(", ")}`, `${found}` !== name);
}
