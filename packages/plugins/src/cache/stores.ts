import { changesOf } from "./changes";
import { memoryCacheStore } from "./memory-store";
import type { CacheSettings } from "./settings";
import type { CacheStore } from "./store";

/** The stores that one plugin's clients use. It holds those of the user weakly, so that they go with their clients. */
export class Stores {
  /** The default stores, by their bounds. */
  private readonly inMemory = new Map<string, CacheStore>();
  private readonly known = new WeakSet<CacheStore>();
  private readonly references = new Set<{ deref(): CacheStore | undefined }>();
  private sweepAtSize = 64;

  /** The store for these settings, which from now on gets invalidations. */
  use({ store, maxSize, maxBytes }: CacheSettings): CacheStore {
    const chosen = store ?? this.defaultStore(maxSize, maxBytes);
    if (this.known.has(chosen)) return chosen;

    this.known.add(chosen);
    this.references.add(globalThis.WeakRef ? new WeakRef(chosen) : { deref: () => chosen });
    if (this.references.size >= this.sweepAtSize) this.sweepAtSize = 64 + 2 * this.all().length;
    return chosen;
  }

  async drop(resource: string): Promise<void> {
    await Promise.all(this.all().map((store) => changesOf(store).invalidate(store, resource)));
  }

  async dropWhere(isAffected: (resource: string) => boolean): Promise<void> {
    await Promise.all(this.all().map((store) => changesOf(store).invalidateWhere(store, isAffected)));
  }

  private all(): CacheStore[] {
    const stores: CacheStore[] = [];

    for (const reference of this.references) {
      const store = reference.deref();
      if (store) stores.push(store);
      else this.references.delete(reference);
    }
    return stores;
  }

  private defaultStore(maxSize: number | undefined, maxBytes: number | undefined): CacheStore {
    const bounds = maxSize === undefined && maxBytes === undefined ? "" : `${maxSize} ${maxBytes}`;
    if (!this.inMemory.has(bounds)) this.inMemory.set(bounds, memoryCacheStore({ maxSize, maxBytes }));
    return this.inMemory.get(bounds) as CacheStore;
  }
}
