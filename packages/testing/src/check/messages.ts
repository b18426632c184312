// Requests as a server gets them, and responses as fetch gives them.
import { type FetchInit, isStream, onAbort } from "@callapi/core";
import { encodeText, hasResponseStreams, readBytes, withBody } from "@callapi/kit";
import { latin1 } from "./values";

/** A request that has arrived. */
export interface Arrival {
  url: URL;
  method: string;
  headers: Headers;
  bytes: Uint8Array<ArrayBuffer>;
  /** What fetch was given, unless the request came inside another, such as a batch. */
  init?: FetchInit | undefined;
}

/** A response to make up. A body that is no text and no bytes is sent as JSON. */
export interface Answer {
  status?: number;
  headers?: Record<string, string | string[] | undefined>;
  body?: unknown;
  /** What follows the body in place of its end: a reset, or more text once that is there. */
  after?: "cut" | Promise<string>;
}

export const never: Promise<never> = /* @__PURE__ */ new Promise(() => {});

/** What fetch rejects with in Node.js. */
export function networkError(code: string, message = "fetch failed"): TypeError {
  return new TypeError(message, { cause: Object.assign(new Error(code), { code }) });
}

export function textOf({ url, headers, bytes }: Arrival): string {
  return `${url.href} ${[...headers].join(" ")} ${latin1(bytes)}`;
}

/** Encodes a request as fetch does, and refuses what that refuses. */
export async function toArrival(url: URL, init: FetchInit): Promise<Arrival> {
  const { method: given = "GET", body } = init;
  const method = /^(delete|get|head|options|post|put)$/i.test(given) ? given.toUpperCase() : given;
  const headers = new Headers(init.headers);
  let bytes = new Uint8Array();
  let type: string | null = null;

  if (body != null && /^(GET|HEAD)$/.test(method)) throw new TypeError(`A ${method} cannot have a body`);
  if (isStream(body) && Object(init).duplex !== "half")
    throw new TypeError('A stream for a body needs duplex: "half"');

  // jsdom has no `Response`.
  if (typeof body === "string") {
    bytes = encodeText(body);
    type = "text/plain;charset=UTF-8";
  } else if (ArrayBuffer.isView(body)) {
    bytes = new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice();
  } else if (body != null) {
    const encoded = new Response(body as BodyInit);
    type = encoded.headers.get("content-type");
    bytes = await readBytes(encoded);
  }

  if (type && !headers.has("content-type")) headers.set("content-type", type);
  const length = headers.get("content-length");
  if (length && +length !== bytes.length)
    throw new TypeError(`Content-Length is ${length}, but the body has ${bytes.length} bytes`);
  return { url, method, headers, bytes, init };
}

export function toRequest({ url, method, headers, bytes }: Arrival): Request {
  return new Request(url.href, { method, headers, body: bytes.length ? bytes : null });
}

export async function fromRequest(request: Request): Promise<Arrival> {
  const { url, method, headers } = request;
  return { url: new URL(url), method, headers, bytes: new Uint8Array(await request.arrayBuffer()) };
}

/** In three chunks, the second of which starts inside a character if it can. */
function toChunks(bytes: Uint8Array): Uint8Array[] {
  const first = Math.max(1, bytes.findIndex((byte) => byte >= 0xc0) + 1);
  const second = Math.max(first, bytes.length >> 1);
  return [bytes.slice(0, first), bytes.slice(first, second), bytes.slice(second)].filter(
    ({ length }) => length,
  );
}

/** A body that gives a chunk only when it is asked for one. It is in `open` for as long as it would hold a connection. */
function toStream(
  bytes: Uint8Array,
  after: Answer["after"],
  signal: FetchInit["signal"],
  open: Set<unknown>,
): ReadableStream<Uint8Array> {
  const chunks = toChunks(bytes);
  let unlink = () => {};
  const end = () => {
    unlink();
    return open.delete(chunks);
  };

  open.add(chunks);
  return new ReadableStream(
    {
      start(stream) {
        unlink = onAbort(signal, (reason) => end() && stream.error(reason));
      },
      async pull(stream) {
        if (chunks.length) return stream.enqueue(chunks.shift() as Uint8Array);

        const rest = await after;
        if (!end()) return;
        if (after === "cut") return stream.error(networkError("ECONNRESET", "terminated"));
        if (rest) stream.enqueue(encodeText(rest));
        stream.close();
      },
      cancel: () => void end(),
    },
    { highWaterMark: 0 },
  );
}

export function toResponse(
  { url, method }: Arrival,
  { status = 200, headers: given = {}, body, after }: Answer,
  signal: FetchInit["signal"],
  open: Set<unknown>,
): Response {
  const isRaw = typeof body === "string" || ArrayBuffer.isView(body);
  const content = isRaw ? (body as string | Uint8Array) : (JSON.stringify(body) ?? "");
  const bytes = typeof content === "string" ? encodeText(content) : content;
  const headers = new Headers(isRaw || body === undefined ? {} : { "content-type": "application/json" });

  for (const [name, values = []] of Object.entries(given)) {
    headers.delete(name);
    for (const value of [values].flat()) headers.append(name, value);
  }

  const head = { status, statusText: "", headers, url: url.href.replace(/#.*/s, ""), redirected: false };
  if (method === "HEAD" || status === 204 || status === 304) return withBody(head, null);
  if (!hasResponseStreams()) return withBody(head, bytes as Uint8Array<ArrayBuffer>);

  // An empty body holds no connection.
  const response = withBody(head, toStream(bytes, after, signal, bytes.length ? open : new Set()));
  return withFixedHeaders(response);
}

/** The headers of a response from fetch cannot be changed. */
function withFixedHeaders(response: Response): Response {
  const refuse = () => {
    throw new TypeError("immutable: the headers of a response from fetch cannot be changed");
  };
  for (const name of ["set", "append", "delete"])
    Object.defineProperty(response.headers, name, { value: refuse, configurable: true });
  return response;
}
