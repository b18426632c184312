import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const compilers = {
  "5.9": join(root, "node_modules/typescript/bin/tsc"),
  newest: join(root, "e2e/node_modules/typescript-newest/bin/tsc"),
};

/** A folder for one test, from which imports resolve as they do in `parent`. */
export function scratchIn(parent) {
  mkdirSync(join(root, parent, ".scratch"), { recursive: true });
  const folder = mkdtempSync(join(root, parent, ".scratch/run-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Type-checks `files` against the built package or its source, and returns the errors as text. */
export function compile(files, { compiler = "5.9", against = "dist", ...compilerOptions } = {}) {
  const project = join(scratchIn("e2e"), "tsconfig.json");
  const asInstalled = { paths: {}, module: "NodeNext", moduleResolution: "NodeNext" };

  writeFileSync(
    project,
    JSON.stringify({
      extends: join(root, "tsconfig.base.json"),
      compilerOptions: { noEmit: true, ...(against === "dist" && asInstalled), ...compilerOptions },
      files,
    }),
  );
  return new Promise((resolve) => {
    execFile(process.execPath, [compilers[compiler], "-p", project], (error, stdout) =>
      resolve(error ? stdout || error.message : stdout),
    );
  });
}
