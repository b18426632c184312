type Timer = ReturnType<typeof setTimeout>;

/** The global timers, while they are watched. */
export interface Timers {
  /** Waits on a timer that is not watched. */
  sleep(ms: number): Promise<void>;
  /** How many are set. */
  count(): number;
  /** Runs the one that is due first, now. False if none is set. */
  hurry(): boolean;
  /** Clears those that are set, and stops watching. */
  stop(): void;
}

/** `onThrow` gets what a timer's callback throws, which would otherwise end the process. */
export function watchTimers(onThrow: (error: unknown) => void): Timers {
  const { setTimeout, setInterval, clearTimeout, clearInterval } = globalThis;
  const pending = new Map<Timer, { due: number; fire(): void }>();
  /** The time that `hurry` has skipped. */
  let skipped = 0;
  const now = () => performance.now() + skipped;

  const clear = (timer: Timer) => {
    pending.delete(timer);
    clearTimeout(timer);
  };

  function watched(start: (callback: () => void, ms?: number) => Timer, repeats: boolean) {
    const set = (callback: (...args: unknown[]) => void, ms = 0, ...args: unknown[]) => {
      const fire = () => {
        if (repeats) entry.due = now() + ms;
        else clear(timer);
        try {
          callback(...args);
        } catch (error) {
          onThrow(error);
        }
      };
      const entry = { due: now() + ms, fire };
      const timer = start(fire, ms);
      pending.set(timer, entry);
      return timer;
    };
    // `util.promisify(setTimeout)` goes by a property.
    return Object.setPrototypeOf(set, start);
  }

  // A timer that was unref'd keeps no process alive, and may well be the runtime's own.
  const active = () => [...pending].filter(([timer]) => timer.hasRef?.() !== false);

  Object.assign(globalThis, {
    setTimeout: watched(setTimeout, false),
    setInterval: watched(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });

  return {
    sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
    count: () => active().length,
    hurry() {
      const [first] = active()
        .map(([, entry]) => entry)
        .sort((a, b) => a.due - b.due);
      if (!first) return false;

      skipped += Math.max(0, first.due - now());
      first.fire();
      return true;
    },
    stop() {
      Object.assign(globalThis, { setTimeout, setInterval, clearTimeout, clearInterval });
      for (const [timer] of active()) clear(timer);
    },
  };
}
