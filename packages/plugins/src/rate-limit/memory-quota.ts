import { createExpiringMap } from "../shared/expiring-map";
import { FREE } from "./reservation";
import type { QuotaClaim, QuotaStore } from "./store";

/** How soon to ask again when all that is left is in flight. Its answers may come to another user of the store. */
const RECHECK_MS = 250;

class Count {
  remaining = 0;
  resetAt = 0;
  inFlight = 0;
  /** Rises whenever an answer is taken, so that a claim can tell whether the count is from before it. */
  version = 0;

  get idleAt(): number {
    return this.inFlight ? Infinity : this.resetAt;
  }

  get msLeft(): number {
    return Math.ceil(this.resetAt - performance.now());
  }

  hear(remaining: number, ms: number, isNewer: boolean): void {
    if (!isNewer && this.msLeft > 0 && remaining >= this.remaining) return;
    this.remaining = remaining;
    this.resetAt = performance.now() + ms;
    this.version++;
  }
}

/** A quota store that answers at once, and takes claims. */
export interface MemoryQuotaStore extends QuotaStore {
  claim(key: string): QuotaClaim | number;
}

export function memoryQuotaStore(): MemoryQuotaStore {
  const counts = createExpiringMap<Count>();
  const countOf = (key: string) => counts.obtain(key, () => new Count());

  return {
    set: (key, remaining, ms) => countOf(key).hear(remaining, ms, false),

    reserve(key) {
      const count = countOf(key);
      const { msLeft } = count;
      if (msLeft <= 0) return FREE;
      if (count.remaining < 1) return msLeft;

      count.remaining--;
      return { spend() {}, release: () => void count.remaining++ };
    },

    claim(key) {
      const count = countOf(key);
      const { msLeft, remaining, version } = count;
      if (msLeft > 0 && remaining - count.inFlight < 1)
        return count.inFlight ? Math.min(msLeft, RECHECK_MS) : msLeft;

      count.inFlight++;
      return {
        isCounted: msLeft > 0,
        end(answer) {
          count.inFlight--;
          if (answer) count.hear(answer.remaining, answer.resetMs, count.version === version);
        },
      };
    },
  };
}
