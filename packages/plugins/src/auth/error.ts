/** A refresh that threw or took too long. Its `cause` is what was thrown. */
export class TokenRefreshError extends Error {
  /** Tells this error from others. */
  override readonly name = "TokenRefreshError";
}

/** A call that was not sent, or not sent again, because `sessionKey` no longer names the user who began it. */
export class SessionChangedError extends Error {
  /** Tells this error from others. */
  override readonly name = "SessionChangedError";
}
