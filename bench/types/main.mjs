// Type-checks the same work with callapi and with a peer, and reports what it cost the compiler.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { programs } from "./programs.mjs";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const FLAGS =
  "--noEmit --strict --skipLibCheck --extendedDiagnostics --module nodenext --target es2022 --types node";

function check(library, source) {
  const file = at("../.scratch/program.ts");
  mkdirSync(at("../.scratch"), { recursive: true });
  writeFileSync(file, source);

  const { stdout } = spawnSync(
    process.execPath,
    [at("../../node_modules/typescript/bin/tsc"), ...FLAGS.split(" "), file],
    { encoding: "utf8" },
  );
  const errors = stdout.match(/error TS.*/g) ?? [];
  if (errors.length) console.log(`${library}: ${errors[0].slice(0, 200)}`);
  if (errors.length && library === "callapi") process.exitCode = 1;

  const figure = (name) => Number(new RegExp(`${name}:\\s+([\\d.]+)`).exec(stdout)[1]);
  return { instantiations: figure("Instantiations"), seconds: figure("Check time"), errors: errors.length };
}

const rows = [];
for (const [work, libraries] of Object.entries(programs)) {
  for (const [library, write] of Object.entries(libraries)) {
    for (const scale of library === "callapi" ? [0.5, 1, 2] : [0.5, 1]) {
      const size = { routes: 1000 * scale, calls: 200 * scale };
      rows.push({ work, library, ...size, ...check(library, write(size)) });
    }
  }
}
console.table(rows);
