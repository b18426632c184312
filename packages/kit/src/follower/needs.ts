import type { RequestContext } from "@callapi/core";
import { defineKey, type Key } from "../key";

/** What a plugin needs of the follower. */
export interface HopSettings {
  /** Follows even in a browser page, which hides where a redirect leads, so that any redirect fails. @default false */
  always?: boolean;
  /** A header or a query parameter that follows no redirect to another origin, not even to a trusted one. */
  credential?: string;
  /** A secret header, as it is spelled, that the plugin sets for each hop by its own rules, and so may send to any origin. */
  ownHeader?: string;
}

/** What the plugins of a call have asked of the follower. */
export const needsOf: Key<HopSettings> = /* @__PURE__ */ defineKey("callapi:hops");

/** The names that plugins have given under one setting. */
export function namesOf(call: RequestContext, setting: "credential" | "ownHeader"): string[] {
  return needsOf(call).flatMap((settings) => settings[setting] ?? []);
}

/**
 * Has the follower show each hop of this call to the inner layers as a request of its own. Call it from `setup` or
 * from a `hooks` function, in a plugin that `brings` the follower.
 */
export function showHops(call: Pick<RequestContext, "state">, settings: HopSettings = {}): void {
  needsOf(call).push(settings);
}
