const SWEEP_INTERVAL = 10_000;

/** A map whose values say when they may be forgotten, on the clock of `performance.now()`. */
export interface ExpiringMap<Value> {
  get(key: string): Value | undefined;
  /** The value under `key`, made by `create` if there is none. */
  obtain(key: string, create: () => Value): Value;
  delete(key: string): void;
}

/** Idle keys are swept as others are used, in amortised constant time, so no timer keeps a process alive. */
export function createExpiringMap<Value extends { idleAt: number }>(): ExpiringMap<Value> {
  const values = new Map<string, Value>();
  let sweepAtSize = 64;
  let sweepAtTime = 0;

  function sweep(now: number): void {
    for (const [key, { idleAt }] of values) if (idleAt <= now) values.delete(key);
    sweepAtSize = Math.max(64, values.size * 2);
    sweepAtTime = now + SWEEP_INTERVAL;
  }

  return {
    get: (key) => values.get(key),
    delete: (key) => void values.delete(key),
    obtain(key, create) {
      const now = performance.now();
      if (values.size >= sweepAtSize || now >= sweepAtTime) sweep(now);

      const value = values.get(key) ?? create();
      values.set(key, value);
      return value;
    },
  };
}
