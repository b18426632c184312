import { withTimeout } from "@callapi/core";
import { createParser, type EventSourceMessage } from "eventsource-parser";
import { parseError, parseLeniently } from "./error";
import { type LineSource, readLines, readText, tooLarge } from "./lines";

/** One server-sent event. */
export interface ServerSentEvent<Data = string> {
  /** `"message"` if the server named none. */
  event: string;
  /** The event's `data` lines, joined with line feeds, or what they were parsed into. */
  data: Data;
  /** The latest id that the server sent, with this event or before it. */
  id: string | undefined;
}

/** What outlives a connection, for the next one. */
export interface Position {
  lastId?: string;
  retryMs?: number;
  /** Reconnections in a row that have brought neither an event nor a heartbeat. */
  fruitless: number;
}

/** Bounds on a body that is read only for an error's sake, and may be endless. */
const MAX_KEPT = 65_536;
const MAX_WAIT = 1000;

async function readSome(source: LineSource): Promise<string> {
  let text = "";
  const read = async (signal: AbortSignal) => {
    for await (const piece of readText({ ...source, signal, fatal: false })) {
      text += piece;
      if (text.length > MAX_KEPT) return;
    }
  };

  await withTimeout(read, MAX_WAIT, source.signal).catch(() => {});
  return text;
}

function wrongType({ label, contentType }: LineSource, body: string): Error {
  const error = parseError(
    `${label} sent ${contentType || "a body"}, not an event stream. Its body is in errorData`,
  );
  return Object.assign(error, { errorData: parseLeniently(body) });
}

/** The events of one connection. An event that the connection's end cuts short is dropped, as the standard asks. */
export async function* readEvents(source: LineSource, position: Position): AsyncGenerator<ServerSentEvent> {
  if (/json|html/i.test(source.contentType.replace(/;.*/s, "")))
    throw wrongType(source, await readSome(source));

  /** What has come of a body under another content type, for as long as it has shown no sign of being events. */
  let stray = /^text\/event-stream/i.test(source.contentType) ? undefined : "";
  const messages: EventSourceMessage[] = [];
  let id = position.lastId;

  const parser = createParser({
    maxBufferSize: source.maxItemSize,
    onEvent: (message) => messages.push(message),
    onRetry: (retryMs) => Object.assign(position, { retryMs }),
    onError(error) {
      if (error.type === "max-buffer-size-exceeded") throw tooLarge(source);
    },
  });

  for await (const lines of readLines(source)) {
    for (const line of lines) {
      if (stray !== undefined)
        stray = /^(data|event|id|retry)?:/.test(line) ? undefined : `${stray}${line}\n`;
      if (stray && stray.length > MAX_KEPT) throw wrongType(source, stray);
      // The parser drops the id of a block that has no data, but that id is still where to resume.
      id = /^id(?:: ?|$)([^\0]*)$/.exec(line)?.[1] ?? id;
      if (/^(:|data|event)/.test(line)) position.fruitless = 0;
      if (!line) position.lastId = id || undefined;

      parser.feed(`${line}\n`);
      for (const { event, data } of messages.splice(0))
        yield { event: event || "message", data, id: position.lastId };
    }
  }
  if (stray?.trim()) throw wrongType(source, stray);
}
