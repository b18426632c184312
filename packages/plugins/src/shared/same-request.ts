// The one notion of "the same request", for the cache and for dedupe. Every header counts unless it is known to
// differ from call to call, and a credential always counts.
import {
  type FetchInit,
  type MiddlewareContext,
  providedAs,
  queryOf,
  type RequestContext,
  type RequestRecord,
  type SecretTest,
} from "@callapi/core";
import { type PlainRequest, perCallHeaders, reversals } from "@callapi/kit";

const PER_CALL =
  /^((x-)?(request|correlation)-id|trace(parent|state)|baggage|sentry-trace|b3|x-(b3|datadog)-.*|x-amzn-trace-id|x-cloud-trace-context|uber-trace-id)$/;

export type Pair = [name: string, value: string];

export const byName = (a: Pair, b: Pair): number => (a[0] < b[0] ? -1 : 1);

/** A request's headers as fetch would normalise them: trimmed, and sorted by lower-cased name. */
export function headerPairs({ headers }: Pick<FetchInit, "headers">): Pair[] {
  const pairs: Pair[] = [];
  for (const name in headers) pairs.push([name.toLowerCase(), `${headers[name]}`.trim()]);
  return pairs.sort(byName);
}

/** The headers that tell a request from another. */
export function tellingHeaders(context: Pick<RequestContext, "state">, pairs: Pair[]): Pair[] {
  const perCall = perCallHeaders(context).map((name) => name.toLowerCase());
  return pairs.filter(([name]) => !PER_CALL.test(name) && !perCall.includes(name));
}

/** The `askerId` that a plugin has provided, to tell this call's user from others whose requests look the same. */
export function userIdOf(context: RequestContext): string | undefined {
  return providedAs(context, "askerId").join("\0") || undefined;
}

/** Who is asking, as far as the URL says: its origin, user and password, and its secret parameters. */
export function identityIn(url: string, isSecret: SecretTest): unknown[] {
  const secrets = url.includes("?") ? [...queryOf(url)].filter(([name]) => isSecret(name)) : [];
  return [/^[^/]*\/\/[^/?#]*/.exec(url)?.[0], secrets];
}

/** A request that has left, without its move to a backup server or its signature. */
function reversed(context: RequestContext, request: PlainRequest): PlainRequest {
  return reversals(context).reduce((plain, reverse) => reverse(plain), request);
}

/** A URL as the caller would know it: under `baseURL`, if it is a stand-in's. */
export function knownURL(context: RequestContext, url: string): string {
  return reversed(context, { url, init: { method: "GET", headers: {} } }).url;
}

/**
 * The request that got the answer, before any redirect, as the transport had it: a layer further in may have given
 * it a credential. What a layer can reverse makes it no other request.
 */
export function asItLeft(
  context: MiddlewareContext,
  requests: readonly RequestRecord[],
  asked: PlainRequest,
): PlainRequest {
  const start = requests[0]?.redirectedFrom;
  const left = requests.findLast(({ response, redirectedFrom }) => response && redirectedFrom === start);
  return left ? reversed(context, left) : asked;
}
