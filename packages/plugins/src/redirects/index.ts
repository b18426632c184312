// The one follower of redirects. It sleeps unless a plugin that brings it asks to see the hops of a call.
import {
  type CallApiPlugin,
  defineCallState,
  describeRequest,
  type FetchHandler,
  type FetchInit,
  followRedirects,
  type MiddlewareContext,
  type Middlewares,
  type RequestContext,
} from "@callapi/core";
import { guardHop, leaveBehind } from "./guard";
import { checkIntegrity } from "./integrity";

/** What a plugin needs of the follower. */
export interface HopSettings {
  /** Follows even in a browser page, which hides where a redirect leads, so that any redirect fails. @default false */
  always?: boolean;
  /** A header or a query parameter that follows no redirect to another origin, not even to a trusted one. */
  credential?: string;
}

interface Needs {
  isOn: boolean;
  credentials: string[];
}

const needsOf = /* @__PURE__ */ defineCallState((): Needs => ({ isOn: false, credentials: [] }));

const hidesRedirects = () => !!globalThis.XMLHttpRequest || !!globalThis.location;

/**
 * Has the follower show each hop of this call to the inner layers as a request of its own. Call it from `setup` or
 * from a `hooks` function, in a plugin that `brings` the follower.
 */
export function showHops(
  call: Pick<RequestContext, "state">,
  { always, credential }: HopSettings = {},
): void {
  const needs = needsOf(call);
  needs.isOn ||= always || !hidesRedirects();
  if (credential) needs.credentials.push(credential);
}

async function follow(context: MiddlewareContext, url: string, given: FetchInit): Promise<Response> {
  const { credentials } = needsOf(context);
  const { integrity, ...rest } = given;
  const hop = { cause: "redirect", redirectedFrom: context.passing().redirectedFrom ?? url };
  const first: FetchInit = { ...rest, redirect: "manual" };

  const response = await followRedirects(
    (next, init) => (init === first ? context.fetchImpl(next, init) : context.send(next, init, hop).response),
    url,
    first,
    (to, headers) => leaveBehind(context, credentials, url, to, headers),
  );
  if (response.type === "opaqueredirect") {
    throw new TypeError(
      `${describeRequest(context.request)} was redirected, and "${credentials[0] ?? "Cookie"}" must not follow. Call the final URL`,
    );
  }
  // fetch would have held the body of each redirect to it.
  return integrity ? checkIntegrity(response, integrity, context.options.maxResponseSize) : response;
}

const following: Middlewares = {
  fetchMiddleware:
    (context): FetchHandler =>
    (url, init) =>
      (init.redirect ?? "follow") === "follow" && init.mode !== "no-cors"
        ? follow(context, url, init)
        : guardHop(context, needsOf(context).credentials, url, init),
};

/** Follows redirects in fetch's place, and keeps credentials from other origins. List it under a plugin's `brings`. */
export const redirectFollower: CallApiPlugin = {
  id: "callapi:redirects",
  name: "Redirects",
  layer: "share",
  rank: -30,
  middlewares: (call) => (needsOf(call).isOn ? following : undefined),
};
