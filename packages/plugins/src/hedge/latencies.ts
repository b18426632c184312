const SIZE = 500;
/** The samples from which a percentile means something, and after which it is worked out again. */
const BATCH = 20;
const IDLE_MS = 600_000;

/** How long the latest requests to one origin took to be answered. */
export class Latencies {
  idleAt: number = performance.now() + IDLE_MS;
  /** Missing until there are enough samples. */
  p95: number | undefined;
  private readonly samples: number[] = [];
  private count = 0;

  record(ms: number): void {
    this.samples[this.count++ % SIZE] = ms;
    if (this.count % BATCH) return;

    this.p95 = Float64Array.from(this.samples).sort()[Math.ceil(this.samples.length * 0.95) - 1];
    this.idleAt = performance.now() + IDLE_MS;
  }
}
