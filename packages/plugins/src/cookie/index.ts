import {
  type CallApiPlugin,
  defineCallState,
  type FetchHandler,
  type FetchInit,
  followRedirects,
  getHeader,
  type HeaderRecord,
  type MiddlewareContext,
  setHeader,
  uuid,
} from "@callapi/core";
import { checkedSettings, type Switchable, settingsFor } from "../shared/settings";

/** What the plugin needs of tough-cookie's `CookieJar`. */
export interface CookieJar {
  getCookieString(url: string): string | Promise<string>;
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
const stateOf = /* @__PURE__ */ defineCallState(() => ({ added: "" }));

const isHTTP = (url: string) => /^https?:/i.test(url);

function check({ jar }: CookieSettings, prefix: string): void {
  if (jar && (typeof jar.getCookieString !== "function" || typeof jar.setCookie !== "function"))
    throw new TypeError(`${prefix}jar must be a CookieJar of tough-cookie`);
}

/** Adds the jar's cookies to the request's own, which win by name. Returns what it has added. */
async function addCookies(jar: CookieJar, url: string, headers: HeaderRecord): Promise<string> {
  const own = getHeader(headers, "cookie");
  const nameOf = (pair: string) => pair.split("=")[0]?.trim();
  const taken = own?.split(";").map(nameOf) ?? [];
  const stored = isHTTP(url) ? await jar.getCookieString(url) : "";
  const pairs = stored
    .split("; ")
    .filter((pair) => pair && !taken.includes(nameOf(pair)))
    .join("; ");
  const added = own && pairs ? `; ${pairs}` : pairs;

  if (added) setHeader(headers, "Cookie", (own ?? "") + added);
  return added;
}

function setCookiesOf({ headers }: Response): string[] {
  // node-fetch has only `raw`.
  return (
    headers.getSetCookie?.() ?? (headers as { raw?(): Record<string, string[]> }).raw?.()["set-cookie"] ?? []
  );
}

function withJar(context: MiddlewareContext, jar: CookieJar): FetchHandler {
  async function hop(url: string, init: FetchInit): Promise<Response> {
    const headers = { ...init.headers };
    await addCookies(jar, url, headers);

    const response = await context.fetchImpl(url, { ...init, headers });
    for (const cookie of setCookiesOf(response)) await jar.setCookie(cookie, url, { ignoreError: true });
    return response;
  }

  return (url, given) => {
    const { added } = stateOf(context);
    const init = { ...given, headers: { ...given.headers } };
    const cookie = getHeader(init.headers, "cookie");

    // Each hop gets the cookies of its own URL, which need not be the one that the hook saw.
    if (added && cookie?.includes(added))
      setHeader(init.headers, "Cookie", cookie.replace(added, "").replace(/^; /, "") || undefined);
    return (init.redirect ?? "follow") === "follow"
      ? followRedirects(hop, url, { ...init, redirect: "manual" })
      : hop(url, init);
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
    layer: "gate",
    checkOptions: checkedSettings(factory, "cookie", ["jar"], check),

    hooks(call) {
      const jar = settingsFor(factory, call, "cookie")?.jar;
      if (!jar) return;

      ids.set(jar, ids.get(jar) ?? uuid());
      call.provide({ askerId: ids.get(jar) });
      return {
        // So that the cache, dedupe and the logger see the cookies.
        async onRequestReady(context) {
          stateOf(context).added = await addCookies(jar, context.request.url, context.request.headers);
        },
      };
    },

    middlewares: {
      fetchMiddleware(context) {
        const jar = settingsFor(factory, context, "cookie")?.jar;
        return jar ? withJar(context, jar) : context.fetchImpl;
      },
    },
  };
}
