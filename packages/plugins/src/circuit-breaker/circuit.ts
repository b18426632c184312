/** `closed` lets requests through, `open` refuses them, and `half-open` lets one through as a trial. */
export type CircuitState = "closed" | "open" | "half-open";

export interface Thresholds {
  failureThreshold: number;
  resetTimeout: number;
}

/** How a request went. One that was aborted says nothing about the server. */
export type Verdict = "success" | "failure" | "unknown";

/** A circuit that has let nothing through for this long is forgotten, which closes it. */
const MEMORY = 600_000;

/** The health of one origin. */
export class Circuit {
  state: CircuitState = "closed";
  idleAt = 0;
  /** When an open circuit next lets a trial through. */
  retryAt = 0;
  private failures = 0;
  /** Changes with each trial and state, so that a request from before cannot decide for them. */
  private epoch = 0;

  /** Lets a request through and returns the function that takes its verdict, or refuses it. */
  admit(
    thresholds: Thresholds,
    onChange: (state: CircuitState) => void,
  ): ((verdict: Verdict) => void) | undefined {
    const now = performance.now();
    const enter = (state: CircuitState) => {
      const isNew = state !== this.state;
      this.state = state;
      this.failures = 0;
      this.epoch++;
      // For `half-open` this is when a trial that hangs makes way for another.
      this.retryAt = performance.now() + thresholds.resetTimeout;
      if (isNew) onChange(state);
    };

    if (this.state !== "closed") {
      if (now < this.retryAt) return;
      enter("half-open");
    }
    this.idleAt = now + thresholds.resetTimeout + MEMORY;
    const { epoch } = this;

    return (verdict) => {
      if (epoch !== this.epoch) return;

      if (this.state === "half-open") {
        if (verdict === "unknown") this.retryAt = 0;
        else enter(verdict === "success" ? "closed" : "open");
      } else if (verdict === "success") {
        this.failures = 0;
      } else if (verdict === "failure" && ++this.failures >= thresholds.failureThreshold) {
        enter("open");
      }
    };
  }
}
