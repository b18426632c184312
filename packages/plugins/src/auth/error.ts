/** A refresh that threw or took too long. Its `cause` is what was thrown. */
export class TokenRefreshError extends Error {
  override readonly name = "TokenRefreshError";
}
