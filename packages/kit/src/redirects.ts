import { discardBody, type FetchHandler, type FetchInit, isStream, withKind } from "@callapi/core";
import { label } from "./bytes";

const MAX_REDIRECTS = 20;
/** Headers that fetch itself keeps from other origins on a redirect. */
export const ORIGIN_HEADERS: RegExp = /^((proxy-)?authorization|cookie|host)$/i;
const BODY_HEADERS = /^content-(type|length|encoding|language|location)$/i;

/** What fetch rejects with when a redirect cannot be followed. */
export const fetchFailure = (reason: string): TypeError =>
  withKind(new TypeError("fetch failed", { cause: new Error(reason) }), "network");

/**
 * Follows redirects by the rules of fetch (Fetch Standard §4.4), for a transport or a middleware that must
 * see each hop. `send` makes one request and follows nothing. When a hop leaves the origin, fetch's own
 * credential headers are dropped, and `onLeave` may drop more from the URL or the headers.
 */
export async function followRedirects(
  send: FetchHandler,
  firstURL: string,
  firstInit: FetchInit,
  onLeave?: (url: URL, headers: FetchInit["headers"]) => void,
): Promise<Response> {
  let url = firstURL;
  let init = firstInit;

  for (let hops = 0; ; hops++) {
    const response = await send(url, init);
    const { status } = response;
    const location = /^30[12378]/.test(`${status}`) ? response.headers.get("location") : null;
    if (location === null) return hops ? label(response, { redirected: true }) : response;

    discardBody(response);
    if (hops === MAX_REDIRECTS) throw fetchFailure("redirect count exceeded");
    if (status !== 303 && isStream(init.body)) throw fetchFailure("a streamed body cannot follow a redirect");

    const from = new URL(response.url || url, globalThis.location?.href);
    const to = parseLocation(location, from);
    const isLeaving = to.origin !== from.origin;
    const isNowGET =
      status === 303 ? !/^(GET|HEAD)$/.test(init.method) : status < 303 && init.method === "POST";
    const headers = { ...init.headers };

    for (const name in headers)
      if ((isNowGET && BODY_HEADERS.test(name)) || (isLeaving && ORIGIN_HEADERS.test(name)))
        delete headers[name];
    if (isLeaving) onLeave?.(to, headers);
    init = { ...init, headers, ...(isNowGET && { method: "GET", body: undefined }) };
    url = to.href;
  }
}

function parseLocation(location: string, base: URL): URL {
  try {
    // Header values arrive as Latin-1, but servers write a Location in UTF-8.
    const url = new URL(location.replace(/[\x80-\xff]/g, escape), base);
    if (/^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  } catch {}
  throw fetchFailure("invalid redirect location");
}
