// Where a body says what its encoding is: HTML Standard §13.2.3.2, and for XML, RFC 7303 §3.2 and XML 1.0 appendix F.

/** Skips quoted strings, in which another parameter may mention a charset. */
const CHARSET = /^(?:"[^"]*"|[^"])*?;\s*charset\s*=\s*["']?\s*([\w:.-]+)/i;
const XML_DECLARATION = /^\s*<\?xml\s[^>]*encoding\s*=\s*["']?\s*([\w:.-]+)/i;
/** A comment or a tag, so that a `meta` inside either is none. The last may be cut short. */
const TAG = /<!(?=--).*?(?:-->|$)|<[a-z/!?](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?/gis;
/** A `charset` attribute, or else a charset in the `content` of an `http-equiv="content-type"`. */
const META =
  /^<meta(?=[\s/])(?:(?:"[^"]*"|'[^']*'|[^"'])*?(?:[\s/]|"[^"]*"|'[^']*')|(?=.*http-equiv\s*=\s*["']?content-type).*?)charset\s*=\s*["']?\s*([\w:.-]+).*>/is;

/** The labels that a body may go by, the weightiest first: its byte-order mark, the charset, and its own word. */
export function labelsOf(bytes: Uint8Array, contentType: string): (string | false | undefined)[] {
  const isMarkup = /^[^;]*(xml|html)/i.test(contentType);
  const head = String.fromCharCode(...bytes.subarray(0, isMarkup ? 1024 : 3));
  const tags = (/^text\/html/i.test(contentType) && head.match(TAG)) || [];
  const declared = [...tags.map((tag) => META.exec(tag)), XML_DECLARATION.exec(head)];

  return [
    head.startsWith("\xef\xbb\xbf") && "utf-8",
    head.startsWith("\xff\xfe") && "utf-16le",
    head.startsWith("\xfe\xff") && "utf-16be",
    CHARSET.exec(contentType)?.[1],
    head.startsWith("<\0?\0") && "utf-16le",
    head.startsWith("\0<\0?") && "utf-16be",
    // A declaration that can be read as ASCII and says UTF-16 is wrong.
    ...declared.map((match) =>
      match?.[1]?.replace(/.*(utf-16|unicode|ucs-2).*/i, "utf-8").replace(/x-user-defined/i, "latin1"),
    ),
  ];
}
