// From what fetch is given to a recorded request.
import { type FetchInit, isStream } from "@callapi/core";
import { encodeText, readerOf, tagOf } from "@callapi/kit";
import type { Knowledge } from "./masking";
import { EMPTY, type Header, type RecordedRequest, type Rewrite, toBody, typeOf } from "./messages";
import type { Turns } from "./turns";

/** One request on its way to the network or to the file, with what its call knows. */
export interface Outgoing {
  url: string;
  init: FetchInit;
  knowledge: Knowledge;
  /** The lower-case names of headers whose values are made up for each call. */
  perCall: readonly string[];
  turns: Turns;
  /** Whether an abort with this reason is the request's own `timeout`, after which the call may go on. */
  isOwnTimeout(reason: unknown): boolean;
}

/** The user's `scrub`, which is given no bytes. */
export type Scrub = Rewrite;

/** Copied, since a stream may use a chunk's buffer again. Node.js streams may give strings. */
export const copyOf = (chunk: Uint8Array | string): Uint8Array =>
  typeof chunk === "string" ? encodeText(chunk) : new Uint8Array(chunk);

/** As it goes out. A HAR has only absolute URLs, and a transport of the user's may take relative ones. */
export function absolute(url: string): string {
  try {
    return new URL(url, globalThis.location?.href ?? "http://relative.invalid").href.replace(/#.*/s, "");
  } catch {
    return url;
  }
}

/** All but the body. */
export function headOf({ url, init }: Outgoing): RecordedRequest {
  return {
    method: init.method.toUpperCase(),
    url: absolute(url),
    headers: Object.entries(init.headers).map(
      ([name, value]): Header => [name.toLowerCase(), `${value}`.trim()],
    ),
    body: EMPTY,
    isBodyUnknown: init.body != null,
  };
}

/** `type` is the content type that fetch would add. */
export function withSentBody(
  head: RecordedRequest,
  chunks: readonly Uint8Array[],
  type?: string | null,
): RecordedRequest {
  const added: Header[] = type && !typeOf(head) ? [["content-type", type]] : [];
  return { ...head, headers: [...head.headers, ...added], body: toBody(chunks), isBodyUnknown: false };
}

/** Reads the body as fetch would encode it. That uses up a stream, and leaves any other body as it is. */
export async function readRequest(head: RecordedRequest, body: FetchInit["body"]): Promise<RecordedRequest> {
  if (body == null) return head;
  if (typeof body === "string") return withSentBody(head, [encodeText(body)], "text/plain;charset=UTF-8");
  if (ArrayBuffer.isView(body))
    return withSentBody(head, [new Uint8Array(body.buffer, body.byteOffset, body.byteLength)]);

  if (isStream(body)) {
    const chunks: Uint8Array[] = [];
    const reader = readerOf(body);
    for (let step = await reader.read(); !step.done; step = await reader.read())
      chunks.push(copyOf(step.value));
    return withSentBody(head, chunks);
  }

  // Not through a blob's `stream`, which the progress plugin takes for the upload.
  const isBlob = /^(Blob|File)$/.test(tagOf(body));
  const source = isBlob ? (body as Blob) : new Response(body as BodyInit);
  const type = "headers" in source ? source.headers.get("content-type") : source.type;
  return withSentBody(head, [new Uint8Array(await source.arrayBuffer())], type);
}
