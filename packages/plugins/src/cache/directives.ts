/** Cache-Control directives by lower-cased name. One without an argument has `""`. */
export type Directives = ReadonlyMap<string, string>;

const NONE: Directives = /* @__PURE__ */ new Map();

/** Most responses of a server say the same. */
let recent: { header: string; directives: Directives } | undefined;

/** A list member: anything up to a comma that is not inside a quoted string. */
const MEMBER = /(?:"(?:[^"\\]|\\.)*"|[^,])+/g;

/** RFC 9111 §5.2. Of two directives with one name, the first counts (§4.2.1). */
export function parseDirectives(header: string | undefined): Directives {
  if (!header) return NONE;
  if (recent?.header !== header) recent = { header, directives: parse(header) };
  return recent.directives;
}

function parse(header: string): Directives {
  const directives = new Map<string, string>();

  for (const member of header.match(MEMBER) ?? []) {
    const [, name = "", argument = ""] = /^([^=]*)=?(.*)$/s.exec(member.trim()) ?? [];
    const key = name.trim().toLowerCase();
    const quoted = /^"(.*)"$/s.exec(argument)?.[1]?.replace(/\\(.)/g, "$1");
    if (!directives.has(key)) directives.set(key, quoted ?? argument);
  }
  return directives;
}

/** RFC 9111 §1.2.2, in milliseconds. Anything but digits is invalid. */
export function deltaMs(seconds: string | undefined): number | undefined {
  return seconds && /^\d+$/.test(seconds) ? Math.min(Number(seconds), 2 ** 31) * 1000 : undefined;
}

/** The lower-cased members of a list of field names, such as `Vary` or `Connection`. */
export function fieldNames(list: string | null | undefined): string[] {
  return list?.toLowerCase().match(/[^\s,]+/g) ?? [];
}
