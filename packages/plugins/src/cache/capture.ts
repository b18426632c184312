import { withBody, withKind } from "@callapi/core";
import type { Landing } from "../shared/flights";

/** Reads a body of up to `limit` bytes. A larger one is given back as a stream, with no more of it buffered. */
export async function capture(response: Response, limit: number): Promise<Landing> {
  if (!response.body) return { response, bytes: new Uint8Array() };
  if (Number(response.headers.get("content-length")) > limit) return { response };

  const reader = response.body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];

  for (let size = 0; size <= limit; ) {
    const { done, value } = await reader.read().catch((error) => Promise.reject(withKind(error, "network")));
    if (done) return { response, bytes: new Uint8Array(await new Blob(chunks).arrayBuffer()) };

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
