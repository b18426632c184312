// While no count is running for a bucket, this process is in one of three states:
//
//   unknown ──a request starts──▶ probing ──an answer with no quota──▶ free ──a while──▶ unknown
//                                    └──an answer with a quota, which starts a count, or a failure──▶ unknown
//
// While probing no other request starts, since a burst would be spent before the first answer could stop it.
// A probe may never be answered, so that wait has an end:
//
// - A server that may have no quota at all is taken to be free after a second.
// - One that has a reader is expected to have a quota, and may be slow. It gets one more probe, and a longer wait.
import { createExpiringMap } from "../shared/expiring-map";
import type { Reading } from "./reading";

/** How long the others wait for a probe's answer, without a reader. */
export const PROBE_MS = 1000;
/** With a reader: the first wait, which doubles with each further probe, and the longest. */
const FIRST_WAIT_MS = 3000;
const LONGEST_WAIT_MS = 60_000;
/** How long a server that has announced nothing is taken to have no quota. */
const SILENT_MS = 60_000;

/** The settings that decide how long a probe is waited for. */
export interface Patience {
  hasReader: boolean;
  maxPause: number;
}

interface Knowledge {
  state: "probing" | "free";
  /** How long that state lasts, and when it ends. */
  ms: number;
  until: number;
  idleAt: number;
}

export class Probes {
  private readonly uncounted = createExpiringMap<Knowledge>();

  /** How long a request must wait for another's answer. If it need not, and nothing is known, it is a probe. */
  waitFor(name: string, { hasReader, maxPause }: Patience): number {
    const { state, ms = 0, until = 0 } = this.uncounted.get(name) ?? {};
    const msLeft = Math.ceil(until - performance.now());
    const isOverdue = state === "probing";

    if (msLeft > 0) return state === "probing" ? msLeft : 0;
    if (hasReader)
      this.enter(name, "probing", Math.min(isOverdue ? ms * 2 : FIRST_WAIT_MS, LONGEST_WAIT_MS, maxPause));
    else this.enter(name, isOverdue ? "free" : "probing", PROBE_MS);
    return 0;
  }

  /** Takes in the answer to a request, or the lack of one. */
  hear(name: string, reading?: Reading): void {
    if (this.uncounted.get(name)?.state !== "probing") return;

    if (reading?.isSilent) this.enter(name, "free", SILENT_MS);
    // Or the hits of a shared cache would go one at a time.
    else if (reading?.isSecondHand) this.enter(name, "free", PROBE_MS);
    else this.uncounted.delete(name);
  }

  /** A count has begun. */
  forget(name: string): void {
    this.uncounted.delete(name);
  }

  private enter(name: string, state: Knowledge["state"], ms: number): void {
    const until = performance.now() + ms;
    const knowledge = { state, ms, until, idleAt: until + SILENT_MS };
    Object.assign(
      this.uncounted.obtain(name, () => knowledge),
      knowledge,
    );
  }
}
