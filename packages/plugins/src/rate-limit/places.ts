// The places under `maxConcurrent` that the responses of one call hold.
//
// A place is held until its body ends. But a middleware may leave a body unread while it waits for its next request,
// and that request must not wait for the place. So a call holds no place while it has a request in the queue.
import { defineCallState, type RequestContext } from "@callapi/core";

export class Places {
  private readonly held: (() => void)[] = [];
  private waiting = 0;

  /** Takes in the function that frees a place, and returns one that may be called any number of times. */
  hold(leave: () => void): () => void {
    let isHeld = true;
    const free = () => {
      if (!isHeld) return;
      isHeld = false;
      leave();
    };

    this.held.push(free);
    if (this.waiting) free();
    return free;
  }

  freeAll(): void {
    while (this.held.length) this.held.shift()?.();
  }

  async whileWaiting<Slot>(entry: Promise<Slot>): Promise<Slot> {
    this.waiting++;
    try {
      return await entry;
    } finally {
      this.waiting--;
    }
  }
}

export const placesOf: (context: Pick<RequestContext, "state">) => Places = /* @__PURE__ */ defineCallState(
  () => new Places(),
);
