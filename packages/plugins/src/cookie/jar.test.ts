import { createFetchClient, getHeader, setHeader } from "callapi";
import { cookiePlugin, hedgePlugin, rateLimitPlugin } from "callapi/plugins";
import { CookieJar } from "tough-cookie";
import { expect, test } from "vitest";
import { pluginOf } from "#test/middleware";
import { inTurn, serve } from "#test/server";

const cookiesAt = ({ requests }) => requests.map(({ headers }) => headers.cookie);

function jarWith(cookie, { url }) {
  const jar = new CookieJar();
  jar.setCookieSync(cookie, url);
  return jar;
}

test("jar: null clears the jar of the factory or of a client, for a call or a derived client", async () => {
  const server = await serve(() => [200, {}, { "set-cookie": "sid=visitor" }]);
  const jar = jarWith("sid=service", server);

  for (const options of [
    { plugins: [cookiePlugin({ jar })] },
    { plugins: [cookiePlugin()], cookie: { jar } },
  ]) {
    const api = createFetchClient({ baseURL: server.url, ...options });
    await api("/", { cookie: { jar: null } });
    await api.create({ cookie: { jar: null } })("/");
    await api.create({ cookie: { jar: null } })("/", { cookie: true });
  }

  expect(cookiesAt(server)).toEqual(Array(6).fill(undefined));
  expect(jar.getCookieStringSync(server.url)).toBe("sid=service");
});

test.each(["first", "last"])(
  "a queued request has the newest cookies, with the jar listed %s",
  async (at) => {
    const server = await serve((_request, _response, index) => [
      200,
      {},
      { "set-cookie": `sid=${index + 1}` },
    ]);
    const list = [cookiePlugin({ jar: jarWith("sid=0", server) }), rateLimitPlugin({ maxConcurrent: 1 })];
    const api = createFetchClient({
      baseURL: server.url,
      plugins: at === "first" ? list : list.toReversed(),
    });
    await Promise.all([api("/a"), api("/b"), api("/c")]);

    expect(cookiesAt(server)).toEqual(["sid=0", "sid=1", "sid=2"]);
  },
);

test("a queued request waits for a slow jar to keep the cookies of an answer with no body", async () => {
  const server = await serve((_request, _response, index) => [204, "", { "set-cookie": `sid=${index + 1}` }]);
  const inner = jarWith("sid=0", server);
  const jar = {
    getCookieString: (url) => inner.getCookieString(url),
    setCookie: (...given) =>
      new Promise((done) => setTimeout(done, 20)).then(() => inner.setCookie(...given)),
  };
  const plugins = [cookiePlugin({ jar }), rateLimitPlugin({ maxConcurrent: 1 })];
  const api = createFetchClient({ baseURL: server.url, plugins });
  await Promise.all([api("/a"), api("/b"), api("/c")]);

  expect(cookiesAt(server)).toEqual(["sid=0", "sid=1", "sid=2"]);
});

test.each(["first", "last"])("a hedged copy has the newest cookies, with the jar listed %s", async (at) => {
  const server = await serve(inTurn(() => {}, [200]));
  const jar = jarWith("sid=0", server);
  const rotate = (context) => (url, init) => {
    jar.setCookieSync("sid=1", url);
    return context.fetchImpl(url, init);
  };
  const list = [cookiePlugin({ jar }), hedgePlugin({ delay: 5 })];
  const plugins = [...(at === "first" ? list : list.toReversed()), pluginOf(rotate, "network")];
  await createFetchClient({ baseURL: server.url, plugins })("/");

  expect(cookiesAt(server).toSorted()).toEqual(["sid=0", "sid=1"]);
});

test.each([undefined, "share", "gate", "queue"])(
  "a cookie that a middleware in layer %s adds arrives whole, beside the jar's",
  async (layer) => {
    const server = await serve();
    const tenant = (context) => (url, init) => {
      const headers = { ...init.headers };
      setHeader(headers, "Cookie", ["tenant_id=12", getHeader(headers, "cookie")].filter(Boolean).join("; "));
      return context.fetchImpl(url, { ...init, headers });
    };
    const plugins = [cookiePlugin({ jar: jarWith("id=1", server) }), pluginOf(tenant, layer)];
    await createFetchClient({ baseURL: server.url, plugins })("/");

    expect(cookiesAt(server)[0].split("; ").toSorted()).toEqual(["id=1", "tenant_id=12"]);
  },
);

test("credentials: omit neither sends nor keeps cookies, at any hop", async () => {
  const server = await serve(
    inTurn([302, "", { location: "/next", "set-cookie": "hop=1" }], [200, {}, { "set-cookie": "end=1" }]),
  );
  const jar = jarWith("sid=0", server);
  const api = createFetchClient({ baseURL: server.url, plugins: [cookiePlugin({ jar })] });
  await api("/", { credentials: "omit" });
  await api.create({ credentials: "omit" })("/");

  expect(cookiesAt(server)).toEqual([undefined, undefined, undefined]);
  expect(jar.getCookieStringSync(server.url)).toBe("sid=0");

  await api("/", { credentials: "include" });
  expect(cookiesAt(server).at(-1)).toBe("sid=0");
});

test("a middleware's follow-up has the cookies of its own URL, as the last answer left them", async () => {
  const server = await serve(() => [200, {}, { "set-cookie": "sid=1; Path=/app" }]);
  const fetchMiddleware = (context) => async (url, init) => {
    for (const each of [url, `${server.url}/public`]) await (await context.fetchImpl(each, init)).text();
    return context.fetchImpl(url, init);
  };
  const plugins = [cookiePlugin({ jar: jarWith("sid=0; Path=/app", server) })];
  await createFetchClient({ baseURL: server.url, plugins })("/app/me", { fetchMiddleware });

  expect(cookiesAt(server)).toEqual(["sid=0", undefined, "sid=1"]);
});
