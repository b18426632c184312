import { type FetchInit, getHeader, isStream } from "@callapi/core";
import type { Meter } from "./meter";

const SLICE = 65_536;

async function* slicesOf(blob: Blob): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < blob.size; start += SLICE) {
    yield new Uint8Array(await blob.slice(start, start + SLICE).arrayBuffer());
  }
}

/**
 * The same request with a metered body. A body of known size stays a `Blob`, with a metered `stream()`.
 * Node.js reads it through that method, while a browser ignores the method and sends the blob natively.
 * So the request keeps its length, follows redirects, and works where uploads cannot be streamed.
 */
export async function meterUpload(
  init: FetchInit,
  createMeter: (total: number) => Meter,
): Promise<[FetchInit, Meter]> {
  const { body, headers } = init;

  if (isStream(body)) {
    const meter = createMeter(Number(getHeader(headers, "content-length")) || 0);
    return [{ ...init, body: meter.watch(body) }, meter];
  }

  const encoded = new Response(body);
  // `blob.type` would lower-case a multipart boundary.
  const type = getHeader(headers, "content-type") === undefined && encoded.headers.get("content-type");
  const blob = body instanceof Blob ? body : await encoded.blob();
  const meter = createMeter(blob.size);
  const metered = Object.assign(new Blob([blob]), { stream: () => meter.watch(slicesOf(blob)) });

  return [{ ...init, body: metered, headers: type ? { ...headers, "Content-Type": type } : headers }, meter];
}
