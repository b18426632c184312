// npm run soak -- [calls] [seed]
import { soak } from "./run.mjs";

const [calls = 100_000, seed = 1] = process.argv.slice(2).map(Number);

for (const transport of ["fetch", "undici"]) {
  const report = await soak({ transport, seed, calls });
  console.log(`${calls} calls on ${transport}, seed ${seed}`, report);
  if (report.violations.length) process.exitCode = 1;
}
