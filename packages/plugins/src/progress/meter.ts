import { type ByteStream, withKind } from "@callapi/core";
import { encodeText, readerOf } from "@callapi/kit";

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
  /** The same bytes as `source`, reported as they are read. `onEnd` sends the last event, by default. */
  watch(source: ByteStream, onEnd?: () => Promise<unknown>): ReadableStream<Uint8Array>;
  /** Counts a body of `size` bytes, or of unknown size, after what has come so far. */
  expect(size: number): void;
  /** Whether no body that it watches has more to give. */
  isDrained(): boolean;
  /** Reports that the body has come as far as `position`, of `size` bytes if that has only now become known. */
  advance(position: number, chunk: Uint8Array, size?: number): Promise<void>;
  /** Sends the last event, unless it has been sent. */
  finish(): Promise<void>;
}

export function createMeter(emit: (event: ProgressEvent) => Promise<unknown>): Meter {
  let total = 0;
  let loaded = 0;
  let finished = false;
  let progress = 0;
  /** The bytes of earlier bodies. */
  let offset = 0;
  let isDrained = true;

  async function report(chunk: Uint8Array, isLast: boolean): Promise<void> {
    if (finished) return;
    finished = isLast;

    progress = isLast ? 100 : Math.max(progress, total && Math.min(99, Math.floor((loaded / total) * 100)));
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

  async function advance(position: number, chunk: Uint8Array, size = total): Promise<void> {
    // A redirect reads the body again, and progress does not go back.
    if (position <= loaded) return;
    loaded = position;
    total = size;
    await report(chunk, false);
  }

  return {
    advance,
    start: () => report(new Uint8Array(), false),
    finish,
    expect(size) {
      offset = loaded;
      total = size && offset + size;
      isDrained = true;
    },
    isDrained: () => isDrained,
    watch(source, onEnd = finish) {
      const reader = readerOf(source);
      let position = offset;
      isDrained = false;

      async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
        const { done, value } = await reader.read();
        isDrained = !!done;
        if (done) return onEnd().then(() => controller.close());

        const chunk = typeof value === "string" ? encodeText(value) : value;
        position += chunk.length;
        await advance(position, chunk);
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
