/** Caps retries at a share of calls, so that an outage does not multiply the load that caused it. */
export interface RetryBudget {
  /** The retries that each call earns. @default 0.2 */
  ratio?: number;
  /** The retries that are there at the start, and the most that can be saved up. @default 10 */
  burst?: number;
}

export interface BudgetAccount {
  /** Credits one call, and returns the function that pays for a retry if it can. */
  open(budget: RetryBudget): () => boolean;
}

export function createBudgetAccount(): BudgetAccount {
  let debt = 0;

  return {
    open({ ratio = 0.2, burst = 10 }) {
      debt = Math.max(0, debt - ratio);

      return () => {
        // The margin keeps five credits of 0.2 worth a whole retry in floating point.
        if (debt + 1 > burst + 1e-9) return false;
        debt++;
        return true;
      };
    },
  };
}
