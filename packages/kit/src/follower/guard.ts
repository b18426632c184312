// fetch keeps `Authorization` and `Cookie` from other origins, but no other credential.
import {
  type HeaderRecord,
  isTrustedOrigin,
  type MiddlewareContext,
  originOf,
  type PluginSeams,
  queryOf,
  type RequestContext,
  secretTest,
  setHeader,
} from "@callapi/core";
import { defineKey } from "../key";
import { ORIGIN_HEADERS } from "../redirects";
import { namesOf } from "./needs";

/** The untrusted origins to which redirects have led, each with a slash. */
const foreignOf = /* @__PURE__ */ defineKey<string>("callapi:origins");

/** Whether the call has a secret that fetch would carry to another origin. */
export function hasUnguardedSecrets(call: RequestContext): boolean {
  const names = [...Object.keys(call.request.headers ?? {}), ...Object.keys(call.options.query ?? {})];
  return names.filter(secretTest(call)).some((name) => !ORIGIN_HEADERS.test(name));
}

function dropSecrets(context: RequestContext, headers: HeaderRecord, kept: unknown[]): HeaderRecord {
  const isSecret = secretTest(context);
  for (const name in headers) if (isSecret(name) && !kept.includes(name)) delete headers[name];
  return headers;
}

/** Takes the credentials off a request that a redirect sends to another origin. `from` is the URL that was asked for. */
export function leaveBehind(context: MiddlewareContext, from: string, to: URL, headers: HeaderRecord): void {
  const { options, request } = context;
  const always = namesOf(context, "credential");
  const isSecret = secretTest(context);
  const isTrusted =
    (options.baseURL || options.credentialOrigins?.length) &&
    isTrustedOrigin({ ...context, request: { ...request, url: to.href } });

  for (const name of always) setHeader(headers, name);
  if (!isTrusted) {
    foreignOf(context).push(`${to.origin}/`);
    dropSecrets(context, headers, []);
  }

  // A server may copy our query into its `Location`. A secret with another value is its own, as in a signed URL.
  for (const [name, value] of [...to.searchParams])
    if (always.includes(name) || (!isTrusted && isSecret(name) && queryOf(from).get(name) === value))
      to.searchParams.delete(name);
}

/** If a layer further out is following a redirect to another origin by itself, the URL at which the redirects began. */
export function startOfForeignHop({ requests }: MiddlewareContext, url: string): string | undefined {
  const earlier = requests.findLast(({ response }) => response);
  const start = earlier?.redirectedFrom ?? `${earlier?.knownAs}`;

  if (/^30[12378]/.test(`${earlier?.response?.status}`) && originOf(start) !== originOf(url)) return start;
}

/** A layer inside the follower may put a credential on every request, so a foreign hop loses them again as it leaves. */
export const guardingHops: PluginSeams = (inner) => ({
  send(context, url, init, onBodyEnd) {
    const isForeignHop =
      foreignOf(context).some((start) => url.startsWith(start)) &&
      context.requests.findLast((request) => request.url === url)?.redirectedFrom;
    const guarded = isForeignHop
      ? { ...init, headers: dropSecrets(context, { ...init.headers }, namesOf(context, "ownHeader")) }
      : init;
    return inner.send(context, url, guarded, onBodyEnd);
  },
});
