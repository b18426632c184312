import { type CallApiPlugin, getHeader, isStream, type RequestContext, setHeader } from "@callapi/core";
import { tagOf, toFormData, toJSON, toQueryString } from "@callapi/kit";
import type { Feature } from "../feature";

const JSON_TYPE = "application/json";
const FORM_TYPE = "application/x-www-form-urlencoded";
const QUERY_STRING = /^([\w%.~*+[\]-]+=[^\s&=]*(&|$))+$/;

/** What fetch sends as it is. */
const NATIVE = /^(String|FormData|URLSearchParams|Blob|File|ArrayBuffer|BigInt|Undefined|Null)$/;

/** The `form-data` package. */
interface NodeForm {
  getBoundary(): string;
  getBuffer(): Uint8Array;
}

function isNative(body: unknown): boolean {
  return typeof body === "string" || NATIVE.test(tagOf(body)) || ArrayBuffer.isView(body) || isStream(body);
}

function isData(body: unknown): boolean {
  const { toJSON, pipe } = Object(body);
  return (
    typeof pipe !== "function" && (!!toJSON || /^(Object|Array|Number|Boolean|Set|Map)$/.test(tagOf(body)))
  );
}

function bytesOf(form: NodeForm): Uint8Array {
  try {
    return form.getBuffer();
  } catch (cause) {
    throw new TypeError(
      "body is a form-data form with a stream in it. Use FormData, or pipe it through a PassThrough",
      { cause },
    );
  }
}

function serialize(body: object, type = ""): unknown {
  if (/^multipart\/form-data/i.test(type)) return toFormData(body);
  return type.toLowerCase().includes(FORM_TYPE) ? toQueryString(body) : toJSON(body, "body");
}

function guessType(text: string): string | undefined {
  if (QUERY_STRING.test(text)) return FORM_TYPE;
  try {
    if (/^\s*[[{]/.test(text) && JSON.parse(text)) return JSON_TYPE;
  } catch {}
}

/** Turns `request.body` into something that fetch can send, and labels it. */
function encode({ request, options: { bodySerializer } }: RequestContext): void {
  let { body, headers } = request;
  const ownType = getHeader(headers, "content-type");
  let type = ownType;

  if ((body as NodeForm).getBoundary) {
    type = `multipart/form-data; boundary=${(body as NodeForm).getBoundary()}`;
    if (!isStream(body)) body = bytesOf(body as NodeForm);
  } else if (isNative(body)) {
    if (typeof body === "string") type ??= guessType(body);
  } else if (isData(body)) {
    body = bodySerializer ? bodySerializer(body as object) : serialize(body as object, type);
    if (typeof body === "string") type ??= (bodySerializer && guessType(body)) || JSON_TYPE;
  }

  const tag = tagOf(body);
  if (!isNative(body) && (typeof body !== "object" || `${body}`.startsWith("[object ")))
    throw new TypeError(
      `${body === request.body ? "body" : "What bodySerializer gave"} cannot be sent: it is a ${tag}`,
    );
  // Only fetch knows the boundary that belongs in a multipart content type.
  if (tag === "FormData" && !isStream(body)) type = undefined;
  if (tag === "URLSearchParams") {
    // React Native's XMLHttpRequest cannot send its own `URLSearchParams`.
    const isPolyfill = !(Symbol.toStringTag in Object(body));
    if (isPolyfill) body = `${body}`;
    if (type ? type === JSON_TYPE : isPolyfill) type = FORM_TYPE;
  }
  request.body = body;
  if (type !== ownType) setHeader(headers, "Content-Type", type);
  if (isStream(body)) request.duplex = "half";
}

export const bodies: Feature = {
  id: "callapi:bodies",
  seams: { encode },
};

/** Forms and multipart from objects, collections in JSON, a content type for text, and a refusal of what JSON would lose. */
export const bodiesPlugin = (): CallApiPlugin => ({ ...bodies, name: "Bodies" });
