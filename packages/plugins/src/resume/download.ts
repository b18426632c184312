// One body, made of a first response and as many parts as it takes.
//
//   reading ──breaks, stalls or ends early──▶ waiting ──▶ asking ──▶ reading
//      │                                         ▲──────────┤  a failure that may pass
//      └──▶ ended ◀─────────────────────────────────────────┘  any other, or no try is left
//
// - `missing.from` is the next byte for the reader. It only grows, and by bytes of `missing.validator` alone.
// - At most one request is open, and nothing is asked for or read unless the reader is waiting.
// - A body that cannot be finished fails with the error of its first break, as it would have without the plugin.
import {
  abortError,
  abortWith,
  delay,
  describeRequest,
  forwardAbort,
  throwIfAborted,
  withKind,
} from "@callapi/core";
import { controlFlowIn } from "@callapi/kit";
import { isNetworkFailure } from "../shared/failure";
import { retryAfterMs } from "../shared/quota";
import { type Original, requestPart } from "./part";
import { continuationIn, type Missing, type Span, showsEnd } from "./ranges";
import type { ResumeSettings } from "./settings";
import { Source } from "./source";
import { isSameResource } from "./version";

const TRANSIENT = [408, 425, 429, 500, 502, 503, 504, 529];

/** How a body begins. */
export interface Beginning {
  source: Source;
  /** The bytes that `source` says it has. */
  span: Span;
  missing: Missing;
  signal: AbortSignal | null | undefined;
}

/** Runs tasks, one at a time, in the async context of its own call. `getToken` may go by that, and any code may read the stream. */
function keepAsyncContext(): <Value>(task: () => Promise<Value>) => Promise<Value> {
  let run: (task: () => void) => void;

  async function serve(): Promise<never> {
    for (;;) {
      const task = await new Promise<() => void>((resolve) => {
        run = resolve;
      });
      task();
    }
  }
  serve();
  return (task) => new Promise((resolve) => run(() => resolve(task())));
}

export class Download {
  readonly #original: Original;
  readonly #limits: Required<ResumeSettings>;
  readonly #first: Response;
  readonly #missing: Missing;
  readonly #inCallsContext = keepAsyncContext();
  /** Aborts when the body is no longer wanted. */
  readonly #life = new AbortController();
  /** The signals that `#life` has yet to follow. It starts to once the body is read, so an unread one leaves no listener. */
  #signals: Beginning["signal"][];
  #unlinks: (() => void)[] = [];
  #unlinkPart: (() => void) | undefined;
  #source: Source;
  /** The bytes that `#source` has yet to give. */
  #left: Span;
  #firstBreak: unknown;
  #tries = 0;
  /** The tries since the last new byte. */
  #barrenTries = 0;
  #isSpliced = false;
  #isAsking = false;
  /** Whether `#source` has failed, rather than ended. */
  #hasBroken = false;

  constructor(
    original: Original,
    limits: Required<ResumeSettings>,
    { source, span, missing, signal }: Beginning,
  ) {
    this.#original = original;
    this.#limits = limits;
    this.#first = source.response;
    this.#missing = missing;
    this.#source = source;
    this.#left = { ...span };
    this.#signals = [signal];
  }

