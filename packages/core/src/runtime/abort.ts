import { abortError, abortWith, reasonOf } from "./fallbacks";

type Listener = (reason: unknown) => void;

const listeners = new WeakMap<AbortSignal, Set<Listener>>();

function notify(event: Event): void {
  const signal = event.target as AbortSignal;
  for (const listener of listeners.get(signal) ?? []) listener(reasonOf(signal));
}

/**
 * Calls `listener` when `signal` aborts, at once if it has, and returns a function that stops listening.
 * All listeners of a signal share one event listener, so any number of calls can wait on it.
 */
export function onAbort(signal: AbortSignal | null | undefined, listener: Listener): () => void {
  if (signal?.aborted) listener(reasonOf(signal));
  if (!signal || signal.aborted) return () => {};

  const group = listeners.get(signal) ?? new Set();
  if (!group.size) signal.addEventListener("abort", notify, { once: true });
  listeners.set(signal, group.add(listener));

  return () => {
    group.delete(listener);
    if (!group.size) signal.removeEventListener("abort", notify);
  };
}

/** Aborts `controller` when `signal` aborts, and returns a function that undoes the link. */
export function forwardAbort(
  signal: AbortSignal | null | undefined,
  controller: AbortController,
): () => void {
  // Made here, the listener keeps nothing alive but the controller, however long the signal lives.
  return onAbort(signal, (reason) => abortWith(controller, reason));
}

/** Settles as `work` does, or rejects with the signal's reason as soon as it aborts. */
export function abortable<Value>(
  work: Value | PromiseLike<Value>,
  signal: AbortSignal | null | undefined,
): Value | PromiseLike<Value> {
  if (!signal) return work;

  return new Promise((resolve, reject) => {
    const stop = onAbort(signal, reject);
    const settled = Promise.resolve(work);
    settled.then(stop, stop);
    settled.then(resolve, reject);
  });
}

/** Returns the timer's canceller. `setTimeout` would fire at once for a wait past 32 bits, so it is capped. */
export function startTimer(ms: number, callback: () => void): () => void {
  const timer = setTimeout(callback, Math.min(ms, 2 ** 31 - 1));
  return () => clearTimeout(timer);
}

/** Waits `ms` milliseconds. An abort rejects at once with its reason and clears the timer. */
export async function delay(ms: number, signal?: AbortSignal | null): Promise<void> {
  let cancel!: () => void;
  const elapsed = new Promise<void>((resolve) => {
    cancel = startTimer(ms, resolve);
  });

  try {
    await abortable(elapsed, signal);
  } finally {
    cancel();
  }
}

/**
 * Rejects with a `TimeoutError` if `work` takes more than `ms` milliseconds, or with the reason of `signal`.
 * Give `work` as a function to receive a signal that aborts in either case.
 *
 * @example
 * const rows = await withTimeout((signal) => db.query(sql, { signal }), 500);
 */
export async function withTimeout<Value>(
  work: PromiseLike<Value> | ((signal: AbortSignal) => Value | PromiseLike<Value>),
  ms: number,
  signal?: AbortSignal | null,
): Promise<Value> {
  const controller = new AbortController();
  const unlink = forwardAbort(signal, controller);
  const cancel = startTimer(ms, () => {
    abortWith(controller, abortError(`Timed out after ${ms} ms`, "TimeoutError"));
  });

  try {
    return await abortable(typeof work === "function" ? work(controller.signal) : work, controller.signal);
  } finally {
    cancel();
    unlink();
  }
}
