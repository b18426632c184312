// Comparing and searching values. A plugin may add to what it passes on, so the test is that nothing is lost.
import { createDecoder } from "@callapi/kit";

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && !!value;

/** One character for each byte. */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
  return text;
}

export const utf8 = (bytes: Uint8Array): string => createDecoder(bytes, "", false).decode(bytes);

/** Whether `actual` has all that `expected` has, whatever the case of its keys. */
function hasAll(actual: unknown, expected: unknown): boolean {
  if (!isObject(expected)) return actual === expected;
  if (!isObject(actual) || Array.isArray(actual) !== Array.isArray(expected)) return false;
  if (Array.isArray(expected) && actual.length !== expected.length) return false;

  const byName = new Map(Object.entries(actual).map(([name, value]) => [name.toLowerCase(), value]));
  return Object.entries(expected).every(([name, value]) => hasAll(byName.get(name.toLowerCase()), value));
}

/** Whether `expected` is whole in `actual`, which may have more fields, or be an envelope around it. */
export function covers(actual: unknown, expected: unknown, depth = 2): boolean {
  return (
    hasAll(actual, expected) ||
    (depth > 0 && isObject(actual) && Object.values(actual).some((part) => covers(part, expected, depth - 1)))
  );
}

/** A call's data in a form that can be compared: bytes become text that says what held them. */
export async function comparable(data: unknown, depth = 6): Promise<unknown> {
  if (!isObject(data) || !depth) return data;

  const tag = Object.prototype.toString.call(data).slice(8, -1);
  if (tag === "ArrayBuffer") return `ArrayBuffer ${latin1(new Uint8Array(data as never))}`;
  if (/Blob|File/.test(tag))
    return `Blob ${latin1(new Uint8Array(await (data as never as Blob).arrayBuffer()))}`;

  const entries = await Promise.all(
    Object.entries(data).map(async ([name, value]) => [name, await comparable(value, depth - 1)] as const),
  );
  return Array.isArray(data) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** A value for a message. */
export function show(value: unknown): string {
  let text: string;
  try {
    text = JSON.stringify(value) ?? `${value}`;
  } catch {
    text = String(value);
  }
  return text.length > 120 ? `${text.slice(0, 120)}…` : text;
}

/** All the text that a logger could print of a value. Fields named in `besides` are left out. */
export function textIn(value: unknown, besides: string[] = [], seen: Set<unknown> = new Set()): string {
  if (!isObject(value)) return typeof value === "function" ? "" : String(value);
  if (seen.has(value) || ArrayBuffer.isView(value)) return "";
  seen.add(value);

  const { message, stack, cause, href, url, headers } = value;
  const parts = [
    message,
    stack,
    cause,
    href,
    // A `Request` has these two as getters.
    ...("method" in value ? [url, headers] : []),
    ...(Symbol.iterator in value && "forEach" in value && !Array.isArray(value)
      ? (value as never as Iterable<unknown>)
      : []),
    ...Object.entries(value).flatMap((entry) => (besides.includes(entry[0]) ? [] : entry)),
  ];
  return parts.map((part) => (part === undefined ? "" : textIn(part, besides, seen))).join(" ");
}

/** Whether `text` holds `credential`, as it is, in a URL or in Base64. */
export function holds(text: string, credential: string): boolean {
  const bare = credential.replace(/^\w+[ =]/, "");
  const encoded = [credential, bare].map((each) => btoa(unescape(encodeURIComponent(each))).slice(0, -4));
  return (
    bare.length >= 6 &&
    [bare, encodeURIComponent(bare), ...encoded].some((each) => each.length >= 6 && text.includes(each))
  );
}
