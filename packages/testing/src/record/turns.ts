// The order of events in one call whose requests overlap, as a hedged one's do. An event is a request or an answer.
// The file has no timings, so this is what keeps a slow answer behind the copy that overtook it.
import { delay, forwardAbort, throwIfAborted } from "@callapi/core";

/** How long replay waits for something that happened in the recording, and may not happen now. */
export const GRACE_MS = 2000;

export class Turns {
  #count = 0;
  readonly #waiting = new Map<AbortController, number>();

  /** Counts an event, and gives its number. */
  next(): number {
    this.#count++;
    for (const [waiter, count] of this.#waiting) if (count <= this.#count) waiter.abort();
    return this.#count;
  }

  /** Waits until there have been `count` events. */
  async until(count: number, signal: AbortSignal | null | undefined): Promise<void> {
    if (count <= this.#count) return;

    const waiter = new AbortController();
    const unlink = forwardAbort(signal, waiter);
    this.#waiting.set(waiter, count);
    await delay(GRACE_MS, waiter.signal).catch(() => {});
    this.#waiting.delete(waiter);
    unlink();
    throwIfAborted(signal);
  }
}
