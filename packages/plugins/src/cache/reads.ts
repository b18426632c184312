import { controlFlowIn, discardBody, withBody, withTimeout } from "@callapi/core";
import { isNetworkFailure } from "../shared/failure";
import { createFlights } from "../shared/flights";
import type { Stored } from "./entry";
import { varyOf } from "./keys";
import { type Loaded, load } from "./loading";
import type { Lookup } from "./lookup";
import { mayHideError, usabilityOf } from "./policy";
import { covers, replyFrom } from "./reply";
import type { CacheStatus } from "./settings";

/** Nobody waits for a background revalidation, so it needs a limit even if the call has none. */
const BACKGROUND_TIMEOUT = 60_000;
/** RFC 5861 §4 */
const SERVER_ERRORS = [500, 502, 503, 504];

type Answer = [response: Response, status: CacheStatus];

/** Answers GET and HEAD requests. */
export interface Reader {
  read(lookup: Lookup): Promise<Answer>;
  /** Keeps the responses now under way for these URLs from being stored, or shared with later calls. */
  disown(isAffected: string | ((resource: string) => boolean)): void;
}

function fits(stored: Stored, { headers, init, context }: Lookup): boolean {
  const { status } = stored;
  if (status >= 300 && status < 400 && init.redirect !== "manual") return false;
  // A retry is a wish for something other than the failure that came before.
  if (status >= 400 && context.attempt > 0) return false;
  return covers(stored, headers.get("range"));
}

export function createReader(): Reader {
  const join = createFlights<Loaded>();
  /** For each URL that is being loaded, the loads since it was last invalidated. */
  const generations = new Map<string, { id: number; loads: number }>();
  let nextId = 0;

  async function fromNetwork(
    lookup: Lookup,
    stored: Stored | undefined,
    signal: AbortSignal | null | undefined,
  ): Promise<Loaded> {
    const { resource, owner, context, demands, method, headers } = lookup;
    const generation = generations.get(resource) ?? { id: nextId++, loads: 0 };
    const isCurrent = () => generations.get(resource) === generation;
    const alone = (own: typeof signal) => load(lookup, stored, own, isCurrent);

    generations.set(resource, generation);
    generation.loads++;
    try {
      if (
        method !== "GET" ||
        lookup.limit < 0 ||
        demands.directives.has("reload") ||
        demands.directives.has("no-cache")
      )
        return await alone(signal);

      const key = [generation.id, owner, context.options.timeout, headers.get("range")].join();
      let isOurs = false;
      const loaded = await join(context, key, signal, (shared) => {
        isOurs = true;
        return alone(shared);
      }).catch((error) => {
        // The network fails all alike, but the starter's own hook or middleware is no concern of the others.
        if (isOurs || signal?.aborted || isNetworkFailure(error)) throw error;
      });
      if (loaded && isOurs) return loaded;

      // RFC 9111 §4: a request may share another's response only if it could have had it from the store.
      const shared = loaded?.stored;
      const isReusable =
        shared &&
        fits(shared, lookup) &&
        usabilityOf(shared, demands) &&
        shared.vary === (await varyOf(shared.headers, headers));
      return loaded && isReusable ? { ...loaded, borrowed: true } : await alone(signal);
    } finally {
      if (--generation.loads === 0 && isCurrent()) generations.delete(resource);
    }
  }

  async function fromNetworkOrStale(lookup: Lookup, stored: Stored | undefined): Promise<Answer> {
    const { signal } = lookup.init;
    const stale = (): Answer | undefined =>
      stored && !signal?.aborted && mayHideError(stored, lookup.demands)
        ? [replyFrom(stored, lookup, false), "stale"]
        : undefined;
    let loaded: Loaded;

    try {
      loaded = await fromNetwork(lookup, stored, signal);
    } catch (error) {
      const answer = !controlFlowIn(error, lookup.context.options) && stale();
      if (answer) return answer;
      throw error;
    }

    const { response, bytes, stored: latest, revalidated, borrowed } = loaded;
    if (latest && (revalidated || borrowed))
      return [replyFrom(latest, lookup, !borrowed), revalidated ? "revalidated" : "hit"];

    const answer = SERVER_ERRORS.includes(response.status) && stale();
    if (answer) discardBody(response);
    return answer || [bytes ? withBody(response, bytes) : response, "miss"];
  }

  return {
    async read(lookup) {
      const { demands, headers, context } = lookup;
      const found = demands.directives.has("reload") ? undefined : await lookup.shelf.find(headers);
      const stored = found && fits(found, lookup) ? found : undefined;
      const usability = stored && usabilityOf(stored, demands);

      if (usability === "stale-while-revalidate") {
        const refreshing = withTimeout((signal) => fromNetwork(lookup, stored, signal), BACKGROUND_TIMEOUT);
        context.waitUntil(
          refreshing.then(
            ({ response }) => discardBody(response),
            () => {},
          ),
        );
      }
      if (stored && usability)
        return [replyFrom(stored, lookup, false), usability === "fresh" ? "hit" : "stale"];

      // RFC 9111 §5.2.1.7
      if (demands.directives.has("only-if-cached"))
        return [
          withBody(
            { status: 504, statusText: "Not cached", headers: {}, url: lookup.url, redirected: false },
            null,
          ),
          "miss",
        ];
      return fromNetworkOrStale(lookup, stored);
    },

    disown(isAffected) {
      if (typeof isAffected === "string") generations.delete(isAffected);
      else for (const resource of generations.keys()) if (isAffected(resource)) generations.delete(resource);
    },
  };
}
