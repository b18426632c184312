// A request that a plugin makes on behalf of a call, as a call of its own through the whole client.
import {
  acrossCopies,
  type Config,
  type Dictionary,
  describeRequest,
  isTrustedOrigin,
  type MiddlewareContext,
  mergeHeaders,
  originOf,
  type RequestContext,
  secretTest,
  toQueryObject,
} from "@callapi/core";
import { uuid } from "./fallbacks";
import { queues, userChecks } from "./keys";
import { resolveURL } from "./location";
import { AS_FETCH } from "./to-fetch";

/** The options of a follow-up: those of any call, and of any plugin. Its result is always a `Response`. */
export type FollowUpOptions = Omit<Config, "resultMode" | "throwOnError" | "responseType"> & Dictionary;

/** A plugin that follows up on its own follow-ups would never end. */
const MAX_DEPTH = 5;

/** By the options of each follow-up: how many others have led to it. */
const depths = /* @__PURE__ */ acrossCopies("followUps", /* @__PURE__ */ new WeakMap<object, number>());

/** A call's options that speak of its one request or its result, and not of who makes it or how. */
const OF_ONE_REQUEST =
  /^(on[A-Z]|response|body)|^(method|params|query|headers|schema|signal|totalTimeout|fetchMiddleware|cache|integrity|duplex|keepalive|redirect)$/;
const HEADERS_OF_ONE_REQUEST = /^(content-|if-|range$|idempotency-key$|expect$|digest$)/i;

/** Whether this call is one that `followUp` has made. A plugin sits those out if it would follow them up in turn. */
export function isFollowUp({ config }: Pick<RequestContext, "config">): boolean {
  return depths.has(config);
}

/** What a call says of who makes it and how: its `auth`, its headers, its plugins and their settings. */
function optionsOfCaller(context: RequestContext): Dictionary {
  const { config, levels } = context;
  const isSecret = secretTest(context);
  const inherited = levels.at(-2)?.options.headers ?? {};
  const headers = levels.at(-1)?.options.headers ?? {};
  const names = Object.keys({ ...inherited, ...headers });
  const given = typeof config.headers === "function" ? undefined : mergeHeaders({}, config.headers ?? {});

  return {
    ...Object.fromEntries(Object.entries(config).filter(([name]) => !OF_ONE_REQUEST.test(name))),
    // One that the call has removed is there without a value, and so is removed again.
    headers: Object.fromEntries(
      names
        .map((name): [string, unknown] => [name, Object(headers)[name]])
        .filter(([name, value]) => value !== Object(inherited)[name] || given?.[name])
        .filter(([name]) => !HEADERS_OF_ONE_REQUEST.test(name))
        // A header that is only spelled another way must not be removed after it has been set.
        .sort(([, a], [, b]) => Number(a !== undefined) - Number(b !== undefined)),
    ),
    query: Object.fromEntries(
      Object.entries(toQueryObject(config.query || {})).filter(([name]) => isSecret(name)),
    ),
  };
}

/** The caller's options under those of the follow-up, with their headers and their queries side by side. */
function combine(callers: Dictionary, own: FollowUpOptions): object {
  const headers =
    typeof own.headers === "function"
      ? own.headers
      : { ...Object(callers.headers), ...mergeHeaders({}, own.headers ?? {}) };
  return {
    ...callers,
    ...own,
    headers,
    query: { ...Object(callers.query), ...toQueryObject(own.query || {}) },
  };
}

/** The caller's options as those of a client, whose credentials reach only trusted origins. */
function confined(context: RequestContext, callers: Dictionary): Dictionary {
  const { baseURL, credentialOrigins } = context.options;
  const { plugins, customFetchImpl } = callers;
  // What the call has brought for an origin that the client does not trust is for that origin alone.
  const passed = isTrustedOrigin({ ...context, request: { ...context.request } })
    ? callers
    : { plugins, customFetchImpl };

  // With neither setting a client's credentials go to any URL that is called, but a server has chosen this one.
  return baseURL || credentialOrigins?.length
    ? passed
    : { ...passed, credentialOrigins: [originOf(context.request.url)] };
}

/**
 * Makes a request on behalf of a call, such as a poll or a request for a token. It is a call of its own through
 * the whole client, so it is retried, refreshes its token and waits in the queue by itself. It goes out as the same
 * user, with credentials only for an origin that may have them, and ends when the call is aborted. As with fetch, any
 * status resolves, and the body is unread. `url` is resolved against that of the call's request.
 *
 * @example
 * const response = await followUp(ctx, locationOf(accepted, url));
 */
export async function followUp(
  context: RequestContext,
  url: string | URL,
  options: FollowUpOptions = {},
): Promise<Response> {
  const { client, config, request, passing } = context as RequestContext & Partial<MiddlewareContext>;
  const depth = (depths.get(config) ?? 0) + 1;
  if (depth > MAX_DEPTH)
    throw new RangeError(
      `${describeRequest(request)} is a follow-up of ${MAX_DEPTH} others in turn. Let the plugin skip calls for which isFollowUp(ctx) is true`,
    );

  const target = resolveURL(url, request.url);
  const isSameOrigin = originOf(target) === originOf(request.url);
  const callers = optionsOfCaller(context);
  const checkUser = () => {
    for (const check of userChecks(context)) check(context);
  };
  const own = {
    // A poll must reach the server, and neither cancel nor join an equal one of another call.
    cache: "no-store",
    dedupeKey: uuid(),
    signal: passing?.().init.signal ?? request.signal,
    ...options,
    ...AS_FETCH,
    allowAbsoluteURLs: true,
    onRequestReady: [options.onRequestReady ?? [], checkUser].flat(),
  };

  // A relative URL is already whole, and must not be joined to `baseURL` again.
  const whole = target.startsWith("/") ? { baseURL: "/" } : {};
  const given = { ...(isSameOrigin ? combine(callers, own) : own), ...whole };
  const maker = isSameOrigin ? client : client.create(confined(context, callers) as never);

  depths.set(given, depth);
  // The call may hold the last place of the queue that its follow-up is about to enter.
  for (const queue of queues(context)) queue.leave();
  // Anything but a string is sent as it is, and is no template.
  return maker({ href: target, toString: () => target } as never, given as never) as never;
}
