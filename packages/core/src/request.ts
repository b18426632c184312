// From a call's options to what fetch is given.
import { type Call, snapshot, untilAborted } from "./call";
import { isTrustedOrigin, withholdSecrets } from "./credentials";
import { checkHeaders, getHeader, mergeHeaders, PREFER_JSON } from "./headers";
import { hasHooks, runHooks } from "./hooks";
import { type Dictionary, extend, isPlainObject } from "./merge";
import { isThenable, type Pending } from "./steps";
import type { CallRequest, FetchInit, RequestContext } from "./types/context";

/** Options that go to fetch: all of `RequestInit`, and the extensions of common runtimes. */
export const REQUEST_KEYS: Set<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ "method headers body signal cache credentials duplex integrity keepalive mode priority redirect referrer referrerPolicy window dispatcher agent proxy decompress next cf".split(
    " ",
  ),
);

/** Copies the options that go to fetch, such as `headers` and `credentials`, into another object. */
export function pickRequest(options: object, into: Dictionary = {}): Dictionary {
  for (const key in options) {
    const value = (options as Dictionary)[key];
    if (value !== undefined && REQUEST_KEYS.has(key)) into[key] = value;
  }
  return into;
}

/** `@post/users`. Only method names count, so that `@scope/package` stays a path. */
export const METHOD_PREFIX: RegExp = /^@(get|post|put|patch|delete|head|options)(?:\/(?=https?:)|(?=\/))/i;

/** `/users` for `@post/users`. */
export function withoutMethod(url: string): string {
  return url.replace(METHOD_PREFIX, "");
}

/** A copy with its own headers and top-level body fields, so that changing them reaches nothing else. */
export function copyRequest(request: CallRequest): CallRequest {
  const copy = { ...request };
  copy.headers = extend(copy.headers);
  if (isPlainObject(copy.body)) copy.body = extend(copy.body);
  return copy;
}

function updateURL({ context, plan, input }: Call): void {
  const { options, request } = context;

  // A URL that a hook has assigned is taken as it is.
  if (request.url === options.fullURL)
    request.url = plan.pluginSet.seams.url(
      context,
      withoutMethod(options.initURL),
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

/** Runs hooks which may change the request, and takes in what they changed. */
export function runRequestHooks(call: Call, name: string): Pending {
  if (!hasHooks(call, name)) return;

  const { context, lifespan } = call;
  const takeIn = () => {
    // They may have assigned headers in any form and any spelling.
    context.request.headers = mergeHeaders({}, context.request.headers);
    lifespan.watch(context);
  };
  const pending = runHooks(call, name, snapshot(call));

  call.latest.isChanged = true;
  return pending ? Promise.resolve(pending).finally(takeIn) : takeIn();
}

/** Calls a body that is a function, and awaits one that is a promise. */
export function resolveBody(call: Call): Pending {
  const { request } = call.context;

  call.latest.hasFreshBody = typeof request.body === "function";
  if (typeof request.body === "function") request.body = request.body();
  if (!isThenable(request.body)) return;

  return untilAborted(
    call,
    request.body.then((body) => {
      request.body = body;
    }),
  );
}

/** Builds the URL and the body, and holds back the client's credentials from other origins. */
export function buildRequest(call: Call): void {
  const { context } = call;
  const { options, request } = context;

  request.method = request.method.toUpperCase();
  // The draft stands, unless it has failed or something may have changed what it was made of.
  if (call.latest.isChanged || request.url === options.initURL) updateURL(call);
  if (!isTrustedOrigin(context) && withholdSecrets(context)) updateURL(call);
  if (request.body != null) call.plan.pluginSet.seams.encode(context);
  if (options.responseType === "json" && !getHeader(request.headers, "accept"))
    request.headers.Accept = PREFER_JSON;
}

/** The second argument of fetch. It has no key that nobody set. */
export function toFetchInit({ options, request }: RequestContext): FetchInit {
  const init: Dictionary = {};

  checkHeaders(request.headers);
  for (const key in request) {
    const value = (request as unknown as Dictionary)[key];
    // fetch takes only the name of a mode for `cache`.
    if (
      value !== undefined &&
      key !== "url" &&
      key !== "secrets" &&
      key !== "extraFetchOptions" &&
      (key !== "cache" || typeof value === "string")
    )
      init[key] = value;
  }
  return Object.assign(
    init,
    options.extraFetchOptions,
    (request as { extraFetchOptions?: object }).extraFetchOptions,
  ) as unknown as FetchInit;
}
