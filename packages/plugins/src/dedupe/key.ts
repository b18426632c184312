import { type FetchInit, type RequestContext, secretTest } from "@callapi/core";
import { headerPairs, identityIn, tellingHeaders, userIdOf } from "../shared/same-request";

type Sent = Pick<FetchInit, "method" | "headers" | "credentials" | "decompress"> & { body?: unknown };

const isComparable = (body: unknown) =>
  body == null || typeof body === "string" || body instanceof URLSearchParams;

/**
 * What two requests must have in common to be equal: method, URL, headers and body. A `dedupeKey` stands in for
 * the method, the path, the query and the body, but never for who is asking. Without one, a body that cannot be
 * compared unread has no key.
 */
export function requestKey(
  context: RequestContext,
  url: string,
  request: Sent,
  dedupeKey?: string,
): string | undefined {
  const { method } = request;
  const settings = [request.credentials, request.decompress, userIdOf(context)];
  const headers = tellingHeaders(context, headerPairs(request));
  // Upload progress has put a blob in the place of the body.
  const body = "onUploadProgress" in request ? context.request.body : request.body;

  if (dedupeKey !== undefined)
    return JSON.stringify([
      dedupeKey,
      identityIn(url, secretTest(context)),
      settings,
      headers.filter(([name]) => !name.startsWith("content-")),
    ]);
  if (isComparable(body)) return JSON.stringify([method, url, settings, headers, `${body}`]);
}
