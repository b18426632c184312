import { onAbort } from "@callapi/core";
import { type Place, Queue } from "../shared/queue";
import type { Rate, RateLimitStore, RateSlot } from "./store";

/** The limits under which one request waits. */
export interface Limits extends Rate {
  maxConcurrent: number;
  maxQueue: number;
  store: RateLimitStore;
}

/** A request that wants to start. Exactly one of `start` and `fail` is called. */
export interface Waiter {
  limits: Limits;
  signal: AbortSignal | null | undefined;
  start(): void;
  fail(error: unknown): void;
  /** The error for a queue with no room. */
  overflow(): Error;
  stopListening?: () => void;
}

/** The requests of one key: those that wait, in order, and a count of those that run. */
export class Lane {
  private readonly waiting = new Queue<Waiter>();
  private running = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** The store has been asked for a slot and has not answered yet. */
  private isAsking = false;

  constructor(
    private readonly key: string,
    private readonly onIdle: () => void,
  ) {}

  enter(waiter: Waiter): void {
    const place = this.waiting.add(waiter);
    this.advance();
    if (this.waiting.last !== place) return;

    waiter.stopListening = onAbort(waiter.signal, (reason) => {
      this.take(place).fail(reason);
      this.advance();
    });
    this.shed();
  }

  /** A request that was started has ended. */
  leave(): void {
    this.running--;
    this.advance();
  }

  private take(place: Place<Waiter>): Waiter {
    this.waiting.remove(place);
    place.item.stopListening?.();
    return place.item;
  }

  /** Turns away the newest requests while there are too many. One that the store may yet admit does not count. */
  private shed(): void {
    for (let last = this.waiting.last; last; last = this.waiting.last) {
      if (this.waiting.size - Number(this.isAsking) <= last.item.limits.maxQueue) return;
      this.take(last).fail(last.item.overflow());
    }
    this.advance();
  }

  /** Starts as many requests as the limits allow. */
  private advance(): void {
    while (this.waiting.first && !this.isAsking && this.timer === undefined) {
      const { limits } = this.waiting.first.item;
      if (this.running >= limits.maxConcurrent) return;

      try {
        const answer = limits.store.reserve(this.key, limits);
        if (answer instanceof Promise) this.await(answer);
        else this.use(answer);
      } catch (error) {
        this.refuse(error);
      }
    }
    if (this.waiting.first) return;

    clearTimeout(this.timer);
    this.timer = undefined;
    if (!this.running && !this.isAsking) this.onIdle();
  }

  private await(answer: Promise<RateSlot | number>): void {
    this.isAsking = true;
    answer
      .then((slot) => this.use(slot))
      .catch((error) => this.refuse(error))
      .finally(() => {
        this.isAsking = false;
        this.advance();
        if (this.waiting.first) this.shed();
      });
  }

  private refuse(error: unknown): void {
    if (this.waiting.first) this.take(this.waiting.first).fail(error);
  }

  private use(answer: RateSlot | number): void {
    const { first } = this.waiting;

    if (typeof answer === "number") {
      this.timer = setTimeout(
        () => {
          this.timer = undefined;
          this.advance();
        },
        Math.min(answer, 2 ** 31 - 1),
      );
    } else if (first && !first.item.signal?.aborted) {
      // Started here and not in a later tick, so that the slot is stamped no earlier than the start.
      this.running++;
      this.take(first).start();
      answer.spend();
    } else {
      answer.release();
      this.refuse(first?.item.signal?.reason);
    }
  }
}
