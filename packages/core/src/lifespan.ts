// What must be let go when a call ends: its signals, its deadline, and those who wait for the end.
import { abortError, abortWith, forwardAbort, onAbort, startTimer, throwIfAborted } from "./abort";
import { describeRequest } from "./secrets";
import { runAll } from "./steps";
import type { CallOutcome, CallRequest, RequestContext } from "./types/context";

type EndListener = (context: RequestContext & CallOutcome) => unknown;

/** It holds each link weakly, since a link leads to its signal, and another listener of that may lead to the stream. */
const abandonedStreams = /* @__PURE__ */ (() =>
  globalThis.FinalizationRegistry &&
  new FinalizationRegistry<WeakRef<() => void>>((unlink) => unlink.deref()?.()))();

/** Only a stream keeps its call's controller alive, since the listeners of that, or an error's stack, may lead back to it. */
const keptAlive = new WeakMap<object, [AbortController, links: unknown]>();

/** Apart, so that the listener's scope holds nothing but what it names. */
function forwardWeakly(signal: AbortSignal, reference: WeakRef<AbortController>): WeakRef<() => void> {
  let unlink: (() => void) | undefined;

  unlink = onAbort(signal, (reason) => {
    const controller = reference.deref();
    // Named here, `unlink` lives as long as the signal does.
    unlink?.();
    if (controller) abortWith(controller, reason);
  });
  return new WeakRef(unlink);
}

/** The error for a limit on time that has passed. */
export function deadlineError(request: CallRequest, option: string, ms: number): Error {
  return abortError(`${describeRequest(request)} exceeded ${option} (${ms} ms)`, "TimeoutError");
}

export class Lifespan {
  readonly began: number = performance.now();
  /** Exists only if the call has a signal or a `totalTimeout`. */
  signal: AbortSignal | undefined;
  #controller: AbortController | undefined;
  #cancelDeadline: (() => void) | undefined;
  /** The signals that the call follows, and what detaches it from each. */
  #links: [signal: AbortSignal, unlink: () => void][] = [];
  #listeners: EndListener[] = [];

  readonly onEnd = (listener: EndListener): void => {
    this.#listeners.push(listener);
  };

  /**
   * Makes `request.signal` the call's own signal, which follows `totalTimeout` and every signal put there.
   * fetch never gets the caller's signal, because Node.js leaves a listener on it for each request.
   */
  watch({ request, options: { totalTimeout } }: RequestContext): void {
    const { signal } = request;
    if (!signal && !totalTimeout && !this.signal) return;

    this.#controller ??= new AbortController();
    const controller = this.#controller;
    if (signal && signal !== controller.signal) this.#links.push([signal, forwardAbort(signal, controller)]);
    if (totalTimeout)
      this.#cancelDeadline ??= startTimer(totalTimeout, () =>
        abortWith(controller, deadlineError(request, "totalTimeout", totalTimeout)),
      );
    this.signal = request.signal = controller.signal;
    throwIfAborted(this.signal);
  }

  /** A `stream` that was handed over stays abortable for as long as it exists. */
  end(stream: object | null | undefined, contextOf: () => RequestContext & CallOutcome): void {
    const controller = this.#controller;

    this.#cancelDeadline?.();
    // Where nothing tells of a collection, a stream stays linked for good.
    if (controller && (!stream || abandonedStreams)) {
      if (stream) keptAlive.set(stream, [controller, this.#links]);
      for (const [signal, unlink] of this.#links) {
        unlink();
        if (stream) abandonedStreams.register(stream, forwardWeakly(signal, new WeakRef(controller)));
      }
    }
    if (this.#listeners.length) runAll(this.#listeners, contextOf());
  }
}
