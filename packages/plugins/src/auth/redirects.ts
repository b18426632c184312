import {
  describeRequest,
  followRedirects,
  isTrustedOrigin,
  type Middlewares,
  type RequestContext,
  secretTest,
  setHeader,
} from "@callapi/core";

const GUARDED_BY_FETCH = /^((proxy-)?authorization|cookie)$/i;

/** The client's headers that look secret. A page is left out: it could not follow any redirect if it guarded them. */
function secretHeadersOf(call: RequestContext): string[] {
  if (
    !call.levels.at(-2)?.options.headers ||
    !call.options.baseURL ||
    globalThis.XMLHttpRequest ||
    globalThis.location
  )
    return [];

  const isSecret = secretTest(call);
  return Object.keys(call.request.headers).filter(
    (name) => !GUARDED_BY_FETCH.test(name) && isSecret(name) && call.isInherited(name),
  );
}

/** fetch keeps `Authorization` and `Cookie` from other origins, but nothing else. For the rest, this follows redirects itself. */
export function guardRedirects(call: RequestContext & { authName?: string }): Middlewares | undefined {
  const { authName } = call;
  const inherited = secretHeadersOf(call);
  if (!authName && !inherited.length) return;

  return {
    fetchMiddleware: (context) => async (url, init) => {
      if (init.redirect && init.redirect !== "follow") return context.fetchImpl(url, init);

      const response = await followRedirects(
        context.fetchImpl,
        url,
        { ...init, redirect: "manual" },
        (next, headers) => {
          const isTrusted = isTrustedOrigin({ ...context, request: { ...context.request, url: next.href } });
          for (const name of isTrusted ? [] : inherited) setHeader(headers, name);
          if (!authName) return;
          setHeader(headers, authName);
          if (next.searchParams.has(authName)) next.searchParams.delete(authName);
        },
      );
      // A browser does not tell where a redirect leads.
      if (response.type === "opaqueredirect") {
        throw new TypeError(
          `${describeRequest(context.request)} was redirected, and "${authName}" must not follow. Call the final URL`,
        );
      }
      return response;
    },
  };
}
