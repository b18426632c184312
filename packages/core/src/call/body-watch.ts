// Tells a record when its body ends, whoever reads it.
import { withKind } from "../errors/kinds";
import { type QuickResponse, quickBody } from "../http/bytes";
import { hasResponseStreams } from "../runtime/responses";
import type { OpenRecord } from "./record";

const READERS = ["text", "json", "bytes", "arrayBuffer", "blob", "formData"] as const;

/** Ends a record as its body has ended. An error of the body is the network's, unless an abort has caused it. */
function endWith(record: OpenRecord, error?: unknown): void {
  if (error && !record.outcome) record.end("failed", withKind(error, "network"));
  else record.end("complete");
}

/** The same bytes as `open()`, which is left alone until somebody reads. */
function watchedStream(open: () => ReadableStream, record: OpenRecord, onUse: () => void): ReadableStream {
  let reader: ReadableStreamDefaultReader | undefined;
  const source = () => {
    onUse();
    reader ??= open().getReader();
    return reader;
  };

  return new ReadableStream(
    {
      // As fetch's own is, so that it can be read into a buffer. Safari has no such streams.
      type: (globalThis.ReadableByteStreamController && "bytes") as never,
      // So that a deadline ends the reading even if the transport ignores its signal.
      start: (stream) => record.onEnd(({ outcome, error }) => outcome === "failed" && stream.error(error)),
      async pull(stream) {
        const { done, value } = await source()
          .read()
          .catch((error) => {
            endWith(record, error);
            throw error;
          });
        // A byte stream takes over the buffer that it is given, and refuses an empty one.
        if (!done) return value.length ? stream.enqueue(new Uint8Array(value)) : this.pull?.(stream);
        stream.close();
        Object(stream).byobRequest?.respond(0);
        endWith(record);
      },
      // With a clone, this waits until that is cancelled too.
      cancel: (reason) =>
        source()
          .cancel(reason)
          .finally(() => record.end("cancelled")),
    },
    { highWaterMark: 0 },
  );
}

/** Changes the response in place, since a copy would lose what only fetch can give it, such as its `type`. */
function watchStream(response: Response, record: OpenRecord): Response {
  const { body, clone } = response;
  const prototype = Object.getPrototypeOf(response);
  // Cloning gives the original another stream.
  const ownBody = () => Reflect.get(prototype, "body", response) ?? body;
  const define = (name: string, descriptor: PropertyDescriptor) =>
    Reflect.defineProperty(response, name, { ...descriptor, configurable: true });
  let watched: ReadableStream | undefined;
  let isUsed = false;

  function watchedBody(): ReadableStream | undefined {
    const isOver = record.isClaimed || (record.outcome && record.outcome !== "failed");
    if (isOver && !isUsed && !watched?.locked) return;

    watched ??= watchedStream(ownBody, record, () => {
      isUsed = true;
    });
    return watched;
  }

  define("body", { get: () => watchedBody() ?? ownBody() });
  define("clone", { writable: true, value: () => watchStream(clone.call(response), record) });
  for (const name of READERS) {
    const read: () => Promise<unknown> = response[name];
    const value = async () => {
      const stream = !response.bodyUsed && watchedBody();
      return stream ? new Response(stream, { headers: response.headers })[name]() : read.call(response);
    };
    if (name in response) define(name, { writable: true, value });
  }
  return response;
}

export function watchBody(response: Response, record: OpenRecord): void {
  const quick = (response as QuickResponse)[quickBody];
  if (quick?.onEnd) {
    quick.onEnd((error, isCancelled) => (isCancelled ? record.end("cancelled") : endWith(record, error)));
    return;
  }
  // Asking for its stream would make one.
  if (quick) return;

  const body = Object(response.body);
  if (response.body === null) endWith(record);
  // The stream of node-fetch.
  else if (body.once)
    body.once("end", () => endWith(record)).once("error", (error: Error) => endWith(record, error));
  else if (body.getReader && hasResponseStreams()) watchStream(response, record);
}
