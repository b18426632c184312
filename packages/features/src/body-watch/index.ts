// Tells the record of a request when its body ends, if a middleware reads it and by whatever means.
import {
  abortable,
  type BodyEndListener,
  type CallApiPlugin,
  type FetchInit,
  isStream,
  type RequestRecord,
  withKind,
} from "@callapi/core";
import { hasResponseStreams, type QuickResponse, quickBody } from "@callapi/kit";

const READERS = ["text", "json", "bytes", "arrayBuffer", "blob", "formData"] as const;

/** The responses that the client reads itself, or hands over. They need no watching, and keep their own streams. */
const claimed = new WeakSet<Response>();

/** The same bytes as `open()`, which is left alone until somebody reads. */
function watchedStream(
  open: () => ReadableStream,
  signal: AbortSignal | undefined,
  onEnd: BodyEndListener,
): ReadableStream {
  let reader: ReadableStreamDefaultReader | undefined;

  async function pull(stream: ReadableByteStreamController): Promise<void> {
    reader ??= open().getReader();
    try {
      // Raced, so that a deadline ends the reading even if the transport ignores its signal.
      const { done, value } = await abortable(reader.read(), signal);
      // A byte stream takes over the buffer that it is given, and refuses an empty one.
      if (!done) return value.length ? stream.enqueue(new Uint8Array(value)) : pull(stream);
    } catch (error) {
      onEnd(error);
      throw error;
    }
    onEnd();
    stream.close();
    stream.byobRequest?.respond(0);
  }

  return new ReadableStream(
    {
      // As fetch's own is, so that it can be read into a buffer. Safari has no such streams.
      type: globalThis.ReadableByteStreamController && "bytes",
      pull,
      // With a clone, this waits until that is cancelled too.
      cancel: (reason) => (reader ?? open()).cancel(reason).finally(() => onEnd(reason, true)),
    },
    { highWaterMark: 0 },
  );
}

/** Changes the response in place, since a copy would lose what only fetch can give it, such as its `type`. */
function watchStream(response: Response, signal: AbortSignal | undefined, onEnd: BodyEndListener): Response {
  const { body, clone } = response;
  // Cloning gives the original another stream.
  const ownBody = () => Reflect.get(Object.getPrototypeOf(response), "body", response) ?? body;
  const define = (name: string, descriptor: PropertyDescriptor) =>
    Reflect.defineProperty(response, name, { ...descriptor, configurable: true });
  let watched: ReadableStream | undefined;

  function watchedBody(): ReadableStream | undefined {
    if (claimed.has(response) && !watched?.locked) return;
    watched ??= watchedStream(ownBody, signal, onEnd);
    return watched;
  }

  define("body", { get: () => watchedBody() ?? ownBody() });
  define("clone", {
    writable: true,
    value: () =>
      claimed.has(response) ? clone.call(response) : watchStream(clone.call(response), signal, onEnd),
  });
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

function watch(response: Response, { signal }: FetchInit, listener: BodyEndListener): Response {
  const quick = (response as QuickResponse)?.[quickBody];
  // An error of the body is the network's, unless an abort has caused it.
  const onEnd: BodyEndListener = (error, isCancelled) =>
    listener(signal?.aborted || isCancelled ? error : withKind(error, "network"), isCancelled);
  // Asking a quick body for its stream would make one.
  const body = quick || response?.body;

  if (quick) quick.onEnd?.(onEnd);
  else if (body === null) onEnd();
  // The stream of node-fetch.
  else if (Object(body).once) Object(body).once("end", onEnd).once("error", onEnd);
  // A transport's own light signal cannot be listened to.
  else if (isStream(body) && hasResponseStreams())
    watchStream(response, signal && "addEventListener" in signal ? signal : undefined, onEnd);
  return response;
}

const ignore = () => {};

/** The listener of a body leads from its connection to its call, so a response that is dropped could never be collected. */
function stopWatching({ outcome, response }: RequestRecord): void {
  if (outcome === "handed-over") (response as QuickResponse | undefined)?.[quickBody]?.onEnd?.(ignore);
}

export const bodyWatch: CallApiPlugin = {
  id: "callapi:body-watch",
  name: "Body watch",
  seams: (inner) => ({
    send(context, url, init, onBodyEnd) {
      const sending = inner.send(context, url, init, onBodyEnd);
      return onBodyEnd ? sending.then((response) => watch(response, init, onBodyEnd)) : sending;
    },
    read(context, reply, onRead) {
      if (Object.hasOwn(reply.response, "body")) claimed.add(reply.response);
      const data = inner.read(context, reply, onRead);

      if (reply.stream) for (const request of context.requests) request.onEnd(stopWatching);
      return data;
    },
  }),
};

/** Ends a request's record as soon as a middleware has read its body, and reports a failure there as the network's. */
export const bodyWatchPlugin = (): typeof bodyWatch => bodyWatch;
