import type { IncomingHttpHeaders } from "node:http";
import { type QuickBody, quickBody, readBytes } from "@callapi/kit";
import { toByteString } from "./library";
import type { BodySource } from "./source";

const utf8 = new TextDecoder();

/**
 * A `Response` that makes its `Headers` and its web stream only when asked for them, since those two are most
 * of what a request through fetch costs.
 */
export class LazyResponse {
  #rawHeaders: IncomingHttpHeaders;
  #headers: Headers | undefined;
  #source: BodySource | null;
  /** Holds the body once it has become a web stream. */
  #native: Response | undefined;

  constructor(
    readonly status: number,
    readonly statusText: string,
    readonly url: string,
    rawHeaders: IncomingHttpHeaders,
    source: BodySource | null,
  ) {
    this.#rawHeaders = rawHeaders;
    this.#source = source;
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  get type(): ResponseType {
    return "basic";
  }

  get redirected(): boolean {
    return false;
  }

  get headers(): Headers {
    if (this.#headers) return this.#headers;

    this.#headers = new Headers();
    if (this.#source) this.#source.handedOut = this.#headers;
    for (const [name, values] of Object.entries(this.#rawHeaders)) {
      for (const value of [values ?? []].flat()) this.#headers.append(name, toByteString(value));
    }
    return this.#headers;
  }

  get body(): ReadableStream<Uint8Array> | null {
    return this.#toNative().body;
  }

  get bodyUsed(): boolean {
    return this.#native ? this.#native.bodyUsed : !!this.#source?.isUsed;
  }

  static {
    Object.defineProperty(LazyResponse.prototype, quickBody, {
      get(this: LazyResponse): QuickBody | undefined {
        return (!this.#native && this.#source) || undefined;
      },
    });
  }

  async text(): Promise<string> {
    return this.#native
      ? this.#native.text()
      : utf8.decode(await readBytes(this as unknown as Response, Infinity));
  }

  async json(): Promise<unknown> {
    return JSON.parse(await this.text());
  }

  async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    // Copied, because a single chunk is a view of the socket's buffer.
    return new Uint8Array(
      this.#native
        ? await this.#native.arrayBuffer()
        : await readBytes(this as unknown as Response, Infinity),
    );
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return (await this.bytes()).buffer;
  }

  blob(): Promise<Blob> {
    return this.#toNative().blob();
  }

  formData(): Promise<FormData> {
    return this.#toNative().formData();
  }

  clone(): Response {
    const copy = new LazyResponse(this.status, this.statusText, this.url, this.#rawHeaders, null);
    copy.#native = this.#toNative().clone();
    return Object.defineProperty(copy, "redirected", {
      value: this.redirected,
      configurable: true,
    }) as unknown as Response;
  }

  #toNative(): Response {
    const source = this.#source;
    if (this.#native) return this.#native;

    if (source?.isUsed) {
      // Already read the quick way, so what stands for the body must be used up too.
      this.#native = new Response("");
      this.#native.arrayBuffer();
    } else {
      this.#native = new Response(source?.stream(), {
        headers: { "content-type": toByteString(source?.contentType ?? "") },
      });
    }
    return this.#native;
  }
}

// Inherits for `instanceof` alone: the constructor of `Response` would do the work that this class avoids.
Object.setPrototypeOf(LazyResponse.prototype, Response.prototype);
