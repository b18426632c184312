// From the options to what fetch is given.
import { encodeBody } from "../http/body";
import { checkHeaders, getHeader, PREFER_JSON } from "../http/headers";
import { buildURL, withoutMethod } from "../http/url";
import { type Dictionary, isPlainObject } from "../plan/merge";
import { normalizeMethod } from "../plan/request-keys";
import { abortable } from "../runtime/abort";
import { extend } from "../runtime/objects";
import { isThenable, type Pending } from "../runtime/steps";
import type { CallRequest, FetchInit, RequestContext } from "../types/context";
import type { Attempt } from "./attempt";
import type { Call } from "./call";
import { isTrustedOrigin, withholdSecrets } from "./credentials";

/** Gives a request its own headers and top-level body fields, so that changing them reaches nothing else. */
export function unshareRequest(request: CallRequest): CallRequest {
  request.headers = extend(request.headers);
  if (isPlainObject(request.body)) request.body = extend(request.body);
  return request;
}

function updateURL({ context: { options, request }, route, input }: Call): void {
  // A URL that a hook has assigned is taken as it is.
  if (request.url === options.fullURL)
    request.url = buildURL(
      route?.target ?? withoutMethod(options.initURL),
      options,
      typeof input === "string",
    );
  options.fullURL = request.url;
}

/** Builds the URL for plugins and hooks to look at. It may fail quietly: they can still supply what it lacks. */
export function draftURL(call: Call): void {
  try {
    updateURL(call);
  } catch {}
}

/** Calls a body that is a function, and awaits one that is a promise. */
export function resolveBody(attempt: Attempt): Pending {
  const {
    context: { request },
    lifetime,
  } = attempt.call;
  const use = (body: unknown) => {
    lifetime.adopt(body);
    request.body = body;
  };

  attempt.hasFreshBody = typeof request.body === "function";
  if (typeof request.body === "function") use(request.body());
  if (isThenable(request.body)) return abortable(request.body.then(use), lifetime.signal);
}

/** Builds the URL and the body, and holds back the client's credentials from other origins. */
export function buildRequest({ call, hasRunHooks }: Attempt): void {
  const { context, lifetime } = call;
  const { options, request, schema } = context;

  normalizeMethod(request);
  // The draft stands, unless it has failed or something may have changed what it was made of.
  if (schema || request.url === options.initURL || hasRunHooks) updateURL(call);
  if (!isTrustedOrigin(context) && withholdSecrets(context)) updateURL(call);

  if (request.body != null) {
    lifetime.adopt(request.body);
    encodeBody(request, options);
  }
  if (options.responseType === "json" && !getHeader(request.headers, "accept"))
    request.headers.Accept = PREFER_JSON;
}

/** The second argument of fetch. It has no key that nobody set. */
export function toFetchInit({ options, request }: RequestContext): FetchInit {
  const { responseType, resultMode, extraFetchOptions } = options;
  const init: Dictionary = {};

  checkHeaders(request.headers);
  if (
    responseType &&
    resultMode !== "fetchApi" &&
    !/^(json|text|blob|arrayBuffer|formData|stream)$/.test(responseType)
  )
    throw new TypeError(`responseType "${responseType}" needs a plugin that adds it`);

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
  return Object.assign(
    init,
    extraFetchOptions,
    (request as { extraFetchOptions?: object }).extraFetchOptions,
  ) as unknown as FetchInit;
}
