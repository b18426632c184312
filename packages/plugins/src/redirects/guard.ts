// fetch keeps `Authorization` and `Cookie` from other origins, but no other credential.
import {
  type CallApiPlugin,
  type HeaderRecord,
  isTrustedOrigin,
  type MiddlewareContext,
  type Middlewares,
  secretTest,
  setHeader,
} from "@callapi/core";
import { queryOf } from "../shared/query";
import { needsOf } from "./needs";

/** Takes the credentials off a request that a redirect sends to another origin. `from` is the URL that was asked for. */
export function leaveBehind(context: MiddlewareContext, from: string, to: URL, headers: HeaderRecord): void {
  const { options, request } = context;
  const { settings, foreign } = needsOf(context);
  const always = settings.flatMap(({ credential }) => credential ?? []);
  const isSecret = secretTest(context);
  const isTrusted =
    (options.baseURL || options.credentialOrigins?.length) &&
    isTrustedOrigin({ ...context, request: { ...request, url: to.href } });

  for (const name of always) setHeader(headers, name);
  if (!isTrusted) {
    foreign.push(`${to.origin}/`);
    for (const name in headers) if (isSecret(name)) delete headers[name];
  }

  // A server may copy our query into its `Location`. A secret with another value is its own, as in a signed URL.
  for (const [name, value] of [...to.searchParams])
    if (always.includes(name) || (!isTrusted && isSecret(name) && queryOf(from).get(name) === value))
      to.searchParams.delete(name);
}

/** If a layer further out is following a redirect to another origin by itself, the URL at which the redirects began. */
export function startOfForeignHop({ requests }: MiddlewareContext, url: string): string | undefined {
  const earlier = requests.findLast(({ response }) => response);
  const location = /^30/.test(`${earlier?.response?.status}`) && earlier?.response?.headers.get("location");

  try {
    const start = earlier?.redirectedFrom ?? earlier?.url;
    const { origin } = new URL(url);
    if (
      location &&
      new URL(location, earlier?.url).origin === origin &&
      new URL(`${start}`).origin !== origin
    )
      return start;
  } catch {}
}

const guarding: Middlewares = {
  fetchMiddleware: (context) => (url, init) => {
    const { settings, foreign } = needsOf(context);
    if (!context.passing().redirectedFrom || !foreign.some((start) => url.startsWith(start)))
      return context.fetchImpl(url, init);

    const isSecret = secretTest(context);
    const kept = Object.entries(init.headers).filter(
      ([name]) =>
        !isSecret(name) || settings.some(({ ownHeader }) => ownHeader?.toLowerCase() === name.toLowerCase()),
    );
    return context.fetchImpl(url, { ...init, headers: Object.fromEntries(kept) });
  },
};

/** The innermost middleware. A layer inside the follower may put a credential on every request, hops included. */
export const hopGuard: CallApiPlugin = {
  id: "callapi:hop-guard",
  name: "Hop guard",
  layer: "network",
  rank: -Infinity,
  middlewares: (call) => (needsOf(call).isOn ? guarding : undefined),
};
