// Sends a request to the real transport, and writes down what passes. Bodies pass as they are read, so streams stay live.
import { type ByteStream, type FetchHandler, isStream, onAbort, withKind } from "@callapi/core";
import {
  bodyOf,
  type ChunkReader,
  hasResponseStreams,
  NO_BODY,
  readBytes,
  readerOf,
  withBody,
} from "@callapi/kit";
import { forgetAtExit, saveAtExit } from "./host";
import type { Journal, Snapshot } from "./journal";
import { maskByName } from "./masking";
import {
  describeError,
  EMPTY,
  type Ending,
  type Exchange,
  type Header,
  isLive,
  type RecordedResponse,
  toBody,
} from "./messages";
import { copyOf, headOf, type Outgoing, readRequest, withSentBody } from "./request";
import { stabilize } from "./stable";

/** An event stream is written after each chunk up to this size, and from then on whenever it has grown by a tenth. */
const ALWAYS_WRITTEN = 262_144;

interface Listener {
  onChunk(chunk: Uint8Array): void;
  onEnd(): void;
  onError?(error: unknown): void;
  onCancel?(): void;
}

/** The same bytes as `source`, which is left alone until somebody reads. */
function tap(source: ByteStream, listener: Listener): ReadableStream<Uint8Array> {
  let reader: ChunkReader | undefined;
  let isCancelled = false;

  async function pull(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    reader ??= readerOf(source);
    const step = await reader.read().catch((error) => {
      listener.onError?.(error);
      throw error;
    });
    if (isCancelled) return;

    try {
      if (step.done) listener.onEnd();
      else listener.onChunk(copyOf(step.value));
    } catch (error) {
      reader.cancel(error).catch(() => {});
      throw error;
    }
    if (step.done) stream.close();
    else stream.enqueue(copyOf(step.value));
  }

  async function cancel(reason: unknown): Promise<void> {
    isCancelled = true;
    const cancelling = (reader ?? readerOf(source)).cancel(reason).catch(() => {});
    listener.onCancel?.();
    await cancelling;
  }

  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}

function headersOf({ headers }: Response): Header[] {
  const all = [...new Headers(headers as HeadersInit)];
  // node-fetch has only `raw`.
  const cookies =
    headers?.getSetCookie?.() ?? (headers as { raw?(): Record<string, string[]> })?.raw?.()["set-cookie"];
  if (!cookies) return all;
  return [
    ...all.filter(([name]) => name !== "set-cookie"),
    ...cookies.map((each): Header => ["set-cookie", each]),
  ];
}

export async function record(
  journal: Journal,
  outgoing: Outgoing,
  transport: FetchHandler,
): Promise<Response> {
  const { url, init, knowledge, perCall, turns } = outgoing;
  const turn = turns.next();
  const { body, signal } = init;
  const head = headOf(outgoing);
  const chunks: Uint8Array[] = [];
  let request = head;
  let answer: RecordedResponse | undefined;
  let receivedAt = 0;
  /** What the file says if nothing more happens. */
  let ending: Ending | undefined = "aborted";
  let isOver = false;
  let overtakenBy: number | undefined;

  const mask = (exchange: Exchange) => maskByName(exchange, knowledge);

  function snapshot(): Snapshot {
    const content = toBody(chunks);
    // Half an event is of no use, and may be half a credential.
    if (answer && isLive(answer) && typeof ending === "string")
      content.text = content.text.slice(0, content.text.lastIndexOf("\n") + 1);
    const exchange = { request, response: answer && { ...answer, body: content }, ending, overtakenBy };
    try {
      const unmasked = stabilize(exchange, perCall, receivedAt);
      return { exchange: mask(unmasked), unmasked, mask };
    } catch (error) {
      throw withKind(error, "other");
    }
  }

  const line = journal.open(snapshot());
  const save = () => journal.update(line, snapshot());

  function end(how: Ending | undefined): void {
    if (isOver) return;
    isOver = true;
    ending = how;
    stopListening();
    forgetAtExit(save);
    save();
  }

  function noteAnswer(): void {
    overtakenBy ??= turns.next() - turn - 1;
  }

  function fail(error: unknown): void {
    const isAborted = signal?.aborted && !outgoing.isOwnTimeout(signal.reason);
    if (!isAborted) noteAnswer();
    end(isAborted ? "aborted" : describeError(signal?.aborted ? signal.reason : error));
  }

  let stopListening = () => {};
  // The call does not wait for a transport that is slow to notice. It has its own error, so it is told of no other.
  stopListening = onAbort(signal, (reason) => {
    try {
      fail(reason);
    } catch {}
  });

  let sent = init;
  let reading: Promise<unknown> | undefined;
  if (isStream(body)) {
    const uploaded: Uint8Array[] = [];
    const tapped = tap(body, {
      onChunk: (chunk) => uploaded.push(chunk),
      onEnd() {
        request = withSentBody(head, uploaded);
        if (answer || isOver) save();
      },
    });
    // A Node.js stream stays one, for node-fetch.
    sent = { ...init, body: ("pipe" in body && Object(body.constructor).from?.(tapped)) || tapped };
  } else if (body != null) {
    // A body that cannot be read is the transport's to refuse.
    reading = readRequest(head, body)
      .then((whole) => {
        request = whole;
        if (isOver) save();
        else Object.assign(line, snapshot());
      })
      .catch(() => {});
  }

  let response: Response;
  try {
    response = await transport(url, sent);
    await reading;
  } catch (error) {
    await reading;
    fail(error);
    throw error;
  }
  if (isOver || !response) return response;
  noteAnswer();

  const { status = 200, statusText = "", redirected = false } = response;
  const source = NO_BODY.includes(status) || head.method === "HEAD" ? null : bodyOf(response);
  const headers = headersOf(response);
  const shell = { status, statusText, headers, redirected, url: response.url };
  answer = { status, statusText, headers, body: EMPTY, finalURL: redirected ? response.url : undefined };
  receivedAt = Date.now();

  if (!source) {
    end(undefined);
    return response;
  }
  if (!hasResponseStreams()) {
    const bytes = await readBytes(response, Infinity).catch((error) => {
      fail(error);
      throw error;
    });
    chunks.push(bytes);
    end(undefined);
    return withBody(shell, bytes);
  }

  const savesChunks = isLive(answer);
  let size = 0;
  let savedSize = 0;
  const tapped = tap(source, {
    onChunk(chunk) {
      chunks.push(chunk);
      size += chunk.length;
      if (isOver) return;
      if (!savesChunks || (size > ALWAYS_WRITTEN && size < savedSize * 1.1)) return saveAtExit(save);
      savedSize = size;
      save();
    },
    onEnd: () => end(undefined),
    onError: fail,
    onCancel: () => end("unread"),
  });

  ending = "unread";
  try {
    save();
  } catch (error) {
    tapped.cancel(error).catch(() => {});
    throw error;
  }
  return withBody(shell, tapped);
}
