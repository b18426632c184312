import { withBody } from "@callapi/core";
import { headOf } from "./entry";
import { keep } from "./loading";
import type { Lookup } from "./lookup";
import { explicitLifetime } from "./policy";

/** The URL in a response's header, if it is on the origin of the request. */
function sameOriginURL(response: Response, header: string, url: string): string | undefined {
  const value = response.headers.get(header);
  try {
    const named = value ? new URL(value, url) : undefined;
    if (named?.origin === new URL(url).origin) return named.href;
  } catch {}
}

/** The URLs whose entries a write has made out of date (RFC 9111 §4.4). */
export function urlsChangedBy(url: string, response: Response): string[] {
  if (response.status >= 400) return [];
  return [
    url,
    ...["location", "content-location"].flatMap((header) => sameOriginURL(response, header, url) ?? []),
  ];
}

/** Whether a response to a POST says that it is the new state of its URL (RFC 9110 §9.3.3). */
export function standsForGET(url: string, response: Response): boolean {
  return response.status === 200 && sameOriginURL(response, "content-location", url) === url;
}

/** Stores such a response for later GETs, if it also says how long it is fresh. */
export async function keepForGET(lookup: Lookup, response: Response, requestedAt: number): Promise<Response> {
  const head = headOf(response, requestedAt, undefined);
  if (!explicitLifetime(head) || lookup.demands.directives.has("no-store")) return response;

  const kept = await keep(lookup, response, head, () => true);
  return kept.bytes ? withBody(response, kept.bytes) : kept.response;
}
