// Installs the workspace with pnpm, fetched through npx so that Node.js and npm are all a machine needs.
// The install runs the root package's `prepare` script, which builds dist/.
import { spawnSync } from "node:child_process";

if (process.env.CALLAPI_IS_SET_UP) process.exit();

const PNPM = "pnpm@10.34.10";

// The other runtimes and the benchmark's peers are large, so only `--all` installs them.
const filters = process.argv.includes("--all") ? "" : "--filter=!@callapi/runtimes --filter=!@callapi/bench";

console.log("Installing and building…");
const { status, stdout, stderr } = spawnSync(
  `npx --yes ${PNPM} install --frozen-lockfile --config.confirmModulesPurge=false ${filters}`,
  { cwd: new URL("..", import.meta.url), shell: true, encoding: "utf8" },
);

if (status !== 0) {
  console.error(stdout, stderr);
  process.exit(status ?? 1);
}
