// Signals, timers and waits. They work where signals have no `reason` and there is no `DOMException`, as in React Native.
/** An `AbortError` or a `TimeoutError`: a `DOMException` where there is one. */
export function abortError(message: string, name: "AbortError" | "TimeoutError" = "AbortError"): Error {
  return globalThis.DOMException
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name });
}

/** Why a signal has aborted. */
export function reasonOf(signal: AbortSignal): unknown {
  return "reason" in signal ? signal.reason : abortError("This operation was aborted");
}

/** `signal.throwIfAborted()`, for any signal or none. */
export function throwIfAborted(signal: AbortSignal | null | undefined): void {
  if (signal?.aborted) throw reasonOf(signal);
}

type Listener = (reason: unknown) => void;

/** The listeners of each signal, and the one event listener that calls them. */
const groups = new WeakMap<AbortSignal, [Set<Listener>, () => void]>();

/** It is given the signal, since the target of the event is another object if the signal is a proxy. */
function notify(signal: AbortSignal, listeners: Set<Listener>): void {
  for (const listener of listeners) listener(reasonOf(signal));
}

/**
 * A transport may have a function that makes a `QuickController` under this key, `Symbol.for("callapi.quickSignal")`.
 * Under a `timeout` it then gets that controller's signal, which may be cheaper than a real one. It promises to end a
 * request and its body as soon as `init.signal` aborts, whichever kind that is.
 */
export const quickSignal: unique symbol = /* @__PURE__ */ Symbol.for("callapi.quickSignal");

/** See {@link quickSignal}. `abort` is called at most once. */
export interface QuickController {
  /** What the transport gets as `init.signal`. */
  readonly signal: { readonly aborted: boolean; readonly reason: unknown };
  /** Aborts `signal` with this reason. */
  abort(reason: unknown): void;
}

/** `controller.abort(reason)`, which keeps the reason even where signals have none. */
export function abortWith(controller: AbortController, reason: unknown): void {
  const { signal } = controller;
  if (signal.aborted) return;

  if (!("reason" in signal)) (signal as { reason: unknown }).reason = reason;
  controller.abort(reason);
}

/**
 * Calls `listener` when `signal` aborts, at once if it has, and returns a function that stops listening.
 * All listeners of a signal share one event listener, so any number of calls can wait on it.
 */
export function onAbort(signal: AbortSignal | null | undefined, listener: Listener): () => void {
  if (signal?.aborted) listener(reasonOf(signal));
  if (!signal || signal.aborted) return () => {};

  const [listeners = new Set<Listener>(), notifyAll = notify.bind(null, signal, listeners)] =
    groups.get(signal) ?? [];
  if (!listeners.size) signal.addEventListener("abort", notifyAll, { once: true });
  groups.set(signal, [listeners.add(listener), notifyAll]);

  return () => {
    listeners.delete(listener);
    if (!listeners.size) signal.removeEventListener("abort", notifyAll);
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
    Promise.resolve(work).finally(stop).then(resolve, reject);
  });
}

/** Returns the timer's canceller. `setTimeout` would fire at once for a wait past 32 bits, so it is capped. */
export function startTimer(ms: number, callback: () => void): () => void {
  const timer = setTimeout(callback, Math.min(ms, 2 ** 31 - 1));
  return () => clearTimeout(timer);
}

/** Waits `ms` milliseconds. An abort rejects at once with its reason and clears the timer. */
export function delay(ms: number, signal?: AbortSignal | null): Promise<void> {
  return new Promise((resolve, reject) => {
    const cancel = startTimer(ms, () => {
      stop();
      resolve();
    });
    const stop = onAbort(signal, (reason) => {
      cancel();
      reject(reason);
    });
  });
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
