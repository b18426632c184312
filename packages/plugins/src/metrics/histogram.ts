/** Each bucket is 2% wider than the one before, so its middle is within 1% of any value in it. */
const GROWTH = /* @__PURE__ */ Math.log(1.02);
const SMALLEST_MS = 0.01;
/** Enough to reach from 10 µs to more than two days. */
const BUCKETS = 1200;

/** Percentiles of any number of durations, in a fixed 10 kB. */
export class Histogram {
  private readonly counts = new Float64Array(BUCKETS);
  private count = 0;
  private min = Infinity;
  private max = 0;

  record(ms: number): void {
    const bucket = Math.min(Math.max(0, Math.floor(Math.log(ms / SMALLEST_MS) / GROWTH)), BUCKETS - 1);
    this.counts[bucket] = (this.counts[bucket] ?? 0) + 1;
    this.count++;
    this.min = Math.min(this.min, ms);
    this.max = Math.max(this.max, ms);
  }

  /** By nearest rank; 0 if nothing is recorded. */
  percentile(percent: number): number {
    let remaining = Math.ceil((this.count * percent) / 100);
    const bucket = this.counts.findIndex((count) => {
      remaining -= count;
      return remaining <= 0;
    });
    return Math.min(Math.max(SMALLEST_MS * Math.exp((bucket + 0.5) * GROWTH), this.min), this.max);
  }
}
