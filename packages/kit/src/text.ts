import { labelsOf } from "./charsets";
import { type Decoder, fallbackDecoder, inChunks } from "./utf8";

/** Older types of Node.js name only the constructor. */
type HostDecoder = InstanceType<typeof TextDecoder>;

const UTF8 = "utf-8";

let strictUTF8: Decoder | undefined;

/** Nothing for a label that is unknown, such as "binary". */
export function decoderFor(label: string, fatal: boolean): Decoder | undefined {
  const isUTF8 = /^utf-?8$/i.test(label);
  try {
    return new TextDecoder(label, { fatal });
  } catch {
    // There is no `TextDecoder`, or a polyfill that refuses `fatal`.
    if (isUTF8 || !globalThis.TextDecoder) return fallbackDecoder(isUTF8 ? undefined : label, fatal);
  }
}

/** A label that the host does not know gives way to the next. */
function decoderOf(head: Uint8Array, contentType: string, fatal: boolean, otherwise = UTF8): Decoder {
  let decoder: Decoder | undefined;
  for (const label of [...labelsOf(head, contentType), otherwise])
    if (label) decoder ??= decoderFor(label, fatal);
  return decoder as Decoder;
}

/**
 * The decoder for a body that starts with `head`, by the encoding that it names, else `otherwise`, else UTF-8.
 * With `fatal`, it throws on bytes that are not valid in that encoding.
 */
export function createDecoder(
  head: Uint8Array,
  contentType: string,
  fatal: boolean,
  otherwise?: string,
): HostDecoder {
  const decoder = decoderOf(head, contentType, fatal, otherwise);
  const isHosts = !!globalThis.TextDecoder && decoder instanceof TextDecoder;
  return (isHosts ? decoder : inChunks(decoder)) as HostDecoder;
}

/** `otherwise` serves a body that names no encoding, or is not valid in the one that it names. */
export function decodeText(
  bytes: Uint8Array,
  contentType: string,
  isJSON: boolean,
  fatal: boolean,
  otherwise?: string,
): string {
  // JSON that is valid UTF-8 is UTF-8, whatever its label. UTF-16 shows by its zeros.
  if (isJSON && bytes[0] && bytes[1] !== 0) {
    try {
      strictUTF8 ??= decoderFor(UTF8, true) as Decoder;
      return strictUTF8.decode(bytes);
    } catch {}
  }

  function decodeAs(type: string, isStrict: boolean): string {
    const decoder = decoderOf(bytes, type, isStrict, otherwise);
    // Outside streaming mode, Node.js 20 decodes windows-1252 as ISO-8859-1 and loses "€" and the like.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  }

  if (!otherwise) return decodeAs(contentType, fatal);
  try {
    return decodeAs(contentType, true);
  } catch {
    return decodeAs("", fatal);
  }
}
