import { describeRequest } from "../http/url";
import { abortWith, createController, forwardAbort, onAbort, startTimer } from "../runtime/abort";
import { abortError, throwIfAborted } from "../runtime/fallbacks";
import { isThenable } from "../runtime/steps";
import { closeStream, isStream } from "../runtime/streams";
import type { CallOutcome, CallRequest, RequestContext } from "../types/context";

type EndListener = (context: RequestContext & CallOutcome) => unknown;

const ignore = () => {};

export function runAll(callbacks: ((value?: unknown) => void)[], value?: unknown): void {
  for (const callback of callbacks) callback(value);
}

const abandonedStreams = /* @__PURE__ */ (() =>
  globalThis.FinalizationRegistry && new FinalizationRegistry<(() => void)[]>(runAll))();

const controllers = new WeakMap<object, AbortController>();

/** Apart, so that the listener's scope holds nothing else. */
function forwardWeakly(signal: AbortSignal, reference: WeakRef<AbortController>): () => void {
  return onAbort(signal, (reason) => {
    const controller = reference.deref();
    if (controller) abortWith(controller, reason);
  });
}

/** Only the stream keeps the controller alive, since its listeners, or an error's stack, may lead back to the stream. */
function linkWhileAlive(stream: object, signals: AbortSignal[], controller: AbortController): void {
  const reference = new WeakRef(controller);
  controllers.set(stream, controller);
  abandonedStreams.register(
    stream,
    signals.map((signal) => forwardWeakly(signal, reference)),
  );
}

/** The error for a limit on time that has passed. */
export function deadlineError(request: CallRequest, option: string, ms: number): Error {
  return abortError(`${describeRequest(request)} exceeded ${option} (${ms} ms)`, "TimeoutError");
}

/** All that must be let go when a call ends: its signals, its deadline, its uploads and those who wait for the end. */
export class Lifetime {
  readonly start: number = performance.now();
  /** Exists only if the call has a signal or a `totalTimeout`. */
  #controller: AbortController | undefined;
  #cancelDeadline: (() => void) | undefined;
  /** The signals that the call follows, and what detaches it from each. */
  #links: { signal: AbortSignal; unlink(): void }[] = [];
  #listeners: EndListener[] = [];
  #uploads: Set<object> | undefined;

  get signal(): AbortSignal | undefined {
    return this.#controller?.signal;
  }

  /**
   * Makes `request.signal` the call's own signal, which follows `totalTimeout` and every signal put there.
   * fetch never gets the caller's signal, because Node.js leaves a listener on it for each request.
   */
  watch({ request, options: { totalTimeout } }: RequestContext): void {
    const { signal } = request;
    if (!signal && !totalTimeout && !this.#controller) return;

    this.#controller ??= createController();
    if (signal && signal !== this.signal)
      this.#links.push({ signal, unlink: forwardAbort(signal, this.#controller) });
    if (totalTimeout)
      this.#cancelDeadline ??= startTimer(totalTimeout, () =>
        abortWith(this.#controller as AbortController, deadlineError(request, "totalTimeout", totalTimeout)),
      );
    request.signal = this.signal;
    throwIfAborted(request.signal);
  }

  /** A stream that we are given is ours: its error must not end the process, and it is closed however the call ends. */
  adopt(body: unknown): void {
    if (!isStream(body) || this.#uploads?.has(body)) return;
    Object(body).on?.("error", ignore);
    this.#uploads = (this.#uploads ?? new Set<object>()).add(body);
  }

  onEnd(listener: EndListener): void {
    this.#listeners.push(listener);
  }

  #detach(stream: object | null | undefined): void {
    // Where nothing tells of a collection, a stream stays linked for good.
    if (!this.#links.length || (stream && !abandonedStreams)) return;

    for (const { unlink } of this.#links) unlink();
    if (stream)
      linkWhileAlive(
        stream,
        this.#links.map(({ signal }) => signal),
        this.#controller as AbortController,
      );
  }

  /** A response's `stream` that was handed over stays abortable for as long as it exists, and an upload may go on beside it. */
  end(stream: object | null | undefined, contextOf: () => RequestContext & CallOutcome): void {
    this.#cancelDeadline?.();
    this.#detach(stream);
    if (!stream) for (const upload of this.#uploads ?? []) this.onEnd(() => closeStream(upload));

    for (const listener of this.#listeners) {
      // The call has ended, and no listener can change how.
      try {
        const result = listener(contextOf());
        if (isThenable(result)) result.then(undefined, ignore);
      } catch {}
    }
  }
}
