import { getHeader, isTrustedOrigin, queryOf, type RequestContext, setHeader } from "@callapi/core";
import { showHops } from "@callapi/kit";
import { type Choice, isNamedFrom } from "./choice";
import { type Credential, read } from "./option";

/** Says where this call's credential goes, to the redirect guard and to all that log or store requests. */
export function announce(context: RequestContext, { name }: Credential): void {
  if (name === "Authorization") return;
  context.provide({ credentialNames: [name] });
  showHops(context, { always: true, credential: name });
}

/** False for an origin that must not have it, and where a derived client, the call or a hook has set that header itself. */
export function shouldSend(context: RequestContext, { credential, level, isCallsOwn }: Choice): boolean {
  const { name, inQuery } = credential;
  const { headers, url } = context.request;
  const isTaken = inQuery
    ? queryOf(url).has(name)
    : getHeader(headers, name) !== undefined && !context.isInherited(name);

  return !isTaken && !isNamedFrom(context, level + 1, credential) && (isCallsOwn || isTrustedOrigin(context));
}

export function attach(
  context: RequestContext,
  { credential, level }: Choice,
  secret: string,
  scheme: string,
): void {
  const { request } = context;
  const { name, inQuery } = credential;

  if (!secret) {
    // An empty credential does not fall back to an inherited header.
    if (!inQuery && !isNamedFrom(context, level, credential)) setHeader(request.headers, name);
  } else if (inQuery) {
    request.url = request.url.replace(
      /^[^#]*/,
      (url) => url + (url.includes("?") ? "&" : "?") + [name, secret].map(encodeURIComponent).join("="),
    );
  } else {
    setHeader(request.headers, name, scheme ? `${scheme} ${secret}` : secret);
  }
}

/** The hooks of a call that sends a credential and never refreshes it. */
export function sendingHooks(
  call: RequestContext,
  choice: Choice,
): { onRequestReady(context: RequestContext): unknown } {
  const { secret, scheme = "" } = choice.credential;
  const readAndAttach = async (context: RequestContext) =>
    attach(context, choice, await read(secret), await read(scheme));

  announce(call, choice.credential);
  return {
    onRequestReady: (context) =>
      shouldSend(context, choice) &&
      (typeof secret === "string" && typeof scheme === "string"
        ? attach(context, choice, secret, scheme)
        : readAndAttach(context)),
  };
}
