import { createExpiringMap, type ExpiringMap } from "../shared/expiring-map";
import { memoryQuotaStore } from "./memory-quota";
import { FREE } from "./reservation";
import type { RateLimitStore, RateSlot } from "./store";

/** The starts of one key in one length of window. Its slots are all alike, so it stands for each of them. */
class Window implements RateSlot {
  idleAt = 0;
  /** When each start leaves the window, soonest first, from `first` on. */
  private ends: number[] = [];
  private first = 0;
  /** Slots that are granted and not yet spent. */
  private held = 0;

  constructor(private readonly length: number) {}

  reserve(maxRequests: number, now: number): RateSlot | number {
    while (this.first < this.ends.length && (this.ends[this.first] as number) <= now) this.first++;
    if (this.first * 2 > this.ends.length) {
      this.ends = this.ends.slice(this.first);
      this.first = 0;
    }
    if (this.ends.length - this.first + this.held + 1 > maxRequests)
      return Math.ceil(Math.min(this.length, (this.ends[this.first] ?? Infinity) - now));

    this.held++;
    this.idleAt = Infinity;
    return this;
  }

  readonly spend = (): void => {
    this.ends.push(performance.now() + this.length);
    this.release();
  };

  readonly release = (): void => {
    this.held--;
    if (!this.held) this.idleAt = this.ends.at(-1) ?? 0;
  };
}

/** The default store of `rateLimitPlugin`: an exact sliding window. Share one to share a limit. */
export function memoryRateLimitStore(): RateLimitStore {
  const byLength = new Map<number, ExpiringMap<Window>>();
  const pauses = createExpiringMap<{ idleAt: number }>();

  return {
    quota: memoryQuotaStore(),

    reserve(key, { maxRequests, perMilliseconds }) {
      const now = performance.now();
      const pausedFor = (pauses.get(key)?.idleAt ?? 0) - now;
      if (pausedFor > 0) return Math.ceil(pausedFor);
      if (maxRequests === Infinity) return FREE;

      if (!byLength.has(perMilliseconds)) byLength.set(perMilliseconds, createExpiringMap());
      const windows = byLength.get(perMilliseconds) as ExpiringMap<Window>;
      return (windows.get(key) ?? windows.obtain(key, () => new Window(perMilliseconds))).reserve(
        maxRequests,
        now,
      );
    },

    pause(key, ms) {
      const pause = pauses.obtain(key, () => ({ idleAt: 0 }));
      pause.idleAt = Math.max(pause.idleAt, performance.now() + ms);
    },
  };
}
