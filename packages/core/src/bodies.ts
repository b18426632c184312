// The little that the kernel needs to know of bodies.

/** Bytes as a web stream, a Node.js stream or any async iterable. */
export type ByteStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** True for a body that can be read only once: a web stream, a Node.js stream or any async iterable. */
export function isStream(body: unknown): body is ByteStream {
  return !!body && typeof body === "object" && ("getReader" in body || Symbol.asyncIterator in body);
}

/** Frees the connection behind a response that nobody will read. */
export function discardBody(response: Response | null): void {
  const body =
    response && !response.bodyUsed && (response.body as (ReadableStream & { resume?(): void }) | null);
  if (!body) return;
  // A Node.js stream may be one that node-fetch 2 pipes into, and destroying that would not free the connection.
  if (body.resume) body.resume();
  else body.cancel?.().catch(() => {});
}
