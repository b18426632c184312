// What may be stored, and when it may be used: RFC 9111 for a private cache, and RFC 5861.
import { parseStrictDate } from "./dates";
import { type Directives, deltaMs, fieldNames } from "./directives";
import type { Head } from "./entry";

/** What one request asks of the cache. */
export interface Demands {
  /** Its Cache-Control, with fetch's cache mode folded in. */
  directives: Directives;
  /** The life of a success whose headers give none. */
  ttl: number;
  /** A life that overrides the headers. */
  lifetime: number | undefined;
}

/** RFC 9110 §15.1 */
const HEURISTIC_STATUSES = [200, 203, 204, 206, 300, 301, 308, 404, 405, 410, 414, 501];
const DEFINED_STATUS = /^(20[0-6]|30[0-378]|40\d|41[0-7]|42[126]|50[0-5])$/;
const ENDLESS_TYPE = /^(text\/event-stream|multipart\/x-mixed-replace)/i;

/** A day. */
const MAX_HEURISTIC = 86_400_000;
/** How long past its use an entry is kept, for revalidation and for requests that accept a stale one. */
const KEEP_STALE = 3_600_000;

const isSuccess = ({ status }: Head) => status >= 200 && status < 300;

const windowOf = (directives: Directives, name: string) => deltaMs(directives.get(name)) ?? 0;
const overrideOf = (head: Head, demands: Demands) =>
  isSuccess(head) ? (demands.lifetime ?? head.lifetime) : undefined;

const allowsHeuristics = ({ status, directives }: Head) =>
  HEURISTIC_STATUSES.includes(status) || directives.has("public") || directives.has("private");

/** §4.2.2: a tenth of the time for which the resource has not changed. */
function heuristicLifetime(head: Head): number {
  const modified = parseStrictDate(head.headers.get("last-modified"));
  return modified === undefined ? 0 : Math.min(Math.max(0, head.date - modified) / 10, MAX_HEURISTIC);
}

const residence = ({ receivedAt }: Head) => Math.max(0, Date.now() - receivedAt);

/** §4.2.3, with §5.1: of several values the first counts, and an invalid one is ignored. */
export function ageOf(head: Head): number {
  const { receivedAt, requestedAt, headers } = head;
  const sent = deltaMs(headers.get("age")?.split(",")[0]?.trim()) ?? 0;
  // Date has whole seconds, so it is compared with whole seconds.
  const apparent = receivedAt - (receivedAt % 1000) - head.date;

  return Math.max(apparent, sent + receivedAt - requestedAt) + residence(head);
}

/** Milliseconds until the response is stale; negative once it is. */
function freshnessOf(head: Head, demands: Demands): number {
  const override = overrideOf(head, demands);
  const { explicit } = head;

  // A life that the user chose runs from the response's arrival, whatever the server's clock says.
  if (override !== undefined) return override - residence(head);
  if (explicit !== undefined) return explicit - ageOf(head);
  if (demands.ttl && isSuccess(head) && allowsHeuristics(head)) return demands.ttl - residence(head);
  return heuristicLifetime(head) - ageOf(head);
}

/** Whether only our own `ttl` or `cacheTime` keeps a response, so that the server has promised nothing about `Vary`. */
export function restsOnOurWord(head: Head, demands: Demands): boolean {
  const { explicit } = head;
  if (overrideOf(head, demands) !== undefined)
    return !explicit || explicit <= ageOf(head) || head.directives.get("no-cache") === "";
  return explicit === undefined && demands.ttl > 0 && isSuccess(head);
}

/** §5.2.2.4. A `no-cache` that names fields forbids only those fields. */
const needsValidation = (head: Head, demands: Demands) =>
  head.directives.get("no-cache") === "" && overrideOf(head, demands) === undefined;

const forbidsStale = (head: Head, demands: Demands) =>
  head.directives.has("must-revalidate") || needsValidation(head, demands);

/** How long to store a response, or 0 if it must not be stored or could never be used (§3). */
export function retentionOf(head: Head, demands: Demands): number {
  const { status, directives, headers } = head;
  const isRefused = directives.has("must-understand")
    ? !DEFINED_STATUS.test(`${status}`)
    : directives.has("no-store");
  const isAllowed = allowsHeuristics(head) || (overrideOf(head, demands) ?? head.explicit) !== undefined;

  if (isRefused || !isAllowed || status < 200 || status === 304) return 0;
  if (fieldNames(headers.get("vary")).includes("*") || ENDLESS_TYPE.test(headers.get("content-type") ?? ""))
    return 0;

  const grace = Math.max(
    windowOf(directives, "stale-while-revalidate"),
    windowOf(directives, "stale-if-error"),
  );
  const usable = needsValidation(head, demands) ? 0 : freshnessOf(head, demands) + grace;
  const hasLaterUse = headers.has("etag") || headers.has("last-modified") || !!head.explicit;

  return usable > 0 || hasLaterUse
    ? Math.ceil(Math.min(Math.max(usable, 0), 2 ** 31 * 1000)) + KEEP_STALE
    : 0;
}

/** Whether a stored response can answer a request as it is (§4.2, §5.2.1, RFC 5861 §3). */
export function usabilityOf(
  head: Head,
  demands: Demands,
): "fresh" | "stale-accepted" | "stale-while-revalidate" | undefined {
  const asked = demands.directives;
  const freshness = freshnessOf(head, demands);
  const maxAge = deltaMs(asked.get("max-age"));

  if (asked.has("force-cache")) return freshness > 0 ? "fresh" : "stale-accepted";
  if (
    asked.has("no-cache") ||
    needsValidation(head, demands) ||
    (maxAge !== undefined && ageOf(head) >= maxAge)
  )
    return;
  if (freshness > windowOf(asked, "min-fresh")) return "fresh";
  if (asked.has("min-fresh") || forbidsStale(head, demands)) return;
  if (asked.get("max-stale") === "" || -freshness < windowOf(asked, "max-stale")) return "stale-accepted";
  if (maxAge === undefined && -freshness < windowOf(head.directives, "stale-while-revalidate"))
    return "stale-while-revalidate";
}

/** RFC 5861 §4 */
export function mayHideError(head: Head, demands: Demands): boolean {
  const grace = Math.max(
    windowOf(head.directives, "stale-if-error"),
    windowOf(demands.directives, "stale-if-error"),
  );
  return (
    grace > 0 &&
    !forbidsStale(head, demands) &&
    !demands.directives.has("no-cache") &&
    -freshnessOf(head, demands) < grace
  );
}

/** The headers that ask whether a stored response still holds (§4.3.1). */
export function conditionsFor({ headers }: Head): Record<string, string> {
  const etag = headers.get("etag");
  const modified = headers.get("last-modified");
  return { ...(etag && { "If-None-Match": etag }), ...(modified && { "If-Modified-Since": modified }) };
}

/** Whether a 304 or the answer to a HEAD speaks of the stored response (§4.3.4, §4.3.5). */
export function isSameRepresentation(stored: Head, update: Head): boolean {
  const names = update.status === 304 ? ["etag"] : ["etag", "last-modified", "content-length"];
  const read = ({ headers }: Head, name: string) => headers.get(name)?.replace(/^W\//, "");

  return names.every(
    (name) =>
      !update.headers.has(name) || !stored.headers.has(name) || read(update, name) === read(stored, name),
  );
}
