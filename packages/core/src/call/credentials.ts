import type { RequestContext } from "../types/context";

/** Headers that fetch itself keeps from other origins on a redirect. */
export const CREDENTIAL_HEADERS: string[] = ["authorization", "cookie", "proxy-authorization"];

const originOf = (url: string | URL) => new URL(url, globalThis.location?.href ?? "http://relative").origin;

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
