import {
  type CallApiPlugin,
  defineCallState,
  type FetchHandler,
  type FetchInit,
  getHeader,
  type HeaderRecord,
  type MiddlewareContext,
  type RequestContext,
  setHeader,
} from "@callapi/core";
import { redirectFollower, showHops, userChecks, uuid } from "@callapi/kit";
import { originOf } from "../shared/origin";
import { checkedSettings, type Switchable, settingsFor } from "../shared/settings";

/** What the plugin needs of tough-cookie's `CookieJar`. */
export interface CookieJar {
  /** Gives the `Cookie` header for a request to this URL, or `""` for none. */
  getCookieString(url: string): string | Promise<string>;
  /** Takes one `Set-Cookie` header of a response from this URL. It may return a promise. */
  setCookie(cookie: string, url: string, options: { ignoreError: boolean }): unknown;
}

/** The settings of `cookiePlugin`. */
export interface CookieSettings {
  /** Give each user their own, on a derived client or a call. @default none, and so no cookies */
  jar?: CookieJar;
}

/** The option that `cookiePlugin` adds. */
export interface CookieOptions {
  /** Another jar, or `false` to neither send nor keep cookies. */
  cookie?: Switchable<CookieSettings>;
}

/** Two jars are two users, even while both are empty. */
const ids = new WeakMap<CookieJar, string>();
/** What this attempt's request has from the jar. */
const stateOf = /* @__PURE__ */ defineCallState(() => ({ added: [] as string[] }));

const isHTTP = (url: string) => /^https?:/i.test(url);

function check({ jar }: CookieSettings, prefix: string): void {
  if (jar && (typeof jar.getCookieString !== "function" || typeof jar.setCookie !== "function"))
    throw new TypeError(`${prefix}jar must be a CookieJar of tough-cookie`);
}

/** `cookie: null` names no jar, as `auth: null` names no credential. */
function jarOf(factory: CookieSettings, call: RequestContext): CookieJar | undefined {
  const isCleared = call.levels.some(({ config }) => (config as CookieOptions).cookie === null);
  return settingsFor<CookieSettings>(isCleared ? {} : factory, call, "cookie")?.jar;
}

/** Adds the jar's cookies to the request's own, which win by name. Returns the pairs that it has added. */
async function addCookies(jar: CookieJar, url: string, headers: HeaderRecord): Promise<string[]> {
  const own = getHeader(headers, "cookie");
  const nameOf = (pair: string) => pair.split("=")[0]?.trim();
  const taken = own?.split(";").map(nameOf) ?? [];
  const stored = isHTTP(url) ? await jar.getCookieString(url) : "";
  const added = stored.split("; ").filter((pair) => pair && !taken.includes(nameOf(pair)));

  if (added.length) setHeader(headers, "Cookie", [own || [], added].flat().join("; "));
  return added;
}

/** Takes each of these pairs out once, wherever a middleware has put it. */
function removeCookies(pairs: string[], headers: HeaderRecord): void {
  const kept = getHeader(headers, "cookie")?.split(/;\s*/) ?? [];

  for (const pair of pairs) if (kept.includes(pair)) kept.splice(kept.lastIndexOf(pair), 1);
  if (pairs.length) setHeader(headers, "Cookie", kept.join("; ") || undefined);
}

function setCookiesOf({ headers }: Response): string[] {
  // node-fetch has only `raw`.
  return (
    headers.getSetCookie?.() ?? (headers as { raw?(): Record<string, string[]> }).raw?.()["set-cookie"] ?? []
  );
}

/** fetch's `credentials`, with the origin that was called in the place of a page's. */
function allowsCookies({ passing }: MiddlewareContext, { credentials }: FetchInit): boolean {
  const { knownAs, redirectedFrom = knownAs } = passing();
  return credentials === "same-origin"
    ? originOf(knownAs) === originOf(redirectedFrom)
    : credentials !== "omit";
}

function withJar(context: MiddlewareContext, jar: CookieJar): FetchHandler {
  return async (url, init) => {
    const headers = { ...init.headers };
    const isAllowed = allowsCookies(context, init);

    // The jar may have changed since the hook read it, and this may be another URL.
    removeCookies(stateOf(context).added, headers);
    if (isAllowed) await addCookies(jar, url, headers);
    // Somebody else may have signed in to the same jar meanwhile.
    for (const checkUser of userChecks(context)) checkUser(context);

    const response = await context.fetchImpl(url, { ...init, headers });
    if (isAllowed)
      for (const cookie of setCookiesOf(response)) await jar.setCookie(cookie, url, { ignoreError: true });
    return response;
  };
}

/**
 * Sends and keeps cookies, at every hop of a redirect. It is for servers: a browser has a jar of its own.
 *
 * @example
 * createFetchClient({ plugins: [cookiePlugin({ jar: new CookieJar() })] });
 */
export function cookiePlugin(factory: CookieSettings = {}): CallApiPlugin<CookieOptions> {
  return {
    id: "callapi:cookie",
    name: "Cookie",
    optionNames: ["cookie"],
    // Inside any queue, so that the jar is read when the request leaves.
    layer: "network",
    rank: 10,
    brings: [redirectFollower],
    checkOptions: checkedSettings(factory, "cookie", ["jar"], check),

    hooks(call) {
      const jar = jarOf(factory, call);
      if (!jar) return;

      ids.set(jar, ids.get(jar) ?? uuid());
      call.provide({ askerId: ids.get(jar) });
      showHops(call, { always: true, ownHeader: "Cookie" });
      return {
        // So that the cache, dedupe and the logger see the cookies.
        async onRequestReady(context) {
          const { url, headers, credentials } = context.request;
          stateOf(context).added = credentials === "omit" ? [] : await addCookies(jar, url, headers);
        },
      };
    },

    middlewares: {
      fetchMiddleware(context) {
        const jar = jarOf(factory, context);
        return jar ? withJar(context, jar) : context.fetchImpl;
      },
    },
  };
}
