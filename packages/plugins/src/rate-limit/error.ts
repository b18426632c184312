/** A request that the rate limit refused without sending it. */
export class RateLimitError extends Error {
  /** Tells this error from others. */
  override readonly name = "RateLimitError";
}
