import { abortable, abortError, withKind, withTimeout } from "@callapi/core";
import { type ChunkReader, createDecoder, encodeText } from "@callapi/kit";
import { ownError } from "../shared/late-errors";
import { parseError } from "./error";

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
  /** For a body that names none. */
  encoding: string | undefined;
  idleTimeout: number | undefined;
}

export function tooLarge({ label, maxItemSize }: LineSource): RangeError {
  return ownError(
    new RangeError(
      `${label} sent a line or an event longer than stream.maxItemSize (${maxItemSize} characters)`,
    ),
  );
}

/** Whether these first bytes may yet turn out to be a byte-order mark. */
const mayBeMark = (bytes: Uint8Array) => bytes.length < 3 && (bytes[0] ?? 0xff) >= 0xef;

async function readChunk({
  reader,
  signal,
  idleTimeout,
  label,
}: LineSource): ReturnType<ChunkReader["read"]> {
  const reading = reader.read().catch((error) => {
    throw signal?.aborted ? error : withKind(error, "network");
  });
  if (!idleTimeout) return abortable(reading, signal);

  return withTimeout(reading, idleTimeout, signal).catch((error) => {
    throw signal?.aborted || error?.name !== "TimeoutError"
      ? error
      : abortError(`${label} sent nothing for stream.idleTimeout (${idleTimeout} ms)`, "TimeoutError");
  });
}

type Decoder = { encoding: string; decode(bytes: Uint8Array, options: { stream: boolean }): string };

/** Events and JSON are UTF-8 by their standards, so an older label counts only from the first byte that is not. */
function preferUTF8(labelled: Decoder): Decoder {
  let utf8: Decoder | undefined = createDecoder(new Uint8Array(), "", true);
  /** The start of a character that the last chunk left unfinished. */
  let held: number[] = [];

  return {
    encoding: labelled.encoding,
    decode(bytes, options) {
      if (!utf8) return labelled.decode(bytes, options);

      const all = Uint8Array.from([...held, ...bytes]);
      try {
        const text = utf8.decode(bytes, options);
        held = [...all.subarray(encodeText(text).length)];
        return text;
      } catch {
        utf8 = undefined;
        return labelled.decode(all, options);
      }
    },
  };
}

export async function* readText(source: LineSource): AsyncGenerator<string> {
  const { contentType, fatal, label, encoding } = source;
  let decoder: Decoder | undefined;
  let head: Uint8Array = new Uint8Array();

  for (let done = false; !done; ) {
    const step = await readChunk(source);
    let bytes = step.value ?? new Uint8Array();
    done = !!step.done;

    if (!decoder) {
      if (head.length) bytes = Uint8Array.from([...head, ...bytes]);
      head = bytes.slice(0, 3);
      if (!done && mayBeMark(bytes)) continue;
      const labelled = createDecoder(bytes, contentType, fatal, encoding);
      decoder = labelled.encoding.startsWith("utf") ? labelled : preferUTF8(labelled);
    }

    let text: string;
    try {
      text = decoder.decode(bytes, { stream: !done });
    } catch (cause) {
      throw parseError(`${label} sent bytes that are not valid ${decoder.encoding}. Set responseEncoding`, {
        cause,
      });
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
