import { createHash } from "node:crypto";
import { serve } from "./server";

/** Bytes in which no stretch repeats, so that one out of place shows. */
export const bytesOf = (seed, size = 60_000) =>
  createHash("shake128", { outputLength: size }).update(`${seed}`).digest();

export const FILE = bytesOf("one");

/** A short name for bytes, so that a failure is readable. */
export const hashOf = (bytes) =>
  `${bytes.byteLength} bytes, ${createHash("sha256").update(new Uint8Array(bytes)).digest("hex").slice(0, 12)}`;

/**
 * Answers as a server with ranges does (RFC 9110 §14). `fate` may have another `file` or `etag`, `headers` to add or
 * with `undefined` to drop, `cut` or `stall` for the bytes after which the body does that, `ignores` for a request
 * header, and `span` to change the range that is served.
 */
export function sendFile(request, response, fate = {}) {
  const { file = FILE, etag = '"v1"', cut, stall, ignores, span = (...same) => same } = fate;
  const head = { etag, "content-type": "application/octet-stream", ...fate.headers };
  const { range, "if-range": condition } = { ...request.headers, [ignores]: undefined };
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(range) ?? [];
  const isRange =
    from !== undefined && (!condition || [head.etag, head["last-modified"]].includes(condition));
  const end = file.length - 1;
  const [first, last] = !isRange
    ? [0, end]
    : from
      ? span(+from, Math.min(+(to || end), end))
      : [file.length - to, end];

  if (first > end) return void response.writeHead(416, { "content-range": `bytes */${file.length}` }).end();

  const body = file.subarray(first, last + 1);
  const all = {
    "content-length": body.length,
    ...(isRange && { "content-range": `bytes ${first}-${last}/${fate.total ?? file.length}` }),
    ...head,
  };
  const sent = Object.entries(all).filter(([, value]) => value !== undefined && value !== null);

  response.writeHead(fate.status ?? (isRange ? 206 : 200), Object.fromEntries(sent)).flushHeaders();
  if ((cut ?? stall) === undefined) return void response.end(body);
  response.write(
    body.subarray(0, cut ?? stall),
    () => cut !== undefined && setTimeout(() => response.destroy(), 15),
  );
}

/** A server on which each request in turn has one of these fates, and later ones none. A fate may be a handler, or its reply. */
export const serveFile = (...fates) =>
  serve((request, response, index) => {
    const fate = fates[index];
    if (typeof fate === "function") return fate(request, response);
    return Array.isArray(fate) ? fate : sendFile(request, response, fate);
  });

/** What a stream gives, and the error in which it ends. */
export async function drain(stream) {
  const chunks = [];
  try {
    for await (const chunk of stream) chunks.push(chunk);
    return { bytes: Buffer.concat(chunks), error: null };
  } catch (error) {
    return { bytes: Buffer.concat(chunks), error };
  }
}

/** Downloads as `responseType` says, and gives the hash of the whole body or the error, from the call or from its stream. */
export async function download(api, url, responseType = "arrayBuffer", options = {}) {
  const { data, error, response } = await api(url, { responseType, ...options });
  if (error) return { error: error.originalError, kind: error.kind };

  const read = responseType === "stream" ? await drain(data) : { bytes: data ?? Buffer.alloc(0) };
  return read.error ? read : { hash: hashOf(read.bytes), status: response.status };
}

export const WHOLE = { hash: hashOf(FILE), status: 200 };
