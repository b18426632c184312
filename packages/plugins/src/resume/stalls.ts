// Ends a request that has stalled as its own `timeout` would: at the transport. An abort from further out would pass
// for the caller's wish, and failover would not hold it against the server.
import {
  abortError,
  abortWith,
  defineCallState,
  describeRequest,
  discardBody,
  forwardAbort,
  onAbort,
  type PluginSeams,
  type RequestContext,
  type RequestRecord,
} from "@callapi/core";
import { type QuickResponse, quickBody } from "@callapi/kit";
import { wasSent } from "../shared/records";

/** The longest wait that `setTimeout` can take. */
const MAX_TIMER = 2_147_483_647;

interface Stalls {
  /** For each GET that has left, what makes it fail. Missing if the plugin sits the call out. */
  failers?: Map<RequestRecord, (error: Error) => void>;
  /** Milliseconds to wait for headers. Only a part has such a limit. */
  headersWithin?: number;
}

const stallsOf = /* @__PURE__ */ defineCallState((): Stalls => ({}));

/** Lets this call's requests be given up. */
export function watchForStalls(call: RequestContext, headersWithin = 0): void {
  Object.assign(stallsOf(call), { failers: new Map(), headersWithin });
}

/** Ends a request as a failure of its server. */
export function giveUp(context: RequestContext, request: RequestRecord | undefined, error: Error): void {
  if (request) stallsOf(context).failers?.get(request)?.(error);
}

/** Calls `onStall` with a `TimeoutError` after `ms`, unless that is 0. Returns the timer's canceller. */
export function startStallTimer(
  context: RequestContext,
  ms: number,
  onStall: (error: Error) => void,
): () => void {
  const message = () => `${describeRequest(context.request)} exceeded resume.stallTimeout (${ms} ms)`;
  const timer = ms
    ? setTimeout(() => onStall(abortError(message(), "TimeoutError")), Math.min(ms, MAX_TIMER))
    : undefined;
  return () => clearTimeout(timer);
}

const ignore = () => {};

/** The listener of a body leads from its connection to its call, and a response that is dropped could never be collected. */
function stopWatching({ outcome, response }: RequestRecord): void {
  if (outcome === "handed-over") (response as QuickResponse | undefined)?.[quickBody]?.onEnd?.(ignore);
}

export const stallSeams: PluginSeams = (inner) => ({
  send(context, url, init, onBodyEnd) {
    const { failers, headersWithin } = stallsOf(context);
    // The kernel has just stamped the record of this request.
    const request =
      failers &&
      context.requests.findLast(
        (each) =>
          each.method === "GET" && wasSent(each) && !each.response && !each.outcome && !failers.has(each),
      );
    if (!failers || !request || init.method !== "GET") return inner.send(context, url, init, onBodyEnd);

    const controller = new AbortController();
    // A transport's own light signal cannot be listened to. The kernel aborts that one when the record fails.
    const isLight = init.signal && !("addEventListener" in init.signal);
    const unlink = forwardAbort(isLight ? null : init.signal, controller);

    function fail(error: Error): void {
      onBodyEnd?.(error);
      abortWith(controller, error);
    }

    failers.set(request, fail);
    request.onEnd(stopWatching);
    // In a later turn, so that the abort of a request that fails still gets through.
    request.onEnd(({ outcome }) => outcome !== "handed-over" && Promise.resolve().then(unlink));

    const sending = inner.send(
      context,
      url,
      isLight ? init : { ...init, signal: controller.signal },
      onBodyEnd,
    );
    if (!headersWithin) return sending;

    const stop = startStallTimer(context, headersWithin, fail);
    request.onEnd(stop);
    return new Promise<Response>((resolve, reject) => {
      onAbort(controller.signal, reject);
      sending.then(
        (response) => (controller.signal.aborted ? discardBody(response) : resolve(response)),
        reject,
      );
    }).finally(stop);
  },
});
