import { delay, getHeader, type RequestContext, setHeader } from "@callapi/core";
import { controlFlowIn, encodeText } from "@callapi/kit";
import type { Position } from "./events";

/** How a lost event stream is resumed. */
export interface ReconnectSettings {
  /** The most reconnections in a row that bring neither an event nor a heartbeat. @default 5 */
  maxAttempts?: number;
  /** Milliseconds before each, unless the server has sent `retry:`. @default 1000 */
  delay?: number;
}

/** Whether a stream that ended in this error may come back. A 4xx or a broken payload will not. */
export function isTransient(error: unknown, { options }: RequestContext): boolean {
  if (controlFlowIn(error, options)) return false;

  const { name, response } = Object(error);
  if (name === "HTTPError")
    return response.status >= 500 || response.status === 429 || response.status === 408;
  return !/^(Abort|Range|Syntax|Stream|Validation|TokenRefresh)Error$/.test(name);
}

/** A response, and the context of the call that got it. */
export interface Connection {
  context: RequestContext;
  response: Response;
}

/** Waits, then makes the call again through the whole pipeline, so that it gets a current token. */
export async function reconnect(
  call: RequestContext,
  { lastId, retryMs }: Position,
  settings: ReconnectSettings,
  signal: AbortSignal,
  idleTimeout: number | undefined,
): Promise<Connection> {
  const { config } = call;
  let context = call;
  // A header carries bytes, and the standard has the id in UTF-8.
  const header = lastId && Array.from(encodeText(lastId), (byte) => String.fromCharCode(byte)).join("");

  const onRequest = ({ request }: RequestContext) => {
    // An empty id from the server clears even the one that the caller began with.
    setHeader(request.headers, "Last-Event-ID", header || undefined);
    setHeader(request.headers, "Accept", getHeader(call.request.headers, "accept"));
  };

  const onSuccess = (given: RequestContext) => {
    context = given;
  };

  await delay(retryMs ?? settings.delay ?? 1000, signal);
  const response = (await call.callAgain({
    ...config,
    signal,
    timeout: call.options.timeout ?? idleTimeout,
    responseType: "stream",
    resultMode: "onlyResponse",
    throwOnError: true,
    onRequest: [config.onRequest ?? [], onRequest].flat(),
    onSuccess: [config.onSuccess ?? [], onSuccess].flat() as (typeof onSuccess)[],
  })) as Response;
  return { context, response };
}
