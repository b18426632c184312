import type { RequestContext } from "@callapi/core";

/** Headers that differ between calls which are otherwise the same. */
const PER_CALL = /^(x-request-id|x-correlation-id|traceparent|tracestate|baggage|sentry-trace|b3|x-b3-.*)$/i;

/** Method, URL, headers and body. A body that cannot be compared without reading it has no key. */
export function defaultKey({
  request,
  requestId,
}: RequestContext & { requestId?: string }): string | undefined {
  const { method, url, headers, body, credentials } = request;
  if (body != null && typeof body !== "string" && !(body instanceof URLSearchParams)) return;

  const lines = Object.entries(headers)
    .filter(([name, value]) => !PER_CALL.test(name) && value !== requestId)
    .map(([name, value]) => `${name.toLowerCase()}:${value}`);
  return JSON.stringify([method, url, credentials, lines.sort(), `${body}`]);
}
