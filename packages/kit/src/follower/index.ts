// The one follower of redirects. It sleeps unless a plugin asks to see the hops of a call, or a credential needs it.
import {
  type CallApiPlugin,
  describeRequest,
  type FetchInit,
  type HeaderRecord,
  isStream,
  type MiddlewareContext,
  type Middlewares,
} from "@callapi/core";
import { fetchFailure, followRedirects } from "../redirects";
import { guardingHops, hasUnguardedSecrets, leaveBehind, startOfForeignHop } from "./guard";
import { checkIntegrity } from "./integrity";
import { namesOf, needsOf } from "./needs";

export { type HopSettings, showHops } from "./needs";

async function follow(context: MiddlewareContext, target: string, given: FetchInit): Promise<Response> {
  const { integrity, redirect = "follow", ...rest } = given;
  const foreign = startOfForeignHop(context, target);
  const hop = { cause: "redirect", redirectedFrom: foreign ?? context.passing().redirectedFrom ?? target };
  const guard = (to: URL, headers: HeaderRecord) => leaveBehind(context, hop.redirectedFrom, to, headers);
  const first: FetchInit = { ...rest, headers: { ...given.headers }, redirect: "manual" };
  const url = foreign ? new URL(target) : target;

  if (foreign) guard(url as URL, first.headers);
  // Only with "error" does the fetch of Node.js keep no copy of a streamed body.
  if (redirect !== "follow" && (redirect !== "error" || isStream(given.body)))
    return context.send(url, { ...given, headers: first.headers }, foreign ? hop : {}).response;

  const response = await followRedirects(
    async (next, init) => {
      // Refused here, so that the layers further in see a server that has answered.
      if (init !== first && redirect !== "follow") throw fetchFailure("unexpected redirect");
      return context.send(next, init, foreign || init !== first ? hop : {}).response;
    },
    `${url}`,
    first,
    guard,
  );
  if (response.type === "opaqueredirect") {
    throw new TypeError(
      `${describeRequest(context.request)} was redirected, and "${namesOf(context, "credential")[0] ?? "Cookie"}" must not follow. Call the final URL`,
    );
  }
  // fetch would have held the body of each redirect to it.
  if (integrity) await checkIntegrity(response, integrity);
  return response;
}

/** A browser hides where a redirect leads. */
const isBrowser = () => globalThis.XMLHttpRequest || globalThis.location;

const following: Middlewares = { fetchMiddleware: (context) => (url, init) => follow(context, url, init) };

/** Follows redirects in fetch's place, and keeps credentials from other origins. List it under a plugin's `brings`. */
export const redirectFollower: CallApiPlugin = {
  id: "callapi:redirects",
  name: "Redirects",
  layer: "share",
  rank: -30,
  seams: guardingHops,
  middlewares(call) {
    const needs = needsOf(call);
    const isNeeded = isBrowser()
      ? needs.some(({ always }) => always)
      : needs.length || hasUnguardedSecrets(call);
    if (isNeeded) return following;
  },
};
