// Sends an attempt's request through the middleware and the transport, and reads the response's body.
import { kindOf } from "../errors/kinds";
import { asTimeout } from "../errors/transport";
import { mergeHeaders } from "../http/headers";
import { isPlainObject } from "../plan/merge";
import { abortable, createController, forwardAbort, quickSignal } from "../runtime/abort";
import { extend } from "../runtime/objects";
import { isThenable } from "../runtime/steps";
import type {
  FetchHandler,
  FetchInit,
  FetchMiddleware,
  MiddlewareContext,
  RequestContext,
} from "../types/context";
import type { Attempt } from "./attempt";
import type { Call } from "./call";
import { snapshot } from "./context";
import { runAll, startDeadline } from "./lifetime";
import { toFetchInit } from "./request";
import { readResponse } from "./response";
import { send } from "./transport";

type Tools = Pick<MiddlewareContext, "sent" | "afterBody" | "waitUntil">;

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
  tools: Tools,
  inner: FetchHandler,
  middleware: FetchMiddleware,
  id: string | undefined,
): FetchHandler {
  const context = snapshot(call) as { -readonly [Key in keyof MiddlewareContext]: MiddlewareContext[Key] };
  let handler: FetchHandler | undefined;

  context.sent = tools.sent;
  context.afterBody = tools.afterBody;
  context.waitUntil = tools.waitUntil;
  context.fetchImpl = lenient(inner);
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

/** The trips of one attempt to the transport, and what must be let go once its body is read. */
class Trips implements Tools {
  readonly sent: Tools["sent"][number][] = [];
  readonly #attempt: Attempt;
  readonly #cleanups: ((error?: unknown) => void)[] = [];
  #extensions: Promise<unknown>[] | undefined;
  /** The latest response that came under a `timeout`, with the signal that ends the reading of its body. */
  #timed: { response: Response; signal: AbortSignal } | undefined;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
  }

  readonly afterBody: Tools["afterBody"] = (cleanup) => void this.#cleanups.push(cleanup);

  readonly waitUntil: Tools["waitUntil"] = (work) => {
    this.#extensions = [...(this.#extensions ?? []), work];
  };

  /** `timeout` starts here. */
  make({ request, options }: RequestContext, url: string, init: FetchInit): Promise<Response> {
    const { call } = this.#attempt;
    const isQuick = quickSignal in (options.customFetchImpl ?? Object);

    this.sent.push({ url, init, at: performance.now() });
    if (!options.timeout) return send(call, url, init, isQuick);

    const controller = createController(isQuick);
    const { signal } = controller;
    const unlink = init.signal && forwardAbort(init.signal, controller);
    const timedInit = Object.assign({}, init);

    timedInit.signal = signal;
    this.#cleanups.push(startDeadline(controller, request, "timeout", options.timeout));
    if (unlink) this.#cleanups.push(() => this.#attempt.stream || unlink());
    return send(
      call,
      url,
      timedInit,
      isQuick,
      isQuick
        ? undefined
        : (response) => {
            this.#timed = { response, signal };
          },
    );
  }

  signalOf(response: Response): AbortSignal | undefined {
    return this.#timed?.response === response ? this.#timed.signal : undefined;
  }

  end(failure?: unknown): void {
    if (this.#extensions) Promise.allSettled(this.#extensions).then(() => runAll(this.#cleanups, failure));
    else runAll(this.#cleanups, failure);
  }
}

function throughMiddleware(call: Call, trips: Trips): PromiseLike<Response> | Response {
  const { context, hooks } = call;
  const { request } = context;
  const own = { request, options: context.options } as RequestContext;
  let handler: FetchHandler = (url, init) => trips.make(own, url, init);

  for (const { id, value } of hooks.middlewares)
    if (value.fetchMiddleware) handler = wrap(call, trips, handler, value.fetchMiddleware, id);
  return abortable(
    handler(request.url, toFetchInit(context)),
    hooks.middlewares.length ? request.signal : null,
  );
}

export async function exchange(attempt: Attempt): Promise<void> {
  const { context } = attempt.call;
  const trips = new Trips(attempt);

  try {
    attempt.response = await throughMiddleware(attempt.call, trips);
    const data = readResponse(attempt, trips.signalOf(attempt.response) ?? context.request.signal);
    attempt.data = isThenable(data) ? await data : data;
  } catch (error) {
    const failure = asTimeout(error, context.request);
    trips.end(failure);
    throw failure;
  }
  trips.end();
}
