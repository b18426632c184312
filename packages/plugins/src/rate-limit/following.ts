// Keeps to the quotas that a server announces: for each bucket, the newest answer less the requests in flight.
// The store has that count. While none is running for a bucket, a probe goes first to find it out.
import { notify } from "../shared/observer";
import { Buckets, type Route } from "./buckets";
import { Claims, keyOf } from "./claims";
import { type Patience, PROBE_MS, Probes } from "./probes";
import type { Reading } from "./reading";
import { type Answer, withAnswer } from "./reservation";
import type { QuotaClaim, RateLimitStore, RateSlot } from "./store";

/** The slot of a request that follows the server. Once spent, it must be given to `hear`. */
export interface Ticket extends RateSlot {
  store: RateLimitStore;
  bucket: string;
  claim: QuotaClaim;
}

export class Following {
  private readonly probes = new Probes();
  private readonly buckets = new Buckets();
  private readonly claims = new Claims();

  /** `onNews` is told when a bucket may have room earlier than was said, and whether its requests may belong elsewhere. */
  constructor(private readonly onNews: (key: string, bucket: string, isRerouted: boolean) => void) {}

  bucketOf(route: Route): string {
    return this.buckets.of(route);
  }

  /** What a request must be granted besides its windows. */
  reserve(key: string, bucket: string, store: RateLimitStore, patience: Patience): Answer | Promise<Answer> {
    const name = keyOf(key, bucket);

    return withAnswer(this.claims.claim(store, key, bucket), (claim): Answer | Ticket => {
      if (typeof claim === "number") return { bucketWaitMs: claim };

      const bucketWaitMs = claim.isCounted ? 0 : this.probes.waitFor(name, patience);
      if (bucketWaitMs) {
        notify(() => claim.end());
        return { bucketWaitMs };
      }
      const release = () => {
        if (!claim.isCounted) this.probes.hear(name);
        this.announce(key, [bucket], () => claim.end());
      };
      return { store, bucket, claim, spend() {}, release };
    });
  }

  /** Takes in the answer to a request that has started, or the lack of one. */
  hear(
    { store, bucket, claim }: Omit<Ticket, keyof RateSlot>,
    route: Route,
    reading: Reading | undefined,
    maxPause: number,
  ): void {
    const { key } = route;
    const quota = reading?.quota;

    this.probes.hear(keyOf(key, bucket), reading);
    if (!quota) {
      this.announce(key, [bucket], () => claim.end());
      return;
    }

    const remaining = Math.max(0, Math.min(Math.floor(quota.remaining), 2 ** 31));
    // With requests left, a reset that is near or past is no reason to go back to one request at a time.
    const ms = Math.max(quota.resetMs, remaining ? PROBE_MS : 0);
    const answer = { remaining, resetMs: Math.max(1, Math.min(ms, maxPause)) };
    const unknown = this.buckets.ofUnknown(key);
    const named = this.buckets.namedBy(route, quota, answer.resetMs);

    this.probes.forget(keyOf(key, named));
    this.buckets.learn(route, named, remaining, answer.resetMs);
    const isRerouted = unknown !== this.buckets.ofUnknown(key);
    const setOther = () => Promise.all([claim.end(), this.claims.set(store, keyOf(key, named), answer)]);
    if (named === bucket) this.announce(key, [bucket], () => claim.end(answer), isRerouted);
    else this.announce(key, [bucket, named], setOther, true);
  }

  /** Takes in an answer for which nothing was claimed, since the transport has followed a redirect to it. */
  overhear(store: RateLimitStore, route: Route, reading: Reading, maxPause: number): void {
    const bucket = this.bucketOf(route);
    const end: QuotaClaim["end"] = (answer) =>
      answer && this.claims.set(store, keyOf(route.key, bucket), answer);
    this.hear({ store, bucket, claim: { isCounted: false, end } }, route, reading, maxPause);
  }

  /** Makes a change in the store, and then has the waiting requests look again. A store that fails only misses it. */
  private announce(key: string, buckets: string[], change: () => unknown, isRerouted = false): void {
    notify(async () => {
      try {
        await change();
      } finally {
        for (const bucket of buckets) this.onNews(key, bucket, isRerouted && bucket === buckets[0]);
      }
    });
  }
}
