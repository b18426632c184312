// A cache store on a storage that has no transactions. An invalidation needs neither those nor a lock:
//
// - An entry counts only while its URL's marker holds the version that was read before its request was sent.
// - A version is random, and is written once. So after a marker is removed, no late write brings an entry back.
// - Removing needs no room, so a full disk does not stop it.
import { checkNumbers, uuid } from "@callapi/kit";
import type { CacheEntry, CacheStore } from "../cache/store";
import { warnOfUnknown } from "../shared/spelling";
import type { Batch } from "./batch";
import { createCatalog } from "./catalog";
import { entryKey, entryRow, type Item, type Marker, markerKey, markerRow, seal, unseal } from "./format";
import { type KeyValueStorage, textsOf } from "./storage";

/** The settings of `keyValueCacheStore`. Over a bound, the least recently used entry goes first. */
export interface KeyValueCacheSettings {
  /** The most entries. @default 1000 */
  maxSize?: number;
  /** The most bytes of entries, as the storage is given them. @default 52428800 (50 MiB) */
  maxBytes?: number;
  /** How many more milliseconds to keep a stale entry that has an `ETag` or `Last-Modified`. @default 2592000000 (30 days) */
  keepStale?: number;
  /** Milliseconds to wait for one operation of the storage before doing without it. @default 1000 */
  timeout?: number;
  /** Starts every key: up to 64 lower-case letters, digits, `-` and `_`. Each prefix is a cache of its own. @default "callapi" */
  prefix?: string;
}

/** Over a century. JSON has no `Infinity`. */
const MAX_TTL = 4e12;
/** 30 days. */
const KEEP_STALE = 2_592_000_000;

const canRevalidate = ({ headers }: CacheEntry) =>
  headers.some(([name]) => name === "etag" || name === "last-modified");

function check(settings: KeyValueCacheSettings): void {
  if (Object(settings) !== settings)
    throw new TypeError("The settings of keyValueCacheStore must be an object");
  checkNumbers(settings, ["maxSize", "maxBytes", "keepStale"], "keyValueCacheStore: ");
  checkNumbers(settings, ["timeout"], "keyValueCacheStore: ", 1);
  warnOfUnknown(settings, ["maxSize", "maxBytes", "keepStale", "timeout", "prefix"], "keyValueCacheStore");

  const { prefix } = settings;
  // Some file systems take upper and lower case for the same.
  if (prefix != null && !(typeof prefix === "string" && /^[a-z\d_-]{1,64}$/.test(prefix)))
    throw new TypeError('keyValueCacheStore: prefix must be 1 to 64 lower-case letters, digits, "-" or "_"');
}

/** A URL's version. If it has none, it gets a new one, and loses whatever entries were left. */
async function versionIn(batch: Batch, key: string, url: string): Promise<string> {
  const marker = await batch.read<Marker>(key);
  if (marker) return marker.version;

  const version = uuid();
  batch.dropURL(key);
  batch.put(key, seal(key, { url, version }), markerRow(url));
  return version;
}

/** Whether `old` was requested after `item`. A time in the future says only that the clock was set back. */
function isNewer(old: Item | undefined, item: Item): boolean {
  const requestedAt = old?.version === item.version ? old.entry.requestedAt : -Infinity;
  return requestedAt > item.entry.requestedAt && requestedAt <= Date.now();
}

/**
 * A `cachePlugin` store in your own unstorage or Keyv instance, and so in files, SQLite or IndexedDB.
 *
 * @example
 * cachePlugin({ store: keyValueCacheStore(createStorage({ driver: fsDriver({ base: ".cache" }) })) });
 */
export function keyValueCacheStore(
  storage: KeyValueStorage,
  settings: KeyValueCacheSettings = {},
): CacheStore {
  check(settings);

  const texts = textsOf(storage, settings.timeout ?? 1000);
  const prefix = settings.prefix ?? "callapi";
  const keepStale = settings.keepStale ?? KEEP_STALE;
  const limits = { maxSize: settings.maxSize ?? 1000, maxBytes: settings.maxBytes ?? 50 * 2 ** 20 };
  const catalog = createCatalog(storage, texts, prefix, limits);

  async function currentVersion(key: string): Promise<string | undefined> {
    const marker = unseal<Marker>(key, await texts.read(key));
    return marker && (await catalog.counts(key)) ? marker.version : undefined;
  }

  return {
    async get(url, variant) {
      const marker = markerKey(prefix, url);
      const key = entryKey(marker, variant);
      const text = await texts.read(key);
      if (text == null || text === "") return;

      const item = unseal<Item>(key, text);
      if (!item) throw new TypeError(`The cache entry "${key}" is half-written, or of an unknown version`);
      // Any turn drops what has expired.
      if (item.expiresAt <= Date.now()) return catalog.change(() => undefined, key);
      if (item.version !== (await currentVersion(marker))) return;

      catalog.touch(key);
      return item.entry;
    },

    async version(url) {
      const key = markerKey(prefix, url);
      // Keyv rejects for a value that is half-written. A new marker repairs that.
      const version = await currentVersion(key).catch(() => {});
      return version ?? catalog.change((batch) => versionIn(batch, key, url), key);
    },

    set(url, variant, entry, ttlMs, expected) {
      const marker = markerKey(prefix, url);
      const key = entryKey(marker, variant);
      // The cache tells freshness from the entry itself, so keeping it longer does not keep it fresh.
      const keptMs = ttlMs + (canRevalidate(entry) ? keepStale : 0);
      const expiresAt = Date.now() + Math.min(Math.ceil(keptMs), MAX_TTL);

      return catalog.change(async (batch) => {
        const version = expected ?? (await versionIn(batch, marker, url));
        const item = { version, expiresAt, entry };
        if (expected !== undefined) {
          if (expected !== (await batch.read<Marker>(marker))?.version) return;
          if (isNewer(await batch.read<Item>(key), item)) return;
        }

        const text = seal(key, item);
        const row = entryRow(key, text, url, expiresAt);
        if ((row.bytes ?? 0) <= limits.maxBytes) batch.put(key, text, row);
        else if (batch.rows.has(key)) batch.drop(key);
      }, key);
    },

    async delete(url) {
      const marker = markerKey(prefix, url);
      await texts.remove(marker, true);
      // The entries no longer count. This only frees their room.
      await catalog.change((batch) => batch.dropURL(marker)).catch(() => {});
    },

    // A URL whose first request is under way is listed too, so that a `clear()` keeps its answer out.
    urls: () => catalog.change(({ rows }) => [...rows.values()].flatMap(({ url }) => url ?? [])),
  };
}
