// One way to read a body, be it a web stream, a Node.js stream (node-fetch), or no stream at all (whatwg-fetch, mocks).

import { type ByteStream, isStream } from "@callapi/core";
import { encodeText } from "./utf8";

/** The part of a web stream's reader that every `ByteStream` can offer. */
export interface ChunkReader {
  /** Gives the next chunk, or `done` at the end. */
  read(): Promise<{ done: true; value?: Uint8Array | undefined } | { done?: false; value: Uint8Array }>;
  /** Stops reading, and drops the rest. */
  cancel(reason?: unknown): Promise<void>;
}

/** A reader for any stream. It goes by `getReader` where there is one, since Safari cannot iterate a web stream. */
export function readerOf(source: ByteStream): ChunkReader {
  if ("getReader" in source) return source.getReader();

  const iterator = source[Symbol.asyncIterator]();
  return {
    read: () => iterator.next(),
    // `return` alone would wait behind a read that is still pending.
    cancel: async () => void ((source as { destroy?(): unknown }).destroy?.() ?? (await iterator.return?.())),
  };
}

/** A hand-made mock may have only `text` or `json`. */
async function wholeBody(response: Partial<Response>): Promise<Uint8Array> {
  return response.arrayBuffer
    ? new Uint8Array(await response.arrayBuffer())
    : encodeText((await response.text?.()) ?? JSON.stringify(await response.json?.()) ?? "");
}

/** `response.body`. Where responses have no stream, a stand-in gives the whole body as one chunk. */
export function bodyOf(response: Response): ByteStream | null {
  const { body } = response;
  if (body === null || isStream(body)) return body;

  let isRead = false;
  const next = async () => {
    const done = isRead;
    isRead = true;
    return { done, value: done ? undefined : await wholeBody(response) };
  };
  const reader = { next, read: next, cancel: async () => {}, releaseLock() {} };
  return { getReader: () => reader, [Symbol.asyncIterator]: () => reader } as unknown as ByteStream;
}
