import { acrossCopies } from "@callapi/core";

/** Runs `task` while nobody else who shares the lock runs theirs. It stops waiting when `signal` aborts.
 * `sessionKey` is set if that setting gave one, and tasks with different keys need not wait for each other. */
export type AuthLock = (
  task: () => Promise<void>,
  signal: AbortSignal,
  sessionKey?: string,
) => Promise<unknown>;

const lastInLine = /* @__PURE__ */ acrossCopies("locks", /* @__PURE__ */ new Map<string, Promise<unknown>>());

/** In hex. Where there are Web Locks there is WebCrypto, since both need a secure context. */
async function sha256(text: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * The lock shared by all who hold `token`: across tabs where there are Web Locks, else across the clients of
 * this process. Holders of other tokens do not wait for it.
 */
export function defaultLock(stale: string): AuthLock {
  return async (task, signal, sessionKey) => {
    const token = sessionKey === undefined ? stale : JSON.stringify([sessionKey, stale]);
    const locks = globalThis.navigator?.locks;
    if (locks) return locks.request(`callapi:auth:${await sha256(token)}`, { signal }, task);

    const turn = (lastInLine.get(token) ?? Promise.resolve()).then(task);
    const done: Promise<unknown> = turn
      .catch(() => {})
      .then(() => lastInLine.get(token) === done && lastInLine.delete(token));
    lastInLine.set(token, done);
    return turn;
  };
}

/** Runs `work` while the lock is held, in the caller's async context: a lock may run its task in another user's. */
export async function holding<Result>(
  lock: AuthLock,
  signal: AbortSignal,
  sessionKey: string | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  let release = () => {};
  let locking: Promise<unknown> | undefined;

  await new Promise<void>((acquired, failed) => {
    const task = () =>
      new Promise<void>((resolve) => {
        release = resolve;
        acquired();
      });
    locking = Promise.resolve(lock(task, signal, sessionKey)).then(() => acquired(), failed);
  });

  try {
    return await work();
  } finally {
    release();
    await locking;
  }
}
