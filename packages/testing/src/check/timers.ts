type Timer = ReturnType<typeof setTimeout>;

/** Watches the global timers until the returned function is called. That clears those still set, and counts them. */
export function watchTimers(): () => number {
  const { setTimeout, setInterval, clearTimeout, clearInterval } = globalThis;
  const pending = new Set<Timer>();

  const watched =
    (start: (callback: () => void, ms?: number) => Timer, repeats: boolean) =>
    (callback: (...args: unknown[]) => void, ms?: number, ...args: unknown[]) => {
      const timer = start(() => {
        if (!repeats) pending.delete(timer);
        callback(...args);
      }, ms);
      pending.add(timer);
      return timer;
    };

  const clear = (timer: Timer) => {
    pending.delete(timer);
    clearTimeout(timer);
  };

  Object.assign(globalThis, {
    setTimeout: watched(setTimeout, false),
    setInterval: watched(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });

  return () => {
    Object.assign(globalThis, { setTimeout, setInterval, clearTimeout, clearInterval });
    // A timer that was unref'd keeps no process alive, and may well be the runtime's own.
    const left = [...pending].filter((timer) => timer.hasRef?.() !== false);
    left.forEach(clear);
    return left.length;
  };
}
