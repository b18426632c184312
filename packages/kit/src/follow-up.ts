// A request that a plugin makes on behalf of a call, as a call of its own through the whole client.
import {
  abortError,
  abortWith,
  acrossCopies,
  type Config,
  type Dictionary,
  describeRequest,
  forwardAbort,
  type MiddlewareContext,
  mergeHeaders,
  originOf,
  queryOf,
  type RequestContext,
  toQueryObject,
} from "@callapi/core";
import { callerOf, clientOf, confinedCallerOf } from "./caller";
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

/** Whether this call is one that `followUp` has made. It may be another plugin's follow-up. */
export function isFollowUp({ config }: Pick<RequestContext, "config">): boolean {
  return depths.has(config);
}

/** The caller's options under those of the follow-up, with their headers and their queries side by side. */
function combine(caller: Dictionary, options: FollowUpOptions, target: string): FollowUpOptions {
  const { headers = {}, query } = options;
  // The URL's own value of a parameter stands.
  const secrets = Object.entries(Object(caller.query)).filter(([name]) => !queryOf(target).has(name));

  return {
    ...caller,
    ...options,
    headers:
      typeof headers === "function"
        ? headers
        : { ...Object(caller.headers), ...mergeHeaders({}, headers ?? {}) },
    query: { ...Object.fromEntries(secrets), ...toQueryObject(query || {}) },
  };
}

/** Makes `next` a part of the call that it follows up. */
function belongTo({ request: { secrets } }: RequestContext, next: RequestContext): void {
  const { runHooks } = next;

  // Its URL has no parameters, but may still have the secrets of the call's.
  if (secrets) next.request.secrets = secrets;
  // These two tell the program how its own call has ended, and a follow-up has no data to give them.
  next.provide({
    runHooks: async (name: string, fields: object) =>
      name === "onSuccess" || name === "onError" ? fields : runHooks(name, fields),
  });
}

/**
 * A follow-up's own call ends when it hands its body over, but that body is read during the attempt that it serves.
 * So `timeout` holds for it until that attempt ends.
 */
function limitBody(
  { afterBody }: MiddlewareContext,
  { options: { timeout }, request, requests }: RequestContext,
  controller: AbortController,
): void {
  const sentAt = requests.findLast(({ response }) => response)?.sentAt;
  if (!timeout || sentAt === undefined) return;

  const expire = () =>
    abortWith(
      controller,
      abortError(`${describeRequest(request)} exceeded timeout (${timeout} ms)`, "TimeoutError"),
    );
  const timer = setTimeout(expire, Math.min(sentAt + timeout - performance.now(), 2 ** 31 - 1));
  afterBody(() => clearTimeout(timer));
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
  const { config, request, passing } = context as RequestContext & Partial<MiddlewareContext>;
  const depth = (depths.get(config) ?? 0) + 1;
  if (depth > MAX_DEPTH)
    throw new RangeError(
      `${describeRequest(request)} is a follow-up of ${MAX_DEPTH} others in turn. Switch the plugin off in their options, or check isFollowUp(ctx)`,
    );

  const target = resolveURL(url, request.url);
  const isSameOrigin = originOf(target) === originOf(request.url);
  const merged = isSameOrigin ? combine(callerOf(context), options, target) : options;
  const checkUser = () => {
    for (const check of userChecks(context)) check(context);
  };
  // With a signal of its own, a follow-up may outlive the attempt, and its maker limits it.
  const controller = passing && options.signal === undefined ? new AbortController() : undefined;
  if (controller) forwardAbort(passing?.().init.signal, controller);
  let latest: RequestContext | undefined;
  const begin = (next: RequestContext) => {
    latest = next;
    belongTo(context, next);
  };
  const given = {
    method: "GET",
    body: null,
    // A poll must reach the server, and neither cancel nor join an equal one of another call.
    cache: "no-store",
    signal: controller?.signal ?? request.signal,
    ...merged,
    dedupeKey: uuid(),
    ...AS_FETCH,
    allowAbsoluteURLs: true,
    onRequest: [begin, merged.onRequest ?? []].flat(),
    onRequestReady: [merged.onRequestReady ?? [], checkUser].flat(),
    // A relative URL is already whole, and must not be joined to `baseURL` again.
    ...(target.startsWith("/") && { baseURL: "/" }),
  };
  const client = isSameOrigin
    ? clientOf(context)
    : clientOf(context).create(confinedCallerOf(context) as never);

  depths.set(given, depth);
  // The call may hold the last place of the queue that its follow-up is about to enter.
  for (const queue of queues(context)) queue.leave();
  // Anything but a string is sent as it is, and is no template.
  const response = await client({ href: target, toString: () => target } as never, given as never);

  if (controller && latest) limitBody(context as MiddlewareContext, latest, controller);
  return response as unknown as Response;
}
