import { toQueryObject } from "../http/query";
import { secretTest } from "../http/secrets";
import type { RequestContext } from "../types/context";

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

/** Takes the client's secret headers and query parameters off a request. True if the URL must be built again. */
export function withholdSecrets(context: RequestContext): boolean {
  const { request, options, config, levels } = context;
  const isSecret = secretTest(context);
  const own = toQueryObject(config.query || {});
  const inherited = Object.entries(levels.at(-2)?.options.query ?? {}).filter(
    ([name, value]) => isSecret(name) && !(name in own) && options.query?.[name] === value,
  );

  for (const name in request.headers)
    if (isSecret(name) && context.isInherited(name)) delete request.headers[name];
  for (const [name] of inherited) delete options.query?.[name];
  return inherited.length > 0;
}
