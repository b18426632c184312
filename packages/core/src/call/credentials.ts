import { getHeader, type HeaderRecord, mergeHeaders } from "../http/headers";
import { toQueryObject } from "../http/query";
import { secretTest } from "../http/secrets";
import type { RequestContext } from "../types/context";

// React Native's `URL` takes only strings, and may join an absolute one to a base.
const originOf = (url: string | URL) =>
  new URL(
    `${url}`,
    /^\w+:\/\//.test(`${url}`) ? undefined : (globalThis.location?.href ?? "http://relative.invalid"),
  ).origin;

const isUnder = (url: string, base: string) =>
  url.startsWith(base) && (url[base.length] === "/" || /\w\/$/.test(base));

/**
 * Whether the client's credentials may go where this request is going: anywhere without a `baseURL`,
 * else only to its origin and to `credentialOrigins`. Meaningful from `onRequestReady` on.
 */
export function isTrustedOrigin({ options, request }: RequestContext): boolean {
  const { baseURL, credentialOrigins = [] } = options;

  return (
    !baseURL ||
    (baseURL !== "/" && isUnder(request.url, `${baseURL}`)) ||
    [baseURL, ...credentialOrigins].map(originOf).includes(originOf(request.url))
  );
}

export function isInherited({ levels, config, request }: RequestContext, name: string): boolean {
  const value = getHeader((levels.at(-2)?.options.headers ?? {}) as HeaderRecord, name);

  return (
    value !== undefined &&
    value === getHeader(request.headers, name) &&
    // A function of `baseHeaders` that passes a header on has not set it.
    (typeof config.headers === "function" || !getHeader(mergeHeaders({}, config.headers ?? {}), name))
  );
}

/** Takes the client's secret headers and query parameters off a request. True if the URL must be built again. */
export function withholdSecrets(context: RequestContext): boolean {
  const { request, options, config, levels } = context;
  const isSecret = secretTest(context);
  const own = toQueryObject(config.query || {});
  const inherited = Object.entries(levels.at(-2)?.options.query ?? {}).filter(
    ([name, value]) => isSecret(name) && !(name in own) && options.query?.[name] === value,
  );

  for (const name in request.headers)
    if (isSecret(name) && isInherited(context, name)) delete request.headers[name];
  for (const [name] of inherited) delete options.query?.[name];
  return inherited.length > 0;
}
