/** A tab that the browser has frozen may hold a lock for ever. */
const MAX_WAIT = 2000;

const lastInLine = /* @__PURE__ */ new WeakMap<object, Promise<unknown>>();

/** Where the lock is refused, as in a sandboxed frame, or is long in coming, `task` runs without it. */
async function withWebLock(name: string, task: () => Promise<void>): Promise<void> {
  const locks = globalThis.navigator?.locks;
  if (!locks) return task();

  const waiting = new AbortController();
  const timer = setTimeout(() => waiting.abort(), MAX_WAIT);
  let running: Promise<void> | undefined;

  function start(): Promise<void> {
    clearTimeout(timer);
    running ??= task();
    return running;
  }
  await locks.request(name, { signal: waiting.signal }, start).catch(start);
}

/** Runs `task` after the earlier ones for this storage object and, with Web Locks, apart from those of other tabs. */
export function inTurn(storage: object, name: string, task: () => Promise<void>): Promise<void> {
  const run = () => withWebLock(name, task);
  const turn = (lastInLine.get(storage) ?? Promise.resolve()).then(run, run);

  lastInLine.set(storage, turn);
  return turn;
}
