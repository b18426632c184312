// Finds the token for one request, if its origin may have it.
import { getHeader, type HeaderRecord, isTrustedOrigin, type RequestContext } from "@callapi/core";
import { isSafe } from "../shared/idempotence";

interface Outgoing {
  method?: string;
  headers: HeaderRecord;
  credentials?: RequestCredentials | undefined;
}

export function isPageOrigin(url: string): boolean {
  if (!globalThis.location) return false;
  try {
    // A `<base>` element changes where a relative URL leads.
    const { origin } = new URL(url, globalThis.document?.baseURI ?? location.href);
    return origin !== "null" && origin === location.origin;
  } catch {
    return false;
  }
}

/** Of two cookies with one name, the first has the longer path (RFC 6265 §5.4). */
function valueIn(cookies: string | undefined, name: string): string | undefined {
  const pair = cookies?.split(";").find((each) => each.trimStart().startsWith(`${name}=`));
  return pair
    ?.slice(pair.indexOf("=") + 1)
    .trim()
    .replace(/^"(.*)"$/, "$1");
}

function pageCookies(): string | undefined {
  try {
    return globalThis.document?.cookie;
  } catch {
    // A sandboxed frame may not read them.
  }
}

/** Laravel encodes its cookie, and wants the header decoded. A value that would be no header then stays as it is. */
function decode(value: string, cookie: string): string {
  try {
    const decoded = decodeURIComponent(value);
    if (/^[ -~]+$/.test(decoded)) return decoded;
  } catch {}

  if (/^[ -~\x80-\xff]+$/.test(value)) return value;
  throw new TypeError(`The cookie "${cookie}" has a character that no header may have`);
}

/** `context` must speak of the request to `url`. */
export function tokenFor(
  context: RequestContext,
  url: string,
  { method = "GET", headers, credentials }: Outgoing,
  cookie: string,
): string | undefined {
  if (isSafe(method.toUpperCase())) return;

  const { baseURL, credentialOrigins } = context.options;
  const isTrusted = isTrustedOrigin(context);
  // A client that names no origin trusts any that it calls. That will do for a cookie which goes there anyway, but
  // `document.cookie` is the same for every URL.
  const mayHavePageCookies =
    credentials !== "omit" && (isPageOrigin(url) || (isTrusted && !!(baseURL || credentialOrigins?.length)));

  const value =
    (isTrusted && valueIn(getHeader(headers, "cookie"), cookie)) ||
    (mayHavePageCookies && valueIn(pageCookies(), cookie));
  return value ? decode(value, cookie) : undefined;
}
