import { abortable, type ChunkReader, createDecoder } from "@callapi/core";

/** A body to read line by line. */
export interface LineSource {
  reader: ChunkReader;
  contentType: string;
  /** Names the request in errors. */
  label: string;
  /** The most characters in one line or one event. */
  maxItemSize: number;
  /** Whether bytes that are invalid in the encoding are an error. */
  fatal: boolean;
  signal: AbortSignal | null | undefined;
}

export function tooLarge({ label, maxItemSize }: LineSource): RangeError {
  return new RangeError(
    `${label} sent a line or an event longer than stream.maxItemSize (${maxItemSize} characters)`,
  );
}

/** Whether these first bytes may yet turn out to be a byte-order mark. */
const mayBeMark = (bytes: Uint8Array) => bytes.length < 3 && (bytes[0] ?? 0xff) >= 0xef;

async function* readText({ reader, contentType, fatal, label, signal }: LineSource): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let head: Uint8Array = new Uint8Array();

  for (let done = false; !done; ) {
    const step = await abortable(reader.read(), signal);
    let bytes = step.value ?? new Uint8Array();
    done = !!step.done;

    if (!decoder) {
      if (head.length) bytes = Uint8Array.from([...head, ...bytes]);
      head = bytes.slice(0, 3);
      if (!done && mayBeMark(bytes)) continue;
      decoder = createDecoder(bytes, contentType, fatal);
    }

    let text: string;
    try {
      text = decoder.decode(bytes, { stream: !done });
    } catch (cause) {
      throw new SyntaxError(`${label} sent bytes that are not valid ${decoder.encoding}`, { cause });
    }
    if (text) yield text;
  }
}

/** The lines of a body, a chunk's worth at a time. They may end in LF, CRLF or CR, and the last in nothing. */
export async function* readLines(source: LineSource): AsyncGenerator<string[]> {
  let partial = "";
  let afterCR = false;

  for await (const text of readText(source)) {
    const lines: string[] = (afterCR && text.startsWith("\n") ? text.slice(1) : text).split(/\r\n?|\n/);
    afterCR = text.endsWith("\r");
    lines[0] = partial + lines[0];

    const excess = lines.findIndex((line) => line.length > source.maxItemSize);
    partial = lines.at(-1) ?? "";
    yield lines.slice(0, excess);
    if (excess >= 0) throw tooLarge(source);
  }
  if (partial) yield [partial];
}
