// Keeps to the quotas that a server announces: for each bucket, the newest answer less the requests in flight.
// The store has that count. While none is running for a bucket, this process is in one of three states:
//
//   unknown ──a request starts──▶ probing ──an answer with no quota, or a second──▶ free ──a while──▶ unknown
//                                    └──an answer with a quota, which starts a count, or a failure──▶ unknown
//
// While probing no other request starts, since a burst would be spent before the first answer could stop it.
import { createExpiringMap } from "../shared/expiring-map";
import { notify } from "../shared/observer";
import { Buckets, type Route } from "./buckets";
import { Claims, keyOf } from "./claims";
import type { Reading } from "./reading";
import { type Answer, withAnswer } from "./reservation";
import type { QuotaClaim, RateLimitStore, RateSlot } from "./store";

/** How long the others wait for a probe's answer. */
const PROBE_MS = 1000;
/** How long a server that has announced nothing is taken to have no quota. */
const SILENT_MS = 60_000;

interface Knowledge {
  state: "probing" | "free";
  /** When that state ends. */
  until: number;
  idleAt: number;
}

/** The slot of a request that follows the server. Once spent, it must be given to `hear`. */
export interface Ticket extends RateSlot {
  store: RateLimitStore;
  bucket: string;
  claim: QuotaClaim;
}

export class Following {
  private readonly uncounted = createExpiringMap<Knowledge>();
  private readonly buckets = new Buckets();
  private readonly claims = new Claims();

  /** `onNews` is told when a bucket may have room earlier than was said, and whether its requests may belong elsewhere. */
  constructor(private readonly onNews: (key: string, bucket: string, isRerouted: boolean) => void) {}

  bucketOf(route: Route): string {
    return this.buckets.of(route);
  }

  /** What a request must be granted besides its windows. */
  reserve(key: string, bucket: string, store: RateLimitStore): Answer | Promise<Answer> {
    const name = keyOf(key, bucket);

    return withAnswer(this.claims.claim(store, key, bucket), (claim): Answer | Ticket => {
      if (typeof claim === "number") return { bucketWaitMs: claim };

      const bucketWaitMs = claim.isCounted ? 0 : this.probe(name);
      if (bucketWaitMs) {
        notify(() => claim.end());
        return { bucketWaitMs };
      }
      const release = () => {
        if (!claim.isCounted && this.uncounted.get(name)?.state === "probing") this.uncounted.delete(name);
        this.announce(key, [bucket], () => claim.end());
      };
      return { store, bucket, claim, spend() {}, release };
    });
  }

  /** Takes in the answer to a request that has started, or the lack of one. */
  hear({ store, bucket, claim }: Ticket, route: Route, reading: Reading | undefined, maxPause: number): void {
    const { key } = route;
    const name = keyOf(key, bucket);
    const quota = reading?.quota;

    if (this.uncounted.get(name)?.state === "probing") {
      if (reading?.isSilent) this.enter(name, "free", SILENT_MS);
      // Or the hits of a shared cache would go one at a time.
      else if (reading?.isAged) this.enter(name, "free", PROBE_MS);
      else this.uncounted.delete(name);
    }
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

    this.uncounted.delete(keyOf(key, named));
    this.buckets.learn(route, named, remaining, answer.resetMs);
    const isRerouted = unknown !== this.buckets.ofUnknown(key);
    const setOther = () => Promise.all([claim.end(), this.claims.set(store, keyOf(key, named), answer)]);
    if (named === bucket) this.announce(key, [bucket], () => claim.end(answer), isRerouted);
    else this.announce(key, [bucket, named], setOther, true);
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

  /** How long a request must wait for another's answer. If it need not, and nothing is known, it is the probe. */
  private probe(name: string): number {
    const { state, until = 0 } = this.uncounted.get(name) ?? {};
    const ms = Math.ceil(until - performance.now());

    if (ms > 0) return state === "probing" ? ms : 0;
    // After a slow probe, waiting longer would cost more than it saves.
    this.enter(name, state === "probing" ? "free" : "probing", PROBE_MS);
    return 0;
  }

  private enter(name: string, state: Knowledge["state"], ms: number): void {
    const until = performance.now() + ms;
    const knowledge = { state, until, idleAt: until + SILENT_MS };
    Object.assign(
      this.uncounted.obtain(name, () => knowledge),
      knowledge,
    );
  }
}
