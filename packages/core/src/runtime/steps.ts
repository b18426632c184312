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
  // Not a `for`, whose every turn would get a scope of its own for the arrow function.
  let next = from;
  while (next < items.length) {
    const pending = step(items[next++] as Item, given);
    if (pending) return next < items.length ? pending.then(() => inTurn(items, step, given, next)) : pending;
  }
}
