import {
  type ByteStream,
  describeRequest,
  forwardAbort,
  getHeader,
  type ParseContext,
  throwIfAborted,
} from "@callapi/core";
import { bodyOf, createDecoder, readerOf } from "@callapi/kit";
import { describeLate } from "../shared/late-errors";
import { StreamError } from "./error";
import { type Position, readEvents } from "./events";
import { type LineSource, readLines } from "./lines";
import { DONE, parseItem, toItem } from "./payloads";
import { type Connection, isTransient, type ReconnectSettings, reconnect } from "./resume";
import type { StreamSettings } from "./settings";

/** Makes a reconnection, and opens its body for reading. It gives nothing if the server has no more. */
type Reopen = (position: Position, resume: ReconnectSettings) => Promise<LineSource | undefined>;

async function* nothing(): AsyncGenerator<Uint8Array> {}

async function* jsonLines(call: ParseContext, source: LineSource): AsyncGenerator<unknown> {
  let number = 0;

  for await (const lines of readLines(source)) {
    for (const line of lines) {
      number++;
      if (line.trim()) yield parseItem(call, line, `a line (${number})`, call.schema?.data);
    }
  }
}

/** The id from which the caller has asked to resume. */
function idSentBy({ request }: ParseContext): string | undefined {
  const header = getHeader(request.headers, "last-event-id");
  return (
    header &&
    createDecoder(new Uint8Array(), "", false).decode(Uint8Array.from(header, (byte) => byte.charCodeAt(0)))
  );
}

async function* events(
  call: ParseContext,
  first: LineSource,
  reopen: Reopen,
  settings: StreamSettings,
  signal: AbortSignal,
): AsyncGenerator<unknown> {
  const resume = settings.reconnect === true ? {} : settings.reconnect;
  const { maxAttempts = 5 } = resume || {};
  const position: Position = { fruitless: 0, lastId: idSentBy(call) };
  const isLastTry = () => !resume || position.fruitless >= maxAttempts;
  let source: LineSource | undefined = first;
  let isDone = false;

  for (; ; position.fruitless++) {
    let isParsing = false;

    try {
      source ??= await reopen(position, resume || {});
      if (!source) return;

      for await (const event of readEvents(source, position)) {
        isParsing = true;
        const item = await toItem(call, event, settings.events);
        isParsing = false;

        if (item) yield item;
        isDone = event.data.trim() === DONE;
        if (isDone && !item) return;
      }
      if (!resume || isDone) return;
      if (isLastTry())
        throw new StreamError(
          `${source.label} sent nothing in stream.reconnect.maxAttempts (${maxAttempts}) reconnections`,
        );
    } catch (error) {
      if (isParsing || signal.aborted || isLastTry() || !isTransient(error, call)) throw error;
      source?.reader.cancel().catch(() => {});
    }
    source = undefined;
  }
}

/** The items of a response. However the iteration ends, even before it has begun, the connection is closed. */
export function iterate(
  call: ParseContext,
  format: "sse" | "ndjson",
  settings: StreamSettings,
  controller: AbortController,
): AsyncIterableIterator<unknown> {
  const { signal } = controller;
  const unlink = forwardAbort(call.request.signal, controller);
  let reader: LineSource["reader"];
  let latest: Connection = { context: call, response: call.response };
  let isReconnecting = false;
  let isClosed = false;

  const open = (response: Response, body: ByteStream = bodyOf(response) ?? nothing()): LineSource => {
    reader = readerOf(body);
    return {
      reader,
      signal,
      contentType: response.headers.get("content-type") ?? "",
      label: describeRequest(call.request),
      encoding: call.options.responseEncoding,
      idleTimeout: settings.idleTimeout,
      maxItemSize: settings.maxItemSize ?? 4 * 2 ** 20,
      // The standard has an event stream replace invalid bytes, but JSON must not be garbled.
      fatal: format === "ndjson" || !!call.schema?.data,
    };
  };

  const reopen: Reopen = async (position, resume) => {
    isReconnecting = true;
    latest = await reconnect(call, position, resume, signal, settings.idleTimeout);
    isReconnecting = false;
    // 204 is how a server says that there is no more.
    return latest.response.status === 204 ? undefined : open(latest.response);
  };

  /** A reconnection that fails is a call, which has described its own error. */
  function describe(error: unknown): unknown {
    if (signal.aborted) return describeLate(error, call, latest.response);
    return isReconnecting ? error : describeLate(error, latest.context, latest.response);
  }

  const source = open(call.response, (call.data as ByteStream | null) ?? nothing());
  const items =
    format === "sse"
      ? events(call, source, reopen, call.data ? settings : {}, signal)
      : jsonLines(call, source);

  function close(): IteratorReturnResult<undefined> {
    isClosed = true;
    unlink();
    // The signal of the call stays linked to the caller's for as long as its first body is held.
    for (const each of new Set([source.reader, reader])) each.cancel().catch(() => {});
    controller.abort();
    return { done: true, value: undefined };
  }

  const iterator: AsyncIterableIterator<unknown> = {
    [Symbol.asyncIterator]: () => iterator,
    return: async () => close(),

    async next() {
      try {
        if (!isClosed) throwIfAborted(signal);
        const step = isClosed ? undefined : await items.next();
        return step && !step.done ? step : close();
      } catch (error) {
        if (isClosed) return close();

        const described = describe(error);
        close();
        throw described;
      }
    },
  };
  return iterator;
}
