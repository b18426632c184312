// UTF-8 with or without `TextEncoder` and `TextDecoder`, which jsdom and React Native lack.

/** The part of `TextDecoder` that every host can be given. */
export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
}

/** A run of escapes that stands for one character. */
const CHARACTER = /%[C-F].(%[89AB].){1,3}|%../g;

/** `new TextEncoder().encode(text)`, on any host. */
export function encodeText(text: string): Uint8Array<ArrayBuffer> {
  if (globalThis.TextEncoder) return new TextEncoder().encode(text);
  const binary = unescape(encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")));
  return Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
}

/** Decodes whole texts through `decodeURIComponent`, the one UTF-8 decoder that every engine has. */
export function fallbackDecoder(label: string | undefined, fatal: boolean): Decoder {
  function decodeCharacter(escapes: string): string {
    try {
      return decodeURIComponent(escapes);
    } catch {
      if (fatal) throw new TypeError("The data is not valid utf-8");
      return "\ufffd";
    }
  }

  return {
    encoding: "utf-8",
    decode(bytes = new Uint8Array()) {
      if (label && bytes.some((byte) => byte > 127 || !byte))
        throw new TypeError(`Decoding ${label} needs TextDecoder`);

      let escapes = "";
      for (const byte of bytes) escapes += escape(String.fromCharCode(byte));
      return escapes.replace(CHARACTER, decodeCharacter).replace(/^\ufeff/, "");
    },
  };
}

/** How many bytes at the end are the start of a character that is not complete. */
function cutShort(bytes: Uint8Array): number {
  for (let count = 1; count <= 3; count++) {
    const byte = bytes[bytes.length - count] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return count < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? count : 0;
  }
  return 0;
}

/** Lets a decoder of whole texts take `{ stream: true }`. */
export function inChunks(whole: Decoder): Decoder {
  let held: Uint8Array = new Uint8Array();
  let isStart = true;

  return {
    encoding: whole.encoding,
    decode(chunk = new Uint8Array(), { stream } = {}) {
      // Behind a space, a byte-order mark is only a character.
      const lead = isStart ? [] : [0x20];
      const bytes = Uint8Array.from([...lead, ...held, ...chunk]);
      const end = bytes.length - (stream ? cutShort(bytes) : 0);

      held = bytes.subarray(end);
      isStart = !stream || !end;
      return whole.decode(bytes.subarray(0, end)).slice(lead.length);
    },
  };
}
