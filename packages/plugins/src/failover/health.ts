// Which bases to try, and in what order.
//
//   up ──a failure──▶ down ──cooldown──▶ on trial ──a success──▶ up
//                      ▲────a failure───────┘
//
// - A base that is down comes last, so a call is never refused for want of one.
// - One call for each cooldown is a trial.
// - A success counts only if its request began after the failure.

export class Health {
  private readonly down = new Map<string, { since: number; until: number }>();

  /** The base to try next. Among those that are not avoided, the list's order decides. */
  pick(bases: string[], cooldown: number): string {
    const now = performance.now();
    const untilOf = (base: string) => this.down.get(base)?.until ?? 0;
    const base =
      bases.find((each) => untilOf(each) <= now) ?? bases.reduce((a, b) => (untilOf(b) < untilOf(a) ? b : a));
    const record = this.down.get(base);

    if (record) record.until = now + cooldown;
    return base;
  }

  failed(base: string, cooldown: number): void {
    const since = performance.now();
    this.down.set(base, { since, until: since + cooldown });
  }

  succeeded(base: string, startedAt: number): void {
    if ((this.down.get(base)?.since ?? Infinity) <= startedAt) this.down.delete(base);
  }
}
