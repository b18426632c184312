import type { IncomingHttpHeaders } from "node:http";
import type { FetchInit } from "@callapi/core";
import type { Dispatcher } from "undici";
import { asChunks, type EncodedBody, encodeBody } from "./body";
import { codingsOf, Decoding, MAX_CODINGS } from "./decoding";
import { joined } from "./library";
import { toDispatchOptions } from "./request";
import { LazyResponse } from "./response";
import { listen } from "./signal";
import { BodySource, type Flow, type Sink } from "./source";
import type { Target } from "./target";

const NO_BODY = [204, 205, 304];
const USUALLY_WITH_BODY = ["POST", "PUT", "PATCH"];

/**
 * A response that is dropped unread would hold its paused connection for ever. The source is held weakly, since
 * its reader can lead back to the response; a paused connection keeps it alive.
 */
const dropped = new FinalizationRegistry<WeakRef<BodySource>>((held) => {
  const source = held.deref();
  if (source && !source.isUsed) source.cancel();
});

interface Settlers {
  resolve(response: Response): void;
  reject(error: unknown): void;
}

/** Turns undici's callbacks for one request into a response, or into the error that fetch would give. */
class Exchange implements Dispatcher.DispatchHandler, Flow {
  private controller: Dispatcher.DispatchController | undefined;
  /** The body's first stop, once the response has begun. */
  private sink: Sink | undefined;
  private isDone = false;
  private stopListening: (() => void) | undefined;
  /** The URLs that the dispatcher has asked, if it follows redirects itself. */
  private history: URL[] | undefined;

  constructor(
    private readonly url: string,
    private readonly init: FetchInit,
    private readonly upload: EncodedBody | undefined,
    /** Dropped once it has settled, so that the connection does not keep the response alive. */
    private promise: Settlers | undefined,
  ) {
    if (init.signal) this.stopListening = listen(init.signal, (reason) => this.fail(reason));
  }

  onRequestStart(controller: Dispatcher.DispatchController, details?: { history?: URL[] }): void {
    this.controller = controller;
    this.history = details?.history;
    // It was aborted while it waited for a connection.
    if (this.isDone) controller.abort(new DOMException("Aborted", "AbortError"));
  }

  onResponseStart(_: unknown, status: number, headers: IncomingHttpHeaders, statusText = ""): void {
    if (status < 200) return;

    const hasBody = this.init.method !== "HEAD" && !NO_BODY.includes(status);
    const encoding = hasBody && joined(headers["content-encoding"]);
    const codings = encoding && this.init.decompress !== false ? codingsOf(encoding) : [];
    if (codings.length > MAX_CODINGS)
      throw new Error(`too many content-encodings in response: ${codings.length}`);

    const source = hasBody ? new BodySource(headers, this, this.init.signal) : null;
    if (source) this.connect(source, codings);

    const movedTo = this.history && this.history.length > 1 && `${this.history.at(-1)}`;
    const response = new LazyResponse(status, statusText, movedTo || this.url, headers, source);
    if (movedTo) Object.defineProperty(response, "redirected", { value: true, configurable: true });
    // Tells a cache, which must not serve these bytes to a call that expects them decoded.
    if (encoding && this.init.decompress === false) Object.assign(response, { decompress: false });
    // A body of four digits at most never pauses its connection.
    if (source && (encoding || !headers["content-length"] || headers["content-length"].length > 4))
      dropped.register(response, new WeakRef(source));

    this.promise?.resolve(response as unknown as Response);
    this.promise = undefined;
  }

  onResponseData(_: unknown, chunk: Uint8Array): void {
    this.sink?.push(chunk);
  }

  onResponseEnd(): void {
    this.finish();
    this.sink?.end();
  }

  onResponseError(_: unknown, cause: Error): void {
    if (this.isDone) return;
    this.controller = undefined;
    this.fail(new TypeError(this.promise ? "fetch failed" : "terminated", { cause }));
  }

  pause(): void {
    if (!this.isDone) this.controller?.pause();
  }

  resume(): void {
    if (!this.isDone) this.controller?.resume();
  }

  abort(reason: Error): void {
    if (this.isDone) return;
    this.finish();
    this.controller?.abort(reason);
  }

  private fail(error: unknown): void {
    this.promise?.reject(error);
    this.sink?.fail(error);
    this.upload?.cancel?.(error);
    this.abort(new DOMException("Aborted", "AbortError"));
  }

  private finish(): void {
    this.isDone = true;
    this.stopListening?.();
  }

  /** Puts a decoder for each coding between the connection and `source`. */
  private connect(source: BodySource, codings: string[]): void {
    let first: BodySource | Decoding = source;

    for (const coding of codings) {
      const decoding: Decoding = new Decoding(coding, first);
      first.flow = decoding;
      first = decoding;
    }
    first.flow = this;
    this.sink = first;
  }
}

/** Makes one request, and follows no redirect. */
export function exchange(dispatcher: Dispatcher, target: Target, init: FetchInit, promise: Settlers): void {
  let body = init.body == null ? undefined : encodeBody(init.body);
  // undici's mocks compare a body as it is given.
  if (body && !USUALLY_WITH_BODY.includes(init.method) && !("isMockActive" in dispatcher))
    body = asChunks(body);

  const handler = new Exchange(target.origin + target.path, init, body, promise);
  if (!init.signal?.aborted) dispatcher.dispatch(toDispatchOptions(target, init, body), handler);
}
