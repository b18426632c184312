/** Stands for the origin of a relative URL on a host that has no `location`. */
const NOWHERE = "http://relative.invalid";

/** `target` as a link on the page at `base` would mean it. It starts with a slash if no origin is known. */
export function resolveURL(target: string | URL, base: string): string {
  const { href } = new URL(`${target}`, new URL(base, globalThis.location?.href ?? NOWHERE).href);
  return href.startsWith(`${NOWHERE}/`) ? href.slice(NOWHERE.length) : href;
}

/**
 * Where a response's `Location`, or another header with a URL, points to. `url` is the one that was asked for, and may
 * be relative. Gives nothing without that header, and throws if its value is no HTTP URL.
 *
 * @example
 * const job = locationOf(await ctx.fetchImpl(url, init), url);
 */
export function locationOf(response: Response, url: string | URL, header = "Location"): string | undefined {
  const value = response.headers.get(header);
  if (value === null) return;

  try {
    // A transport that resolves relative URLs by itself tells an origin that the client does not know as its own.
    const isUnplaced = resolveURL("", `${url}`).startsWith("/") && !response.redirected;
    const base = (!isUnplaced && response.url) || `${url}`;
    // Header values arrive as Latin-1, but servers write a URL in UTF-8.
    const target = resolveURL(value.replace(/[\x80-\xff]/g, escape), base);
    if (/^(\/|https?:\/\/[^/@]*\/)/.test(target)) return target;
  } catch {}
  // Without the value, which may hold a credential.
  throw new TypeError(`The response's ${header} is not an HTTP URL without a password`);
}