  /** The attempt is over, so the body is now the caller's alone, or nobody's. */
  onAttemptEnd(failure: unknown): void {
    if (failure) this.cancel(failure);
    // A layer that shares requests stops passing an abort on once the first request has ended.
    else this.#signals.push(this.#original.context.request.signal);
    if (this.#unlinks.length) this.#followSignals();
  }

  #followSignals(): void {
    for (const signal of this.#signals.splice(0)) this.#unlinks.push(forwardAbort(signal, this.#life));
  }

  #unlink(): void {
    for (const unlink of this.#unlinks.splice(0)) unlink();
  }

  cancel(reason: unknown = abortError("The body was cancelled")): void {
    this.#source.cancel(reason);
    // Only a part that is still on its way has to be aborted.
    if (!this.#isAsking) this.#unlinkPart?.();
    abortWith(this.#life, reason);
    this.#unlink();
  }

  /** The next chunk, or nothing at the end. */
  async read(): Promise<Uint8Array | undefined> {
    try {
      this.#followSignals();
      for (;;) {
        const chunk = await this.#readSource();
        if (chunk?.length) return chunk;
        if (chunk) continue;
        if (this.#isComplete() || !(await this.#inCallsContext(() => this.#openNextPart()))) break;
      }
    } catch (error) {
      this.cancel(error);
      throw error;
    }
    this.#unlink();
  }

  /** Whether the source's own end, or its failure, leaves nothing to ask for. */
  #isComplete(): boolean {
    const { from, to } = this.#missing;
    // With no length, only the transport can tell the end of a body.
    return from >= to || (this.#left.to === Infinity && !this.#hasBroken);
  }

  /** What is new in the source's next chunk, which may be nothing. Gives `undefined` once the source is over. */
  async #readSource(): Promise<Uint8Array | undefined> {
    const { stallTimeout } = this.#limits;
    const { signal } = this.#life;
    const [missing, left] = [this.#missing, this.#left];
    let chunk: Uint8Array | undefined;

    throwIfAborted(signal);
    try {
      chunk = await this.#source.read(stallTimeout, signal);
    } catch (error) {
      throwIfAborted(signal);
      if (!isNetworkFailure(withKind(error, "network"))) throw error;
      this.#firstBreak ??= error;
      this.#hasBroken = true;
      this.#source.cancel(error);
      // More bytes than were announced: a coding that the host has hidden, and no range counts those.
      if (missing.from > missing.to) throw error;
    }
    if (!chunk) return;

    const start = left.from;
    left.from += chunk.length;
    if (this.#source.response === this.#first && this.#first.status === 200) {
      missing.from = left.from;
      return chunk;
    }
    if (left.from > left.to) throw this.#failure("sent more bytes than its Content-Range names");

    const fresh = chunk.subarray(Math.max(0, missing.from - start), Math.max(0, missing.to - start));
    missing.from += fresh.length;
    if (fresh.length) this.#barrenTries = 0;
    // The rest of this source is more than the caller has asked for.
    if (missing.from === missing.to && left.from < left.to) this.#source.cancel();
    return fresh;
  }

  #failure(what: string): unknown {
    const { request } = this.#original.context;
    return this.#firstBreak ?? withKind(new TypeError(`${describeRequest(request)} ${what}`), "network");
  }

  #backoffMs(): number {
    const { delay: first, maxDelay } = this.#limits;
    return Math.round(Math.min(first && first * 2 ** this.#barrenTries, maxDelay) * (1 - Math.random() / 2));
  }

  /** Makes the next part the source. False if the body ends here after all. */
  async #openNextPart(): Promise<boolean> {
    const { context } = this.#original;
    const { maxAttempts, maxParts, maxDelay } = this.#limits;
    const missing = this.#missing;
    // A server may send less than it was asked for (RFC 9110 §15.3.7), and that is no failure to wait after.
    let waitMs = this.#left.from === this.#left.to ? 0 : this.#backoffMs();

    while (this.#barrenTries < maxAttempts && this.#tries < maxParts) {
      if (waitMs) await delay(waitMs, this.#life.signal);
      this.#tries++;
      this.#barrenTries++;

      const answer = await this.#ask();
      if (answer instanceof Source) {
        if (this.#take(answer)) return true;
        answer.cancel();
        break;
      }
      if (answer && showsEnd(answer, missing) && isSameResource(context, this.#first, answer)) return false;
      if (answer === null || (answer && !TRANSIENT.includes(answer.status))) break;
      waitMs = Math.min(Math.max((answer && retryAfterMs(answer)) ?? 0, this.#backoffMs()), maxDelay);
    }

    // The transport has seen nothing wrong with a first response that is shorter than it says.
    if (!this.#firstBreak && !this.#isSpliced && this.#first.status === 200) return false;
    throw this.#failure(`ended after byte ${missing.from}, and the rest could not be had`);
  }

  /** Gives `undefined` after a failure that may pass, and `null` after one that will not. */
  async #ask(): Promise<Source | Response | undefined | null> {
    const { signal } = this.#life;
    const controller = new AbortController();

    this.#unlinkPart?.();
    this.#unlinkPart = forwardAbort(signal, controller);
    this.#isAsking = true;
    try {
      const answer = await requestPart(this.#original, this.#missing, controller.signal);
      throwIfAborted(signal);
      return answer;
    } catch (error) {
      throwIfAborted(signal);
      if (controlFlowIn(error, this.#original.context.options)) throw error;
      return isNetworkFailure(error) ? undefined : null;
    } finally {
      this.#isAsking = false;
    }
  }

  #take(source: Source): boolean {
    const missing = this.#missing;
    const span = continuationIn(source.response, missing);
    if (!span || !isSameResource(this.#original.context, this.#first, source.response)) return false;

    missing.total = Math.min(missing.total, span.total);
    missing.to = Math.min(missing.to, missing.total);
    this.#source = source;
    this.#left = span;
    this.#hasBroken = false;
    this.#isSpliced = true;
    return true;
  }
}

/** The stream reads only on demand, so nothing leads to it, and one that is dropped can be collected with its connection. */
export function streamOf(download: Download): ReadableStream<Uint8Array> {
  async function pull(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const chunk = await download.read();
    if (chunk) stream.enqueue(chunk);
    else stream.close();
  }
  return new ReadableStream({ pull, cancel: (reason) => download.cancel(reason) }, { highWaterMark: 0 });
}
