import { notify } from "../shared/observer";
import { fromEntry, type Stored, toEntry } from "./entry";
import { varyOf } from "./keys";
import type { CacheStore } from "./store";

/** The entries that one owner has for one URL. Nothing here rejects: a failing store is an empty one. */
export interface Shelf {
  find(request: Headers): Promise<Stored | undefined>;
  put(stored: Stored, ttlMs: number): Promise<void>;
}

export type OnStoreError = (error: unknown) => void;

/** Runs `work` on a store. If it fails, the user is told and the answer is `undefined`. */
export async function tolerate<Value>(
  work: () => Value | Promise<Value>,
  onError: OnStoreError | undefined,
): Promise<Value | undefined> {
  try {
    return await work();
  } catch (error) {
    notify(() => onError?.(error));
  }
}

/**
 * The first response sits under the owner's name, and tells by its `Vary` which headers matter.
 * A response for other values of those headers sits under that name and their hash.
 */
export function openShelf(
  store: CacheStore,
  resource: string,
  owner: string,
  onError: OnStoreError | undefined,
): Shelf {
  const read = (variant: string) =>
    tolerate(async () => {
      const entry = await store.get(resource, variant);
      return entry == null ? undefined : fromEntry(entry);
    }, onError);

  return {
    async find(request) {
      const first = await read(owner);
      const vary = first && (await tolerate(() => varyOf(first.headers, request), onError));
      if (vary === undefined) return;
      return vary === first?.vary ? first : read(`${owner}.${vary}`);
    },

    async put(stored, ttlMs) {
      const rival = stored.vary ? await read(owner) : undefined;
      const isSibling =
        rival && rival.vary !== stored.vary && rival.headers.get("vary") === stored.headers.get("vary");
      await tolerate(
        () => store.set(resource, isSibling ? `${owner}.${stored.vary}` : owner, toEntry(stored), ttlMs),
        onError,
      );
    },
  };
}
