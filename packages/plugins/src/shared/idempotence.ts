import { getHeader, type HeaderRecord, type RequestContext, type RequestRecord } from "@callapi/core";
import { wasSent } from "./records";

/** Methods that change nothing (RFC 9110 §9.2.1). */
export const isSafe = (method: string): boolean => /^(GET|HEAD|OPTIONS|TRACE|QUERY)$/.test(method);

/** Whether a request may be sent twice: by the user's list of `methods`, or else if that does no more than sending it once. */
export function mayRepeat(
  { method, headers }: { method: string; headers: HeaderRecord },
  methods?: readonly string[],
): boolean {
  if (methods) return methods.some((each) => each.toUpperCase() === method);
  return isSafe(method) || method === "PUT" || method === "DELETE" || !!getHeader(headers, "idempotency-key");
}

/** Whether sending this request once more could make the same change twice. `isRefusal` knows other answers that change nothing. */
export function wouldApplyTwice(
  request: RequestRecord,
  methods?: readonly string[],
  isRefusal?: (response: Response) => unknown,
): boolean {
  const { method, init, response } = request;
  const sent = { method, headers: init.headers };
  // These say that the server has done nothing, and wants the request again: elsewhere, or with a credential.
  const isDeclined =
    response && !response.redirected && ([307, 308, 401].includes(response.status) || isRefusal?.(response));

  return !mayRepeat(sent) && !mayRepeat(sent, methods) && wasSent(request) && !isDeclined;
}

/** Whether a call may have another attempt, going by its own request and by all that it has sent. */
export function mayRepeatCall({ request, requests }: RequestContext, methods?: readonly string[]): boolean {
  return mayRepeat(request, methods) && !requests.some((each) => wouldApplyTwice(each, methods));
}
