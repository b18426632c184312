import { type Decoder, fallbackDecoder } from "../runtime/utf8";

let strictUTF8: Decoder | undefined;

/** Older types of Node.js name only the constructor. */
type HostDecoder = InstanceType<typeof TextDecoder>;

/** A byte-order mark beats the declared charset, as in the WHATWG Encoding Standard. */
function encodingOf(bytes: Uint8Array, contentType: string): string | undefined {
  const mark = (bytes[0] ?? 0) * 256 + (bytes[1] ?? 0);

  if (mark === 0xfffe) return "utf-16le";
  if (mark === 0xfeff) return "utf-16be";
  if (mark === 0xefbb && bytes[2] === 0xbf) return;
  if (!contentType.includes(";")) return;
  // Skips quoted strings, in which another parameter may mention a charset.
  return /^(?:"[^"]*"|[^"])*?;\s*charset\s*=\s*"?(?!utf-?8)([\w:.-]+)/i.exec(contentType)?.[1];
}

/**
 * The decoder for a body that starts with `head`, by its byte-order mark, else its charset, else UTF-8.
 * With `fatal`, it throws on bytes that are not valid in that encoding.
 */
export function createDecoder(head: Uint8Array, contentType: string, fatal: boolean): HostDecoder {
  const encoding = encodingOf(head, contentType);
  // The label may be unknown, such as "binary", and a polyfill may refuse `fatal`.
  for (const label of [encoding, "utf-8"]) {
    try {
      return new TextDecoder(label, { fatal });
    } catch {}
  }
  return fallbackDecoder(encoding, fatal) as HostDecoder;
}

export function decodeText(bytes: Uint8Array, contentType: string, fatal: boolean): string {
  if (fatal && globalThis.TextDecoder && !encodingOf(bytes, contentType)) {
    strictUTF8 ??= createDecoder(bytes, contentType, true);
    if (strictUTF8 instanceof TextDecoder) return strictUTF8.decode(bytes);
  }

  // Outside streaming mode, Node.js 20 decodes windows-1252 as ISO-8859-1 and loses "€" and the like.
  const decoder = createDecoder(bytes, contentType, fatal);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
