import { extend } from "./merge";
import type { HeadersInit } from "./types/web";

/** Headers as hooks and middleware see them: one key a header, spelled as it was last given. */
export type HeaderRecord = Record<string, string>;

/** Every form that fetch takes. In an object, `undefined` or `null` removes an inherited header. */
export type HeadersInput = HeadersInit | Record<string, string | number | boolean | null | undefined>;

/** An `Accept` for JSON that no server can refuse. */
export const PREFER_JSON = "application/json, */*;q=0.8";

function findName(headers: HeaderRecord, name: string): string | undefined {
  for (const key in headers) {
    if (key === name || (key.length === name.length && key.toLowerCase() === name.toLowerCase())) return key;
  }
}

/** Reads a header, whatever the case of its name. */
export function getHeader(headers: HeaderRecord, name: string): string | undefined {
  const key = findName(headers, name);
  return key && headers[key];
}

/** Replaces a header, whatever the case of its name. Without a value, removes it. */
export function setHeader(headers: HeaderRecord, name: string, value?: unknown): void {
  const key = findName(headers, name);
  if (key) delete headers[key];
  if (value == null) return;

  const text = `${value}`;
  if (typeof value !== "string" && (typeof value === "function" || text.startsWith("[object ")))
    throw new TypeError(`Header "${name}" must be text, not an object or a function`);
  headers[name] = text;
}

export function mergeHeaders(inherited: HeaderRecord | undefined, given: HeadersInput = {}): HeaderRecord {
  if (Object(given) !== given || given instanceof Promise)
    throw new TypeError("headers must be an object or pairs, and not a promise");

  const merged = extend(inherited) as HeaderRecord;
  const entries = Symbol.iterator in given ? [...given] : Object.entries(given);

  for (const [name, value] of entries) {
    // Only a list of pairs can repeat a name. fetch joins the values, cookies as RFC 6265 §5.4 has it.
    const repeats =
      Array.isArray(given) && given.filter(([other]) => other.toLowerCase() === name.toLowerCase());
    setHeader(
      merged,
      name,
      repeats ? repeats.map((pair) => pair[1]).join(name.toLowerCase() === "cookie" ? "; " : ", ") : value,
    );
  }
  return merged;
}

/** fetch would refuse these too, but its error quotes the value, which may be a credential. */
export function checkHeaders(headers: HeaderRecord): void {
  for (const name in headers) {
    if (/[^\t -~\x80-\xff]/.test(headers[name] as string)) {
      throw new TypeError(`Header "${name}" has a line break or another character that HTTP forbids`);
    }
  }
}
