// Builds the last release beside this checkout, so that a regression shows in the same run.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

const COMMIT = "3d42afd";
const root = fileURLToPath(new URL("../..", import.meta.url));

export const releaseFolder = new URL(`../.releases/${COMMIT}/`, import.meta.url);

export function buildRelease() {
  if (existsSync(new URL("dist/index.js", releaseFolder))) return;

  const cwd = fileURLToPath(releaseFolder);
  mkdirSync(cwd, { recursive: true });
  execSync("tar -x", {
    cwd,
    input: execSync(`git archive ${COMMIT} src packages package.json tsconfig*.json tsup.config.ts`, {
      cwd: root,
      maxBuffer: 2 ** 28,
    }),
  });
  execSync(`"${root}node_modules/.bin/tsup" --no-dts`, { cwd });
}
