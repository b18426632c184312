import { kindOf } from "../errors/kinds";
import { mergeHeaders } from "../http/headers";
import { isPlainObject } from "../plan/merge";
import { abortable } from "../runtime/abort";
import { extend } from "../runtime/objects";
import type { FetchHandler, FetchInit, FetchMiddleware, MiddlewareContext } from "../types/context";
import type { Call } from "./call";
import { snapshot } from "./context";
import { toFetchInit } from "./request";
import type { Trips } from "./trips";

/**
 * The next layer gets a string and plain headers, whatever the one before passes.
 * Not to be inlined: V8 makes a function that is assigned to a property in the old generation.
 */
function lenient(inner: FetchHandler): MiddlewareContext["fetchImpl"] {
  return (url, init) =>
    inner(
      `${url}`,
      (isPlainObject(init?.headers)
        ? init
        : extend(init, { headers: mergeHeaders({}, init?.headers) })) as FetchInit,
    );
}

/** Puts one middleware around `inner`. An error that starts in it is its plugin's. */
function wrap(
  call: Call,
  trips: Trips,
  inner: FetchHandler,
  middleware: FetchMiddleware,
  id: string | undefined,
): FetchHandler {
  const context = snapshot(call) as { -readonly [Key in keyof MiddlewareContext]: MiddlewareContext[Key] };
  let handler: FetchHandler | undefined;

  context.sent = trips.sent;
  context.afterBody = trips.afterBody;
  context.waitUntil = trips.waitUntil;
  context.fetchImpl = lenient(inner);
  try {
    handler = middleware(context);
  } catch (thrown) {
    throw call.blame.assign(thrown, id);
  }

  // Not `async`, which would cost each layer more.
  return (url, init) => {
    function fail(thrown: unknown): never {
      // The network may also fail in a body that it reads, or in a request that it shares with another call.
      const isPassing =
        /network|timeout/.test(kindOf(thrown)) || (init.signal?.aborted && thrown === init.signal.reason);
      throw isPassing ? thrown : call.blame.assign(thrown, id);
    }

    function check(response: Response): Response {
      if (typeof response?.status === "number") return response;
      fail(
        new TypeError(`The fetchMiddleware of ${id ? `plugin "${id}"` : "the options"} returned no Response`),
      );
    }

    try {
      return Promise.resolve(handler(url, init)).then(check, fail);
    } catch (thrown) {
      return Promise.reject(thrown).catch(fail);
    }
  };
}

/** Sends the request through the call's middleware, and from there on a trip to the transport. */
export function throughMiddleware(call: Call, trips: Trips): PromiseLike<Response> | Response {
  const { context, hooks } = call;
  const { request, options } = context;
  let handler: FetchHandler = (url, init) => trips.make(request, options, url, init);

  for (const { id, value } of hooks.middlewares)
    if (value.fetchMiddleware) handler = wrap(call, trips, handler, value.fetchMiddleware, id);
  return abortable(
    handler(request.url, toFetchInit(context)),
    hooks.middlewares.length ? request.signal : null,
  );
}
