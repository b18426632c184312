// The settings of a transport that change what a request gets.
import type { FetchInit, RequestContext, RequestRecord } from "@callapi/core";
import { headerPairs } from "../shared/same-request";

/** What a transport may say of itself, as `undiciFetch` does. */
interface Traits {
  decompress?: boolean;
  hasProxy?: boolean;
}

const traitsOf = ({ options }: RequestContext): Traits => Object(options.customFetchImpl ?? globalThis.fetch);

/** Whether a compressed body would be given as it came. Entries hold decoded ones. */
export function isUndecoded(context: RequestContext, init: FetchInit): boolean {
  return (init.decompress ?? traitsOf(context).decompress) === false;
}

/** A function that wraps a transport hides its traits, but not its responses. */
export const cameUndecoded = ({ response }: RequestRecord): boolean => Object(response).decompress === false;

/** What tells a request's `proxy` from another, or nothing if it goes the transport's usual way. It may hold a password. */
export function proxyOf(context: RequestContext, { proxy }: FetchInit): unknown {
  if (!proxy) return proxy != null && traitsOf(context).hasProxy ? ["direct"] : undefined;

  const { url = proxy, headers } = Object(proxy);
  const fields = Symbol.iterator in Object(headers) ? Object.fromEntries(headers) : headers;
  return [`${url}`.replace(/\/$/, ""), headerPairs({ headers: fields })];
}
