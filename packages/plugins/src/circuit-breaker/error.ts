/** A request that was not sent because its circuit is open. */
export class CircuitOpenError extends Error {
  /** Tells this error from others. */
  override readonly name = "CircuitOpenError";
  /** Milliseconds until the circuit lets a trial request through. */
  readonly retryAfterMs: number;

  constructor(message: string, retryAfterMs: number) {
    super(message);
    this.retryAfterMs = retryAfterMs;
  }
}
