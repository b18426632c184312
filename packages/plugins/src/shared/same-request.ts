// The one notion of "the same request", for the cache and for dedupe. Every header counts unless it is known to
// differ from call to call, and a credential always counts.
import {
  defineCallState,
  type FetchInit,
  type MiddlewareContext,
  providedAs,
  type RequestContext,
  type RequestRecord,
  type SecretTest,
} from "@callapi/core";
import { queryOf } from "./query";

const PER_CALL =
  /^((x-)?(request|correlation)-id|trace(parent|state)|baggage|sentry-trace|b3|x-(b3|datadog)-.*|x-amzn-trace-id|x-cloud-trace-context|uber-trace-id)$/;

/** The other servers to which a call's requests may move. */
export interface StandIns {
  /** Only calls with the same one share a request. */
  id: string;
  toKnownURL(url: string): string;
  /** Hears that the call has taken the answer to another's requests. */
  onShare(requests: readonly RequestRecord[]): void;
}

interface Sharing {
  /** Lower-cased names of headers whose values a plugin makes up for each call. */
  perCall: string[];
  /** Set by a layer further out. Only requests of one scope may be shared. */
  scope?: unknown;
  standIns?: StandIns;
  /** Throws if the user who began the call is no longer the one who is signed in. */
  checkUser?(context: RequestContext): unknown;
}

export const sharingOf: (context: Pick<RequestContext, "state">) => Sharing = /* @__PURE__ */ defineCallState(
  () => ({ perCall: [] }),
);

/** Says that this call's values of these headers make it no different from another. */
export function markPerCall(context: Pick<RequestContext, "state">, ...names: string[]): void {
  for (const name of names) sharingOf(context).perCall.push(name.toLowerCase());
}

type Pair = [name: string, value: string];

/** A request's headers as fetch would normalise them: trimmed, and sorted by lower-cased name. */
export function headerPairs({ headers }: Pick<FetchInit, "headers">): Pair[] {
  const pairs: Pair[] = [];
  for (const name in headers) pairs.push([name.toLowerCase(), `${headers[name]}`.trim()]);
  return pairs.sort((a, b) => (a[0] < b[0] ? -1 : 1));
}

/** The headers that tell a request from another. */
export function tellingHeaders(context: Pick<RequestContext, "state">, pairs: Pair[]): Pair[] {
  const { perCall } = sharingOf(context);
  return pairs.filter(([name]) => !PER_CALL.test(name) && !perCall.includes(name));
}

/** What a plugin has provided to tell this call's user from others whose requests look the same. */
export function askerIdOf(context: RequestContext): string | undefined {
  return providedAs(context, "askerId").join("\0") || undefined;
}

/** Who is asking, as far as the URL says: its origin, user and password, and its secret parameters. */
export function askerIn(url: string, isSecret: SecretTest): unknown[] {
  const secrets = url.includes("?") ? [...queryOf(url)].filter(([name]) => isSecret(name)) : [];
  return [/^[^/]*\/\/[^/?#]*/.exec(url)?.[0], secrets];
}

/** A URL on a stand-in as the same URL under `baseURL`. Any other as it is. */
export function underBaseURL(context: Pick<RequestContext, "state">, url: string): string {
  return sharingOf(context).standIns?.toKnownURL(url) ?? url;
}

/**
 * The request that got the answer, before any redirect, as the transport had it: a layer further in may have given
 * it a credential. A move to a stand-in makes it no other request.
 */
export function asItLeft(
  context: MiddlewareContext,
  requests: readonly RequestRecord[],
  asked: { url: string; init: FetchInit },
): { url: string; init: FetchInit } {
  const start = requests[0]?.redirectedFrom;
  const left = requests.findLast(({ response, redirectedFrom }) => response && redirectedFrom === start);
  return left ? { url: underBaseURL(context, left.url), init: left.init } : asked;
}
