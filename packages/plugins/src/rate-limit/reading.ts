// Turns what a reader says of a response into what the limiter does about it.
import { askedMs, isAged, quotasIn, retryAfterMs } from "../shared/quota";
import type { Route } from "./buckets";
import type { Quota, QuotaReader } from "./reader";

export interface Reading {
  /** What is left of the request's bucket, if that was said. */
  quota: Quota | undefined;
  /** The response shows that the server announces no quota. */
  isSilent: boolean;
  /** It came from a cache on the way, or from another key's server, and so shows nothing. */
  isSecondHand: boolean;
  /** The server has turned the request away for its rate. */
  isThrottled: boolean;
  /** How long every request of the key must wait. */
  pauseMs: number | undefined;
}

/** For a request whose own answer was a redirect that the transport has hidden. */
export const HIDDEN: Reading = {
  quota: undefined,
  isSilent: false,
  isSecondHand: true,
  isThrottled: false,
  pauseMs: undefined,
};

/** A 429, or a 403 whose headers say the same, as GitHub's do. */
export function isThrottled({ headers, status }: Response): boolean {
  if (status !== 403) return status === 429;
  return askedMs(headers) !== undefined || quotasIn(headers).some(([remaining = 1]) => remaining < 1);
}

function checked(quota: Quota | undefined): Quota | undefined {
  if (!quota) return;

  const { remaining, resetMs, bucket } = quota;
  if (typeof remaining !== "number" || typeof resetMs !== "number" || typeof (bucket ?? "") !== "string")
    throw new TypeError(
      "rateLimit.followServer must return nothing, or { remaining: number, resetMs: number, bucket?: string }",
    );
  // As from a header that is missing or garbled, which is the server's doing.
  return Number.isNaN(remaining) || Number.isNaN(resetMs) ? undefined : quota;
}

export async function read(reader: QuotaReader, response: Response, route: Route): Promise<Reading> {
  const { headers, status } = response;
  const quota = isAged(headers) ? undefined : checked(await reader(response, route.request));
  const isEmpty = !!quota && quota.remaining < 1;
  const isRefused = isThrottled(response) || (isEmpty && status === 403);
  const reading = {
    quota,
    // A failure, often from a gateway, does not show that the server has no quota.
    isSilent: !quota && status < 500 && !isRefused && !isAged(headers),
    isSecondHand: isAged(headers),
    isThrottled: isRefused,
  };
  if (!isEmpty) return { ...reading, pauseMs: isRefused ? retryAfterMs(response) : undefined };

  const resetMs = (isRefused && askedMs(headers)) || quota.resetMs;
  if (quota.global) return { ...reading, quota: undefined, pauseMs: resetMs };

  const hasBucket = !!(quota.bucket ?? route.expected);
  return { ...reading, quota: { ...quota, resetMs }, pauseMs: isRefused && !hasBucket ? resetMs : undefined };
}
