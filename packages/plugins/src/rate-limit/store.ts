/** At most `maxRequests` starts in any window of `perMilliseconds`. */
export interface Rate {
  /** How many requests may start in one window. */
  maxRequests: number;
  /** The length of the window. */
  perMilliseconds: number;
}

/** A place in the window, held from the moment it is granted. Exactly one of its methods is called. */
export interface RateSlot {
  /** The request has just started, so the slot's window runs from now. */
  spend(): void;
  /** No request will start, so the slot is free again. */
  release(): void;
}

/** Where starts are counted. Each key has one count for each length of window. */
export interface RateLimitStore {
  /** Grants a slot, or says how many milliseconds to wait before asking again. Throws to refuse the call. */
  reserve(key: string, rate: Rate): RateSlot | number | Promise<RateSlot | number>;
  /** Grants nothing for `key` in the next `ms` milliseconds. Never shortens a pause. */
  pause(key: string, ms: number): void | Promise<void>;
  /** For `followServer`. Without it, each process counts a quota by itself, and shares only the pause when it is empty. */
  quota?: QuotaStore;
}

/** A request that is in flight, and counts against a quota until it ends. */
export interface QuotaClaim {
  /** Whether a count was running when it was granted. */
  isCounted: boolean;
  /**
   * Called once, with what the answer says of this quota, if anything. That replaces the count if the count is from
   * before this claim. Otherwise either may be the newer, and the lower holds.
   */
  end(answer?: { remaining: number; resetMs: number }): void | Promise<void>;
}

/** Counts the requests that a server has said are left. Each bucket that it names has a key of its own. */
export interface QuotaStore {
  /** At most `remaining` more may start in the next `ms` milliseconds. Never raises a count that is running. */
  set(key: string, remaining: number, ms: number): void | Promise<void>;
  /** Takes one, or says how many milliseconds to wait. With no count running, it grants. */
  reserve(key: string): RateSlot | number | Promise<RateSlot | number>;
  /**
   * Used in place of `reserve`, so that a count can rise again. Grants while the count is above the claims that have
   * not ended, or no count is running. Otherwise says how many milliseconds to wait before asking again.
   */
  claim?(key: string): QuotaClaim | number | Promise<QuotaClaim | number>;
}
