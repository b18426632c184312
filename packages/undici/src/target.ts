/** Where a request goes. */
export interface Target {
  origin: string;
  /** With the query. */
  path: string;
}

/** A path and query that the URL parser would leave as they are: no character to encode, and no dot segment. */
const SIMPLE_PATH = /^(?:\/(?!\.|%2e)[\w.~%,:@=-]*)+(?:\?[\w.~%,:@=&+/-]+)?$/i;

let recentOrigin = "";

/** Nothing for a URL that is invalid, is not HTTP or has a password. */
export function parseTarget(url: string): Target | undefined {
  // Parsing is a twentieth of a whole request, and most requests go where the last one went.
  const path = url.slice(recentOrigin.length);
  if (recentOrigin && url.startsWith(recentOrigin) && SIMPLE_PATH.test(path))
    return { origin: recentOrigin, path };

  try {
    const { protocol, username, password, origin, pathname, search, href } = new URL(url);
    if ((protocol !== "http:" && protocol !== "https:") || username || password) return;

    recentOrigin = origin;
    // `search` is empty for a bare `?`, which a server may tell from none.
    return { origin, path: pathname + (search || (/^[^#]*\?/.test(href) ? "?" : "")) };
  } catch {}
}
