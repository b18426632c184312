import { defineCallState, type RequestContext } from "@callapi/core";

/** What a plugin needs of the follower. */
export interface HopSettings {
  /** Follows even in a browser page, which hides where a redirect leads, so that any redirect fails. @default false */
  always?: boolean;
  /** A header or a query parameter that follows no redirect to another origin, not even to a trusted one. */
  credential?: string;
  /** A secret header, as it is spelled, that the plugin sets for each hop by its own rules, and so may send to any origin. */
  ownHeader?: string;
}

interface Needs {
  isOn?: boolean;
  credentials: string[];
  ownHeaders: unknown[];
  /** The untrusted origins to which redirects have led, each with a slash. */
  foreign: string[];
}

export const needsOf: (context: Pick<RequestContext, "state">) => Needs = /* @__PURE__ */ defineCallState(
  () => ({
    credentials: [],
    ownHeaders: [],
    foreign: [],
  }),
);

/**
 * Has the follower show each hop of this call to the inner layers as a request of its own. Call it from `setup` or
 * from a `hooks` function, in a plugin that `brings` the follower.
 */
export function showHops(
  call: Pick<RequestContext, "state">,
  { always, credential, ownHeader }: HopSettings = {},
): void {
  const needs = needsOf(call);
  needs.isOn ||= always || !(globalThis.XMLHttpRequest || globalThis.location);
  needs.ownHeaders.push(ownHeader);
  if (credential) needs.credentials.push(credential);
}
