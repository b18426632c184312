import { createHTTPError, kindOf, withKind } from "../errors/kinds";
import { MAX_SIZE, NO_BODY, type QuickResponse, quickBody, readBytes } from "../http/bytes";
import { decodeText } from "../http/text";
import { describeRequest } from "../http/url";
import { abortable } from "../runtime/abort";
import { cloneStalls } from "../runtime/responses";
import { isThenable } from "../runtime/steps";
import { bodyOf } from "../runtime/streams";
import type { RequestContext } from "../types/context";
import type { Attempt } from "./attempt";
import type { OpenRecord } from "./record";

/** Node.js cancels an unread body once its response is collected, and a caller may keep only the body. */
const owners = new WeakMap<object, Response>();

/** How to read a content type. Without one the answer is `undefined`: JSON if it parses, else text. */
function formatOf(contentType: string): string | undefined {
  if (contentType === "application/json") return "json";
  if (/^[^;,]*\bjson(-rpc|-patch|-home|-[\d.]+)?\s*([;,]|$)/i.test(contentType)) return "json";
  if (/^text\/event-stream/i.test(contentType)) return "stream";
  if (/^text\/|^[^;,]*[/+]xml\s*([;,]|$)/i.test(contentType)) return "text";
  return contentType ? "blob" : undefined;
}

/** Reads a whole body, for no longer than the call lasts, nor than the request whose body it is. */
function readWhole(
  attempt: Attempt,
  source: Response,
  behind: OpenRecord | undefined,
  limit: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const own = behind?.isClaimed ? behind : undefined;

  const reading = new Promise<Uint8Array<ArrayBuffer>>((resolve, reject) => {
    // A middleware that is reading the body hears of its failure, and may go on with another request.
    behind?.onEnd(
      ({ outcome, error }) => outcome === "failed" && (own || !behind.response?.bodyUsed) && reject(error),
    );
    readBytes(source, limit).then(
      (bytes) => {
        own?.end("complete");
        resolve(bytes);
      },
      (error) => {
        reject(error);
        own?.end(kindOf(error) === "other" ? "cancelled" : "failed", error);
      },
    );
  });
  return Promise.resolve(abortable(reading, attempt.call.context.request.signal));
}

/** Reads and parses the body, or hands it over unread as `attempt.stream`. Returns a promise only if it has to wait. */
export function readResponse(attempt: Attempt, behind: OpenRecord | undefined): unknown {
  const { context } = attempt.call;
  const response = attempt.response as Response;
  const { responseType, resultMode, cloneResponse, maxResponseSize = MAX_SIZE } = context.options;
  const { ok, status } = response;

  if (behind?.response === response) behind.isClaimed = true;
  if (resultMode === "fetchApi") {
    // A quick body lives as long as its stream would, and spares making one.
    attempt.stream = (response as QuickResponse)[quickBody] ?? response.body;
    return null;
  }
  if (context.request.method === "HEAD" || NO_BODY.includes(status)) {
    if (behind?.isClaimed) behind.end("complete");
    return null;
  }

  const quick = (response as QuickResponse)[quickBody];
  const contentType = (quick ? quick.contentType : response.headers.get("content-type")) ?? "";
  // An error page is worth reading even when the success would have been a download.
  let format =
    (ok || responseType === "json" || responseType === "text" ? responseType : undefined) ??
    formatOf(contentType);

  if (format === "stream") {
    if (ok) {
      const owner = cloneResponse ? response.clone() : response;
      const stream = bodyOf(owner);
      attempt.stream = stream;
      if (stream) owners.set(stream, owner);
      return stream;
    }
    format = "text";
  }

  // React Native cannot make a Blob of bytes.
  if (format === "blob" && "_bodyBlob" in response)
    return (cloneResponse ? response.clone() : response).blob();

  const staysReadable = cloneResponse || resultMode === "onlyResponse";
  const isRebuilt = staysReadable && cloneStalls(response);
  const toData = (bytes: Uint8Array<ArrayBuffer>) => {
    if (isRebuilt) attempt.response = new (response.constructor as typeof Response)(bytes, response);
    const data = bytes.length ? parse(bytes, format, contentType, response, context) : null;
    return isThenable(data) ? abortable(data, context.request.signal) : data;
  };

  const lent = !staysReadable && !context.request.signal?.aborted && quick?.lend?.(maxResponseSize);
  if (lent) {
    if (behind?.isClaimed) behind.end("complete");
    return toData(lent as Uint8Array<ArrayBuffer>);
  }

  const source = staysReadable && !isRebuilt ? response.clone() : response;
  return readWhole(attempt, source, behind, maxResponseSize).then(toData);
}

function parse(
  bytes: Uint8Array<ArrayBuffer>,
  format: string | undefined,
  type: string,
  response: Response,
  { options, request }: RequestContext,
): unknown {
  const { responseParser = JSON.parse, responseType, responseEncoding } = options;
  let text: string | undefined;

  const fail = (cause: Error) => {
    if (text !== undefined && !(format && response.ok)) return text;

    const error = new SyntaxError(
      `${describeRequest(request)} sent a body that is not valid ${format ?? "text"}: ${cause?.message}. Set ${text === undefined && format !== "formData" ? "responseEncoding or " : ""}responseType to read it another way`,
      { cause },
    );
    throw withKind(Object.defineProperty(error, "response", { value: response }), "parse");
  };

  if (format === "blob") return new Blob([bytes], { type });
  // The chunk may be a view of a larger buffer that holds other data.
  if (format === "arrayBuffer") return new Uint8Array(bytes).buffer;
  if (format === "formData")
    return new Response(bytes, { headers: { "content-type": type } }).formData().catch(fail);

  try {
    // Only an error page, or text asked for by name, may come with replacement characters.
    text = decodeText(
      bytes,
      type,
      format === "json",
      response.ok && responseType !== "text",
      responseEncoding,
    );
    if (format === "text") return text;

    const data = text ? responseParser(text) : null;
    return typeof data?.then === "function" ? data.then(undefined, fail) : data;
  } catch (error) {
    return fail(error as Error);
  }
}

export function checkStatus({ call, response, data }: Attempt): void {
  if (response && !response.ok) throw createHTTPError(call.context, response, data);
}
