import { acrossCopies } from "@callapi/core";
import { checkNumbers } from "@callapi/kit";
import { type Place, Queue } from "../shared/queue";
import type { CacheEntry, CacheStore } from "./store";

/** The bounds of a memory store. The least recently used entry goes first. */
export interface MemoryCacheLimits {
  /** The most entries. @default 1000 */
  maxSize?: number;
  /** The most bytes of bodies and headers. @default 52428800 (50 MiB) */
  maxBytes?: number;
}

interface Slot {
  url: string;
  variant: string;
  entry: CacheEntry;
  bytes: number;
  expiresAt: number;
}

const memoryStores = /* @__PURE__ */ acrossCopies(
  "memoryCacheStores.1",
  /* @__PURE__ */ new WeakSet<CacheStore>(),
);

/** Whether a store is known to end with the process. One that wraps a memory store is not. */
export const isInMemory = (store: CacheStore): boolean => memoryStores.has(store);

/** The default store of `cachePlugin`. Make one yourself to share it between plugins. */
export function memoryCacheStore(limits: MemoryCacheLimits = {}): CacheStore {
  checkNumbers(limits, ["maxSize", "maxBytes"], "cache.");
  const { maxSize = 1000, maxBytes = 50 * 2 ** 20 } = limits;
  const byURL = new Map<string, Map<string, Place<Slot>>>();
  /** The least recently used comes first. */
  const byUse = new Queue<Slot>();
  let total = 0;

  function add(slot: Slot): void {
    byURL.set(slot.url, (byURL.get(slot.url) ?? new Map()).set(slot.variant, byUse.add(slot)));
    total += slot.bytes;
  }

  function drop(place: Place<Slot> | undefined): void {
    if (!place) return;

    const { url, variant, bytes } = place.item;
    const variants = byURL.get(url);
    variants?.delete(variant);
    if (!variants?.size) byURL.delete(url);
    byUse.remove(place);
    total -= bytes;
  }

  const store: CacheStore = {
    async get(url, variant) {
      const place = byURL.get(url)?.get(variant);
      if (!place || place.item.expiresAt <= Date.now()) return void drop(place);

      byUse.moveToEnd(place);
      return place.item.entry;
    },

    async set(url, variant, entry, ttlMs) {
      const bytes = entry.headers.reduce(
        (sum, [name, value]) => sum + name.length + 1 + value.length,
        entry.size,
      );
      drop(byURL.get(url)?.get(variant));
      if (bytes > maxBytes) return;

      add({ url, variant, entry, bytes, expiresAt: Date.now() + ttlMs });
      while (byUse.size > maxSize || total > maxBytes) drop(byUse.first);
    },

    async delete(url) {
      for (const place of byURL.get(url)?.values() ?? []) drop(place);
    },

    urls: async () => [...byURL.keys()],
  };
  memoryStores.add(store);
  return store;
}
