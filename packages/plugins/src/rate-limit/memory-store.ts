import { createExpiringMap } from "../shared/expiring-map";
import { Queue } from "../shared/queue";
import type { RateLimitStore, RateSlot } from "./store";

interface Window {
  /** When each start leaves the window, soonest first. */
  starts: Queue<number>;
  /** Slots that are granted and not yet spent. */
  held: number;
  idleAt: number;
}

const FREE: RateSlot = { spend() {}, release() {} };
const createWindow = (): Window => ({ starts: new Queue(), held: 0, idleAt: 0 });

/** The default store of `rateLimitPlugin`: an exact sliding window. Share one to share a limit. */
export function memoryRateLimitStore(): RateLimitStore {
  const windows = createExpiringMap<Window>();
  const pauses = createExpiringMap<{ idleAt: number }>();

  return {
    reserve(key, { maxRequests, perMilliseconds }) {
      const now = performance.now();
      const pausedFor = (pauses.get(key)?.idleAt ?? 0) - now;
      if (pausedFor > 0) return Math.ceil(pausedFor);
      if (maxRequests === Infinity) return FREE;

      const window = windows.obtain(`${perMilliseconds} ${key}`, createWindow);
      const { starts } = window;
      while (starts.first && starts.first.item <= now) starts.remove(starts.first);
      if (starts.size + window.held + 1 > maxRequests)
        return Math.ceil(starts.first ? starts.first.item - now : perMilliseconds);

      const release = () => {
        window.held--;
        if (!window.held) window.idleAt = starts.last?.item ?? 0;
      };
      window.held++;
      window.idleAt = Infinity;

      return {
        release,
        spend() {
          starts.add(performance.now() + perMilliseconds);
          release();
        },
      };
    },

    pause(key, ms) {
      const pause = pauses.obtain(key, () => ({ idleAt: 0 }));
      pause.idleAt = Math.max(pause.idleAt, performance.now() + ms);
    },
  };
}
