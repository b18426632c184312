import { defineConfig } from "tsup";
import { SHORT_FIELDS } from "./scripts/private-fields";
import { shorten } from "./scripts/shorten";

export default defineConfig({
  entry: ["src/*.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  // Entries share one copy of core, in CJS too, so that its classes and its state are the same in all.
  splitting: true,
  // This also has Rollup write the CJS. Otherwise Sucrase does, which drops class fields.
  treeshake: true,
  // A consumer's declarations can name a type only through an entry that is part of its program.
  dts: { banner: 'import "callapi/core";' },
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${Object.keys(SHORT_FIELDS).join("|")})$`);
    options.mangleCache = SHORT_FIELDS;
  },
  plugins: [{ name: "shorten", renderChunk: (code) => ({ code: shorten(code) }) }],
  clean: true,
  silent: true,
});
