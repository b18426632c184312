import type { Transform } from "node:stream";
import * as zlib from "node:zlib";
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from "node:zlib";
import type { Flow, Sink } from "./source";

/** Each layer multiplies the work that a few bytes can cause. */
export const MAX_CODINGS = 5;

// Some servers send "deflate" without the zlib header that it should have (RFC 1950 §2.2).
const isRawDeflate = (coding: string, [first = 0]: Uint8Array) =>
  coding === "deflate" && (first & 0x0f) !== 8;

const DECODERS = new Map<string, () => Transform>([
  ["gzip", createGunzip],
  ["x-gzip", createGunzip],
  ["br", createBrotliDecompress],
  ["deflate", createInflate],
]);

// From Node.js 22.15 on.
const { createZstdDecompress } = zlib as { createZstdDecompress?: () => Transform };
if (createZstdDecompress) DECODERS.set("zstd", createZstdDecompress);

/**
 * A body that stops inside its data is an error. One that lacks only its checksum is whole, and browsers and fetch
 * accept it. zlib reports both alike, so it is given these four bytes more. After a checksum it ignores them. In place
 * of one, it finds the checksum wrong. Inside the data they are too few to end that and fill a checksum as well.
 */
const PROBE = new Uint8Array(4);
const WRONG_CHECKSUM = /^incorrect (data|length) check/;
/** After gzip, zlib takes a stray byte such as a line feed for the start of a second member, which the probe spoils. */
const WRONG_HEADER = /^incorrect header check/;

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
  private hasChecksum = false;
  private size = 0;
  /** Chunks that the decoder has been given and has not finished. */
  private pending = 0;
  /** `ending` waits for those chunks, and `probing` for what the decoder makes of `PROBE`. */
  private state: "open" | "ending" | "probing" | "stopped" = "open";

  constructor(
    private readonly coding: string,
    private readonly sink: Sink,
  ) {}

  push(chunk: Uint8Array): void {
    if (this.state !== "open" || !chunk.length) return;
    this.decoder ??= this.start(chunk);
    this.size += chunk.length;
    this.pending++;
    if (!this.decoder.write(chunk, (error) => error || this.onWritten())) this.flow.pause();
  }

  end(): void {
    if (this.state !== "open") return;
    this.state = "ending";

    if (!this.decoder) this.sink.end();
    else if (!this.hasChecksum) this.decoder.end();
    else if (!this.pending) this.probe(this.decoder);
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
    this.state = "stopped";
    this.decoder?.destroy();
  }

  private onWritten(): void {
    this.pending--;
    if (this.state === "ending" && this.hasChecksum && !this.pending) this.probe(this.decoder as Transform);
  }

  private probe(decoder: Transform): void {
    // Hands on what the decoder holds while it is paused, since all that comes later is made of the probe.
    while (decoder.read() !== null);
    if (this.state !== "ending") return;

    this.state = "probing";
    decoder.end(PROBE);
    decoder.resume();
  }

  /** Whether the error that the probe has caused shows that all the data has come. */
  private isWhole({ message }: Error): boolean {
    // A header is checked at its second byte, so the first one has passed unless the body is a single byte.
    return WRONG_CHECKSUM.test(message) || (WRONG_HEADER.test(message) && this.size > 1);
  }

  private start(first: Uint8Array): Transform {
    const isRaw = isRawDeflate(this.coding, first);
    const decoder = isRaw ? createInflateRaw() : (DECODERS.get(this.coding) as () => Transform)();

    this.hasChecksum = !isRaw && /gzip|deflate/.test(this.coding);
    return decoder
      .on("data", (chunk) => this.state === "probing" || this.sink.push(chunk))
      .on("drain", () => this.flow.resume())
      .on("end", () => {
        this.sink.end();
        // Whatever follows the compressed data is of no use.
        this.abort(new Error("Bytes after the end of a compressed body"));
      })
      .on("error", (cause) => {
        if (this.state === "probing" && this.isWhole(cause)) this.sink.end();
        else this.sink.fail(new TypeError("terminated", { cause }));
        this.abort(cause);
      });
  }
}
