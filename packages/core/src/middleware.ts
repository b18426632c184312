// Takes a request through the middleware, from the outermost layer to the transport.
//
// A layer's first `fetchImpl` passes on the request that it was given, and each further one opens a new record.
// A middleware is set up once for an attempt, and again for a request that overlaps another or goes to another
// origin. So its context always speaks of one request.
import { abortable } from "./abort";
import { blame, snapshot } from "./call";
import { ENTRY, type Entry, originOf } from "./credentials";
import { kindOf } from "./errors";
import { type Exchange, openRecord } from "./exchange";
import { mergeHeaders } from "./headers";
import { extend, isPlainObject } from "./merge";
import type { Sourced } from "./plugin-set";
import type { OpenRecord, RequestRecord } from "./record";
import { toFetchInit } from "./request";
import { callFetch } from "./steps";
import { transmit } from "./transport";
import type {
  FetchHandler,
  FetchInit,
  FetchMiddleware,
  MiddlewareContext,
  Middlewares,
  RequestContext,
} from "./types/context";

/** `lists` are those in which the layers further out collect the requests that their own has led to. */
type Layer = (record: OpenRecord, lists: RequestRecord[][]) => Promise<Response>;

/** One middleware, set up. It gives nothing for a request that it cannot take now. */
type Stage = (...request: Parameters<Layer>) => Promise<Response> | undefined;

function createStage(
  exchange: Exchange,
  inner: Layer,
  { id, part }: Sourced<Middlewares>,
  first: OpenRecord,
): Stage {
  const { call } = exchange;
  let passing = first;
  /** `passing` as it came to this layer. */
  let { url, init: entered } = first;
  let lists: RequestRecord[][] = [];
  let isBusy = false;
  let isPassedOn = false;

  function recordFor(target: string, given?: RequestInit): OpenRecord {
    // The next layer gets plain headers, whatever this one passes.
    const init = (
      isPlainObject(given?.headers) ? given : extend(given, { headers: mergeHeaders({}, given?.headers) })
    ) as FetchInit;

    // Another URL and another method together are another request, such as one for a token.
    if (!isPassedOn && !passing.outcome && (target === url || (init.method ?? "GET") === passing.method)) {
      isPassedOn = true;
      passing.url = target;
      passing.init = init;
      return passing;
    }

    const next = openRecord(exchange, target, init);
    next.cause = "follow-up";
    next.redirectedFrom = passing.redirectedFrom;
    if (target === url) next.knownAs = passing.knownAs;
    for (const list of lists) list.push(next);
    return next;
  }

  function leave(error?: unknown): void {
    isBusy = false;
    if (!isPassedOn) passing.end("unsent", error);
  }

  /** An error that starts in a middleware is its plugin's. The network may fail in a body that it reads, though. */
  function fail(thrown: unknown): never {
    leave(thrown);
    const { signal } = entered;
    if (/network|timeout/.test(kindOf(thrown)) || (signal?.aborted && thrown === signal.reason)) throw thrown;
    throw blame(call, thrown, id);
  }

  function check(response: Response): Response {
    if (typeof response?.status !== "number")
      fail(
        new TypeError(`The fetchMiddleware of ${id ? `plugin "${id}"` : "the options"} returned no Response`),
      );
    leave();
    return response;
  }

  const own: Omit<MiddlewareContext, keyof RequestContext> & { [ENTRY]: Entry } = {
    sent: exchange.sent,
    afterBody: exchange.afterBody,
    waitUntil: exchange.waitUntil,
    [ENTRY]: [call.context.request, url],
    passing: () => passing,
    fetchImpl: (target, init) => inner(recordFor(`${target}`, init), lists),
    send(target, init, details) {
      const record = Object.assign(recordFor(`${target}`, init), details);
      const requests: [RequestRecord] = [record];
      return { requests, response: inner(record, [...lists, requests]) };
    },
    join(shared) {
      for (const list of [call.context.requests, ...lists]) list.push(...shared);
    },
  };
  let handler: FetchHandler;
  try {
    handler = (part.fetchMiddleware as FetchMiddleware)(snapshot(call, own));
  } catch (thrown) {
    fail(thrown);
  }

  // Not `async`, which would cost each layer more.
  return (record, outerLists) => {
    if (isBusy || (record.url !== url && originOf(record.url) !== originOf(url))) return;

    passing = record;
    ({ url, init: entered } = record);
    lists = outerLists;
    isBusy = true;
    isPassedOn = false;
    return callFetch(handler, url, entered).then(check, fail);
  };
}

export function throughMiddleware(exchange: Exchange): PromiseLike<Response> | Response {
  const { context, middlewares, lifespan } = exchange.call;
  const first = openRecord(exchange, context.request.url, toFetchInit(context));
  let layer: Layer = (record) => transmit(exchange, record);

  for (const source of middlewares) {
    if (!source.part.fetchMiddleware) continue;

    const inner = layer;
    const stage = createStage(exchange, inner, source, first);
    const another = async (record: OpenRecord, lists: RequestRecord[][]) =>
      createStage(exchange, inner, source, record)(record, lists) as Promise<Response>;
    layer = (record, lists) => stage(record, lists) ?? another(record, lists);
  }
  return abortable(layer(first, []), middlewares.length ? lifespan.signal : null);
}
