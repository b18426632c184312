import {
  type CallApiPlugin,
  describeRequest,
  type Reply,
  type RequestContext,
  withKind,
} from "@callapi/core";
import {
  bodyOf,
  decodeText,
  formatOf,
  handOver,
  MAX_SIZE,
  NO_BODY,
  type QuickResponse,
  quickBody,
  readBytes,
} from "@callapi/kit";
import type { Feature } from "../feature";

/** In node-fetch and happy-dom, reading a clone stalls until its original is read too. */
function cloneStalls(response: Response): boolean {
  return "happyDOM" in globalThis || "pipe" in Object(response.body);
}

/** Reads and parses the body, or hands it over unread. Returns a promise only if it has to wait. */
function read(context: RequestContext, reply: Reply, onRead: () => void): unknown {
  const { response } = reply;
  const { options, request } = context;
  const { resultMode, cloneResponse, maxResponseSize = MAX_SIZE } = options;
  const quick = (response as QuickResponse)[quickBody];

  // A quick body lives as long as its stream would, and spares making one.
  if (resultMode === "fetchApi") reply.stream = quick ?? response.body;
  if (resultMode === "fetchApi" || request.method === "HEAD" || NO_BODY.includes(response.status))
    return null;

  const contentType = (quick ? quick.contentType : response.headers.get("content-type")) ?? "";
  const format = formatOf(options, response, contentType);
  const staysReadable = cloneResponse || resultMode === "onlyResponse";

  // React Native cannot make a Blob of bytes.
  if (format === "stream" || (format === "blob" && "_bodyBlob" in response)) {
    const source = cloneResponse ? response.clone() : response;
    return format === "blob" ? source.blob() : handOver(reply, bodyOf(source), source);
  }

  const isRebuilt = staysReadable && cloneStalls(response);
  const toData = (bytes: Uint8Array<ArrayBuffer>) => {
    onRead();
    if (isRebuilt) reply.response = new (response.constructor as typeof Response)(bytes, response);
    return bytes.length ? parse(bytes, format, contentType, response, context) : null;
  };

  const borrowed = !staysReadable && !request.signal?.aborted && quick?.lend?.(maxResponseSize);
  if (borrowed) return toData(borrowed as Uint8Array<ArrayBuffer>);
  return readBytes(staysReadable && !isRebuilt ? response.clone() : response, maxResponseSize).then(toData);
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

export const decoding: Feature = {
  id: "callapi:decoding",
  seams: { read },
};

/** Charsets, `maxResponseSize`, an error for bytes that are not valid, and the quick way to read a body. */
export const decodingPlugin = (): CallApiPlugin<
  unknown,
  unknown,
  {
    /** The most decoded bytes of a body that are held in memory. @default 268435456 (256 MiB) */
    maxResponseSize?: number;
    /** The encoding of a text response that names none, such as `windows-1252`. @default "utf-8" */
    responseEncoding?: string;
  }
> => ({ ...decoding, name: "Decoding" });
