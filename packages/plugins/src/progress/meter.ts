import { withKind } from "@callapi/core";

/** How far a body has come. */
export interface ProgressEvent {
  /** Bytes so far. */
  loaded: number;
  /** Bytes in all; 0 while that is not known. */
  total: number;
  /** A whole percentage. The first event has 0, and only the last has 100. */
  progress: number;
  /** The bytes since the previous event. */
  chunk: Uint8Array;
}

export interface Meter {
  /** Sends the first event. */
  start(): Promise<void>;
  /** The same bytes as `source`, reported as they are read. */
  watch(source: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>): ReadableStream<Uint8Array>;
  /** Sends the last event, unless it has been sent. */
  finish(): Promise<void>;
}

interface Reader {
  read(): Promise<{ done: true; value?: unknown } | { done?: false; value: Uint8Array | string }>;
  cancel(reason: unknown): Promise<void>;
}

/** Goes by `getReader` where there is one, since Safari cannot iterate a web stream. */
function readerOf(source: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>): Reader {
  if ("getReader" in source) return source.getReader();

  const iterator = source[Symbol.asyncIterator]();
  return { read: () => iterator.next(), cancel: async () => void (await iterator.return?.()) };
}

export function createMeter(total: number, emit: (event: ProgressEvent) => Promise<unknown>): Meter {
  let loaded = 0;
  let finished = false;

  async function report(chunk: Uint8Array, isLast: boolean): Promise<void> {
    if (finished) return;
    finished = isLast;

    const progress = isLast ? 100 : total && Math.min(99, Math.floor((loaded / total) * 100));
    try {
      await emit({ loaded, total: isLast ? loaded : total, progress, chunk });
    } catch (error) {
      throw withKind(error, "other");
    }
  }

  const finish = () => {
    loaded ||= total;
    return report(new Uint8Array(), true);
  };

  return {
    start: () => report(new Uint8Array(), false),
    finish,
    watch(source) {
      const reader = readerOf(source);
      let position = 0;

      async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
        const { done, value } = await reader.read();
        if (done) return finish().then(() => controller.close());

        const chunk = typeof value === "string" ? new TextEncoder().encode(value) : value;
        position += chunk.length;
        // A redirect reads the body again, and progress does not go back.
        if (position > loaded) {
          loaded = position;
          await report(chunk, false);
        }
        controller.enqueue(chunk);
      }

      return new ReadableStream(
        {
          pull: (controller) =>
            pull(controller).catch((error) => {
              reader.cancel(error).catch(() => {});
              throw error;
            }),
          cancel: (reason) => reader.cancel(reason),
        },
        { highWaterMark: 0 },
      );
    },
  };
}
