import { isStream } from "@callapi/core";
import { tagOf } from "./fallbacks";

/** JSON would write each of these as `{}`. */
const UNWRITABLE = /^(Blob|File|FormData|URLSearchParams|Headers|ArrayBuffer|Promise)$/;

/** A `Set` as an array and a `Map` as an object. Anything else as it is. */
export function fromCollection(value: unknown): unknown {
  const tag = typeof value === "object" && tagOf(value);
  if (tag === "Set" || tag === "FileList") return [...(value as Set<unknown>)];
  return tag === "Map" ? Object.fromEntries(value as Map<string, unknown>) : value;
}

function replace(key: string, value: unknown): unknown {
  const tag = isStream(value) ? "stream" : tagOf(value);
  if (tag === "stream" || UNWRITABLE.test(tag)) throw new TypeError(`${key ? `"${key}"` : "it"} is a ${tag}`);
  return fromCollection(value);
}

/** `JSON.stringify` that loses nothing in silence. `option` names the value in an error. */
export function toJSON(value: unknown, option: string): string {
  try {
    const text = JSON.stringify(value);
    // A replacer is slow, so it runs only if something has come out empty, or is a Node.js stream.
    return text.includes("{}") || text.includes('"_events"') ? JSON.stringify(value, replace) : text;
  } catch (cause) {
    throw new TypeError(`${option} cannot be sent as JSON: ${(cause as Error).message}`, { cause });
  }
}
