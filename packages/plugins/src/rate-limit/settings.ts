import { checkNumbers, checkTypes } from "@callapi/kit";
import type { GroupKey } from "../shared/origin";
import { checkStore, type Switchable } from "../shared/settings";
import type { QuotaReader } from "./reader";
import type { RateLimitStore } from "./store";

/** The settings of `rateLimitPlugin`. */
export interface RateLimitSettings {
  /** The most requests that start in any window. @default no limit */
  maxRequests?: number;
  /** The length of the window. @default 1000 */
  perMilliseconds?: number;
  /** More limits, all of which hold at once. @default [] */
  windows?: readonly { maxRequests: number; perMilliseconds?: number }[];
  /**
   * Keeps to the quota that responses announce, and takes a 403 that reports an empty one for a 429.
   * `true` reads the common headers, and a reader such as `githubQuota` reads a server's own.
   * @default false
   */
  followServer?: boolean | QuotaReader;
  /** The most requests under way at once in this process, reading the body included. @default no limit */
  maxConcurrent?: number;
  /** The most requests that wait. One more fails at once with a `RateLimitError`. @default no limit */
  maxQueue?: number;
  /** The longest pause, in milliseconds, that a server can cause. @default 300000 */
  maxPause?: number;
  /** Requests with the same key share a limit. @default the origin */
  key?: GroupKey;
  /** Goes ahead of the queue, though never over the limit. @default only a token refresh */
  urgent?: boolean;
  /** Where requests are counted. @default memoryRateLimitStore() */
  store?: RateLimitStore;
}

/** The option that `rateLimitPlugin` adds. */
export interface RateLimitOptions {
  /** Settings for the rate limit, or `false` to go past it. */
  rateLimit?: Switchable<RateLimitSettings>;
}

export const SETTING_NAMES: (keyof RateLimitSettings)[] = [
  "maxRequests",
  "perMilliseconds",
  "windows",
  "followServer",
  "maxConcurrent",
  "maxQueue",
  "maxPause",
  "key",
  "urgent",
  "store",
];

export function checkRateLimitSettings(settings: RateLimitSettings, prefix: string): void {
  checkNumbers(settings, ["maxRequests", "perMilliseconds", "maxConcurrent"], prefix, 1);
  checkNumbers(settings, ["maxQueue", "maxPause"], prefix);
  checkTypes(settings, { key: "string or function", urgent: "boolean", windows: "array" }, prefix);
  if (typeof settings.followServer !== "function") checkTypes(settings, { followServer: "boolean" }, prefix);
  checkStore(settings.store, ["reserve"], prefix);

  for (const [index, window] of (settings.windows || []).entries()) {
    checkNumbers(
      { ...window, maxRequests: window?.maxRequests ?? "missing" },
      ["maxRequests", "perMilliseconds"],
      `${prefix}windows[${index}].`,
      1,
    );
  }
}
