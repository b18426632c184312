// Hands one request to the transport. Its `timeout` starts here, and runs until its record ends.
import { abortWith, forwardAbort, onAbort, quickSignal, reasonOf, startTimer } from "./abort";
import { discardBody } from "./bodies";
import { blame } from "./call";
import { kindOf, withKind } from "./errors";
import type { Exchange } from "./exchange";
import { deadlineError } from "./lifespan";
import { extend } from "./merge";
import type { OpenRecord } from "./record";
import type { BodyEndListener } from "./seams";
import { withoutSecrets } from "./secrets";

/** On a function from `toFetch`: the global fetch of its time, which clients use if that function takes its place. */
export const UNDERLYING: unique symbol = /* @__PURE__ */ Symbol.for("callapi.underlyingFetch");

type QuickTransport = { [quickSignal]?: () => AbortController };

/** The host's fetch. */
export function globalFetch(): typeof fetch {
  return (globalThis.fetch as { [UNDERLYING]?: typeof fetch } | undefined)?.[UNDERLYING] ?? globalThis.fetch;
}

/** A transport's error is the network's, unless a seam has said otherwise. It may quote the URL, and so a credential. */
function toNetworkError(error: Error, url: string): Error {
  const kind = kindOf(withKind(error, "network")) as "network";
  const message = `${error?.message}`;
  const safe = message.replaceAll(url, withoutSecrets(url));
  return safe === message ? error : withKind(new TypeError(safe), kind);
}

/** Settles when the transport answers or the record fails, so a transport that ignores its signal holds up nobody. */
export function transmit(exchange: Exchange, record: OpenRecord): Promise<Response> {
  const { call, context } = exchange;
  const { timeout, customFetchImpl } = context.options;
  const { url, init } = record;
  const { signal } = init;
  const fail = (error: unknown) => record.end("failed", error);
  // No error of the transport is any plugin's.
  const onFailure = (error: Error) => record.outcome || fail(blame(call, toNetworkError(error, url)));

  const answering = new Promise<Response>((resolve, reject) => {
    // Node.js spends a tick on each `reject` that comes after `resolve`.
    record.onEnd(() => record.response ?? reject(record.error));
    if (signal?.aborted) return record.end("unsent", reasonOf(signal));

    let given = init;
    if (signal) record.onEnd(onAbort(signal, fail));
    if (timeout) {
      const controller =
        (customFetchImpl as QuickTransport | undefined)?.[quickSignal]?.() ?? new AbortController();
      const unlink = forwardAbort(signal, controller);
      const cancel = startTimer(timeout, () => fail(deadlineError(context.request, "timeout", timeout)));

      given = extend(init, { signal: controller.signal });
      record.onEnd(({ outcome, error }) => {
        cancel();
        if (outcome === "failed") abortWith(controller, error);
        // A stream that is handed over stays abortable.
        if (outcome !== "handed-over") unlink();
      });
    }

    // A body may end before its response has been handed on.
    const onBodyEnd: BodyEndListener = (error, isCancelled) =>
      answering.then(
        () => record.end(isCancelled ? "cancelled" : error ? "failed" : "complete", error),
        fail,
      );
    record.sentAt = performance.now();
    exchange.sent.push({ url, init, at: record.sentAt });
    try {
      call.plan.pluginSet.seams
        .send(context, url, given, call.middlewares.length ? onBodyEnd : undefined)
        .then((response) => {
          if (record.outcome) return discardBody(response);

          record.response = response;
          resolve(response);
          if (exchange.isClosed) record.end("handed-over");
        }, onFailure);
    } catch (error) {
      onFailure(error as Error);
    }
  });
  return answering;
}
