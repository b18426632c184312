import { readdirSync, writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { SHORT_FIELDS } from "./scripts/private-fields";
import { shorten } from "./scripts/shorten";

const entry = ["src/*.ts"];

/** A consumer's declarations can name a type only through an entry that is part of its program. */
const BANNER = 'import "callapi/core";';

const code: Options = {
  entry,
  format: ["esm", "cjs"],
  target: "es2022",
  // Entries share one copy of core, in CJS too, so that its classes and its state are the same in all.
  splitting: true,
  // This also has Rollup write the CJS. Otherwise Sucrase does, which drops class fields.
  treeshake: true,
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${Object.keys(SHORT_FIELDS).join("|")})$`);
    options.mangleCache = SHORT_FIELDS;
  },
  plugins: [{ name: "shorten", renderChunk: (code) => ({ code: shorten(code) }) }],
  clean: true,
  silent: true,
};

// Each type is declared once, for `require`, and the declarations for `import` pass those on. With a set for each, the
// compiler would compare two clients member by member, give up, and refuse a plugin that came the other way.
const declarations: Options = { entry, format: "cjs", dts: { only: true, banner: BANNER }, silent: true };

async function declareForImport(): Promise<void> {
  for (const name of readdirSync("src").flatMap((file) => /^(.+)\.ts$/.exec(file)?.[1] ?? []))
    writeFileSync(`dist/${name}.d.ts`, `${BANNER}\nexport * from "./${name}.cjs";\n`);
}

export default defineConfig(({ dts }) =>
  dts === false ? code : [{ ...code, onSuccess: declareForImport }, declarations],
);
