import { createFetchClient, delay, isTrustedOrigin } from "callapi";
import { circuitBreakerPlugin, cookiePlugin, failoverPlugin } from "callapi/plugins";
import { CookieJar } from "tough-cookie";
import { describe, expect, test } from "vitest";
import { pluginOf } from "#test/middleware";
import { serve } from "#test/server";

const send = (context, url, init, isTrusted) =>
  context.fetchImpl(url, { ...init, headers: { ...init.headers, "X-Trusted": `${isTrusted}` } });

/** Each tells the server what `isTrustedOrigin` said of its request. */
const waysToAsk = Object.entries({
  "in the outer function": (context) => {
    const isTrusted = isTrustedOrigin(context);
    return (url, init) => send(context, url, init, isTrusted);
  },
  "in the handler": (context) => (url, init) => send(context, url, init, isTrustedOrigin(context)),
  "after an await": (context) => async (url, init) => {
    await delay(5);
    return send(context, url, init, isTrustedOrigin(context));
  },
});

const answersAt = ({ requests }) => requests.map(({ headers }) => headers["x-trusted"]);

describe.each(waysToAsk)("isTrustedOrigin, asked %s,", (_name, ask) => {
  async function setUp(...plugins) {
    const other = await serve();
    const home = await serve(({ url }) => {
      const location = { "/": "/next", "/next": other.url }[url];
      return location ? [307, "", { location }] : [200];
    });
    return { home, other, api: createFetchClient({ plugins: [pluginOf(ask, "network"), ...plugins] }) };
  }

  test.each([
    ["a jar", () => cookiePlugin({ jar: new CookieJar() })],
    ["a breaker", () => circuitBreakerPlugin()],
  ])("speaks of each hop that is followed for %s", async (_name, plugin) => {
    const { api, home, other } = await setUp(plugin());
    await api.create({ baseURL: home.url })("/");

    expect(answersAt(home)).toEqual(["true", "true"]);
    expect(answersAt(other)).toEqual(["false"]);
  });

  test("is false for a hop to another origin when there is no baseURL", async () => {
    const { api, home, other } = await setUp(circuitBreakerPlugin());
    await api(home.url);

    expect(answersAt(home)).toEqual(["true", "true"]);
    expect(answersAt(other)).toEqual(["false"]);
  });

  test("is true for a hop to one of credentialOrigins", async () => {
    const { api, home, other } = await setUp(circuitBreakerPlugin());
    await api.create({ baseURL: home.url, credentialOrigins: [other.url] })("/");

    expect(answersAt(other)).toEqual(["true"]);
  });

  test("is true for a stand-in, and false for where that redirects", async () => {
    const down = await serve(() => [503]);
    const { api, home, other } = await setUp();
    await api.create({ baseURL: down.url, plugins: [failoverPlugin({ baseURLs: [home.url] })] })("/");

    expect([down, home, other].map(answersAt)).toEqual([["true"], ["true", "true"], ["false"]]);
  });

  test("tells a middleware's parallel follow-ups apart", async () => {
    const { api, home, other } = await setUp();
    const fetchMiddleware = (context) => async (url, init) => {
      const urls = [url, other.url, url, other.url];
      const [first, ...rest] = await Promise.all(urls.map((each) => context.fetchImpl(each, init)));
      await Promise.all(rest.map((response) => response.text()));
      return first;
    };
    await api.create({ baseURL: home.url })("/page", { fetchMiddleware });

    expect(answersAt(home)).toEqual(["true", "true"]);
    expect(answersAt(other)).toEqual(["false", "false"]);
  });

  test("speaks of the URL that an outer middleware has put in the caller's place", async () => {
    const [home, other] = [await serve(), await serve()];
    const fetchMiddleware = (context) => (_url, init) => context.fetchImpl(other.url, init);
    await createFetchClient({ baseURL: home.url, plugins: [pluginOf(ask)] })("/", { fetchMiddleware });

    expect(answersAt(other)).toEqual(["false"]);
  });
});
