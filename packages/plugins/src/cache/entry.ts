import { createDecoder, encodeText } from "@callapi/core";
import { type Directives, fieldNames, parseDirectives } from "./directives";
import type { CacheEntry } from "./store";

/** A response without its body: all that the policy looks at. */
export interface Head
  extends Pick<CacheEntry, "status" | "statusText" | "requestedAt" | "receivedAt" | "lifetime"> {
  headers: Headers;
  directives: Directives;
}

/** A cache entry, opened for use. */
export interface Stored extends Head {
  bytes: Uint8Array<ArrayBuffer>;
  vary: string;
}

/** RFC 9111 §3.1, and `Set-Cookie`, which is a credential. */
const NEVER_STORED = /^(connection|keep-alive|te|transfer-encoding|upgrade|proxy-.*|set-cookie2?)$/;

/** RFC 9111 §3.2: these describe the stored bytes, so a 304 cannot change them. */
const NEVER_UPDATED = /^content-(length|encoding|range|md5)$/;

export function headOf(response: Response, requestedAt: number, lifetime: number | undefined): Head {
  const { status, statusText } = response;
  const hopByHop = fieldNames(response.headers.get("connection"));
  const headers = new Headers(
    [...response.headers].filter(([name]) => !NEVER_STORED.test(name) && !hopByHop.includes(name)),
  );

  return {
    status,
    statusText,
    headers,
    directives: parseDirectives(response.headers.get("cache-control")),
    requestedAt,
    receivedAt: Date.now(),
    lifetime,
  };
}

/** A stored response after a 304 or a HEAD has confirmed it (RFC 9111 §4.3.4). */
export function freshen(stored: Stored, update: Head): Stored {
  const headers = new Headers(stored.headers);
  headers.delete("age");
  headers.delete("date");
  for (const [name, value] of update.headers) if (!NEVER_UPDATED.test(name)) headers.set(name, value);

  const { requestedAt, receivedAt, lifetime } = update;
  return {
    ...stored,
    headers,
    directives: parseDirectives(headers.get("cache-control")),
    requestedAt,
    receivedAt,
    lifetime,
  };
}

function encodeBytes(bytes: Uint8Array): Pick<CacheEntry, "body" | "encoding"> {
  try {
    const text = createDecoder(new Uint8Array(), "", true).decode(bytes);
    // The decoder drops a byte-order mark, which is part of the body.
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return { body: hasMark ? `\ufeff${text}` : text, encoding: "utf-8" };
  } catch {
    let binary = "";
    for (let start = 0; start < bytes.length; start += 8192)
      binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
    return { body: btoa(binary), encoding: "base64" };
  }
}

function decodeBytes({ body, encoding }: CacheEntry): Uint8Array<ArrayBuffer> {
  if (encoding === "utf-8") return encodeText(body);

  const binary = atob(body);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export function toEntry({ bytes, headers, directives: _, lifetime, ...rest }: Stored): CacheEntry {
  return {
    version: 1,
    ...rest,
    headers: [...headers],
    ...encodeBytes(bytes),
    size: bytes.length,
    ...(lifetime !== undefined && { lifetime }),
  };
}

/** Opens what a store returned. Throws if it is not a whole entry of a known version. */
export function fromEntry(entry: CacheEntry): Stored {
  const { version, status, statusText, requestedAt, receivedAt, lifetime, vary } = entry;
  const isWellFormed =
    version === 1 &&
    Array.isArray(entry.headers) &&
    status >= 200 &&
    !/[^\t -~\x80-\xff]/.test(statusText) &&
    [status, requestedAt, receivedAt, lifetime ?? 0].every(Number.isFinite) &&
    [statusText, vary, entry.body].every((text) => typeof text === "string");

  const bytes = isWellFormed && decodeBytes(entry);
  if (!bytes || bytes.length !== entry.size)
    throw new TypeError("A cache entry is corrupt, or of an unknown version");

  const headers = new Headers(entry.headers);
  return {
    status,
    statusText,
    headers,
    directives: parseDirectives(headers.get("cache-control")),
    requestedAt,
    receivedAt,
    lifetime,
    vary,
    bytes,
  };
}
