// fetch keeps `Authorization` and `Cookie` from other origins, but no other credential.
import {
  type FetchInit,
  type HeaderRecord,
  isTrustedOrigin,
  type MiddlewareContext,
  secretTest,
  setHeader,
} from "@callapi/core";
import { queryOf } from "../shared/query";

/** Takes the credentials off a request that a redirect sends to another origin. `from` is the URL that was asked for. */
export function leaveBehind(
  context: MiddlewareContext,
  always: readonly string[],
  from: string,
  to: URL,
  headers: HeaderRecord,
): void {
  const { options, request } = context;
  const isSecret = secretTest(context);
  const isTrusted =
    !!(options.baseURL || options.credentialOrigins?.length) &&
    isTrustedOrigin({ ...context, request: { ...request, url: to.href } });

  for (const name of always) {
    setHeader(headers, name);
    if (to.searchParams.has(name)) to.searchParams.delete(name);
  }
  if (isTrusted) return;

  for (const name in headers) if (isSecret(name)) delete headers[name];
  // A server may copy our query into its `Location`. A secret with another value is its own, as in a signed URL.
  for (const [name, value] of queryOf(from))
    if (isSecret(name) && to.searchParams.getAll(name).includes(value)) to.searchParams.delete(name);
}

/** Passes on a request that follows no redirect. If a layer further out has made it of a redirect, it is guarded as a hop. */
export function guardHop(
  context: MiddlewareContext,
  always: readonly string[],
  url: string,
  init: FetchInit,
): Promise<Response> {
  const earlier = context.requests.findLast(({ response }) => response);
  const location = /^30/.test(`${earlier?.response?.status}`) && earlier?.response?.headers.get("location");
  if (!earlier || !location) return context.fetchImpl(url, init);

  const parse = (text: string, base?: string) => {
    try {
      return new URL(text, base);
    } catch {}
  };
  const to = parse(url);
  if (!to || to.origin !== parse(location, earlier.url)?.origin) return context.fetchImpl(url, init);

  const redirectedFrom = earlier.redirectedFrom ?? earlier.url;
  const headers = { ...init.headers };
  if (to.origin !== parse(redirectedFrom)?.origin) leaveBehind(context, always, redirectedFrom, to, headers);
  return context.send(to, { ...init, headers }, { cause: "redirect", redirectedFrom }).response;
}
