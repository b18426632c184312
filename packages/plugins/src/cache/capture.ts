import { withKind, withTimeout } from "@callapi/core";
import {
  bodyOf,
  type ChunkReader,
  hasResponseStreams,
  type QuickBody,
  quickBody,
  readBytes,
  readerOf,
  withBody,
} from "@callapi/kit";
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

/** How long a body may take to arrive before it is handed over as a stream, for a caller who wants one. */
const PATIENCE_MS = 50;

/** For a caller who reads as the bytes come. `onEnd` gets them if the body was handed over and then read to its end. */
interface Streaming {
  onHandOver(): void;
  onEnd(bytes: Uint8Array<ArrayBuffer> | undefined): Promise<void>;
}

/** What was read so far, and then the rest as it comes. */
function resume(
  reader: ChunkReader,
  chunks: Uint8Array[],
  pending: ReturnType<ChunkReader["read"]> | undefined,
  limit: number,
  onEnd?: Streaming["onEnd"],
): ReadableStream<Uint8Array> {
  let size = chunks.reduce((sum, { length }) => sum + length, 0);
  let next = pending;
  let finish = onEnd;

  async function end(isWhole: boolean): Promise<void> {
    const report = finish;
    finish = undefined;
    await report?.(isWhole && size <= limit ? join(chunks, size) : undefined);
  }

  return new ReadableStream({
    // Copies, since the reader may change or transfer what it gets.
    start: (controller) => {
      for (const chunk of finish ? chunks : chunks.splice(0))
        controller.enqueue(finish ? new Uint8Array(chunk) : chunk);
    },
    async pull(controller) {
      const { done, value } = await (next ?? reader.read()).catch((error) =>
        end(false).then(() => Promise.reject(error)),
      );
      next = undefined;
      if (done) return end(true).then(() => controller.close());

      size += value.length;
      if (finish && size <= limit) chunks.push(new Uint8Array(value));
      controller.enqueue(value);
    },
    cancel: (reason) => end(false).then(() => reader.cancel(reason)),
  });
}

/** Reads a body of up to `limit` bytes. A larger one is given back as a stream, with no more of it buffered. */
export function capture(
  response: Response,
  { headers }: Head,
  limit: number,
  streaming?: Streaming,
): Answer | Promise<Answer> {
  const length = Number(headers.get("content-length"));
  if (length > limit || !canCopy(response, headers.get("content-type") ?? "")) return { response };

  const quick = (response as { [quickBody]?: QuickBody })[quickBody];
  const borrowed = quick?.lend?.(limit);
  if (borrowed) return { response, bytes: borrowed as Answer["bytes"] };

  const isKnownSmall = !streaming && length > 0 && !headers.has("content-encoding") && quick;
  // Copied, since a transport may use a chunk's buffer again.
  return isKnownSmall || !hasResponseStreams()
    ? readBytes(response).then((bytes) => ({ response, bytes: new Uint8Array(bytes) }))
    : captureStream(response, limit, streaming);
}

async function captureStream(response: Response, limit: number, streaming?: Streaming): Promise<Answer> {
  const body = bodyOf(response);
  if (!body) return { response, bytes: new Uint8Array() };

  const reader = readerOf(body);
  const chunks: Uint8Array[] = [];
  const deadline = performance.now() + PATIENCE_MS;

  for (let size = 0; size <= limit; ) {
    const reading = reader.read().catch((error) => Promise.reject(withKind(error, "network")));
    const step = await (streaming
      ? withTimeout(reading, Math.max(0, deadline - performance.now())).catch(() => undefined)
      : reading);

    if (!step || (streaming && !step.done && performance.now() > deadline)) {
      streaming?.onHandOver();
      return { response: withBody(response, resume(reader, chunks, reading, limit, streaming?.onEnd)) };
    }
    if (step.done) return { response, bytes: join(chunks, size) };
    chunks.push(step.value);
    size += step.value.length;
  }
  return { response: withBody(response, resume(reader, chunks, undefined, limit)) };
}
