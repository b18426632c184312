import type { Patience } from "./probes";
import type { Rate, RateLimitStore, RateSlot } from "./store";

/** A wait that holds only for the requests of one bucket. */
export interface BucketWait {
  bucketWaitMs: number;
}

/** A slot, or a wait in milliseconds for every request of the key, or a wait for one bucket. */
export type Answer = RateSlot | number | BucketWait;
export type Ask = () => Answer | Promise<Answer>;

/** A slot that counts against nothing. */
export const FREE: RateSlot = { spend() {}, release() {} };

export const isSlot = (answer: Answer): answer is RateSlot =>
  typeof answer !== "number" && !("bucketWaitMs" in answer);

/** Goes on with a store's answer: at once, unless it is a promise. */
export function withAnswer<Value, Result>(
  answer: Value | Promise<Value>,
  next: (value: Value) => Result | Promise<Result>,
): Result | Promise<Result> {
  return typeof Object(answer).then === "function"
    ? Promise.resolve(answer).then(next)
    : next(answer as Value);
}

/** All that decides whether a request may start. */
export interface Terms {
  store: RateLimitStore;
  /** One for each length of window. */
  rates: Rate[];
  patience: Patience;
}

export function isSameTerms(a: Terms, b: Terms): boolean {
  return a === b || (a.store === b.store && JSON.stringify(a.rates) === JSON.stringify(b.rates));
}

/** A store has one count for each length of window, so of two limits on one length the lower holds. */
export function toRates(windows: readonly Partial<Rate>[]): Rate[] {
  const lowest = new Map<number, number>();

  for (const { maxRequests = Infinity, perMilliseconds = 1000 } of windows) {
    if (maxRequests < (lowest.get(perMilliseconds) ?? Infinity)) lowest.set(perMilliseconds, maxRequests);
  }
  // Even with no limit the store is asked, since it holds the pauses.
  if (!lowest.size) lowest.set(1000, Infinity);
  return [...lowest].map(([perMilliseconds, maxRequests]) => ({ maxRequests, perMilliseconds }));
}

/** A slot from each in turn, as one, with the other fields of the last. If any says to wait or fails, those already granted are given back. */
export function reserveAll(asks: Ask[], held: RateSlot[] = []): Answer | Promise<Answer> {
  const release = () => {
    for (const slot of held) slot.release();
  };
  const ask = asks[held.length];
  if (!ask)
    return {
      ...held.at(-1),
      release,
      spend() {
        for (const slot of held) slot.spend();
      },
    };

  function next(answer: Answer): Answer | Promise<Answer> {
    if (isSlot(answer)) return reserveAll(asks, [...held, answer]);
    release();
    return answer;
  }

  function fail(error: unknown): never {
    release();
    throw error;
  }

  let answer: ReturnType<Ask>;
  try {
    answer = ask();
  } catch (error) {
    fail(error);
  }
  return typeof answer === "object" && "then" in answer ? answer.then(next, fail) : next(answer);
}
