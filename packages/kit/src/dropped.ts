// Frees the connection of a response that is dropped unread, as the fetch of Node.js does for its own.
import { quickBody, withBody } from "./bytes";

type Reader = ReadableStreamDefaultReader<Uint8Array>;

/** The response is held too, since its body would be cancelled if it were collected. */
interface Source {
  response: Response;
  reader: Reader;
}

const dropped = /* @__PURE__ */ (() =>
  globalThis.FinalizationRegistry &&
  new FinalizationRegistry<Source>(({ reader }) => reader.cancel().catch(() => {})))();

/** It reads only on demand, so the connection never leads to it, and it can be collected while that is open. */
function streamOf({ reader }: Source): ReadableStream<Uint8Array> {
  async function pull(stream: ReadableByteStreamController): Promise<void> {
    const { done, value } = await reader.read();
    // A byte stream takes over the buffer that it is given, and refuses an empty one.
    if (!done) return value.length ? stream.enqueue(new Uint8Array(value)) : pull(stream);
    stream.close();
    stream.byobRequest?.respond(0);
  }
  return new ReadableStream({ type: "bytes", pull, cancel: (reason) => reader.cancel(reason) });
}

/** A real `Response` for `response`, whose connection is freed once nobody can read its body any more. */
export function toRealResponse(response: Response): Response {
  // Other hosts see to this themselves, and Node.js does for a response that its fetch has made.
  const isUnwatched = !!globalThis.process?.versions?.undici && response.type === "default";
  if (!(quickBody in response) && !isUnwatched) return response;

  const { body } = response;
  if (!body?.getReader || body.locked || !dropped)
    return quickBody in response ? withBody(response, body) : response;

  const source = { response, reader: body.getReader() };
  const stream = streamOf(source);
  dropped.register(stream, source);
  return withBody(response, stream);
}
