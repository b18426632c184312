// The requests of one key: those that wait, in order, and a count of those that run.
//
//   ready ──▶ asking ──▶ ready         ready: nobody waits, or the first waits for a running request to end
//     └─────────┴──▶ sleeping ──▶ ready     asking: the store has a question about the first, and has not answered
//                                           sleeping: the store has said how long the first must wait
//
// - Requests start in order, urgent ones ahead of the rest, and each only with a slot for its own limits.
// - One whose bucket is empty steps aside, so that it holds up no other bucket. It comes first when that reopens.
// - The store has one question at a time.
// - Whenever the first in line changes, a sleep ends and the new first is considered at once.
// - Each waiter is either admitted or failed, once. Each admitted one calls `leave` once.
import { onAbort } from "@callapi/core";
import { type Answer, isSameTerms, isSlot, type Terms } from "./reservation";
import type { RateSlot } from "./store";
import { type Seat, WaitingRoom } from "./waiting-room";

/** The limits under which one request waits. */
export interface Limits extends Terms {
  maxConcurrent: number;
  maxQueue: number;
}

/** A request that wants to start. */
export interface Applicant {
  limits: Limits;
  signal: AbortSignal | null | undefined;
  /** With `followServer`, the bucket that it is now thought to draw on. */
  bucket(): string | undefined;
  /** It goes ahead of the others, and always finds room in the queue. */
  isUrgent(): boolean;
  /** The error for a queue with no room. */
  overflow(): Error;
}

interface Waiter {
  applicant: Applicant;
  admit(slot: RateSlot): void;
  fail(error: unknown): void;
  stopListening?: () => void;
}

/** What the store was asked. */
interface Question {
  limits: Limits;
  bucket: string | undefined;
  /** The bucket has changed since, so a wait for it may be out of date. */
  isOvertaken?: boolean;
}

export class Line {
  private state: "ready" | "asking" | "sleeping" = "ready";
  private readonly waiting = new WaitingRoom<Waiter>(() => this.wake());
  private running = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private question: Question | undefined;

  constructor(
    private readonly reserve: (terms: Terms, bucket: string | undefined) => Answer | Promise<Answer>,
    private readonly onIdle: () => void,
  ) {}

  /** Gives a slot, at once if nothing stands in the way. The request then counts as running. */
  enter(applicant: Applicant): RateSlot | Promise<RateSlot> {
    const { limits } = applicant;
    const question = { limits, bucket: applicant.bucket() };
    const isClear = this.state === "ready" && !this.waiting.first && !this.waiting.mustWait(question.bucket);
    const answer = isClear && this.running < limits.maxConcurrent ? this.ask(question) : undefined;

    if (answer !== undefined && !(answer instanceof Promise) && isSlot(answer)) {
      this.running++;
      return answer;
    }
    return new Promise((admit, fail) => {
      const seat = this.waiting.add({ applicant, admit, fail }, applicant.isUrgent());

      if (answer !== undefined) this.receive(answer, question);
      seat.item.stopListening = onAbort(applicant.signal, (reason) => this.withdraw(seat, reason));
      if (answer === undefined && this.waiting.first === seat) this.wake();
      this.shed();
    });
  }

  /** A request that was admitted has ended. */
  leave(): void {
    this.running--;
    this.advance();
  }

  /** There is news of a bucket, so those who wait for it are considered now. `isRerouted`: some may belong elsewhere. */
  reopen(bucket: string, isRerouted: boolean): void {
    if (this.question?.bucket === bucket) this.question.isOvertaken = true;
    this.waiting.open(bucket);
    if (isRerouted) this.waiting.regroup(bucket, ({ applicant }) => applicant.bucket() ?? bucket);
  }

  private take(seat: Seat<Waiter>): Waiter {
    this.waiting.remove(seat);
    seat.item.stopListening?.();
    return seat.item;
  }

  private withdraw(seat: Seat<Waiter>, error: unknown): void {
    const wasFirst = this.waiting.first === seat;
    this.take(seat).fail(error);
    if (wasFirst || this.waiting.isEmpty) this.wake();
  }

  /** Turns away the newest requests while there are too many. One that the store may yet admit does not count. */
  private shed(): void {
    for (let last = this.waiting.newest; last; last = this.waiting.newest) {
      const { applicant } = last.item;
      if (this.waiting.size - Number(this.state === "asking") <= applicant.limits.maxQueue) return;
      this.withdraw(last, applicant.overflow());
    }
  }

  /** Considers the first in line now, since what it was told to wait for may have come early. */
  private wake(): void {
    if (this.state === "sleeping") {
      clearTimeout(this.timer);
      this.state = "ready";
    }
    this.advance();
  }

  /** Admits as many requests as the limits allow. */
  private advance(): void {
    for (let seat = this.waiting.first; seat && this.state === "ready"; seat = this.waiting.first) {
      const { applicant } = seat.item;
      const question = { limits: applicant.limits, bucket: applicant.bucket() };

      if (this.waiting.mustWait(question.bucket)) this.waiting.setAside(seat, question.bucket as string);
      else if (this.running >= applicant.limits.maxConcurrent) return;
      else this.receive(this.ask(question), question);
    }
    if (this.state === "ready" && !this.running && this.waiting.isEmpty) this.onIdle();
  }

  private ask(question: Question): Answer | Promise<Answer> {
    this.question = question;
    try {
      const answer = this.reserve(question.limits, question.bucket);
      return typeof answer === "object" && "then" in answer ? Promise.resolve(answer) : answer;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Acts on the store's answer. The first in line may have changed since it was asked. */
  private receive(answer: Answer | Promise<Answer>, question: Question): void {
    const { limits, bucket } = question;
    const seat = this.waiting.first;
    const isForFirst =
      seat && isSameTerms(seat.item.applicant.limits, limits) && seat.item.applicant.bucket() === bucket;

    if (answer instanceof Promise) {
      this.state = "asking";
      answer.then(
        (value) => this.resume(() => this.receive(value, question)),
        (error) => this.resume(() => this.refuse(error, limits)),
      );
    } else if (typeof answer === "number") {
      if (isForFirst) this.sleep(answer);
    } else if (!isSlot(answer)) {
      if (isForFirst && !question.isOvertaken)
        this.waiting.close(seat, bucket as string, answer.bucketWaitMs);
    } else if (isForFirst && this.running < seat.item.applicant.limits.maxConcurrent) {
      this.running++;
      this.take(seat).admit(answer);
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
    const seat = this.waiting.first;
    if (seat?.item.applicant.limits.store === limits.store) this.take(seat).fail(error);
  }

  private sleep(ms: number): void {
    this.state = "sleeping";
    this.timer = setTimeout(() => this.wake(), Math.min(ms, 2 ** 31 - 1));
  }
}
