import {
  describeRequest,
  followRedirects,
  getHeader,
  type Hooks,
  isTrustedOrigin,
  type Middlewares,
  type RequestContext,
  setHeader,
  toQueryString,
} from "@callapi/core";
import { queryOf } from "../shared/query";
import { type Credential, read } from "./option";

/** Provided to the call, for plugins that log or store requests. */
interface Announced {
  /** Apart from `credentialNames`, which any other plugin may provide and so replace. */
  authName?: string;
}

/** Says which credential this call sends, to the redirect guard and to plugins that log or store requests. */
export function announce(context: RequestContext, credential: Credential): void {
  context.provide({ authName: credential.name });
}

/** False for an origin that must not have it, and where the call or a hook has set a credential of its own. */
export function shouldSend(
  context: RequestContext,
  { name, inQuery }: Credential,
  isCallsOwn: boolean,
): boolean {
  const { headers, url } = context.request;
  const isTaken = inQuery
    ? queryOf(url).has(name)
    : getHeader(headers, name) !== undefined && !context.isInherited(name);

  return !isTaken && (isCallsOwn || isTrustedOrigin(context));
}

export async function attach(
  { request }: RequestContext,
  { name, inQuery, scheme }: Credential,
  secret: string,
): Promise<void> {
  if (!secret) return;

  if (inQuery) {
    request.url = request.url.replace(
      /^[^#]*/,
      (url) => url + (url.includes("?") ? "&" : "?") + toQueryString({ [name]: secret }),
    );
  } else {
    setHeader(request.headers, name, `${await read(scheme)} ${secret}`.trimStart());
  }
}

/** The hooks of a call that sends a credential and never refreshes it. */
export function sendingHooks(call: RequestContext, credential: Credential, isCallsOwn: boolean): Hooks {
  announce(call, credential);

  return {
    async onRequestReady(context) {
      if (shouldSend(context, credential, isCallsOwn))
        await attach(context, credential, await read(credential.secret));
    },
  };
}

/** fetch keeps `Authorization` from other origins, but nothing else. For the rest, this follows redirects itself. */
export function guardRedirects(call: RequestContext & Announced): Middlewares | undefined {
  const name = call.authName;
  if (!name || name === "Authorization") return;

  return {
    fetchMiddleware: (context) => async (url, init) => {
      if (init.redirect && init.redirect !== "follow") return context.fetchImpl(url, init);

      const response = await followRedirects(
        context.fetchImpl,
        url,
        { ...init, redirect: "manual" },
        (next, headers) => {
          setHeader(headers, name);
          if (next.searchParams.has(name)) next.searchParams.delete(name);
        },
      );

      // A browser does not tell where a redirect leads.
      if (response.type === "opaqueredirect") {
        throw new TypeError(
          `${describeRequest(context.request)} was redirected, and "${name}" must not follow. Call the final URL`,
        );
      }
      return response;
    },
  };
}
