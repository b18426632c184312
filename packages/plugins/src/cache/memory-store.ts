import { checkNumbers } from "@callapi/core";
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

/** The default store of `cachePlugin`. Make one yourself to share it between plugins. */
export function memoryCacheStore(limits: MemoryCacheLimits = {}): CacheStore {
  checkNumbers(limits, ["maxSize", "maxBytes"], "cache.");
  const { maxSize = 1000, maxBytes = 50 * 2 ** 20 } = limits;
  const byURL = new Map<string, Map<string, Slot>>();
  /** A Set keeps the order of insertion, so the least recently used comes first. */
  const byUse = new Set<Slot>();
  let total = 0;

  function drop(slot: Slot | undefined): void {
    if (!slot) return;

    const variants = byURL.get(slot.url);
    variants?.delete(slot.variant);
    if (!variants?.size) byURL.delete(slot.url);
    byUse.delete(slot);
    total -= slot.bytes;
  }

  return {
    async get(url, variant) {
      const slot = byURL.get(url)?.get(variant);
      if (!slot || slot.expiresAt <= Date.now()) return void drop(slot);

      byUse.delete(slot);
      byUse.add(slot);
      return slot.entry;
    },

    async set(url, variant, entry, ttlMs) {
      const bytes = entry.size + entry.headers.join("").length;
      drop(byURL.get(url)?.get(variant));
      if (bytes > maxBytes) return;

      const slot = { url, variant, entry, bytes, expiresAt: Date.now() + ttlMs };
      byURL.set(url, (byURL.get(url) ?? new Map()).set(variant, slot));
      byUse.add(slot);
      total += bytes;

      for (const oldest of byUse) {
        if (byUse.size <= maxSize && total <= maxBytes) break;
        drop(oldest);
      }
    },

    async delete(url) {
      for (const slot of byURL.get(url)?.values() ?? []) drop(slot);
    },

    urls: async () => [...byURL.keys()],
  };
}
