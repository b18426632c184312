import type { FetchInit } from "./types/context";

/** Nothing if a step has ended, and a promise if it has to wait. So a step that need not wait costs no `await`. */
export type Pending = PromiseLike<unknown> | undefined | void;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Calls a fetch as an `async` function would, at less cost: whatever it gives or throws comes as a promise. */
export function callFetch(
  fetchImpl: (url: string, init: FetchInit) => Response | Promise<Response>,
  url: string,
  init: FetchInit,
): Promise<Response> {
  try {
    return Promise.resolve(fetchImpl(url, init));
  } catch (thrown) {
    return Promise.reject(thrown);
  }
}

/** Runs `step` on each item, each after the one before has ended. */
export function inTurn<Item, Given>(
  items: readonly Item[],
  step: (item: Item, given: Given) => Pending,
  given: Given,
  index = 0,
): Pending {
  while (index < items.length) {
    const pending = step(items[index++] as Item, given);
    // Bound, since an arrow function would cost every turn a scope.
    if (pending) return pending.then((inTurn<Item, Given>).bind(null, items, step, given, index));
  }
}

/** Runs `next` once `pending` has ended: at once, if there is nothing to wait for. */
export function after(pending: Pending, next: () => Pending): Pending {
  return pending ? pending.then(next) : next();
}

/** Tells each listener of something that has happened, and that none of them can change. What they throw is dropped. */
export function runAll<Value>(listeners: ((value: Value) => unknown)[], value: Value): void {
  for (const listener of listeners) {
    try {
      const result = listener(value);
      if (isThenable(result)) result.then(undefined, () => {});
    } catch {}
  }
}
