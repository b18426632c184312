import { digest } from "../shared/digest";

/** Runs `task` while nobody else who shares the lock runs theirs. It stops waiting when `signal` aborts. */
export type AuthLock = (task: () => Promise<void>, signal: AbortSignal) => Promise<unknown>;

const lastInLine = new Map<string, Promise<unknown>>();

/**
 * The lock shared by all who hold `token`: across tabs where there are Web Locks, else across the clients of
 * this process. Holders of other tokens do not wait for it.
 */
export function defaultLock(token: string): AuthLock {
  return async (task, signal) => {
    const locks = globalThis.navigator?.locks;
    if (locks) return locks.request(`callapi:auth:${digest(token)}`, { signal }, task);

    const turn = (lastInLine.get(token) ?? Promise.resolve()).then(task);
    const done: Promise<unknown> = turn
      .catch(() => {})
      .then(() => lastInLine.get(token) === done && lastInLine.delete(token));
    lastInLine.set(token, done);
    return turn;
  };
}
