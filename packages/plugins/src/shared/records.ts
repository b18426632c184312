// What follows from the records of requests.
import {
  abortWith,
  type FetchInit,
  forwardAbort,
  type MiddlewareContext,
  type RequestDetails,
  type RequestRecord,
  type Sending,
} from "@callapi/core";
import { isFailureToConnect } from "./connecting";

export const wasSent = ({ sentAt }: RequestRecord): boolean => sentAt !== undefined;

/** False only where it is certain that no server has seen the request. */
export function mayHaveArrived(request: RequestRecord): boolean {
  const { response, error, init } = request;
  // Where the transport follows redirects, the connection that failed may be that of a later hop.
  const isOneHop = (init.redirect ?? "follow") !== "follow";

  return wasSent(request) && (!!response || !isOneHop || !isFailureToConnect(error));
}

/** The record of the request that `response` answers. Where a layer has wrapped the response, that is the latest answered. */
export function answeredBy(
  requests: readonly RequestRecord[],
  response: Response,
): RequestRecord | undefined {
  return (
    requests.findLast((request) => request.response === response) ??
    requests.findLast((request) => request.response && !request.outcome) ??
    requests.findLast((request) => request.response)
  );
}

/** Runs `listener` when the body behind `response` has ended: at once, and with nothing, if no request gave it. */
export function whenEnded(
  requests: readonly RequestRecord[],
  response: Response,
  listener: (request?: RequestRecord) => void,
): void {
  const request = answeredBy(requests, response);
  if (request) request.onEnd(listener);
  else listener();
}

/** Sends a request that can be aborted by itself. It follows `init.signal` for as long as its body needs that. */
export function sendAbortable(
  context: MiddlewareContext,
  url: string,
  init: FetchInit,
  details?: RequestDetails,
): Sending & { abort(reason: unknown): void } {
  const controller = new AbortController();
  const unlink = forwardAbort(init.signal, controller);
  const { requests, response } = context.send(url, { ...init, signal: controller.signal }, details);

  response.then(
    (answer) => whenEnded(requests, answer, (request) => request?.outcome !== "handed-over" && unlink()),
    unlink,
  );
  return { requests, response, abort: (reason) => abortWith(controller, reason) };
}
