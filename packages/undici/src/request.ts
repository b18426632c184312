import type { FetchInit, HeaderRecord } from "@callapi/core";
import type { Dispatcher } from "undici";
import type { EncodedBody } from "./body";
import type { Target } from "./target";

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
/** A header value that fetch would neither trim nor refuse. */
const PLAIN_VALUE = /^[!-~](?:[ -~]*[!-~])?$/;
const STANDARD_METHOD = /^(get|post|put|delete|head|options)$/i;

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

/** A program uses few names, and looking one up is quicker than testing and lower-casing it. */
const knownNames = new Map<string, number>();
const MAX_KNOWN_NAMES = 500;

/** The bit of a header, 0 for any other valid name, and nothing for an invalid one. */
function bitOf(name: string): number | undefined {
  let bit = knownNames.get(name);
  if (bit === undefined && TOKEN.test(name)) {
    bit = BITS.get(name.toLowerCase()) ?? 0;
    if (knownNames.size < MAX_KNOWN_NAMES) knownNames.set(name, bit);
  }
  return bit;
}

function isPlain(headers: object): headers is HeaderRecord {
  if (Symbol.iterator in headers) return false;

  for (const name in headers) {
    const value = (headers as Record<string, unknown>)[name];
    if (typeof value !== "string" || bitOf(name) === undefined || !PLAIN_VALUE.test(value)) return false;
  }
  return true;
}

/**
 * The options that matter here, as they are now. Headers out of the ordinary go through `Headers`, which normalises
 * or refuses them as fetch does.
 */
export function normalizeInit(init: RequestInit): FetchInit {
  const { method = "GET", headers = {} } = init;
  const { body, signal, redirect, cache, credentials, mode, integrity, referrer, dispatcher } =
    init as FetchInit;

  return {
    method: method !== "GET" && STANDARD_METHOD.test(method) ? method.toUpperCase() : method,
    headers: isPlain(headers) ? headers : Object.fromEntries(new Headers(headers)),
    body,
    signal,
    redirect,
    cache,
    credentials,
    mode,
    integrity,
    referrer,
    dispatcher,
  };
}

const CHOICES: Record<string, unknown[]> = {
  redirect: [undefined, "follow", "error", "manual"],
  cache: [undefined, "default", "no-store", "reload", "no-cache", "force-cache", "only-if-cached"],
  credentials: [undefined, "omit", "same-origin", "include"],
  mode: [undefined, "cors", "same-origin", "no-cors"],
};

const isValid = (options: object) =>
  Object.entries(options).every(([name, value]) => CHOICES[name]?.includes(value));

/** False for what only fetch itself can do, and for what it would refuse with an error of its own. */
export function isDispatchable({
  method,
  body,
  integrity,
  referrer,
  redirect,
  cache,
  credentials,
  mode,
}: FetchInit): boolean {
  if (integrity || referrer) return false;
  if (
    (redirect ?? cache ?? credentials ?? mode) !== undefined &&
    !isValid({ redirect, cache, credentials, mode })
  )
    return false;
  if (method === "GET" || method === "HEAD") return body == null;
  return (
    TOKEN.test(method) &&
    !/^(connect|trace|track)$/i.test(method) &&
    !(body as ReadableStream | undefined)?.locked
  );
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
    const bit = bitOf(name) ?? 0;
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
