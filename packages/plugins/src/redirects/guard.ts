// fetch keeps `Authorization` and `Cookie` from other origins, but no other credential.
import {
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
    (options.baseURL || options.credentialOrigins?.length) &&
    isTrustedOrigin({ ...context, request: { ...request, url: to.href } });

  for (const name of always) setHeader(headers, name);
  if (!isTrusted) for (const name in headers) if (isSecret(name)) delete headers[name];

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
