// The requests of one key: those that wait, in order, and a count of those that run.
//
//   ready ──▶ asking ──▶ ready         ready: nobody waits, or the first waits for a running request to end
//     └─────────┴──▶ sleeping ──▶ ready     asking: the store has a question about the first, and has not answered
//                                           sleeping: the store has said how long the first must wait
//
// - Requests start in order, urgent ones ahead of the rest, and each only with a slot for its own limits.
// - The store has one question at a time.
// - Whenever the first in line changes, a sleep ends and the new first is considered at once.
// - Each waiter is either admitted or failed, once. Each admitted one calls `leave` once.
import { onAbort } from "@callapi/core";
import { type Place, Queue } from "../shared/queue";
import { type Answer, isSameTerms, type Terms } from "./reservation";
import type { RateSlot } from "./store";

/** The limits under which one request waits. */
export interface Limits extends Terms {
  maxConcurrent: number;
  maxQueue: number;
}

/** A request that wants to start. */
export interface Applicant {
  limits: Limits;
  signal: AbortSignal | null | undefined;
  /** It goes ahead of the others, and always finds room in the queue. */
  isUrgent(): boolean;
  /** The error for a queue with no room. */
  overflow(): Error;
}

interface Waiter {
  applicant: Applicant;
  queue: Queue<Waiter>;
  admit(slot: RateSlot): void;
  fail(error: unknown): void;
  stopListening?: () => void;
}

export class Line {
  private state: "ready" | "asking" | "sleeping" = "ready";
  private readonly urgent = new Queue<Waiter>();
  private readonly ordinary = new Queue<Waiter>();
  private running = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly reserve: (terms: Terms) => Answer | Promise<Answer>,
    private readonly onIdle: () => void,
  ) {}

  private get first(): Place<Waiter> | undefined {
    return this.urgent.first ?? this.ordinary.first;
  }

  /** Gives a slot, at once if nothing stands in the way. The request then counts as running. */
  enter(applicant: Applicant): RateSlot | Promise<RateSlot> {
    const { limits } = applicant;
    const answer =
      this.state === "ready" && !this.first && this.running < limits.maxConcurrent
        ? this.ask(limits)
        : undefined;

    if (typeof answer === "object" && !(answer instanceof Promise)) {
      this.running++;
      return answer;
    }
    return new Promise((admit, fail) => {
      const queue = applicant.isUrgent() ? this.urgent : this.ordinary;
      const place = queue.add({ applicant, queue, admit, fail });

      if (answer !== undefined) this.receive(answer, limits);
      place.item.stopListening = onAbort(applicant.signal, (reason) => this.withdraw(place, reason));
      if (answer === undefined && this.first === place) this.wake();
      this.shed();
    });
  }

  /** A request that was admitted has ended. */
  leave(): void {
    this.running--;
    this.advance();
  }

  private take(place: Place<Waiter>): Waiter {
    place.item.queue.remove(place);
    place.item.stopListening?.();
    return place.item;
  }

  private withdraw(place: Place<Waiter>, error: unknown): void {
    const wasFirst = this.first === place;
    this.take(place).fail(error);
    if (wasFirst) this.wake();
  }

  /** Turns away the newest requests while there are too many. One that the store may yet admit does not count. */
  private shed(): void {
    for (let last = this.ordinary.last; last; last = this.ordinary.last) {
      const { applicant } = last.item;
      if (this.ordinary.size - Number(this.state === "asking") <= applicant.limits.maxQueue) return;
      this.withdraw(last, applicant.overflow());
    }
  }

  /** Considers the first in line now, since what it was told to wait for may have come early. */
  wake(): void {
    if (this.state === "sleeping") {
      clearTimeout(this.timer);
      this.state = "ready";
    }
    this.advance();
  }

  /** Admits as many requests as the limits allow. */
  private advance(): void {
    while (this.state === "ready" && this.first) {
      const { limits } = this.first.item.applicant;
      if (this.running >= limits.maxConcurrent) return;
      this.receive(this.ask(limits), limits);
    }
    if (this.state === "ready" && !this.running) this.onIdle();
  }

  private ask(limits: Limits): Answer | Promise<Answer> {
    try {
      const answer = this.reserve(limits);
      return typeof answer === "object" && "then" in answer ? Promise.resolve(answer) : answer;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Acts on the store's answer, which was for `limits`. The first in line may have changed since it was asked. */
  private receive(answer: Answer | Promise<Answer>, limits: Limits): void {
    const place = this.first;
    const isForFirst = place && isSameTerms(place.item.applicant.limits, limits);

    if (answer instanceof Promise) {
      this.state = "asking";
      answer.then(
        (value) => this.resume(() => this.receive(value, limits)),
        (error) => this.resume(() => this.refuse(error, limits)),
      );
    } else if (typeof answer === "number") {
      if (isForFirst) this.sleep(answer);
    } else if (isForFirst && this.running < place.item.applicant.limits.maxConcurrent) {
      this.running++;
      this.take(place).admit(answer);
    } else {
      answer.release();
    }
  }

  private resume(act: () => void): void {
    this.state = "ready";
    act();
    this.advance();
    this.shed();
  }

  private refuse(error: unknown, limits: Limits): void {
    const place = this.first;
    if (place?.item.applicant.limits.store === limits.store) this.take(place).fail(error);
  }

  private sleep(ms: number): void {
    this.state = "sleeping";
    this.timer = setTimeout(() => this.wake(), Math.min(ms, 2 ** 31 - 1));
  }
}
