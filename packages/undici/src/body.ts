import { type ByteStream, isStream } from "@callapi/core";
import { readerOf } from "@callapi/kit";

/** A request's body as undici takes it, with what fetch would say about it in headers. */
export interface EncodedBody {
  content: string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  type?: string;
  /** Only where undici cannot tell by itself. */
  length?: number;
  /** Tells a stream that nothing more of it will be read. */
  cancel?(reason: unknown): void;
}

const toCRLF = (text: string) => text.replace(/\r\n?|\n/g, "\r\n");
const quote = (name: string) => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

/** HTML Standard §4.10.21.8. As a `Blob`, a form knows its length without its files being read. */
function encodeForm(form: FormData): EncodedBody {
  const boundary = `----callapi-${crypto.randomUUID()}`;
  const parts: (string | Blob)[] = [];

  for (const [name, value] of form) {
    parts.push(`--${boundary}\r\nContent-Disposition: form-data; name=${quote(toCRLF(name))}`);
    if (typeof value === "string") parts.push(`\r\n\r\n${toCRLF(value)}\r\n`);
    else
      parts.push(
        `; filename=${quote(value.name)}\r\nContent-Type: ${value.type || "application/octet-stream"}\r\n\r\n`,
        value,
        "\r\n",
      );
  }
  return {
    ...encodeBody(new Blob([...parts, `--${boundary}--\r\n`])),
    type: `multipart/form-data; boundary=${boundary}`,
  };
}

/** undici would leave a stream open while it waits for a chunk, so the reader stays ours. */
function encodeStream(stream: ByteStream): EncodedBody {
  const reader = readerOf(stream);
  const cancel = (reason?: unknown) => void reader.cancel(reason).catch(() => {});
  const iterator = { next: () => reader.read(), return: async () => ({ done: true, value: cancel() }) };

  return { content: { [Symbol.asyncIterator]: () => iterator as AsyncIterator<Uint8Array> }, cancel };
}

/** Over HTTP/2, undici 7 fails on a whole body unless the method is one that usually has a body. A list passes. */
export function asChunks({ content, ...rest }: EncodedBody): EncodedBody {
  if (typeof content !== "string" && !ArrayBuffer.isView(content)) return { content, ...rest };

  const bytes = Buffer.from(content as Uint8Array);
  return bytes.length ? { ...rest, content: [bytes], length: bytes.length } : { content, ...rest };
}

export function encodeBody(body: BodyInit): EncodedBody {
  if (typeof body === "string") return { content: body, type: "text/plain;charset=UTF-8" };
  if (ArrayBuffer.isView(body))
    return { content: new Uint8Array(body.buffer, body.byteOffset, body.byteLength) };
  if (isStream(body)) return encodeStream(body);

  // By its tag, so that a value from another realm counts too, and undici's own FormData.
  const tag = Object.prototype.toString.call(body).slice(8, -1);
  if (tag === "ArrayBuffer") return { content: new Uint8Array(body as ArrayBuffer) };
  if (tag === "Blob" || tag === "File")
    return { content: (body as Blob).stream(), type: (body as Blob).type, length: (body as Blob).size };
  if (tag === "URLSearchParams")
    return { content: `${body}`, type: "application/x-www-form-urlencoded;charset=UTF-8" };
  return tag === "FormData" ? encodeForm(body as FormData) : encodeBody(`${body}`);
}
