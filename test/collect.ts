import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc");

/** Collects what nobody holds, and lets its finalizers run. */
export async function collectGarbage() {
  for (let round = 0; round < 2; round++) {
    await sleep(10);
    gc();
  }
  await sleep(10);
}
