import { hasResponseStreams, type QuickBody, quickBody, withBody } from "@callapi/kit";

type Status = Pick<Response, "status" | "statusText" | "url">;
type Bytes = Uint8Array<ArrayBuffer>;

/** A `Response` that becomes a real one only if its body is used in some other way than the client's. */
class BufferedResponse {
  readonly status: number;
  readonly statusText: string;
  readonly url: string;
  #makeHeaders: () => Headers;
  #headers: Headers | undefined;
  #type: string | null;
  #bytes: Bytes;
  #isRead = false;
  #real: Response | undefined;

  constructor(head: Status, makeHeaders: () => Headers, type: string | null, bytes: Bytes) {
    this.status = head.status;
    this.statusText = head.statusText;
    this.url = head.url;
    this.#makeHeaders = makeHeaders;
    this.#type = type;
    this.#bytes = bytes;
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  get redirected(): boolean {
    return false;
  }

  get type(): ResponseType {
    return "default";
  }

  get headers(): Headers {
    this.#headers ??= this.#makeHeaders();
    return this.#headers;
  }

  get bodyUsed(): boolean {
    return this.#real?.bodyUsed ?? this.#isRead;
  }

  get body(): Response["body"] {
    return this.#toReal().body;
  }

  #toReal(): Response {
    if (!this.#real) {
      this.#real = withBody(this, this.#bytes);
      if (this.#isRead) this.#real.arrayBuffer();
    }
    return this.#real;
  }

  #toQuick(): QuickBody | undefined {
    if (this.#real || this.#isRead) return;

    const lend = (limit: number) => {
      if (this.#bytes.length > limit) return;
      this.#isRead = true;
      return this.#bytes;
    };
    // A copy, since the bytes are the cache's.
    const read = async (take: (chunk: Uint8Array) => void) => take(new Uint8Array(lend(Infinity) as Bytes));

    return { contentType: this.#headers ? this.#headers.get("content-type") : this.#type, read, lend };
  }

  /** Done on first use, so that a bundle can drop the class and a host without `Response` can load it. */
  static complete(): void {
    const { prototype } = BufferedResponse;

    for (const name of ["text", "json", "bytes", "arrayBuffer", "blob", "formData", "clone"] as const) {
      Object.defineProperty(prototype, name, {
        writable: true,
        configurable: true,
        value(this: BufferedResponse) {
          return this.#toReal()[name]();
        },
      });
    }
    Object.defineProperty(prototype, quickBody, {
      get(this: BufferedResponse) {
        return this.#toQuick();
      },
    });
    Object.setPrototypeOf(prototype, Response.prototype);
  }
}

let isLazy: boolean | undefined;

/** A response of the caller's own around stored bytes. On Node.js, making a real one costs more than a request does. */
export function respond(
  { status, statusText, url }: Status,
  makeHeaders: () => Headers,
  type: string | undefined,
  bytes: Bytes | null,
  mustBeReal: boolean,
): Response {
  if (isLazy === undefined) {
    isLazy = !!globalThis.process?.versions?.undici && hasResponseStreams() && !("happyDOM" in globalThis);
    if (isLazy) BufferedResponse.complete();
  }
  return isLazy && bytes && !mustBeReal
    ? (new BufferedResponse(
        { status, statusText, url },
        makeHeaders,
        type ?? null,
        bytes,
      ) as unknown as Response)
    : withBody({ status, statusText, url, headers: makeHeaders(), redirected: false }, bytes);
}
