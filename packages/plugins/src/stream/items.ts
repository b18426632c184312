import {
  type ByteStream,
  bodyOf,
  describeRequest,
  forwardAbort,
  type ParseContext,
  readerOf,
  throwIfAborted,
  validate,
} from "@callapi/core";
import { type Position, readEvents } from "./events";
import { type LineSource, readLines } from "./lines";
import { isTransient, reconnect } from "./resume";
import type { StreamSettings } from "./settings";

/** Opens the body of the call, or of a reconnection, for reading. */
type Open = (response: Response, body?: ByteStream) => LineSource;

async function* nothing(): AsyncGenerator<Uint8Array> {}

/** Parses one JSON payload, and takes it through `onParse` and `schema.data` as a whole body would go. */
async function parseItem(call: ParseContext, text: string, place: string): Promise<unknown> {
  const { options, schema, response } = call;
  const { responseParser = JSON.parse } = options;
  let data: unknown;

  try {
    data = await responseParser(text);
  } catch (cause) {
    throw new SyntaxError(
      `${describeRequest(call.request)} sent ${place} that is not valid JSON: ${(cause as Error).message}`,
      { cause },
    );
  }
  ({ data } = await call.runHooks("onParse", { data, response }));
  return schema?.data ? validate(schema.data, data, "data", response) : data;
}

async function* jsonLines(call: ParseContext, source: LineSource): AsyncGenerator<unknown> {
  let number = 0;

  for await (const lines of readLines(source)) {
    for (const line of lines) {
      number++;
      if (line.trim()) yield parseItem(call, line, `a line (${number})`);
    }
  }
}

async function* events(
  call: ParseContext,
  first: LineSource,
  open: Open,
  settings: StreamSettings,
  signal: AbortSignal,
): AsyncGenerator<unknown> {
  const resume = settings.reconnect === true ? {} : settings.reconnect;
  const position: Position = {};
  let source: LineSource | undefined = first;

  for (let fruitless = 0; ; fruitless++) {
    const isLastTry = () => !resume || fruitless >= (resume.maxAttempts ?? 5);
    let isParsing = false;

    try {
      if (!source) {
        const response = await reconnect(call, position, resume || {}, signal);
        // 204 is how a server says that there is no more.
        if (response.status === 204) return;
        source = open(response);
      }
      if (/[/+](json|html)/i.test(source.contentType))
        throw new SyntaxError(`${source.label} sent ${source.contentType}, not an event stream`);

      for await (const event of readEvents(source, position)) {
        fruitless = 0;
        isParsing = true;
        yield call.schema?.data ? { ...event, data: await parseItem(call, event.data, "an event") } : event;
        isParsing = false;
      }
      if (isLastTry()) return;
    } catch (error) {
      if (isParsing || signal.aborted || isLastTry() || !isTransient(error)) throw error;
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
  let isClosed = false;

  const open: Open = (response, body = bodyOf(response) ?? nothing()) => {
    reader = readerOf(body);
    return {
      reader,
      signal,
      contentType: response.headers.get("content-type") ?? "",
      label: describeRequest(call.request),
      maxItemSize: settings.maxItemSize ?? 4 * 2 ** 20,
      // The standard has an event stream replace invalid bytes, but JSON must not be garbled.
      fatal: format === "ndjson" || !!call.schema?.data,
    };
  };

  const source = open(call.response, (call.data as ByteStream | null) ?? nothing());
  const items =
    format === "sse"
      ? events(call, source, open, call.data ? settings : {}, signal)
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
        close();
        throw error;
      }
    },
  };
  return iterator;
}
