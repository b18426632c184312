import type { IncomingHttpHeaders } from "node:http";
import type { QuickBody } from "@callapi/kit";
import { joined, toByteString } from "./library";

/** Bytes that may wait for a reader before the connection is paused. */
const HIGH_WATER_MARK = 65_536;

/** Where chunks come from. */
export interface Flow {
  pause(): void;
  resume(): void;
  abort(reason: Error): void;
}

/** Where chunks go. */
export interface Sink {
  push(chunk: Uint8Array): void;
  end(): void;
  fail(error: unknown): void;
}

/** A response's body. It holds what arrives until somebody reads it, whole or as a stream. */
export class BodySource implements Sink, QuickBody {
  /** Somebody has begun to read. */
  isUsed = false;
  /** The response's `Headers` once somebody has them, and so may have changed them. */
  handedOut: Headers | undefined;
  private reader: Sink | undefined;
  private waiting: Uint8Array[] = [];
  private waitingBytes = 0;
  private state: "open" | "ended" | "failed" = "open";
  private error: unknown;
  private isCancelled = false;
  private endListener: Parameters<NonNullable<QuickBody["onEnd"]>>[0] | undefined;

  constructor(
    private readonly rawHeaders: IncomingHttpHeaders,
    public flow: Flow,
    private readonly signal: AbortSignal | null | undefined,
  ) {}

  get contentType(): string | null {
    return joined(this.rawHeaders["content-type"]) ?? null;
  }

  headers(): Map<string, string> {
    if (this.handedOut) return new Map(this.handedOut);

    const headers = new Map<string, string>();
    for (const name in this.rawHeaders) headers.set(name, toByteString(joined(this.rawHeaders[name]) ?? ""));
    return headers;
  }

  push(chunk: Uint8Array): void {
    if (this.state !== "open") return;

    if (this.reader) {
      this.reader.push(chunk);
    } else {
      this.waiting.push(chunk);
      this.waitingBytes += chunk.length;
      if (this.waitingBytes > HIGH_WATER_MARK) this.flow.pause();
    }
  }

  end(): void {
    if (this.state !== "open") return;
    this.state = "ended";
    this.endListener?.();
    this.reader?.end();
  }

  fail(error: unknown): void {
    if (this.state !== "open") return;
    this.state = "failed";
    this.error = error;
    this.endListener?.(error, this.isCancelled);
    this.reader?.fail(error);
  }

  onEnd(listener: NonNullable<BodySource["endListener"]>): void {
    if (this.state === "open") this.endListener = listener;
    else listener(this.error, this.isCancelled);
  }

  /** Drops the rest of the body, and the connection with it if more was to come. */
  cancel(reason?: unknown): void {
    const wasOpen = this.state === "open";
    this.isCancelled ||= wasOpen;
    this.fail(reason);
    if (wasOpen) this.flow.abort(new DOMException("The body was cancelled", "AbortError"));
  }

  read(take: (chunk: Uint8Array) => void): Promise<void> {
    if (this.isUsed) return Promise.reject(new TypeError("Body is unusable: Body has already been read"));

    return new Promise((end, fail) => {
      const push = (chunk: Uint8Array) => {
        try {
          take(chunk);
        } catch (error) {
          fail(error);
          this.cancel(error);
        }
      };
      this.attach({ push, end, fail });
      if (this.state === "open") this.flow.resume();
    });
  }

  lend(limit: number): Uint8Array | undefined {
    const { waiting } = this;
    const isWhole = this.state === "ended" && waiting.length === 1 && this.waitingBytes <= limit;
    if (!isWhole || this.signal?.aborted) return;

    this.isUsed = true;
    return waiting.pop();
  }

  stream(): ReadableStream<Uint8Array> {
    const start = (controller: ReadableByteStreamController) =>
      this.attach({
        push: (chunk) => {
          // A byte stream takes over the buffer that it is given, and this one may hold other data.
          if (chunk.length) controller.enqueue(new Uint8Array(chunk));
          if (this.state === "open" && (controller.desiredSize ?? 0) <= 0) this.flow.pause();
        },
        end() {
          controller.close();
          controller.byobRequest?.respond(0);
        },
        fail: (error) => controller.error(error),
      });

    const pull = () => {
      if (this.state === "open") this.flow.resume();
    };
    return new ReadableStream(
      { type: "bytes", start, pull, cancel: () => this.cancel() },
      { highWaterMark: HIGH_WATER_MARK },
    );
  }

  private attach(reader: Sink): void {
    const { waiting } = this;
    this.isUsed = true;
    this.reader = reader;
    this.waiting = [];

    if (this.signal?.aborted) {
      reader.fail(this.signal.reason);
      return;
    }
    for (const chunk of waiting) reader.push(chunk);
    if (this.state === "ended") reader.end();
    if (this.state === "failed") reader.fail(this.error);
  }
}
