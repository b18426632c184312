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
  if (isStream(body)) return { content: body };

  // By its tag, so that a value from another realm counts too, and undici's own FormData.
  const tag = Object.prototype.toString.call(body).slice(8, -1);
  if (tag === "ArrayBuffer") return { content: new Uint8Array(body as ArrayBuffer) };
  if (tag === "Blob" || tag === "File")
    return { content: (body as Blob).stream(), type: (body as Blob).type, length: (body as Blob).size };
  if (tag === "URLSearchParams")
    return { content: `${body}`, type: "application/x-www-form-urlencoded;charset=UTF-8" };
  return tag === "FormData" ? encodeForm(body as FormData) : encodeBody(`${body}`);
}
