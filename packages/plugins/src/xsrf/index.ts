import {
  type CallApiPlugin,
  defineCallState,
  describeRequest,
  type FetchHandler,
  type FetchInit,
  getHeader,
  isTrustedOrigin,
  type MiddlewareContext,
  type RequestContext,
  setHeader,
} from "@callapi/core";
import { redirectFollower, showHops } from "@callapi/kit";
import { checkedSettings, type Switchable, settingsFor } from "../shared/settings";
import { isPageOrigin, tokenFor } from "./token";

/** The settings of `xsrfPlugin`. The defaults are the names of Laravel and Angular. */
export interface XsrfSettings {
  /** The cookie that holds the token. Django's is `csrftoken`. @default "XSRF-TOKEN" */
  cookie?: string;
  /** The header that carries it back. Django's is `X-CSRFToken`. @default "X-XSRF-TOKEN" */
  header?: string;
}

/** The option that `xsrfPlugin` adds. */
export interface XsrfOptions {
  /** Other names, or `false` to send no token. */
  xsrf?: Switchable<XsrfSettings>;
}

interface State {
  /** Missing if the plugin is switched off. */
  names?: Required<XsrfSettings>;
  /** The tokens that the hook has put on this call's attempts. Any other is the caller's. */
  added: string[];
  /** The attempt in which an origin that is not trusted has answered with a redirect. */
  misledIn?: number;
}

const stateOf = /* @__PURE__ */ defineCallState((): State => ({ added: [] }));

function check(settings: XsrfSettings, prefix: string): void {
  for (const name of ["cookie", "header"] as const) {
    const value = settings[name];
    // RFC 9110 §5.6.2, which RFC 6265 §4.1.1 takes for the names of cookies too.
    if (value != null && !(typeof value === "string" && /^[\w!#$%&'*+.^`|~-]+$/.test(value)))
      throw new TypeError(`${prefix}${name} must be the name of a ${name}`);
  }
}

function addToken(context: RequestContext): void {
  const { request } = context;
  const { names, added } = stateOf(context);
  if (!names || getHeader(request.headers, names.header) !== undefined) return;

  const token = tokenFor(context, request.url, request, names.cookie);
  if (!token) return;
  setHeader(request.headers, names.header, token);
  added.push(token);
}

/**
 * Shows the token to the cache and dedupe, which share no request that gains a credential further in. A plugin that is
 * brought comes last, so it finds the jar's cookies in any order of the list.
 */
const earlyToken: CallApiPlugin = {
  id: "callapi:xsrf-early",
  name: "XSRF token",
  hooks: (call) => stateOf(call).names && { onRequestReady: addToken },
};

/** A browser follows a redirect by itself, and would take the header to any origin that agrees to have it. */
async function sendConfined(
  context: MiddlewareContext,
  url: string,
  init: FetchInit,
  header: string,
): Promise<Response> {
  if ((init.redirect ?? "follow") !== "follow") return context.fetchImpl(url, init);
  if (isPageOrigin(url)) return context.fetchImpl(url, { ...init, mode: "same-origin" });

  const response = await context.fetchImpl(url, { ...init, redirect: "manual" });
  if (response.type !== "opaqueredirect") return response;
  throw new TypeError(
    `${describeRequest(context.request)} was redirected, and "${header}" must not follow. Call the final URL`,
  );
}

const isRedirect = ({ status, headers }: Response) =>
  status >= 300 && status < 400 && headers.has("location");

function withToken(context: MiddlewareContext, { cookie, header }: Required<XsrfSettings>): FetchHandler {
  const state = stateOf(context);

  return async (url, init) => {
    const headers = { ...init.headers };
    // The cookie may have changed since the hook read it, and this may be another URL or method.
    if (state.added.includes(getHeader(headers, header) ?? "")) setHeader(headers, header);

    // A write whose URL a stranger has chosen is the very forgery that the token is there to stop.
    const { attempt } = context;
    const isMisled = state.misledIn === attempt && context.passing().redirectedFrom;
    const isTrusted = isTrustedOrigin(context);
    const token =
      !isMisled && getHeader(headers, header) === undefined && tokenFor(context, url, init, cookie);
    if (token) setHeader(headers, header, token);

    const sent = { ...init, headers };
    const response = await (token ? sendConfined(context, url, sent, header) : context.fetchImpl(url, sent));
    if (!isTrusted && isRedirect(response)) state.misledIn = attempt;
    return response;
  };
}

/**
 * Sends the XSRF cookie back as a header, with unsafe methods and to trusted origins. It reads `document.cookie`, or
 * what `cookiePlugin` sends.
 *
 * @example
 * createFetchClient({ plugins: [xsrfPlugin({ cookie: "csrftoken", header: "X-CSRFToken" })] });
 */
export function xsrfPlugin(factory: XsrfSettings = {}): CallApiPlugin<XsrfOptions> {
  return {
    id: "callapi:xsrf",
    name: "XSRF",
    optionNames: ["xsrf"],
    // Just inside the cookie plugin, so that the token is that of the `Cookie` header which leaves.
    layer: "network",
    rank: 5,
    brings: [redirectFollower, earlyToken],
    checkOptions: checkedSettings(factory, "xsrf", ["cookie", "header"], check),

    hooks(call) {
      const settings = settingsFor(factory, call, "xsrf");
      if (!settings) return;

      const header = settings.header ?? "X-XSRF-TOKEN";
      stateOf(call).names = { cookie: settings.cookie ?? "XSRF-TOKEN", header };
      call.provide({ credentialNames: [header] });
      showHops(call, { credential: header });
    },

    middlewares(call) {
      const { names } = stateOf(call);
      return names && { fetchMiddleware: (context) => withToken(context, names) };
    },
  };
}
