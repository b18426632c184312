// A response as the cache holds it, and its conversion to and from the stored format.
import { createDecoder, encodeText, type QuickBody, quickBody } from "@callapi/kit";
import { parseStrictDate } from "./dates";
import { type Directives, deltaMs, fieldNames, parseDirectives } from "./directives";
import type { CacheEntry } from "./store";

/** Headers by lower-cased name. A `Headers` object costs more to make than the rest of a hit. */
export type Fields = ReadonlyMap<string, string>;

type Timing = Pick<CacheEntry, "status" | "statusText" | "requestedAt" | "receivedAt" | "lifetime">;

/** A response without its body: all that the policy looks at. */
export interface Head extends Timing {
  headers: Fields;
  directives: Directives;
  /** By the server's clock if it has said, else when the response came. */
  date: number;
  /** Milliseconds of life by `max-age` or `Expires`, if it has either. */
  explicit: number | undefined;
}

/** A cache entry, opened for use. */
export interface Stored extends Head, Pick<CacheEntry, "vary" | "request"> {
  bytes: Uint8Array<ArrayBuffer>;
}

/** RFC 9111 §3.1, and `Set-Cookie`, which is a credential. */
const NEVER_STORED = /^(connection|keep-alive|te|transfer-encoding|upgrade|proxy-.*|set-cookie2?)$/;
/** RFC 9111 §3.2: these describe the stored bytes, so a 304 cannot change them. */
const NEVER_UPDATED = /^content-(length|encoding|range|md5)$/;
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const FIELD_VALUE = /^[^\0\r\n\u0100-\uffff]*$/;

/** RFC 9111 §4.2.1. An invalid value means that the response is already stale. */
function explicitLifetime(directives: Directives, headers: Fields, date: number): number | undefined {
  if (directives.has("max-age")) return deltaMs(directives.get("max-age")) ?? 0;
  if (headers.has("expires")) return Math.max(0, (parseStrictDate(headers.get("expires")) ?? 0) - date);
}

function toHead({ status, statusText, requestedAt, receivedAt, lifetime }: Timing, headers: Fields): Head {
  const date = parseStrictDate(headers.get("date")) ?? receivedAt;
  const directives = parseDirectives(headers.get("cache-control"));
  const explicit = explicitLifetime(directives, headers, date);

  return { status, statusText, requestedAt, receivedAt, lifetime, headers, date, directives, explicit };
}

export function toStored(
  head: Head,
  bytes: Stored["bytes"],
  vary: string,
  request: string | undefined,
): Stored {
  const { status, statusText, requestedAt, receivedAt, lifetime, headers, date, directives, explicit } = head;
  return {
    status,
    statusText,
    requestedAt,
    receivedAt,
    lifetime,
    headers,
    date,
    directives,
    explicit,
    bytes,
    vary,
    request,
  };
}

export function headOf(response: Response, requestedAt: number, lifetime: number | undefined): Head {
  const { status, statusText } = response;
  const headers =
    (response as { [quickBody]?: QuickBody })[quickBody]?.headers?.() ??
    new Map(Array.from(response.headers, ([name, value]) => [name.toLowerCase(), value]));

  const connection = headers.get("connection");

  if (connection !== "keep-alive") for (const name of fieldNames(connection)) headers.delete(name);
  for (const name of headers.keys()) if (NEVER_STORED.test(name)) headers.delete(name);
  return toHead({ status, statusText, requestedAt, receivedAt: Date.now(), lifetime }, headers);
}

/** A stored response's head after a 304 or a HEAD has confirmed it (RFC 9111 §4.3.4). */
export function freshen(stored: Head, update: Head): Head {
  const headers = new Map(stored.headers);

  headers.delete("age");
  headers.delete("date");
  for (const [name, value] of update.headers) if (!NEVER_UPDATED.test(name)) headers.set(name, value);
  return toHead({ ...update, status: stored.status, statusText: stored.statusText }, headers);
}

let utf8: ReturnType<typeof createDecoder> | undefined;

function encodeBytes(bytes: Uint8Array): Pick<CacheEntry, "body" | "encoding"> {
  try {
    utf8 ??= createDecoder(new Uint8Array(), "", true);
    const text = utf8.decode(bytes);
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

export function toEntry({
  status,
  statusText,
  requestedAt,
  receivedAt,
  vary,
  request,
  headers,
  bytes,
  lifetime,
}: Stored): CacheEntry {
  const { body, encoding } = encodeBytes(bytes);
  const entry: CacheEntry = {
    version: 1,
    status,
    statusText,
    requestedAt,
    receivedAt,
    vary,
    request,
    headers: [...headers],
    body,
    encoding,
    size: bytes.length,
  };

  if (lifetime !== undefined) entry.lifetime = lifetime;
  return entry;
}

/** A store in memory gives the same object each time, so a small entry is opened once. A large one would be held twice. */
const opened = new WeakMap<CacheEntry, Stored>();
const MAX_KEPT_OPEN = 16_384;

/** Opens what a store returned. Throws if it is not a whole entry of a known version. */
export function fromEntry(entry: CacheEntry): Stored {
  const known = opened.get(entry);
  if (known) return known;

  const { version, status, statusText, requestedAt, receivedAt, lifetime, vary, headers } = entry;
  const isText = (text: unknown) => typeof text === "string" && FIELD_VALUE.test(text);
  const isWellFormed =
    version === 1 &&
    status >= 200 &&
    [status, requestedAt, receivedAt, lifetime ?? 0].every(Number.isFinite) &&
    [statusText, vary].every(isText) &&
    typeof entry.body === "string" &&
    Array.isArray(headers) &&
    headers.every(([name, value]) => TOKEN.test(name) && isText(value));
  const bytes = isWellFormed && decodeBytes(entry);
  if (!bytes || bytes.length !== entry.size)
    throw new TypeError("A cache entry is corrupt, or of an unknown version");

  const stored = toStored(
    toHead(entry, new Map(headers.map(([name, value]) => [name.toLowerCase(), value]))),
    bytes,
    vary,
    entry.request,
  );
  if (bytes.length <= MAX_KEPT_OPEN) opened.set(entry, stored);
  return stored;
}
