import type { RequestContext } from "../types/context";

/** Headers that fetch itself keeps from other origins on a redirect. */
export const CREDENTIAL_HEADERS: string[] = ["authorization", "cookie", "proxy-authorization"];

// React Native's `URL` takes only strings, and may join an absolute one to a base.
const originOf = (url: string | URL) =>
  new URL(
    `${url}`,
    /^\w+:\/\//.test(`${url}`) ? undefined : (globalThis.location?.href ?? "http://relative.invalid"),
  ).origin;

/**
 * Whether the client's credentials may go where this request is going: anywhere without a `baseURL`,
 * else only to its origin and to `credentialOrigins`. Meaningful from `onRequestReady` on.
 */
export function isTrustedOrigin({ options, request }: RequestContext): boolean {
  const { baseURL, credentialOrigins = [] } = options;

  return (
    !baseURL ||
    (baseURL !== "/" && request.url.startsWith(`${baseURL}/`)) ||
    [baseURL, ...credentialOrigins].map(originOf).includes(originOf(request.url))
  );
}
