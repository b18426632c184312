import { type BodyEndListener, type BodyInit, withKind, withoutSecrets } from "@callapi/core";
import { hasResponseStreams, plainResponse, type ResponseHead } from "./responses";
import { bodyOf, type ChunkReader, readerOf } from "./streams";

/**
 * A transport may give its responses a `QuickBody` under this key, `Symbol.for("callapi.quickBody")`.
 * The client then reads them without touching `headers` or `body`.
 */
export const quickBody: unique symbol = Symbol.for("callapi.quickBody");

/** See {@link quickBody}. */
export interface QuickBody {
  /** The response's `Content-Type`, or `null` if it has none. */
  contentType: string | null;
  /** The response's headers as `new Map(response.headers)` would give them, for a plugin that reads them all. */
  headers?(): Map<string, string>;
  /** Consumes the body, handing each decoded chunk to `take`. If `take` throws, cancels it and rejects. */
  read(take: (chunk: Uint8Array) => void): Promise<void>;
  /** Consumes the body and returns it, if all of it has arrived and it is within `limit`. The bytes must not be changed. */
  lend?(limit: number): Uint8Array | undefined;
  /** Runs `listener` once, when the body has all arrived, has failed with `error` or is cancelled; at once if it has. */
  onEnd?(listener: BodyEndListener): void;
}

export type QuickResponse = Response & { [quickBody]?: QuickBody };

/** The statuses that allow no body. */
export const NO_BODY: number[] = [204, 205, 304];

/** The default of `maxResponseSize`. */
export const MAX_SIZE: number = 2 ** 28;

/** Reads a whole body, and cancels it with a `RangeError` once it passes `maxResponseSize` (256 MiB). */
export async function readBytes(
  response: Response,
  maxResponseSize: number = MAX_SIZE,
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  const quick = (response as QuickResponse)[quickBody];
  let reader: ChunkReader | undefined;
  let size = 0;

  const take = (chunk: Uint8Array) => {
    size += chunk.length;
    if (size > maxResponseSize) {
      throw withKind(
        new RangeError(
          `The response from ${withoutSecrets(response.url || "the server")} is larger than maxResponseSize (${maxResponseSize} bytes)`,
        ),
        "other",
      );
    }
    chunks.push(chunk);
  };

  try {
    const body = !quick && bodyOf(response);
    if (quick) await quick.read(take);
    if (body) {
      reader = readerOf(body);
      for (let step = await reader.read(); !step.done; step = await reader.read()) take(step.value);
    }
  } catch (error) {
    reader?.cancel().catch(() => {});
    throw withKind(error, "network");
  }
  if (chunks.length === 1) return chunks[0] as Uint8Array<ArrayBuffer>;

  const bytes = new Uint8Array(size);
  size = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, size);
    size += chunk.length;
  }
  return bytes;
}

/**
 * A response like `original`, with its status, headers and URL, around another body.
 * `new Response(body, original)` alone loses the URL, and throws for a status that allows no body.
 */
export function withBody(original: ResponseHead, body: BodyInit | null): Response {
  if (!hasResponseStreams()) return plainResponse(original, body);

  const { status, statusText, url, redirected } = original;
  // node-fetch's headers are iterable, but not the host's own.
  const headers = new Headers(original.headers);
  // Servers can send a status that the constructor refuses.
  const isOdd = status < 200 || status > 599;
  const response = new Response(
    NO_BODY.includes(status) ? null : body,
    isOdd ? { headers } : { status, statusText, headers },
  );

  return label(response, { url, redirected, ...(isOdd && { status, ok: false }) });
}

/** Gives a response, and its clones, values that its constructor does not take. */
export function label(response: Response, fields: Partial<Response>): Response {
  const { clone } = response;

  for (const [name, value] of Object.entries({ ...fields, clone: () => label(clone.call(response), fields) }))
    Object.defineProperty(response, name, { value, configurable: true });
  return response;
}
