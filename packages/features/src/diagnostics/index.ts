import {
  abortError,
  type CallApiPlugin,
  type CallRequest,
  describeRequest,
  type FetchInit,
  type RequestContext,
  withKind,
} from "@callapi/core";
import { controlFlowIn } from "@callapi/kit";
import type { Feature } from "../feature";
import { explain } from "./explain";

/** The causes with which the fetch of Node.js refuses a request that `Request` allows. */
const UNSENDABLE =
  /^(UND_ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT)|ERR_INVALID_(URL|ARG)|bad port|unknown scheme)/;

/** fetch rejects alike for a dead network and for a request that it could never send; `Request` tells which. */
function isUnsendable(error: Error, url: string, init: FetchInit): boolean {
  const { code, message } = Object(error?.cause);

  try {
    new Request(url, { ...init, body: init.body && "", signal: null });
  } catch (refusal) {
    // Browsers start the two messages differently.
    if (`${error?.message}`.endsWith((refusal as Error).message.slice(-20))) return true;
  }
  return UNSENDABLE.test(code ?? message);
}

/** Whether a middleware has only passed on what fetch says of a body that broke, in the words of each runtime. */
function isBrokenBody(thrown: unknown, { requests }: RequestContext): boolean {
  const { name, message } = Object(thrown);
  return (
    name === "TypeError" &&
    /^(terminated|network ?error|error (in input|reading)|load failed|failed to fetch)/i.test(message) &&
    requests.some(({ response }) => response?.bodyUsed)
  );
}

/** undici has time limits of its own, whose end fetch reports as a failure of the network. */
function asTimeout(error: unknown, request: CallRequest): unknown {
  const [, part] = /^UND_ERR_(HEADERS|BODY)_TIMEOUT/.exec(Object(error).cause?.code) ?? [];
  if (!part) return error;

  return abortError(
    `${describeRequest(request)} exceeded undici's ${part.toLowerCase()}Timeout. Use undiciFetch(), or a dispatcher with a longer one`,
    "TimeoutError",
  );
}

export const diagnostics: Feature = {
  id: "callapi:diagnostics",
  seams: (inner) => ({
    send: (context, url, init, onBodyEnd) =>
      inner.send(context, url, init, onBodyEnd).catch((error) => {
        throw isUnsendable(error, url, init) ? withKind(error, "other") : error;
      }),
    describe(context, thrown, response, plugin) {
      const author = isBrokenBody(thrown, context) ? void withKind(thrown, "network") : plugin;
      const error = inner.describe(context, asTimeout(thrown, context.request), response, author);
      if (!controlFlowIn(thrown, context.options)) explain(error, context);
      return error;
    },
  }),
};

/** Has a thrown error say all that the result's says, makes both fit for a log, and tells a request that fetch refuses from a dead network. */
export const diagnosticsPlugin = (): CallApiPlugin => ({ ...diagnostics, name: "Diagnostics" });
