/** Nothing if a step has ended, and a promise if it has to wait. So a step that need not wait costs no `await`. */
export type Pending = PromiseLike<unknown> | undefined | void;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Runs `step` on each item, each after the one before has ended. */
export function inTurn<Item, Given>(
  items: readonly Item[],
  step: (item: Item, given: Given) => Pending,
  given: Given,
  from = 0,
): Pending {
  for (let index = from; index < items.length; index++) {
    const pending = step(items[index] as Item, given);
    // Bound, since an arrow function would cost every turn a scope.
    if (pending) return pending.then((inTurn<Item, Given>).bind(null, items, step, given, index + 1));
  }
}
