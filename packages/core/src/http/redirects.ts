import { withKind } from "../errors/kinds";
import { isStream } from "../runtime/streams";
import type { FetchHandler, FetchInit } from "../types/context";
import { discardBody } from "./bytes";
import { setHeader } from "./headers";

const MAX_REDIRECTS = 20;
/** Headers that fetch itself keeps from other origins on a redirect. */
const CREDENTIAL_HEADERS = ["authorization", "cookie", "proxy-authorization"];
const BODY_HEADERS = [
  "content-type",
  "content-length",
  "content-encoding",
  "content-language",
  "content-location",
];

function isRedirect(status: number): boolean {
  return (status >= 301 && status <= 303) || status === 307 || status === 308;
}

/** What fetch rejects with when a redirect cannot be followed. */
const failure = (reason: string) =>
  withKind(new TypeError("fetch failed", { cause: new Error(reason) }), "network");

function markRedirected(response: Response): Response {
  const { clone } = response;
  return Object.defineProperties(response, {
    redirected: { value: true, configurable: true },
    clone: { value: () => markRedirected(clone.call(response)), configurable: true },
  });
}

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
    const location = isRedirect(status) ? response.headers.get("location") : null;
    if (location === null) return hops ? markRedirected(response) : response;

    discardBody(response);
    if (hops === MAX_REDIRECTS) throw failure("redirect count exceeded");
    if (status !== 303 && isStream(init.body)) throw failure("a streamed body cannot follow a redirect");

    const from = new URL(response.url || url, globalThis.location?.href);
    const to = parseLocation(location, from);
    init = { ...init, headers: { ...init.headers } };

    if (status === 303 ? !/^(GET|HEAD)$/.test(init.method) : status < 303 && init.method === "POST") {
      init = { ...init, method: "GET", body: undefined };
      for (const name of BODY_HEADERS) setHeader(init.headers, name);
    }
    if (to.origin !== from.origin) {
      for (const name of [...CREDENTIAL_HEADERS, "host"]) setHeader(init.headers, name);
      onLeave?.(to, init.headers);
    }
    url = to.href;
  }
}

function parseLocation(location: string, base: URL): URL {
  // Header values arrive as Latin-1, but servers write a Location in UTF-8.
  const escaped = location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  try {
    const url = new URL(escaped, base);
    if (/^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  } catch {}
  throw failure("invalid redirect location");
}
