// A format of bodies besides JSON, such as MessagePack or CBOR, by way of the seams `encode` and `read`.
import {
  describeRequest,
  getHeader,
  isStream,
  isThenable,
  type PluginSeams,
  type RequestContext,
  withKind,
} from "@callapi/core";
import { type QuickResponse, quickBody } from "./bytes";
import { tagOf } from "./fallbacks";
import { encodeText } from "./utf8";

/** A way to write and read bodies. */
export interface BodyFormat {
  /** The media types that it is for, such as `application/cbor`. One that starts with `+` is a suffix, as `+cbor` is. */
  types: readonly string[];
  /** Turns a body into what is sent. Without it, the format only reads. */
  encode?(body: unknown): Uint8Array | string;
  /** Turns the bytes of a response into its data. Without it, the format only writes. It may be async. */
  decode?(bytes: Uint8Array): unknown;
}

const isEncoded = (body: unknown) =>
  ArrayBuffer.isView(body) ||
  isStream(body) ||
  /^(String|ArrayBuffer|Blob|File|FormData|URLSearchParams)$/.test(tagOf(body));

/** The bytes of a body that has been read as a buffer or, being an error's, by its content type. */
async function bytesOf(body: unknown): Promise<Uint8Array | undefined> {
  if (typeof body === "string") return encodeText(body);
  if (tagOf(body) === "Blob") return new Uint8Array(await (body as Blob).arrayBuffer());
  if (tagOf(body) === "ArrayBuffer") return new Uint8Array(body as ArrayBuffer);
}

/**
 * Makes the `seams` of a plugin that adds a body format. The `Content-Type` of a request or a response chooses it.
 * Schemas, transforms and hooks see the data, and middleware and the cache see the bytes. A body that is text or
 * bytes already is sent as it is, and `bodySerializer` and `responseType` still have the last word.
 *
 * @example
 * definePlugin({ id, name, seams: defineFormat({ types: ["application/cbor", "+cbor"], encode, decode }) });
 */
export function defineFormat(format: BodyFormat): PluginSeams {
  if (!Array.isArray(format?.types) || !format.types.length)
    throw new TypeError('defineFormat needs types, such as ["application/cbor"]');

  const types = format.types.map((type) => type.toLowerCase());
  const typeIn = (header: string | null | undefined) => {
    const given = `${header}`
      .replace(/[;,].*/s, "")
      .trim()
      .toLowerCase();
    return types.find((type) => (type.startsWith("+") ? given.endsWith(type) : given === type)) && given;
  };

  async function decode(body: unknown, type: string, { request }: RequestContext, response: Response) {
    const bytes = await bytesOf(body);
    if (!bytes) return body;

    try {
      return bytes.length ? await format.decode?.(bytes) : null;
    } catch (cause) {
      // Its status says more about a failed call than its body's fault does.
      if (!response.ok) return body;
      const message = `${describeRequest(request)} sent a body that is not valid ${type}: ${Object(cause).message}. Set responseType to read it another way`;
      throw withKind(
        Object.defineProperty(new SyntaxError(message, { cause }), "response", { value: response }),
        "parse",
      );
    }
  }

  return (inner) => ({
    encode(context) {
      const { request, options } = context;
      const isOurs =
        format.encode && !options.bodySerializer && typeIn(getHeader(request.headers, "content-type"));

      if (isOurs && !isEncoded(request.body)) request.body = format.encode?.(request.body);
      if (isThenable(request.body)) throw new TypeError("A format's encode cannot be async");
      inner.encode(context);
    },
    read(context, reply, onRead) {
      const { options } = context;
      const { response } = reply;
      const quick = (response as QuickResponse)[quickBody];
      const type = format.decode && typeIn(quick ? quick.contentType : response.headers.get("content-type"));
      // As with JSON, an error's body is worth reading even when the success would have been a download.
      const isAskedOtherwise = response.ok
        ? options.responseType
        : /^(json|text)$/.test(`${options.responseType}`);
      if (!type || isAskedOtherwise || options.resultMode === "fetchApi")
        return inner.read(context, reply, onRead);

      const asBytes: RequestContext = { ...context, options: { ...options, responseType: "arrayBuffer" } };
      return Promise.resolve(inner.read(asBytes, reply, onRead)).then((body) =>
        decode(body, type, context, response),
      );
    },
  });
}
