// Where the client's credentials may go.
import { getHeader, type HeaderRecord, mergeHeaders } from "./headers";
import { toQueryObject } from "./merge";
import { secretTest } from "./secrets";
import type { CallRequest, MiddlewareContext, RequestContext } from "./types/context";

/** On a middleware's context: the call's own request, and a URL on the origin that the middleware is set up for. */
export const ENTRY: unique symbol = /* @__PURE__ */ Symbol.for("callapi.entry");
export type Entry = [request: CallRequest, url: string];

/** The origin of a URL. A relative one has the page's, and one that cannot be parsed is an origin of its own. */
export function originOf(url: string | URL): string {
  // React Native's `URL` takes only strings, and may join an absolute one to a base.
  const text = `${url}`;
  try {
    const base = /^\w+:\/\//.test(text)
      ? undefined
      : (globalThis.location?.href ?? "http://relative.invalid");
    return new URL(text, base).origin;
  } catch {
    return text;
  }
}

const isUnder = (url: string, base: string) =>
  url.startsWith(base) && (url[base.length] === "/" || /\w\/$/.test(base));

/**
 * Whether the client's credentials may go where this request is going: to the origin of `baseURL` and to
 * `credentialOrigins`. With neither they may go to any URL that is called, but follow no redirect to another origin.
 * Meaningful from `onRequestReady` on. In a middleware it speaks of the request that is passing.
 */
export function isTrustedOrigin(context: RequestContext): boolean {
  const { baseURL, credentialOrigins = [] } = context.options;
  const {
    [ENTRY]: entry,
    passing,
    request,
  } = context as Partial<MiddlewareContext> & RequestContext & { [ENTRY]?: Entry };
  // A copy of a middleware's context with another `request` asks about that one.
  const isPassing = entry?.[0] === request;
  const url = isPassing ? entry[1] : request.url;
  if (baseURL && baseURL !== "/" && isUnder(url, `${baseURL}`)) return true;

  const trusted = baseURL ? [baseURL, ...credentialOrigins] : credentialOrigins;
  if (trusted.length) return trusted.map(originOf).includes(originOf(url));

  const start = isPassing && passing?.().redirectedFrom;
  return !start || originOf(start) === originOf(url);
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
