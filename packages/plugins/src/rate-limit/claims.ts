// Claims on a server's quota, from any store: one that takes them itself, one that only counts down, or one with no
// `quota` at all. For the last two, the requests in flight are counted here.
import { createExpiringMap } from "../shared/expiring-map";
import { notify } from "../shared/observer";
import { memoryQuotaStore } from "./memory-quota";
import { FREE, withAnswer } from "./reservation";
import type { QuotaClaim, RateLimitStore, RateSlot } from "./store";

type Answer = NonNullable<Parameters<QuotaClaim["end"]>[0]>;

const NO_LIMIT = { maxRequests: Infinity, perMilliseconds: 1000 };

/** The store's key for a bucket. */
export const keyOf = (key: string, bucket: string): string => (bucket ? `${key} bucket:${bucket}` : key);

export class Claims {
  private readonly local = memoryQuotaStore();
  /** The latest answer for each count that a store keeps by counting down. */
  private readonly heard = createExpiringMap<{ remaining: number; idleAt: number }>();

  claim(
    store: RateLimitStore,
    key: string,
    bucket: string,
  ): QuotaClaim | number | Promise<QuotaClaim | number> {
    const name = keyOf(key, bucket);
    if (store.quota?.claim) return store.quota.claim(name);

    // Without `quota`, an empty bucket is shared as a pause. The key's own pause has been asked about already.
    const shared = store.quota ? store.quota.reserve(name) : bucket ? store.reserve(name, NO_LIMIT) : FREE;
    return withAnswer(shared, (slot) =>
      typeof slot === "number" ? slot : this.claimLocally(store, name, slot),
    );
  }

  /** Takes in an answer about a bucket other than the one that was claimed. */
  set(store: RateLimitStore, name: string, answer: Answer): void | Promise<void> {
    if (store.quota?.claim) return store.quota.set(name, answer.remaining, answer.resetMs);

    this.local.set(name, answer.remaining, answer.resetMs);
    return this.share(store, name, answer);
  }

  private claimLocally(store: RateLimitStore, name: string, slot: RateSlot): QuotaClaim | number {
    const claim = this.local.claim(name);
    const before = this.heard.get(name)?.remaining ?? Infinity;
    if (typeof claim === "number") {
      slot.release();
      return claim;
    }

    return {
      isCounted: claim.isCounted,
      end: (answer) => {
        claim.end(answer);
        // A count that cannot rise would run out on requests that the server does not charge, such as a 304.
        if (answer && answer.remaining < before) slot.spend();
        else slot.release();
        return answer && this.share(store, name, answer);
      },
    };
  }

  private share(store: RateLimitStore, name: string, { remaining, resetMs }: Answer): void | Promise<void> {
    const latest = { remaining, idleAt: performance.now() + resetMs };
    Object.assign(
      this.heard.obtain(name, () => latest),
      latest,
    );
    if (remaining < 1) notify(() => store.pause(name, resetMs));
    return store.quota?.set(name, remaining, resetMs);
  }
}
