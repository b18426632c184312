/** A request that the rate limit refused without sending it. */
export class RateLimitError extends Error {
  override readonly name = "RateLimitError";
}
