import { createParser, type EventSourceMessage } from "eventsource-parser";
import { type LineSource, readLines, tooLarge } from "./lines";

/** One server-sent event. */
export interface ServerSentEvent<Data = string> {
  /** `"message"` if the server named none. */
  event: string;
  data: Data;
  /** The latest id that the server sent, with this event or before it. */
  id: string | undefined;
}

/** What outlives a connection, for the next one. */
export interface Position {
  lastId?: string;
  retryMs?: number;
}

/** The events of one connection. An event that the connection's end cuts short is dropped, as the standard asks. */
export async function* readEvents(source: LineSource, position: Position): AsyncGenerator<ServerSentEvent> {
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
      // The parser drops the id of a block that has no data, but that id is still where to resume.
      id = /^id(?:: ?|$)([^\0]*)$/.exec(line)?.[1] ?? id;
      if (!line) position.lastId = id || undefined;

      parser.feed(`${line}\n`);
      for (const { event, data } of messages.splice(0))
        yield { event: event || "message", data, id: position.lastId };
    }
  }
}
