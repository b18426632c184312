// Bounds the wait for a storage. An operation cannot be cancelled, so one that is given up may still land.

/** The wait is counted in steps, so that a process that was busy for all of it does not blame the storage. */
const STEPS = 4;
const MAX_DELAY = 2_147_483_647;

export interface Timeout {
  /** Runs one operation. It rejects if that hangs, and at once for a while after another has hung. */
  run<Result>(operation: () => Result | PromiseLike<Result>): Promise<Result>;
  /** The same, for an operation that is worth trying even right after a hang. */
  insist<Result>(operation: () => Result | PromiseLike<Result>): Promise<Result>;
}

export function createTimeout(ms: number): Timeout {
  const failure = () => new Error(`keyValueCacheStore: no answer from the storage within timeout (${ms} ms)`);
  /** A miss takes many operations, and must not wait for each of them in turn. */
  let pausedUntil = 0;

  function insist<Result>(operation: () => Result | PromiseLike<Result>): Promise<Result> {
    let timer: ReturnType<typeof setTimeout> | undefined;

    return new Promise<Result>((resolve, reject) => {
      function wait(steps: number): void {
        if (steps) {
          timer = setTimeout(() => wait(steps - 1), Math.min(ms / STEPS, MAX_DELAY));
        } else {
          pausedUntil = performance.now() + ms;
          reject(failure());
        }
      }
      Promise.resolve(operation()).then(resolve, reject);
      wait(STEPS);
    }).finally(() => clearTimeout(timer));
  }

  return {
    run: (operation) => (performance.now() < pausedUntil ? Promise.reject(failure()) : insist(operation)),
    insist,
  };
}
