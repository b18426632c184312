// The body of a request, as a server would read it.
import { readBytes } from "@callapi/kit";
import type { Arrival } from "./messages";
import type { Trial } from "./trial";
import { covers, latin1, show, utf8 } from "./values";

const DECODABLE = /^(gzip|deflate)$/;

const typeOf = ({ headers }: Arrival) =>
  `${headers.get("content-type") ?? ""}`.replace(/;.*/s, "").trim().toLowerCase();

/** The body without its `Content-Encoding`, or nothing if this host cannot undo that. */
async function decoded({ bytes, headers }: Arrival): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const encoding = headers.get("content-encoding") ?? "identity";
  if (encoding === "identity" || !bytes.length) return bytes;
  if (!DECODABLE.test(encoding) || !globalThis.DecompressionStream) return;

  try {
    const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream(encoding as "gzip"));
    return await readBytes(new Response(stream));
  } catch {
    throw new Error(
      `the body is not the ${encoding} that its Content-Encoding says. Set that header only on a body that you compress, and compress it once.`,
    );
  }
}

export async function contentOf(request: Arrival): Promise<string | undefined> {
  const bytes = await decoded(request);
  return bytes && latin1(bytes);
}

/** The body as a server's parser for its type gives it. */
async function parse(request: Arrival, bytes: Uint8Array<ArrayBuffer>): Promise<unknown> {
  const type = typeOf(request);
  const fields: Record<string, string[]> = {};

  try {
    // A server may read a long integer exactly.
    if (/json$/.test(type))
      return JSON.parse(utf8(bytes).replace(/(?<=[:,[]\s*)\d{16,}(?=\s*[,}\]])/g, '"$&"'));
    if (!/form-(data|urlencoded)/.test(type)) return latin1(bytes);

    const headers = { "content-type": `${request.headers.get("content-type")}` };
    const entries = /multipart/.test(type)
      ? await new Response(bytes, { headers }).formData()
      : new URLSearchParams(utf8(bytes));
    for (const [name, value] of entries) {
      const text =
        typeof value === "string"
          ? value
          : `${value.name} ${value.type} ${latin1(new Uint8Array(await value.arrayBuffer()))}`;
      fields[name] = [...(fields[name] ?? []), text];
    }
    return fields;
  } catch {
    return `${latin1(bytes)}, which is not ${type}`;
  }
}

export async function compareBodies(
  trial: Trial,
  got: Arrival,
  plain: Arrival,
  isValue: boolean,
): Promise<void> {
  trial.ensure(
    got.bytes.length || !got.headers.has("content-encoding"),
    "it has a Content-Encoding but no body. Set that header only on a body that you compress.",
    "headers",
  );
  if (!plain.bytes.length) return;

  trial.ensure(
    got.bytes.length,
    "the server got no body. Pass init.body along; one that is a stream can be read only once.",
    "body",
  );
  if (trial.allows("body")) return;

  const [bytes, plainBytes] = [await decoded(got), await decoded(plain)];
  if (!bytes || !plainBytes) return;

  const [type, plainType] = [typeOf(got), typeOf(plain)];
  const isSame = latin1(bytes) === latin1(plainBytes);
  const isJSON = /json$/.test(type) && /json$/.test(plainType);
  // The caller gave a value, and the plugin has encoded it in a format of its own.
  if (isValue && type && !type.includes(",") && type !== plainType && !isSame && !isJSON) return;

  const isTypeKept =
    type === plainType || (isJSON && !type.includes(",")) || (!plainType && !/json|form/.test(type));
  trial.ensure(
    isTypeKept,
    `its Content-Type is ${show(got.headers.get("content-type"))}, not ${show(plainType || null)}. Keep the type of a body that you do not encode, and set a header with setHeader, which replaces it in any spelling.`,
    "headers",
  );

  const [value, expected] = [await parse(got, bytes), await parse(plain, plainBytes)];
  trial.ensure(
    isSame ? show(value) === show(expected) : covers(value, expected),
    `the server got the body ${show(value)}, not ${show(expected)}. Pass on the kinds of body that you do not handle, treat bytes as bytes, and name any new encoding in a header.`,
    "body",
  );
}

/** Checks a SHA-256 of the body in any of the usual headers: RFC 9530's, RFC 3230's and Amazon's. */
export async function checkDigest(trial: Trial, { headers, bytes }: Arrival): Promise<void> {
  for (const name of ["content-digest", "digest", "x-amz-content-sha256"]) {
    const [, base64, hex] = /sha-256=:?([\w+/]+=)|^([\da-f]{64})$/i.exec(headers.get(name) ?? "") ?? [];
    if (!(base64 || hex) || !globalThis.crypto?.subtle) continue;

    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
    const isRight = base64
      ? base64 === btoa(latin1(digest))
      : hex?.toLowerCase() === Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
    trial.ensure(
      isRight,
      `its ${name} is not the SHA-256 of the body that was sent. Hash and send the same bytes; with layer: "sign" a plugin gets them as they leave.`,
    );
  }
}
