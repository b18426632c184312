import type { FetchInit, HeaderRecord } from "@callapi/core";
import type { Dispatcher } from "undici";
import type { EncodedBody } from "./body";
import type { Target } from "./target";

/** Headers that are left out or sent by default, each with a bit to note that the caller has set it. */
const HOST = 1;
const ACCEPT = 2;
const ACCEPT_ENCODING = 4;
const USER_AGENT = 8;
const CONTENT_TYPE = 16;
const CONTENT_LENGTH = 32;
const RANGE = 64;
const CACHE_CONTROL = 128;
const PRAGMA = 256;
const CONDITION = 512;

const BITS = new Map([
  ["host", HOST],
  ["accept", ACCEPT],
  ["accept-encoding", ACCEPT_ENCODING],
  ["user-agent", USER_AGENT],
  ["content-type", CONTENT_TYPE],
  ["content-length", CONTENT_LENGTH],
  ["range", RANGE],
  ["cache-control", CACHE_CONTROL],
  ["pragma", PRAGMA],
  ...["match", "none-match", "modified-since", "unmodified-since", "range"].map(
    (name) => [`if-${name}`, CONDITION] as const,
  ),
]);

/** A program uses few spellings, and looking one up is quicker than lower-casing it. */
const bitsBySpelling = new Map<string, number>();
const MAX_SPELLINGS = 500;

/** The bit of a header, and 0 for any other. */
function bitOf(name: string): number {
  let bit = bitsBySpelling.get(name);
  if (bit === undefined) {
    bit = BITS.get(name.toLowerCase()) ?? 0;
    if (bitsBySpelling.size < MAX_SPELLINGS) bitsBySpelling.set(name, bit);
  }
  return bit;
}

/**
 * False for what only fetch itself does: checking `integrity`, and working out a `Referer`. Of the other keys, those
 * that this transport does not read have no effect on the fetch of Node.js either.
 */
export function isDispatchable({ integrity, referrer }: FetchInit): boolean {
  return !integrity && (!referrer || referrer === "about:client");
}

/** The request as undici takes it, with the headers that fetch adds (Fetch Standard §4.5). */
export function toDispatchOptions(
  { origin, path }: Target,
  init: FetchInit,
  body: EncodedBody | undefined,
): Dispatcher.DispatchOptions {
  // An object, since that is what interceptors spread and add to.
  const headers: HeaderRecord = {};
  let given = 0;

  for (const name in init.headers) {
    const bit = bitOf(name);
    given |= bit;
    if (bit !== HOST) headers[name] = init.headers[name] as string;
  }

  if (body?.type && !(given & CONTENT_TYPE)) headers["content-type"] = body.type;
  if (body?.length !== undefined && !(given & CONTENT_LENGTH)) headers["content-length"] = `${body.length}`;
  if (!(given & ACCEPT)) headers.accept = "*/*";
  if (!(given & USER_AGENT)) headers["user-agent"] = "node";
  if (!(given & ACCEPT_ENCODING))
    headers["accept-encoding"] = given & RANGE ? "identity" : "gzip, deflate, br";

  const { cache = "default" } = init;
  const skipsCaches =
    cache === "no-store" || cache === "reload" || (cache === "default" && given & CONDITION);
  if (skipsCaches && !(given & PRAGMA)) headers.pragma = "no-cache";
  if ((skipsCaches || cache === "no-cache") && !(given & CACHE_CONTROL))
    headers["cache-control"] = skipsCaches ? "no-cache" : "max-age=0";

  return {
    origin,
    path,
    method: init.method,
    headers,
    body: body?.content as Dispatcher.DispatchOptions["body"],
  };
}
