import { isStream } from "@callapi/core";

/** A request's body as undici takes it, with what fetch would say about it in headers. */
export interface EncodedBody {
  content: string | Uint8Array | AsyncIterable<Uint8Array>;
  type?: string;
  /** Only where undici cannot tell by itself. */
  length?: number;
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

export function encodeBody(body: BodyInit): EncodedBody {
  if (typeof body === "string") return { content: body, type: "text/plain;charset=UTF-8" };
  if (ArrayBuffer.isView(body))
    return { content: new Uint8Array(body.buffer, body.byteOffset, body.byteLength) };
  if (body instanceof ArrayBuffer) return { content: new Uint8Array(body) };
  if (body instanceof Blob) return { content: body.stream(), type: body.type, length: body.size };
  if (body instanceof URLSearchParams)
    return { content: `${body}`, type: "application/x-www-form-urlencoded;charset=UTF-8" };
  if (isStream(body)) return { content: body };
  // By its tag, so that undici's own FormData counts too.
  return `${body}` === "[object FormData]" ? encodeForm(body as FormData) : encodeBody(`${body}`);
}
