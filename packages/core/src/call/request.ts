import { encodeBody } from "../http/body";
import { checkHeaders, getHeader, mergeHeaders, PREFER_JSON } from "../http/headers";
import { buildURL } from "../http/url";
import { type Dictionary, isPlainObject, mergeOptions } from "../plan/merge";
import { extend } from "../runtime/objects";
import { isStream } from "../runtime/streams";
import type { CallRequest, FetchInit, RequestContext } from "../types/context";
import type { Call } from "./call";
import { isTrustedOrigin, withholdSecrets } from "./credentials";
import { adoptStream } from "./upload";

/** Options that go to fetch: all of `RequestInit`, and the extensions of common runtimes. */
export const REQUEST_KEYS: Set<string> = new Set([
  "method",
  "headers",
  "body",
  "signal",
  "cache",
  "credentials",
  "duplex",
  "integrity",
  "keepalive",
  "mode",
  "priority",
  "redirect",
  "referrer",
  "referrerPolicy",
  "window",
  "dispatcher",
  "agent",
  "proxy",
  "next",
  "cf",
]);

/** The options that belong to the request. */
export function pickRequest(options: object): Dictionary {
  const picked: Dictionary = {};

  for (const key in options) {
    const value = (options as Dictionary)[key];
    if (value !== undefined && REQUEST_KEYS.has(key)) picked[key] = value;
  }
  return picked;
}

/** A copy whose headers and top-level body fields can be changed without reaching the original. */
export function copyRequest(request: CallRequest): CallRequest {
  const { headers, body } = request;
  return extend(request, { headers: extend(headers), body: isPlainObject(body) ? extend(body) : body });
}

/** The options and the request as `setup` left them, from which every attempt starts. */
export type Prepared = Pick<RequestContext, "options" | "request">;

/** Gives an attempt its own copies, so that nothing its hooks change reaches the caller or the next attempt. */
export function startAttempt(call: Call, { options, request }: Prepared): void {
  const { context } = call;

  call.response = call.stream = null;
  // Without hooks there is one attempt, and nobody to change anything.
  if (!call.hooks.length) return;

  context.options = mergeOptions(options);
  context.options.meta = options.meta;
  context.request = copyRequest(request);
  context.request.signal = call.controller?.signal;
}

/** Builds the URL if it may be out of date. A `draft` may fail quietly: a hook can still supply what it lacks. */
export function refreshURL(call: Call, draft?: boolean): void {
  const { options, request } = call.context;

  try {
    // A URL that a hook has assigned is taken as it is.
    if (!call.urlIsCurrent && request.url === options.fullURL) {
      request.url = buildURL(call.target, options, typeof call.input === "string");
      call.urlIsCurrent = true;
    }
    options.fullURL = request.url;
  } catch (error) {
    if (!draft) throw error;
  }
}

/** Puts headers back in shape after hooks, which may have assigned any form and any spelling. */
export function normalizeHeaders(request: CallRequest): void {
  request.headers = mergeHeaders({}, request.headers);
}

export function normalizeMethod(request: CallRequest): void {
  if (request.method !== "GET") request.method = request.method.toUpperCase();
}

/** Builds the URL and the body, and holds back the client's credentials from other origins. */
export function buildRequest(call: Call, bodyIsFresh: boolean): void {
  const { context } = call;
  const { options, request } = context;

  normalizeMethod(request);
  refreshURL(call);

  adoptStream(call, request.body);
  if (request.body != null) encodeBody(request, options);
  if (options.responseType === "json" && !getHeader(request.headers, "accept"))
    request.headers.Accept = PREFER_JSON;
  call.bodySpent = !bodyIsFresh && isStream(request.body);

  if (!isTrustedOrigin(context) && withholdSecrets(context)) {
    call.urlIsCurrent = false;
    refreshURL(call);
  }
}

/** The second argument of fetch. It has no key that nobody set. */
export function toFetchInit({ options, request }: RequestContext): FetchInit {
  const init: Dictionary = {};

  for (const key in request) {
    const value = (request as unknown as Dictionary)[key];
    // `cache` may hold a plugin's settings.
    if (
      value !== undefined &&
      key !== "url" &&
      key !== "extraFetchOptions" &&
      (key !== "cache" || typeof value === "string")
    )
      init[key] = value;
  }
  checkHeaders(request.headers);
  if (
    options.responseType &&
    options.resultMode !== "fetchApi" &&
    !/^(json|text|blob|arrayBuffer|formData|stream)$/.test(options.responseType)
  )
    throw new TypeError(`responseType "${options.responseType}" needs a plugin that adds it`);
  return Object.assign(
    init,
    options.extraFetchOptions,
    (request as { extraFetchOptions?: object }).extraFetchOptions,
  ) as unknown as FetchInit;
}
