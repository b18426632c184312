// Which URLs a call's writes may have changed (RFC 9111 §4.4).
import type { RequestContext, RequestRecord } from "@callapi/core";
import { isSafe } from "../shared/idempotence";
import { sameOriginURL } from "../shared/origin";
import { mayHaveArrived } from "../shared/records";
import { knownURL } from "../shared/same-request";

/** What a write to `url` has touched, going by its answer or the lack of one. */
export function touchedByAnswer(url: string, response: Response | undefined): string[] {
  // A gateway has lost the answer, so the write may well have been made.
  if (!response || ((response.status === 502 || response.status === 504) && !response.redirected))
    return [url];
  // After a redirect that the transport has followed, the status is not that of the write.
  if (response.status >= 400 && !response.redirected) return [];

  const final = (response.redirected && response.url) || url;
  return [
    url,
    final,
    ...["location", "content-location"].flatMap((name) => sameOriginURL(response, name, final) ?? []),
  ];
}

/** The URLs, as callers know them, that the writes among these requests may have changed. */
export function touchedBy(context: RequestContext, requests: readonly RequestRecord[]): string[] {
  return requests.flatMap((request) => {
    if (isSafe(request.method) || !mayHaveArrived(request)) return [];

    const { url, knownAs, response } = request;
    const real = touchedByAnswer(url, response);
    if (!real.length || url === knownAs) return real;
    return [...real, ...real.map((each) => knownURL(context, each)), ...touchedByAnswer(knownAs, response)];
  });
}
