// Hands one request to the transport. Its `timeout` starts here, and runs until its record ends.
import { controlFlowIn } from "../errors/control-flow";
import { explain } from "../errors/transport";
import { checkStream } from "../http/body";
import { discardBody } from "../http/bytes";
import {
  abortWith,
  createController,
  forwardAbort,
  onAbort,
  quickSignal,
  startTimer,
} from "../runtime/abort";
import { reasonOf } from "../runtime/fallbacks";
import { completeMock } from "../runtime/mocks";
import { extend } from "../runtime/objects";
import type { FetchInit } from "../types/context";
import { watchBody } from "./body-watch";
import type { Call } from "./call";
import { deadlineError } from "./lifetime";
import type { OpenRecord } from "./record";
import type { Requests } from "./requests";

/** On a function from `toFetch`: the global fetch of its time, which clients use if that function takes its place. */
export const UNDERLYING: unique symbol = /* @__PURE__ */ Symbol.for("callapi.underlyingFetch");

type QuickTransport = { [quickSignal]?: () => AbortController };

export function globalFetch(): typeof fetch {
  return (globalThis.fetch as { [UNDERLYING]?: typeof fetch } | undefined)?.[UNDERLYING] ?? globalThis.fetch;
}

/** No error of the transport is any plugin's. */
async function callTransport(
  { context: { options }, blame }: Call,
  url: string,
  init: FetchInit,
): Promise<Response> {
  const { customFetchImpl = globalFetch() } = options;
  let given: Response | undefined;

  try {
    if (!customFetchImpl) throw new TypeError("There is no fetch here: set customFetchImpl");
    try {
      given = await customFetchImpl(url, init);
    } catch (error) {
      if (init.signal?.aborted || controlFlowIn(error, options)) throw error;
      checkStream(init.body);
      throw explain(error as Error, url, init);
    }
    if (!given) throw new TypeError(`fetch gave ${given}, not a Response`);
  } catch (thrown) {
    // The reason of an abort belongs to whoever gave it.
    throw init.signal?.aborted ? thrown : blame.assign(thrown, undefined);
  }

  return "headers" in given && "arrayBuffer" in given ? given : completeMock(given);
}

/** Starts the request's `timeout`, and returns the signal that the transport gets for it. */
function startTimeout(requests: Requests, record: OpenRecord, timeout: number): AbortSignal {
  const { request, options } = requests.call.context;
  const controller = (
    (options.customFetchImpl as QuickTransport | undefined)?.[quickSignal] ?? createController
  )();
  const unlink = record.init.signal && forwardAbort(record.init.signal, controller);
  const cancel = startTimer(timeout, () => {
    const error = deadlineError(request, "timeout", timeout);
    record.end("failed", error);
    abortWith(controller, error);
  });

  record.onEnd(({ outcome, error }) => {
    cancel();
    if (outcome === "failed" && record.init.signal?.aborted) abortWith(controller, error);
    // A stream that is handed over stays abortable.
    if (outcome !== "handed-over") unlink?.();
  });
  return controller.signal;
}

/** Settles when the transport answers or the record fails, so a transport that ignores its signal holds up nobody. */
export function transmit(requests: Requests, record: OpenRecord): Promise<Response> {
  const { call } = requests;
  const { timeout } = call.context.options;
  const { url, init } = record;
  const { signal } = init;

  return new Promise((resolve, reject) => {
    record.onEnd(() => reject(record.error));
    if (signal?.aborted) return record.end("unsent", reasonOf(signal));

    if (signal) record.onEnd(onAbort(signal, (reason) => record.end("failed", reason)));
    record.sentAt = performance.now();
    requests.sent.push({ url, init, at: record.sentAt });

    callTransport(
      call,
      url,
      timeout ? extend(init, { signal: startTimeout(requests, record, timeout) }) : init,
    )
      .then((response) => {
        if (record.outcome) return discardBody(response);

        record.response = response;
        resolve(response);
        if (requests.isClosed) record.end("handed-over");
        else if (call.hooks.middlewares.length) watchBody(response, record);
      })
      .catch((error) => record.end("failed", error));
  });
}
