// UTF-8 with or without `TextEncoder` and `TextDecoder`, which jsdom and React Native lack.

/** The part of `TextDecoder` that every host can be given. */
export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
}

/** A run of escapes that stands for one character, and one that the end of a chunk has cut short. */
const CHARACTER = /%[c-f].(%[89ab].){1,3}|%../g;
const CUT_SHORT = /(%[c-f].|%[ef].%[89ab].|%f.(%[89ab].){2})$/;

/** `new TextEncoder().encode(text)`, on any host. */
export function encodeText(text: string): Uint8Array<ArrayBuffer> {
  if (globalThis.TextEncoder) return new TextEncoder().encode(text);
  const binary = unescape(encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")));
  return Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
}

/** Decodes through `decodeURIComponent`, the one UTF-8 decoder that every engine has. */
export function fallbackDecoder(label: string | undefined, fatal: boolean): Decoder {
  let pending = "";
  let isStart = true;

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
    decode(bytes = new Uint8Array(), { stream } = {}) {
      if (label && bytes.some((byte) => byte > 127 || !byte))
        throw new TypeError(`Decoding ${label} needs TextDecoder`);

      let escapes = pending;
      for (const byte of bytes) escapes += (byte < 16 ? "%0" : "%") + byte.toString(16);
      pending = (stream && CUT_SHORT.exec(escapes)?.[0]) || "";

      const text = escapes.slice(0, escapes.length - pending.length).replace(CHARACTER, decodeCharacter);
      const hasMark = isStart && text[0] === "\ufeff";
      isStart &&= !text;
      return hasMark ? text.slice(1) : text;
    },
  };
}
