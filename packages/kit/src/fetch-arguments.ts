// Reads the two arguments of fetch by its rules (Fetch Standard §5.4), for whatever stands in for it.
import { type Dictionary, type FetchInit, isPlainObject, isStream, REQUEST_KEYS } from "@callapi/core";
import { tagOf } from "./fallbacks";
import { readHeaders, TOKEN } from "./fetch-headers";
import { dispatcherOf, settingsOf } from "./requests";

/** What fetch's arguments come to. */
export interface FetchArguments {
  /** As it was given, so it may be relative or invalid. */
  url: string;
  /** A copy, with every key that was set, whether fetch knows it or not. */
  init: FetchInit;
  /** The body of a `Request`, which is being read. It takes the place of `init.body`. */
  bytes: Promise<ArrayBuffer> | undefined;
}

/** These need no closer look. */
const USUAL_METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];
const NORMALIZED_METHOD = /^(get|post|put|delete|head|options)$/i;
const FORBIDDEN_METHOD = /^(connect|trace|track)$/i;
const BODY_TAG = /^(Blob|File|FormData|URLSearchParams|ArrayBuffer)$/;

/** The keys whose values are text, each with the values that are valid whatever the other keys say. */
const USUAL_TEXTS = /* @__PURE__ */ new Map<string, unknown[]>([
  ["cache", ["default", "no-store", "reload", "no-cache", "force-cache"]],
  ["credentials", ["omit", "same-origin", "include"]],
  ["duplex", ["half"]],
  ["integrity", [""]],
  ["mode", ["cors", "same-origin"]],
  ["priority", ["auto", "high", "low"]],
  ["redirect", ["follow", "error", "manual"]],
  ["referrer", ["", "about:client"]],
  ["referrerPolicy", ["", "no-referrer", "origin", "same-origin", "strict-origin"]],
]);

/** fetch takes inherited keys and getters too, so a `Request` can be its second argument. */
function copyOf(given: unknown): Dictionary {
  const init: Dictionary = { ...(given as object) };
  if (given == null || Object.getPrototypeOf(given) === Object.prototype) return init;
  if (Object(given) !== given) throw new TypeError("The second argument of fetch must be an object");

  // The symbols of a `Request` are its private state.
  const copy = isPlainObject(given) ? init : Object.fromEntries(Object.entries(init));
  for (const key of REQUEST_KEYS) {
    const value = (given as Dictionary)[key];
    if (value !== undefined) copy[key] = value;
  }
  return copy;
}

/** On Node.js the signal of a `Request` stops following the one that it was made with once the `Request` is collected. */
const owners = /* @__PURE__ */ new WeakMap<AbortSignal, Request>();

/** Fills in what `init` leaves to `request`, but for the body. */
function inherit(init: Dictionary, request: Request): void {
  const dispatcher = dispatcherOf(request);
  const settings: Dictionary = { ...settingsOf(request), ...(dispatcher ? { dispatcher } : {}) };

  if (request.signal) owners.set(request.signal, request);
  if (settings.mode === "navigate") settings.mode = "same-origin";
  // Any key at all makes it another request, which did not come from the same page.
  if ([...REQUEST_KEYS].some((key) => init[key] !== undefined))
    settings.referrer = settings.referrerPolicy = undefined;
  for (const [key, value] of Object.entries(settings))
    if (key !== "body" && value !== undefined && init[key] === undefined) init[key] = value;
}

function readMethod(given: unknown = "GET"): string {
  const method = `${given}`;
  return !USUAL_METHODS.includes(method) && NORMALIZED_METHOD.test(method) ? method.toUpperCase() : method;
}

/** What is no kind of body is sent as its text. An older Node.js stream, such as a `form-data` form, stays. */
function readBody(body: unknown): unknown {
  if (typeof body === "string" || ArrayBuffer.isView(body) || isStream(body)) return body;
  return BODY_TAG.test(tagOf(body)) || Object(body).pipe ? body : `${body}`;
}

/** Turns into text what should be text, and tells whether fetch is sure to accept all of it. */
function readTexts(init: Dictionary): boolean {
  let areUsual = true;

  for (const key in init) {
    const usual = key !== "method" && key !== "headers" && key !== "body" && USUAL_TEXTS.get(key);
    if (!usual || init[key] === undefined || usual.includes(init[key])) continue;
    init[key] = `${init[key]}`;
    areUsual = false;
  }
  return areUsual;
}

const isSignal = (signal: unknown) => signal == null || (typeof signal === "object" && "aborted" in signal);

function isUsual({ method, body, signal, window }: FetchInit, hasBody: boolean): boolean {
  if (window != null || !isSignal(signal)) return false;
  if (method === "GET" || method === "HEAD") return !hasBody;
  return (
    (USUAL_METHODS.includes(method) || (TOKEN.test(method) && !FORBIDDEN_METHOD.test(method))) &&
    !isStream(body)
  );
}

/**
 * Has the host's `Request` refuse what its fetch would, in its own words. Nothing is sent to the URL.
 * Unlike fetch, this lets a stream go without `duplex`.
 */
function check(init: FetchInit, hasBody: boolean): void {
  const { body, signal } = init;
  // Only a web stream can be found used up, and making a `Request` of one leaves it untouched.
  const stream = isStream(body) && ("getReader" in body ? body : new ReadableStream());

  if (!globalThis.Request) return;
  new Request("http://localhost/", {
    duplex: "half",
    ...Object.fromEntries(Object.entries(init).filter(([, value]) => value !== undefined)),
    headers: undefined,
    body: stream || (hasBody ? "" : undefined),
    signal: isSignal(signal) ? undefined : signal,
  } as RequestInit);
}

/** Uses up the body, as fetch does. It is read whole, since a `Request` does not tell whether it can be sent twice. */
function takeBody(request: Request): Promise<ArrayBuffer> {
  if (request.bodyUsed || request.body?.locked)
    throw new TypeError("Cannot construct a Request with a Request object that has already been used.");

  const bytes = request.arrayBuffer();
  // The call may end before anybody waits for this.
  bytes.catch(() => {});
  return bytes;
}

/**
 * Merges a `Request` with `given`, converts each value as fetch does, and throws what fetch would reject with.
 * The URL is left to the caller. The usual arguments are read without making a `Request` or a `Headers`.
 */
export function readFetchArguments(input: string | URL | Request, given?: unknown): FetchArguments {
  const request = typeof input === "object" && input && "url" in input ? input : undefined;
  const copy = copyOf(given);

  if (request) inherit(copy, request);
  copy.method = readMethod(copy.method);
  copy.headers = readHeaders(copy.headers as HeadersInit | undefined);
  if (copy.body != null) copy.body = readBody(copy.body);

  const init = copy as unknown as FetchInit;
  const inheritsBody = !!request && init.body == null && request.body !== null;
  // Firefox has no `request.body`, so there the method must tell.
  const hasBody = init.body != null || (inheritsBody && !!request.body);
  if (!readTexts(copy) || !isUsual(init, hasBody)) check(init, hasBody);

  const isRead = inheritsBody && !/^(GET|HEAD)$/.test(init.method);
  return { url: request?.url ?? `${input}`, init, bytes: isRead ? takeBody(request) : undefined };
}
