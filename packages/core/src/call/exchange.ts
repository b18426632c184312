// Sends an attempt's request through the middleware and the transport, and reads the response's body.
import { kindOf } from "../errors/kinds";
import { asTimeout } from "../errors/transport";
import { mergeHeaders } from "../http/headers";
import { isPlainObject } from "../plan/merge";
import { abortable, createController, forwardAbort } from "../runtime/abort";
import { extend } from "../runtime/objects";
import type { FetchHandler, FetchInit, FetchMiddleware, MiddlewareContext } from "../types/context";
import type { Attempt } from "./attempt";
import type { Call } from "./call";
import { snapshot } from "./context";
import { runAll, startDeadline } from "./lifetime";
import { toFetchInit } from "./request";
import { readResponse } from "./response";
import { send } from "./transport";

type Tools = Pick<MiddlewareContext, "sent" | "afterBody" | "waitUntil">;

/** Puts one middleware around `inner`. An error that starts in it is its plugin's. */
function wrap(
  call: Call,
  tools: Tools,
  inner: FetchHandler,
  middleware: FetchMiddleware,
  id: string | undefined,
): FetchHandler {
  const context = snapshot(call, tools) as MiddlewareContext;
  let handler: FetchHandler | undefined;

  // The next layer gets a string and plain headers, whatever this one passes.
  context.fetchImpl = (url, init) =>
    inner(
      `${url}`,
      (isPlainObject(init?.headers)
        ? init
        : extend(init, { headers: mergeHeaders({}, init?.headers) })) as FetchInit,
    );
  try {
    handler = middleware(context);
  } catch (thrown) {
    throw call.blame.assign(thrown, id);
  }

  return async (url, init) => {
    try {
      const response = await handler(url, init);
      if (typeof response?.status !== "number")
        throw new TypeError(
          `The fetchMiddleware of ${id ? `plugin "${id}"` : "the options"} returned no Response`,
        );
      return response;
    } catch (thrown) {
      // The network may also fail in a body that it reads, or in a request that it shares with another call.
      const isPassing =
        /network|timeout/.test(kindOf(thrown)) || (init.signal?.aborted && thrown === init.signal.reason);
      throw isPassing ? thrown : call.blame.assign(thrown, id);
    }
  };
}

export async function exchange(attempt: Attempt): Promise<void> {
  const { call } = attempt;
  const { context } = call;
  const { request, options } = context;
  const sent: { url: string; init: FetchInit }[] = [];
  const cleanups: ((error?: unknown) => void)[] = [];
  const extensions: Promise<unknown>[] = [];
  /** The latest trip with a `timeout`, under whose signal its body is read. */
  let timed: { response: Response; signal: AbortSignal } | undefined;
  let failure: unknown;

  function trip(url: string, init: FetchInit): Promise<Response> {
    sent.push({ url, init });
    if (!options.timeout) return send(call, url, init);

    const controller = createController();
    const unlink = forwardAbort(init.signal, controller);
    const { signal } = controller;
    cleanups.push(
      startDeadline(controller, request, "timeout", options.timeout),
      () => attempt.stream || unlink(),
    );
    return send(call, url, extend(init, { signal }), (response) => {
      timed = { response, signal };
    });
  }

  try {
    const tools: Tools = {
      sent,
      afterBody: (cleanup) => void cleanups.push(cleanup),
      waitUntil: (work) => void extensions.push(work),
    };
    let handler: FetchHandler = trip;
    for (const { id, value } of call.hooks.middlewares)
      if (value.fetchMiddleware) handler = wrap(call, tools, handler, value.fetchMiddleware, id);

    const answer = handler(request.url, toFetchInit(context));
    attempt.response = await (handler === trip ? answer : abortable(answer, request.signal));
    attempt.data = await readResponse(
      attempt,
      timed?.response === attempt.response ? timed.signal : request.signal,
    );
  } catch (error) {
    failure = asTimeout(error, request);
    throw failure;
  } finally {
    if (extensions.length) Promise.allSettled(extensions).then(() => runAll(cleanups, failure));
    else runAll(cleanups, failure);
  }
}
