// What the store writes. All of it is a stored format, which later versions must read or take for a miss.
//
//   <prefix>-<url>            a URL's marker, which holds its version
//   <prefix>-<url>-<variant>  an entry, with the version under which it was requested
//   <prefix>-index            a row for each of these, the least recently used first
//
// `<url>` and `<variant>` are hashes. A value is `kv1 <checksum> <JSON>`, which no storage tries to parse.
import { encodeText } from "@callapi/kit";
import type { CacheEntry } from "../cache/store";
import { digest } from "../shared/digest";

export interface Marker {
  url: string;
  version: string;
}

export interface Item {
  version: string;
  expiresAt: number;
  entry: CacheEntry;
}

/** A marker's row has its `url`, and an entry's has its `bytes`. A marker expires only while it has no entry. */
export interface Row {
  expiresAt: number;
  url?: string;
  bytes?: number;
}

export interface Index {
  rows: [key: string, row: Row][];
  /** How many values were written since the last search for keys that have no row. */
  writes: number;
}

const HASH_LENGTH = 32;
/** How long a marker lasts with no entry. A response that takes longer may go unstored. */
const MARKER_MS = 600_000;
/** A marker and two rows, without their keys and URL, take less than this. */
const BOOKKEEPING_BYTES = 256;

const hash = (text: string) => digest(text).slice(0, HASH_LENGTH);

export const markerKey = (prefix: string, url: string): string => `${prefix}-${hash(url)}`;
export const entryKey = (marker: string, variant: string): string => `${marker}-${hash(variant)}`;
export const markerKeyOf = (entry: string): string => entry.slice(0, -HASH_LENGTH - 1);

/** Matches the keys of markers and entries, and none that another prefix or the user has. */
export const keyPattern = (prefix: string): RegExp =>
  new RegExp(`^${prefix}(-[0-9a-f]{${HASH_LENGTH}}){1,2}$`);

export const markerRow = (url: string): Row => ({ url, expiresAt: Date.now() + MARKER_MS });

/** An entry is charged for its marker and its rows too, so that `maxBytes` covers them. */
export function entryRow(key: string, text: string, url: string, expiresAt: number): Row {
  const urlBytes = encodeText(JSON.stringify(url)).length;
  return { expiresAt, bytes: encodeText(text).length + 2 * (urlBytes + key.length) + BOOKKEEPING_BYTES };
}

/** Two processes that write one file at once may leave a mix that is valid JSON, so it takes a checksum. */
const headOf = (key: string, json: string) => `kv1 ${hash(key + json)} `;

export function seal(key: string, value: Marker | Item | Index): string {
  const json = JSON.stringify(value);
  return headOf(key, json) + json;
}

/** The value that was sealed for this key, or nothing if the text is anything else. */
export function unseal<Value extends Marker | Item | Index>(key: string, text: unknown): Value | undefined {
  if (typeof text !== "string") return;

  const json = text.slice(text.indexOf("{"));
  if (text.slice(0, -json.length) === headOf(key, json)) return JSON.parse(json);
}
