// What the built package adds to a browser bundle, minified and gzipped.
// Fails if an entry is over its target, or with `--no-growth` only if it is over its ceiling.
import { gzipSync } from "node:zlib";
import * as plugins from "callapi/plugins";
import { build } from "esbuild";

/** A ceiling is the size last reached, rounded up. Lower it when you can. */
const ENTRIES = [
  { entry: "callapi/core", target: 4500, ceiling: 9400 },
  { entry: "callapi", target: 7500, ceiling: 13_800 },
];

async function bundle(name, entry) {
  const stdin = { contents: `export { ${name} } from "${entry}";`, resolveDir: process.cwd() };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
    tsconfigRaw: {},
    logLevel: "error",
  });
  return { text: outputFiles[0].text, bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length };
}

function report(line, hasFailed) {
  console.log(hasFailed ? `${line}  FAILED` : line);
  if (hasFailed) process.exitCode = 1;
}

for (const { entry, target, ceiling } of ENTRIES) {
  const { bytes } = await bundle("createFetchClient", entry);
  const verdict =
    bytes > target ? `misses its target of ${target} by ${bytes - target}` : `within its target of ${target}`;
  report(
    `${entry}: ${bytes} bytes, ${verdict}; ceiling ${ceiling}`,
    bytes > (process.argv.includes("--no-growth") ? ceiling : target),
  );
}

for (const [name, factory] of Object.entries(plugins).filter(([name]) => name.endsWith("Plugin"))) {
  const { text, bytes } = await bundle(name, "callapi/plugins");
  const ids = [...new Set(text.match(/(?<=id:")callapi:[\w-]+/g))];
  report(`${name}: ${bytes} bytes, with ${ids.join(", ")}`, `${ids}` !== factory().id);
}
