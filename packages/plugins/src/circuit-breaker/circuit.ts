// The health of one origin.
//
//   closed ──failures in a row──▶ open ──resetTimeout──▶ half-open ──a trial succeeds──▶ closed
//                                  ▲─────────a trial fails────────┘
//
// - Only a request admitted in the present state has a say, and of several trials the first to end decides.
// - While half-open, one trial is admitted, and one more for each `resetTimeout` in which none has ended.
// - When it opens, every admitted request that has not been sent is recalled.

/** `closed` lets requests through, `open` refuses them, and `half-open` lets one through as a trial. */
export type CircuitState = "closed" | "open" | "half-open";

export interface Rules {
  failureThreshold: number;
  resetTimeout: number;
  onChange(state: CircuitState): void;
}

/** How a request went. One that was aborted, or never sent, says nothing about the server.
 * A redirect within the origin passes a trial, but ends no run of failures: the next hop is the real answer. */
export type Verdict = "success" | "failure" | "redirected" | "unknown";

/** A circuit that has let nothing through for this long is forgotten, which closes it. */
const MEMORY = 600_000;

export class Circuit {
  idleAt = 0;
  /** When a circuit that is not closed next admits a trial. */
  retryAt = 0;
  private state: CircuitState = "closed";
  private failures = 0;
  /** The requests admitted in the present state and not yet ended, each with the function that recalls it. */
  private admitted = new Set<() => void>();

  /** Lets a request through and returns the function that takes its verdict, or refuses it. */
  admit(rules: Rules, recall: () => void): ((verdict: Verdict) => void) | undefined {
    const now = performance.now();

    if (this.state !== "closed") {
      if (now < this.retryAt) return;
      this.retryAt = now + rules.resetTimeout;
      if (this.state === "open") this.enter("half-open", rules);
    }
    this.idleAt = now + rules.resetTimeout + MEMORY;
    this.admitted.add(recall);
    return (verdict) => {
      if (this.admitted.delete(recall)) this.judge(verdict, rules);
    };
  }

  private judge(verdict: Verdict, rules: Rules): void {
    if (this.state === "half-open") {
      if (verdict !== "unknown") this.enter(verdict === "failure" ? "open" : "closed", rules);
      else if (!this.admitted.size) this.retryAt = 0;
    } else if (verdict === "success" || verdict === "failure") {
      this.failures = verdict === "success" ? 0 : this.failures + 1;
      if (this.failures >= rules.failureThreshold) this.enter("open", rules);
    }
  }

  private enter(state: CircuitState, { resetTimeout, onChange }: Rules): void {
    const earlier = this.admitted;

    this.state = state;
    this.failures = 0;
    this.admitted = new Set();
    this.retryAt = performance.now() + resetTimeout;
    if (state === "open") for (const recall of earlier) recall();
    onChange(state);
  }
}
