import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** What `contents` comes to in a browser bundle, minified, with its size after gzip. */
export async function bundle(contents, resolveDir = process.cwd()) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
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
