/** At most `maxRequests` starts in any window of `perMilliseconds`. */
export interface Rate {
  maxRequests: number;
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

/** Counts down the requests that a server has said are left. */
export interface QuotaStore {
  /** At most `remaining` more may start in the next `ms` milliseconds. Never raises a count that is running. */
  set(key: string, remaining: number, ms: number): void | Promise<void>;
  /** Takes one, or says how many milliseconds to wait. With no count running, it grants. */
  reserve(key: string): RateSlot | number | Promise<RateSlot | number>;
}
