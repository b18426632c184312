import { type FetchInit, getHeader, isStream } from "@callapi/core";
import { hasResponseStreams } from "@callapi/kit";
import type { Meter } from "./meter";

const SLICE = 65_536;

interface Writable {
  write(chunk: Uint8Array, done: () => void): void;
  end(): void;
  destroy(error: unknown): void;
}

async function* slicesOf(blob: Blob): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < blob.size; start += SLICE) {
    yield new Uint8Array(await blob.slice(start, start + SLICE).arrayBuffer());
  }
}

/** node-fetch 2 takes a blob's stream for one of Node.js. */
async function pipe(this: ReadableStream<Uint8Array>, target: Writable): Promise<void> {
  try {
    for await (const chunk of this) await new Promise<void>((done) => target.write(chunk, done));
    target.end();
  } catch (error) {
    target.destroy(error);
  }
}

/**
 * The same request with a metered body. A body of known size stays a `Blob`, with a metered `stream()`.
 * Node.js reads it through that method, while a browser ignores the method and sends the blob natively.
 * So the request keeps its length, follows redirects, and works where uploads cannot be streamed.
 * A transport that can see the upload itself, as `xhrFetch` does, calls `onUploadProgress`.
 */
export async function meterUpload(init: FetchInit, meter: Meter): Promise<FetchInit> {
  const { body, headers } = init;

  if (isStream(body)) {
    meter.expect(Number(getHeader(headers, "content-length")) || 0);
    const watched = meter.watch(body);
    // A Node.js stream stays one, for node-fetch.
    return { ...init, body: ("pipe" in body && Object(body.constructor).from?.(watched)) || watched };
  }

  const encoded = hasResponseStreams() ? new Response(body) : undefined;
  // `blob.type` would lower-case a multipart boundary.
  const type = getHeader(headers, "content-type") === undefined && encoded?.headers.get("content-type");
  const blob = encoded && (body instanceof Blob && "stream" in body ? body : await encoded.blob());
  const stream = () => Object.assign(meter.watch(slicesOf(blob as Blob)), { pipe });

  meter.expect(blob?.size ?? 0);
  return {
    ...init,
    body: blob ? Object.assign(blob.slice(), { stream }) : body,
    headers: type ? { ...headers, "Content-Type": type } : headers,
    onUploadProgress: (loaded, total) => meter.advance(loaded, new Uint8Array(), total),
  };
}
