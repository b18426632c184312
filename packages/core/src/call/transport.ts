import { controlFlowIn } from "../errors/control-flow";
import { withKind } from "../errors/kinds";
import { checkStream } from "../http/body";
import { mergeHeaders } from "../http/headers";
import { describeRequest, withoutSecrets } from "../http/url";
import { isPlainObject } from "../plan/merge";
import { abortable, forwardAbort } from "../runtime/abort";
import { abortError, throwIfAborted } from "../runtime/fallbacks";
import { completeMock } from "../runtime/mocks";
import { extend } from "../runtime/objects";
import type { FetchHandler, FetchInit, RequestContext } from "../types/context";
import type { Call } from "./call";
import { toFetchInit } from "./request";
import { readResponse } from "./response";
import { runAll, startDeadline } from "./signals";

/** Sends the request through the middleware and the transport, and reads the response's body. */
export async function exchange(call: Call): Promise<unknown> {
  const { context } = call;
  const { request, options } = context;
  const cleanups: ((error?: unknown) => void)[] = [];
  const extensions: Promise<unknown>[] = [];
  let failure: unknown;
  let timed: { response: Response; signal: AbortSignal } | undefined;

  const timedTrip: FetchHandler = async (url, init) => {
    const controller = new AbortController();
    const { signal } = controller;
    const unlink = forwardAbort(init.signal, controller);

    cleanups.push(
      startDeadline(controller, request, "timeout", options.timeout as number),
      () => call.stream || unlink(),
    );
    timed = { signal, response: await trip(options, url, extend(init, { signal })) };
    return timed.response;
  };

  try {
    const sent: { url: string; init: FetchInit }[] = [];
    let send: FetchHandler = (url, init) => {
      sent.push({ url, init });
      return options.timeout ? timedTrip(url, init) : trip(options, url, init);
    };

    for (const { fetchMiddleware } of call.middlewares) {
      if (!fetchMiddleware) continue;

      const inner = send;
      // The next layer gets a string and plain headers, whatever this one passes.
      const fetchImpl = (url: string | URL, init?: RequestInit) =>
        inner(
          `${url}`,
          (isPlainObject(init?.headers)
            ? init
            : extend(init, { headers: mergeHeaders({}, init?.headers) })) as FetchInit,
        );

      send = fetchMiddleware(
        extend(context, {
          fetchImpl,
          sent,
          afterBody: (cleanup: () => void) => void cleanups.push(cleanup),
          waitUntil: (work: Promise<unknown>) => void extensions.push(work),
        }),
      );
    }

    const response = await abortable(send(request.url, toFetchInit(context)), request.signal);
    call.response = response;
    return await readResponse(call, response, timed?.response === response ? timed.signal : request.signal);
  } catch (error) {
    failure = asTimeout(error, context);
    throw failure;
  } finally {
    if (extensions.length) Promise.allSettled(extensions).then(() => runAll(cleanups, failure));
    else runAll(cleanups, failure);
  }
}

async function trip(options: RequestContext["options"], url: string, init: FetchInit): Promise<Response> {
  const { customFetchImpl = globalThis.fetch } = options;

  if (!customFetchImpl) throw new TypeError("There is no fetch here: set customFetchImpl");
  throwIfAborted(init.signal);

  let response: Response;
  try {
    response = await abortable(customFetchImpl(url, init), init.signal);
  } catch (error) {
    if (controlFlowIn(error, options)) throw error;
    throwIfAborted(init.signal);
    checkStream(init.body);
    throw explain(error as Error, url, init);
  }
  if (!response) throw new TypeError(`fetch gave ${response}, not a Response`);
  return "headers" in response && "arrayBuffer" in response ? response : completeMock(response);
}

/** The causes with which the fetch of Node.js refuses a request that `Request` allows. */
const UNSENDABLE =
  /^(UND_ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT)|ERR_INVALID_(URL|ARG)|bad port|unknown scheme)/;

/** undici has time limits of its own, whose end fetch reports as a failure of the network. */
function asTimeout(error: unknown, { request }: RequestContext): unknown {
  const [, part] = /^UND_ERR_(HEADERS|BODY)_TIMEOUT/.exec(Object(error).cause?.code) ?? [];
  return part
    ? abortError(
        `${describeRequest(request)} exceeded undici's ${part.toLowerCase()}Timeout (300 s by default). Use undiciFetch(), or a dispatcher with a longer one`,
        "TimeoutError",
      )
    : error;
}

/** fetch rejects alike for a dead network and for a request that it could never send; `Request` tells which. */
function explain(error: Error, url: string, init: FetchInit): Error {
  const message = `${error?.message}`;
  const safeURL = withoutSecrets(url);
  const { code, message: reason } = Object(error?.cause);
  let kind: "network" | "other" = UNSENDABLE.test(code ?? reason) ? "other" : "network";

  try {
    new Request(url, { ...init, body: init.body && "", signal: null });
  } catch (refusal) {
    // Browsers start the two messages differently.
    if (message.endsWith((refusal as Error).message.slice(-20))) kind = "other";
  }
  return withKind(
    url !== safeURL && message.includes(url) ? new TypeError(message.replaceAll(url, safeURL)) : error,
    kind,
  );
}
