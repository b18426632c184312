// Keeps to the quota that a server announces. For each key this process is in one of three states:
//
//   unknown ──a request starts──▶ probing ──its answer, or a second──▶ known ──the quota's reset──▶ unknown
//
// While probing no other request starts, since a burst would be spent before the first answer could stop it.
import { createExpiringMap } from "../shared/expiring-map";
import { notify } from "../shared/observer";
import { quotaOf } from "../shared/quota";
import type { Ask } from "./reservation";
import type { QuotaStore, RateLimitStore } from "./store";

/** How long the others wait for a probe's answer. */
const PROBE_MS = 1000;
/** How long a server that has announced nothing is taken to have no quota. */
const SILENT_MS = 60_000;

interface Knowledge {
  state: "probing" | "known";
  /** When that state ends. */
  until: number;
  /** The server has announced a quota for it. */
  isCounted: boolean;
  idleAt: number;
}

export class Following {
  private readonly keys = createExpiringMap<Knowledge>();

  private readonly unanswered = new Map<string, number>();

  constructor(private readonly local: QuotaStore) {}

  /** What a request must be granted besides its windows. */
  asks(key: string, store: RateLimitStore): Ask[] {
    return [() => (store.quota ?? this.local).reserve(key), () => this.probe(key)];
  }

  start(key: string): void {
    this.unanswered.set(key, (this.unanswered.get(key) ?? 0) + 1);
  }

  /** Takes in the response to a request that has started, or the lack of one. */
  hear(key: string, store: RateLimitStore, response: Response | undefined, maxPause: number): void {
    const others = (this.unanswered.get(key) ?? 1) - 1;
    if (others) this.unanswered.set(key, others);
    else this.unanswered.delete(key);

    const { remaining, resetMs = SILENT_MS } = (response && quotaOf(response)) ?? {};
    const ms = Math.min(resetMs, maxPause);
    const isProbing = this.keys.get(key)?.state === "probing";

    if (remaining === undefined) {
      // A failure, often from a gateway, does not show that the server has no quota.
      if (isProbing) this.enter(key, "known", response && response.status < 500 ? SILENT_MS : 0);
      return;
    }
    // Requests under way have been taken off a count that is running, but the server may not have seen them yet.
    const isCounting =
      !!this.keys.get(key)?.isCounted && (this.keys.get(key)?.until ?? 0) > performance.now();
    const knownFor = isProbing ? Infinity : (this.keys.get(key)?.until ?? 0) - performance.now();
    this.enter(key, "known", knownFor > 0 ? Math.min(knownFor, ms) : ms, true);
    if (!ms) return;

    notify(() =>
      (store.quota ?? this.local).set(
        key,
        Math.max(0, Math.floor(remaining) - (isCounting ? 0 : others)),
        ms,
      ),
    );
    if (remaining < 1) notify(() => store.pause(key, ms));
  }

  private probe(key: string): ReturnType<Ask> {
    const { state, until = 0 } = this.keys.get(key) ?? {};
    const ms = until - performance.now();
    if (state === "probing" && ms > 0) return Math.ceil(ms);
    // The probe is slow, and waiting longer would cost more than it saves.
    if (state === "probing") this.enter(key, "known", PROBE_MS);
    if (state === "probing" || ms > 0) return { spend() {}, release() {} };

    this.enter(key, "probing", PROBE_MS);
    return { spend() {}, release: () => this.keys.delete(key) };
  }

  private enter(key: string, state: Knowledge["state"], ms: number, isCounted = false): void {
    const until = performance.now() + ms;
    const knowledge = { state, until, isCounted, idleAt: until + SILENT_MS };
    Object.assign(
      this.keys.obtain(key, () => knowledge),
      knowledge,
    );
  }
}
