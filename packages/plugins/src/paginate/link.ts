/** `<target>` and its parameters, in which a quoted string may hold any character. */
const LINK = /<([^<>]*)>((?:[^",<]|"(?:[^"\\]|\\.)*")*)/g;
const PARAMETER = /;\s*([^\s=;]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;]*)))?/g;

/** A header's bytes arrive as Latin-1, but servers write UTF-8. Left so, each byte would be encoded as two. */
function fromUTF8(bytes: string): string {
  try {
    return decodeURIComponent(escape(bytes));
  } catch {
    // The host has decoded them already.
    return bytes;
  }
}

/** The target of the first link with the relation `next` (RFC 8288 §3). */
export function nextLinkIn(header: string | null): string | undefined {
  for (const [, target, text = ""] of header?.matchAll(LINK) ?? []) {
    const parameters = [...text.matchAll(PARAMETER)];
    // §3.3: a second `rel` is ignored.
    const read = (name: string) =>
      parameters
        .find((parameter) => parameter[1]?.toLowerCase() === name)
        ?.slice(2)
        .join("");

    // §3.2: with an anchor, it is the next of something else.
    if (read("rel")?.toLowerCase().split(/\s+/).includes("next") && !read("anchor"))
      return target?.replace(/[\x80-\xff]+/g, fromUTF8).trim();
  }
}
