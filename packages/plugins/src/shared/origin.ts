import type { RequestContext } from "@callapi/core";

/** Groups requests: a fixed name, or a function of the request. */
export type GroupKey = string | ((context: RequestContext) => string);

let recent: { start: string; origin: string } | undefined;

/** The origin of a URL, or `""` for a relative one. */
export function originOf(url: string): string {
  // Parsing a URL costs more than the rest of a rate limit, and most clients talk to one origin.
  if (recent && url.startsWith(recent.start)) return recent.origin;

  try {
    const { origin } = new URL(url);
    recent = { start: `${origin}/`, origin };
    return origin;
  } catch {
    return "";
  }
}

/** The group that a request to `url` belongs to: by `key`, else its origin. */
export function groupOf(key: GroupKey | undefined, context: RequestContext, url: string): string {
  if (typeof key !== "function") return key ?? originOf(url);
  // The function is asked about the request that is passing, which may be a hop or a move.
  return key(url === context.request.url ? context : { ...context, request: { ...context.request, url } });
}

/** A path and query that the URL parser would leave as they are: no character to encode, and no dot segment. */
const NORMAL_PATH = /^(?:\/(?!\.|%2e)[\w.~%,:@=-]*)+(?:\?[\w.~%,:@=&+/-]+)?$/i;

/** True only for a URL that is in its normal form, and for most that are. */
export function isNormalURL(url: string): boolean {
  const origin = originOf(url);
  return !!origin && url.startsWith(origin) && NORMAL_PATH.test(url.slice(origin.length));
}

/** The URL in a response's header, if it is on the origin of the request. */
export function sameOriginURL(response: Response, header: string, url: string): string | undefined {
  const value = response.headers.get(header);
  try {
    const base = new URL(url, globalThis.location?.href);
    const named = value ? new URL(value, base) : undefined;
    if (named?.origin === base.origin) return named.href;
  } catch {}
}

/** Where the transport has followed a redirect to, if that is on another origin than `url`. */
export function foreignURL(response: Response, url: string): string | undefined {
  if (!response.redirected) return;
  try {
    if (new URL(response.url).origin !== new URL(url, globalThis.location?.href).origin) return response.url;
  } catch {}
}
