import { describeRequest } from "../http/url";
import { forwardAbort, startTimer } from "../runtime/abort";
import { abortError, abortWith, throwIfAborted } from "../runtime/fallbacks";
import type { CallRequest } from "../types/context";
import type { Call } from "./call";

const abandonedStreams = /* @__PURE__ */ (() =>
  globalThis.FinalizationRegistry && new FinalizationRegistry<(() => void)[]>(runAll))();

export function runAll(callbacks: ((value?: unknown) => void)[], value?: unknown): void {
  for (const callback of callbacks) callback(value);
}

/** Aborts `controller` with a `TimeoutError` after `ms`. Returns the timer's canceller. */
export function startDeadline(
  controller: AbortController,
  request: CallRequest,
  option: string,
  ms: number,
): () => void {
  return startTimer(ms, () => {
    abortWith(
      controller,
      abortError(`${describeRequest(request)} exceeded ${option} (${ms} ms)`, "TimeoutError"),
    );
  });
}

/**
 * Makes `request.signal` the call's own signal, which follows `totalTimeout` and every signal put there.
 * fetch never gets the caller's signal, because Node.js leaves a listener on it for each request.
 */
export function watchSignals(call: Call): void {
  const { request, options } = call.context;
  const { signal } = request;
  if (!signal && !options.totalTimeout && !call.controller) return;

  call.controller ??= new AbortController();
  const { controller } = call;

  if (signal !== controller.signal) call.unlinks.push(forwardAbort(signal, controller));
  if (options.totalTimeout)
    call.cancelDeadline ??= startDeadline(controller, request, "totalTimeout", options.totalTimeout);

  request.signal = controller.signal;
  throwIfAborted(request.signal);
}

/** Lets go of the caller's signals. A stream that was handed over stays abortable for as long as it exists. */
export function releaseSignals({ cancelDeadline, stream, unlinks }: Call): void {
  cancelDeadline?.();
  if (stream && unlinks.length) abandonedStreams?.register(stream, unlinks);
  else runAll(unlinks);
}
