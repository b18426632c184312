import type { Transform } from "node:stream";
import * as zlib from "node:zlib";
import { constants, createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from "node:zlib";
import type { Flow, Sink } from "./source";

/** Each layer multiplies the work that a few bytes can cause. */
export const MAX_CODINGS = 5;

// Like browsers and fetch, these accept a stream whose trailer is missing.
const ZLIB = { finishFlush: constants.Z_SYNC_FLUSH };
const BROTLI = { finishFlush: constants.BROTLI_OPERATION_FLUSH };

const DECODERS = new Map<string, (first: Uint8Array) => Transform>([
  ["gzip", () => createGunzip(ZLIB)],
  ["x-gzip", () => createGunzip(ZLIB)],
  ["br", () => createBrotliDecompress(BROTLI)],
  // Some servers send "deflate" without the zlib header that it should have (RFC 1950 §2.2).
  ["deflate", ([first = 0]) => ((first & 0x0f) === 8 ? createInflate(ZLIB) : createInflateRaw(ZLIB))],
]);

// From Node.js 22.15 on.
const { createZstdDecompress } = zlib as { createZstdDecompress?: (options: object) => Transform };
if (createZstdDecompress)
  DECODERS.set("zstd", () => createZstdDecompress({ finishFlush: Reflect.get(constants, "ZSTD_e_flush") }));

/** The codings to undo, in the order they were applied. If one is unknown the body is left as it is. */
export function codingsOf(header: string): string[] {
  const codings = header
    .toLowerCase()
    .split(",")
    .map((coding) => coding.trim());
  return codings.every((coding) => DECODERS.has(coding)) ? codings : [];
}

/** Undoes one coding between a flow and a sink, and passes back-pressure through. */
export class Decoding implements Sink, Flow {
  flow!: Flow;
  private decoder: Transform | undefined;
  private isStopped = false;

  constructor(
    private readonly coding: string,
    private readonly sink: Sink,
  ) {}

  push(chunk: Uint8Array): void {
    if (this.isStopped || !chunk.length) return;
    this.decoder ??= this.start(chunk);
    if (!this.decoder.write(chunk)) this.flow.pause();
  }

  end(): void {
    if (this.decoder) this.decoder.end();
    else this.sink.end();
  }

  fail(error: unknown): void {
    this.stop();
    this.sink.fail(error);
  }

  pause(): void {
    this.decoder?.pause();
  }

  resume(): void {
    this.decoder?.resume();
  }

  abort(reason: Error): void {
    this.stop();
    this.flow.abort(reason);
  }

  private stop(): void {
    this.isStopped = true;
    this.decoder?.destroy();
  }

  private start(first: Uint8Array): Transform {
    return (DECODERS.get(this.coding) as (first: Uint8Array) => Transform)(first)
      .on("data", (chunk) => this.sink.push(chunk))
      .on("drain", () => this.flow.resume())
      .on("end", () => {
        this.sink.end();
        // Whatever follows the compressed data is of no use.
        this.abort(new Error("Bytes after the end of a compressed body"));
      })
      .on("error", (cause) => {
        this.sink.fail(new TypeError("terminated", { cause }));
        this.abort(cause);
      });
  }
}
