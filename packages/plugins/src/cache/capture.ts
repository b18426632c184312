import {
  bodyOf,
  hasResponseStreams,
  type QuickBody,
  quickBody,
  readBytes,
  readerOf,
  withBody,
  withKind,
} from "@callapi/core";
import { canCopy } from "../shared/copies";
import type { Answer } from "../shared/shared-requests";
import type { Head } from "./entry";

function join(chunks: Uint8Array[], size: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(size);
  let offset = 0;

  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Reads a body of up to `limit` bytes. A larger one is given back as a stream, with no more of it buffered. */
export async function capture(response: Response, { headers }: Head, limit: number): Promise<Answer> {
  const length = Number(headers.get("content-length"));
  if (length > limit || !canCopy(response, headers.get("content-type") ?? "")) return { response };

  const isKnownSmall =
    length > 0 && !headers.has("content-encoding") && (response as { [quickBody]?: QuickBody })[quickBody];
  // Copied, since a single chunk may be a view of a socket's buffer.
  if (isKnownSmall || !hasResponseStreams())
    return { response, bytes: new Uint8Array(await readBytes(response)) };

  const body = bodyOf(response);
  if (!body) return { response, bytes: new Uint8Array() };

  const reader = readerOf(body);
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= limit; ) {
    const { done, value } = await reader.read().catch((error) => Promise.reject(withKind(error, "network")));
    if (done) return { response, bytes: join(chunks, size) };
    chunks.push(value);
    size += value.length;
  }

  const rest = new ReadableStream({
    start(controller) {
      for (const chunk of chunks.splice(0)) controller.enqueue(chunk);
    },
    async pull(controller) {
      const { done, value } = await reader.read();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: (reason) => reader.cancel(reason),
  });
  return { response: withBody(response, rest) };
}
