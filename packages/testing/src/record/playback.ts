// From a recorded exchange to what fetch would have done.
import { abortable, abortError, delay, onAbort, withKind } from "@callapi/core";
import { hasResponseStreams, NO_BODY, withBody } from "@callapi/kit";
import { nameOf } from "./matching";
import {
  bytesOf,
  type Exchange,
  type Header,
  isLive,
  type RecordedError,
  type RecordedResponse,
  toError,
} from "./messages";
import { GRACE_MS } from "./turns";

type Signal = AbortSignal | null | undefined;

const CHUNK = 65_536;

export const refusal = (message: string): Error => withKind(new Error(message), "other");

const toFailure = (error: RecordedError) =>
  error.name === "TimeoutError" ? abortError(error.message, "TimeoutError") : toError(error);

const untilAborted = (signal: Signal) => abortable(new Promise<never>(() => {}), signal);

/** An event or a line at a time, as a live server sends them. */
function* chunksOf(response: RecordedResponse): Generator<Uint8Array, void> {
  const { text, isBinary } = response.body;
  const parts = isLive(response) ? text.split(/\n\r?\n/.test(text) ? /(?<=\n\r?\n)/ : /(?<=\n)/) : [text];

  for (const part of parts) {
    const bytes = bytesOf({ text: part, isBinary });
    for (let start = 0; start < bytes.length; start += CHUNK)
      yield new Uint8Array(bytes.subarray(start, start + CHUNK));
  }
}

function streamOf({ request, ending }: Exchange, response: RecordedResponse, signal: Signal): ReadableStream {
  const chunks = chunksOf(response);
  const over = new AbortController();
  let stopListening = () => {};
  const release = () => {
    stopListening();
    over.abort();
  };

  async function pull(stream: ReadableStreamDefaultController): Promise<void> {
    const { done, value } = chunks.next();
    if (!done) return stream.enqueue(value);
    // It stays open, as it did, until the caller aborts or cancels it.
    if (typeof ending === "string" && (isLive(response) || (ending === "aborted" && signal))) return;
    // A reader that is ahead of its caller may ask for more than was recorded, just before it is cancelled.
    if (typeof ending === "string") await delay(GRACE_MS, over.signal);

    release();
    if (!ending) return stream.close();
    throw typeof ending === "object"
      ? toFailure(ending)
      : refusal(
          `The body of ${nameOf(request)} was not read to its end when it was recorded. Record it again`,
        );
  }

  function start(stream: ReadableStreamDefaultController): void {
    stopListening = onAbort(signal, (reason) => {
      stream.error(reason);
      over.abort();
    });
  }

  return new ReadableStream({ start, pull, cancel: release }, { highWaterMark: 0 });
}

/** Headers hold bytes, and another tool's file may have any text. */
const toByteString = (value: string) =>
  /[^\0-\xff]/.test(value) ? bytesOf({ text: value, isBinary: false }).toString("latin1") : value;

export async function play(exchange: Exchange, url: string, signal: Signal): Promise<Response> {
  const { request, response, ending } = exchange;

  if (!response) {
    if (typeof ending === "object") throw toFailure(ending);
    if (signal) return untilAborted(signal);
    throw refusal(
      `${nameOf(request)} was aborted when it was recorded, and this call has no signal. Record it again`,
    );
  }

  const { status, statusText, finalURL } = response;
  const headers = response.headers.map(([name, value]): Header => [name, toByteString(value)]);
  const head = {
    status,
    statusText: toByteString(statusText),
    headers,
    url: finalURL ?? url,
    redirected: !!finalURL,
  };

  if (request.method === "HEAD" || NO_BODY.includes(status)) return withBody(head, null);
  if (hasResponseStreams()) return withBody(head, streamOf(exchange, response, signal));
  if (typeof ending === "object") throw toFailure(ending);
  return withBody(head, new Uint8Array(bytesOf(response.body)));
}
