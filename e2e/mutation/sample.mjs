// Lists the mutants that Stryker makes of some files, and draws a sample of them.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { Instrumenter } from "@stryker-mutator/instrumenter";

const SILENT = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };

/** The source files at or under `paths`, without tests and types. */
function sourcesIn(paths) {
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true }).map((name) => join(path, name))
      : path,
  );
  return [...new Set(files)].filter((file) => /(?<!\.test)\.ts$/.test(file) && !file.includes("/types/"));
}

/** A name for a mutant that, unlike Stryker's id, does not depend on which others are made. Lines count from 0. */
export const nameOf = ({ fileName, location: { start, end }, replacement }) =>
  `${fileName.replace(/.*\/(?=packages\/)/, "")}:${start.line}:${start.column}-${end.line}:${end.column} ${replacement}`;

export async function mutantsIn(paths) {
  const files = sourcesIn(paths).map((file) => ({
    name: resolve(file),
    content: readFileSync(file, "utf8"),
    mutate: true,
  }));
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  return (await new Instrumenter(SILENT).instrument(files, options)).mutants;
}

/** The `size` mutants whose names hash lowest with the seed, so each is as likely to be drawn as any other. */
export function draw(mutants, seed, size) {
  const hashOf = (mutant) =>
    createHash("sha256")
      .update(`${seed} ${nameOf(mutant)}`)
      .digest();
  return mutants
    .map((mutant) => ({ mutant, hash: hashOf(mutant) }))
    .sort((a, b) => a.hash.compare(b.hash))
    .slice(0, size)
    .map(({ mutant }) => mutant);
}
