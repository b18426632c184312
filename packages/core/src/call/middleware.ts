// Takes a request through the middleware, from the outermost layer to the transport.
//
// A layer's first `fetchImpl` passes on the request that it was given, and each further one opens a new record.
// A middleware is set up once for an attempt, and again for a request that overlaps another or goes to another
// origin. So its context always speaks of one request.
import { kindOf } from "../errors/kinds";
import { mergeHeaders } from "../http/headers";
import { isPlainObject } from "../plan/merge";
import { abortable } from "../runtime/abort";
import { extend } from "../runtime/objects";
import type { FetchHandler, FetchInit, FetchMiddleware, MiddlewareContext } from "../types/context";
import { snapshot } from "./context";
import { originOf, PASSING } from "./credentials";
import type { OpenRecord, RequestDetails, RequestRecord } from "./record";
import { toFetchInit } from "./request";
import type { Requests } from "./requests";
import { transmit } from "./transport";

/** The lists in which the layers further out collect the requests that their own has led to. */
type Lists = RequestRecord[][];
type Layer = (record: OpenRecord, lists: Lists) => Promise<Response>;

/** The next layer gets plain headers, whatever the one before passes. */
function toInit(init: RequestInit | undefined): FetchInit {
  return (
    isPlainObject(init?.headers) ? init : extend(init, { headers: mergeHeaders({}, init?.headers) })
  ) as FetchInit;
}

/** One middleware, set up, and the request that is passing through it. */
class Stage {
  isBusy = false;
  /** The URL of `record` as it came to this layer. */
  url: string;
  readonly request: MiddlewareContext["request"];
  #lists: Lists = [];
  #isPassedOn = false;
  readonly #handler: FetchHandler;

  constructor(
    private readonly requests: Requests,
    private readonly inner: Layer,
    private readonly id: string | undefined,
    middleware: FetchMiddleware,
    public record: OpenRecord,
  ) {
    const context = snapshot(requests.call) as {
      -readonly [Key in keyof MiddlewareContext]: MiddlewareContext[Key];
    };

    this.url = record.url;
    this.request = context.request;
    context.sent = requests.sent;
    context.afterBody = requests.afterBody;
    context.waitUntil = requests.waitUntil;
    // Bound, since V8 makes a function that is assigned to a property in the old generation.
    context.fetchImpl = this.#fetch.bind(this);
    context.send = this.#send.bind(this);
    context.passing = this.#passing.bind(this);
    context.join = this.#join.bind(this);
    Reflect.set(context, PASSING, this);
    try {
      this.#handler = middleware(context);
    } catch (thrown) {
      throw requests.call.blame.assign(thrown, id);
    }
  }

  #passing(): RequestRecord {
    return this.record;
  }

  #join(shared: readonly RequestRecord[]): void {
    for (const list of [this.requests.call.context.requests, ...this.#lists]) list.push(...shared);
  }

  #recordFor(url: string, init: FetchInit): OpenRecord {
    const { record } = this;
    // Another URL and another method together are another request, such as one for a token.
    const isSame = url === this.url || (init.method ?? "GET") === record.init.method;

    if (isSame && !this.#isPassedOn && !record.outcome) {
      this.#isPassedOn = true;
      record.url = url;
      record.init = init;
      return record;
    }

    const next = this.requests.open(url, init, url === this.url ? record.knownAs : url);
    next.cause = "follow-up";
    next.redirectedFrom = record.redirectedFrom;
    for (const list of this.#lists) list.push(next);
    return next;
  }

  #fetch(url: string | URL, init?: RequestInit): Promise<Response> {
    return this.inner(this.#recordFor(`${url}`, toInit(init)), this.#lists);
  }

  #send(
    url: string | URL,
    init?: RequestInit,
    details?: RequestDetails,
  ): ReturnType<MiddlewareContext["send"]> {
    const record = Object.assign(this.#recordFor(`${url}`, toInit(init)), details);
    const requests: [RequestRecord] = [record];
    return { requests, response: this.inner(record, [...this.#lists, requests]) };
  }

  /** An error that starts in the middleware is its plugin's. Not `async`, which would cost each layer more. */
  run(record: OpenRecord, lists: Lists): Promise<Response> {
    const { id } = this;
    const { url, init } = record;

    const leave = (error?: unknown) => {
      this.isBusy = false;
      if (!this.#isPassedOn) record.end("unsent", error);
    };
    const fail = (thrown: unknown): never => {
      leave(thrown);
      // The network may also fail in a body that it reads, or in a request that it shares with another call.
      const isPassing =
        /network|timeout/.test(kindOf(thrown)) || (init.signal?.aborted && thrown === init.signal.reason);
      throw isPassing ? thrown : this.requests.call.blame.assign(thrown, id);
    };
    const check = (response: Response) => {
      if (typeof response?.status !== "number")
        fail(
          new TypeError(
            `The fetchMiddleware of ${id ? `plugin "${id}"` : "the options"} returned no Response`,
          ),
        );
      leave();
      return response;
    };

    this.record = record;
    this.url = url;
    this.isBusy = true;
    this.#lists = lists;
    this.#isPassedOn = false;
    try {
      return Promise.resolve(this.#handler(url, init)).then(check, fail);
    } catch (thrown) {
      return Promise.reject(thrown).catch(fail);
    }
  }
}

function wrap(
  requests: Requests,
  inner: Layer,
  id: string | undefined,
  middleware: FetchMiddleware,
  first: OpenRecord,
): Layer {
  const stages = [new Stage(requests, inner, id, middleware, first)];

  return (record, lists) => {
    for (const stage of stages)
      if (!stage.isBusy && (stage.url === record.url || originOf(stage.url) === originOf(record.url)))
        return stage.run(record, lists);

    try {
      stages.push(new Stage(requests, inner, id, middleware, record));
    } catch (thrown) {
      record.end("unsent", thrown);
      return Promise.reject(thrown);
    }
    return (stages.at(-1) as Stage).run(record, lists);
  };
}

export function throughMiddleware(requests: Requests): PromiseLike<Response> | Response {
  const { context, hooks } = requests.call;
  const { request } = context;
  const first = requests.open(request.url, toFetchInit(context));
  let layer: Layer = (record) => transmit(requests, record);

  try {
    for (const { id, value } of hooks.middlewares)
      if (value.fetchMiddleware) layer = wrap(requests, layer, id, value.fetchMiddleware, first);
  } catch (thrown) {
    first.end("unsent", thrown);
    throw thrown;
  }
  return abortable(layer(first, []), hooks.middlewares.length ? request.signal : null);
}
