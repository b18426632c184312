import { quotasIn } from "../shared/quota";

/** What a response says of the quota that its request drew on. */
export interface Quota {
  /** How many more requests may be made. */
  remaining: number;
  /** The milliseconds until the quota resets. */
  resetMs: number;
  /** The quota's name, where a server has several. It goes into the store's key. @default what `bucketOf` says, or none */
  bucket?: string | undefined;
  /** An empty quota pauses every request of the key, whatever its bucket. @default false */
  global?: boolean | undefined;
}

/** The request that a reader is asked about. */
export interface QuotaRequest {
  /** Its HTTP method. */
  method: string;
  /** The path of its URL, without the query. */
  path: string;
  /** Its body as it is sent, such as a string of JSON. Bytes whose content type is JSON, a form or text come as a string. */
  body: unknown;
}

/**
 * Reads a server's quota for `followServer`. It returns nothing for a response that announces none, and must read a
 * body from `response.clone()`.
 */
export interface QuotaReader {
  (response: Response, request: QuotaRequest): Quota | undefined | Promise<Quota | undefined>;
  /** The bucket that a request draws on, unless answers name another. @default learnt from the answers */
  bucketOf?: (request: QuotaRequest) => string;
}

/** The one with the fewest requests left, and of those the longest. */
export function tightest(quotas: Quota[]): Quota | undefined {
  return quotas.sort((a, b) => a.remaining - b.remaining || b.resetMs - a.resetMs)[0];
}

/** The policies of an IETF `RateLimit` field hold together, so all their names make one bucket. */
function policyNames(field: string | null): string | undefined {
  const items = field?.matchAll(/(?:^|,)\s*("(?:[^"\\]|\\.)*"|[\w*-]+)\s*;/g) ?? [];
  const names = Array.from(items, (match) => match[1]);
  return names.sort().join() || undefined;
}

/** A quota as the common headers give it. */
export interface CommonQuota extends Quota {
  /** Its bucket is named for an IETF policy, which has a name even if it is the server's only one. */
  isPolicy?: boolean;
}

/** The reader of `followServer: true`. */
export function commonQuota({ headers }: Response): CommonQuota | undefined {
  const named = headers.get("x-ratelimit-resource") ?? headers.get("x-ratelimit-bucket");
  const bucket = named ?? policyNames(headers.get("ratelimit"));
  const isPolicy = !named && !!bucket;

  return tightest(
    quotasIn(headers).flatMap(([remaining, resetMs]) =>
      remaining === undefined ? [] : { remaining, resetMs, bucket, isPolicy },
    ),
  );
}
