import { type Decoder, fallbackDecoder, inChunks } from "./utf8";

/** Older types of Node.js name only the constructor. */
type HostDecoder = InstanceType<typeof TextDecoder>;

const UTF8 = "utf-8";
/** Skips quoted strings, in which another parameter may mention a charset. */
const CHARSET = /^(?:"[^"]*"|[^"])*?;\s*charset\s*=\s*"?([\w:.-]+)/i;
/** An XML declaration or an HTML `meta`. One that can be read as ASCII and says UTF-16 is wrong. */
const DECLARATION = /(?:^\s*<\?xml[^>]+encoding|<meta[^>]+charset)\s*=\s*["']?(?!utf-16)([\w:.-]+)/i;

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

function markOf([first = 0, second = 0, third]: Uint8Array): string | undefined {
  const mark = first * 256 + second;
  if (mark === 0xfffe) return "utf-16le";
  if (mark === 0xfeff) return "utf-16be";
  if (mark === 0xefbb && third === 0xbf) return UTF8;
}

/** A byte-order mark beats the charset, which beats the document's own word, as in the WHATWG standards. */
function namedEncoding(bytes: Uint8Array, contentType: string): string | undefined {
  const isMarkup = /^[^;]*(xml|html)/i.test(contentType);
  const head = isMarkup ? String.fromCharCode(...bytes.subarray(0, 1024)).replace(/<!--.*?-->/gs, "") : "";
  return markOf(bytes) ?? CHARSET.exec(contentType)?.[1] ?? DECLARATION.exec(head)?.[1];
}

function decoderOf(head: Uint8Array, contentType: string, fatal: boolean, otherwise = UTF8): Decoder {
  return (decoderFor(namedEncoding(head, contentType) ?? otherwise, fatal) ??
    decoderFor(otherwise, fatal)) as Decoder;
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

// Outside streaming mode, Node.js 20 decodes windows-1252 as ISO-8859-1 and loses "€" and the like.
const decodeAll = (decoder: Decoder, bytes: Uint8Array) =>
  decoder.decode(bytes, { stream: true }) + decoder.decode();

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
  if (otherwise) {
    try {
      return decodeAll(decoderOf(bytes, contentType, true, otherwise), bytes);
    } catch {}
  }
  return decodeAll(decoderOf(bytes, otherwise ? "" : contentType, fatal, otherwise), bytes);
}
