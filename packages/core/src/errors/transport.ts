// What the failures of a transport mean.
import { describeRequest, withoutSecrets } from "../http/url";
import { abortError } from "../runtime/fallbacks";
import type { CallRequest, FetchInit } from "../types/context";
import { withKind } from "./kinds";

/** The causes with which the fetch of Node.js refuses a request that `Request` allows. */
const UNSENDABLE =
  /^(UND_ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT)|ERR_INVALID_(URL|ARG)|bad port|unknown scheme)/;

/** fetch rejects alike for a dead network and for a request that it could never send; `Request` tells which. */
export function explain(error: Error, url: string, init: FetchInit): Error {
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

/** undici has time limits of its own, whose end fetch reports as a failure of the network. */
export function asTimeout(error: unknown, request: CallRequest): unknown {
  const [, part] = /^UND_ERR_(HEADERS|BODY)_TIMEOUT/.exec(Object(error).cause?.code) ?? [];
  if (!part) return error;

  return abortError(
    `${describeRequest(request)} exceeded undici's ${part.toLowerCase()}Timeout (300 s by default). Use undiciFetch(), or a dispatcher with a longer one`,
    "TimeoutError",
  );
}
