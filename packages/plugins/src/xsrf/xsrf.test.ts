import { createFetchClient, delay } from "callapi";
import { createFetchClient as createCoreClient } from "callapi/core";
import {
  cachePlugin,
  cookiePlugin,
  dedupePlugin,
  failoverPlugin,
  loggerPlugin,
  rateLimitPlugin,
  xsrfPlugin,
} from "callapi/plugins";
import { CookieJar } from "tough-cookie";
import { describe, expect, test, vi } from "vitest";
import { stubFetch } from "#test/clock";
import { inTurn, serve } from "#test/server";

const tokensAt = ({ requests }) => requests.map(({ headers }) => headers["x-xsrf-token"]);
const setting = (token, headers) => ({ "set-cookie": `XSRF-TOKEN=${token}; Path=/`, ...headers });

function jarWith(url, ...cookies) {
  const jar = new CookieJar();
  for (const cookie of cookies) jar.setCookieSync(cookie, url);
  return jar;
}

/** A client whose jar has the token "first" for `url`, and so for every port of the loopback address. */
const clientOf = (url, options = {}, plugins = []) =>
  createFetchClient({
    baseURL: url,
    plugins: [xsrfPlugin(), cookiePlugin({ jar: jarWith(url, "XSRF-TOKEN=first") }), ...plugins],
    ...options,
  });

/** Like Laravel, it refuses a write whose header is not its cookie. Each answer has a new token for that user. */
const strictServer = () =>
  serve(({ method, headers }, _, index) => {
    const [, token, user] = /XSRF-TOKEN=((\w+)[^;]*)/.exec(headers.cookie);
    if (method !== "GET" && headers["x-xsrf-token"] !== token) return [419];
    return delay(index % 4).then(() => [200, { user }, setting(`${user}-${index}`)]);
  });

describe("from a jar", () => {
  test("only unsafe methods get the token", async () => {
    const server = await serve();
    for (const method of ["GET", "HEAD", "OPTIONS", "POST", "PUT", "patch", "DELETE"])
      await clientOf(server.url)("/", { method });

    expect(tokensAt(server)).toEqual([...Array(3).fill(undefined), ...Array(4).fill("first")]);
  });

  test.each([
    ["Laravel's, which is encoded", ["XSRF-TOKEN=eyJpdiI6%2BIn0%3D"], "eyJpdiI6+In0="],
    ["one in quotes", ['XSRF-TOKEN="a=b"'], "a=b"],
    ["one that is not validly encoded", ["XSRF-TOKEN=100%"], "100%"],
    ["one that would decode to a line break", ["XSRF-TOKEN=a%0D%0Ab"], "a%0D%0Ab"],
    ["the one with the longer path", ["XSRF-TOKEN=root; Path=/", "XSRF-TOKEN=app; Path=/app"], "app"],
    ["none for another path", ["XSRF-TOKEN=admin; Path=/admin"], undefined],
    ["none for a similar name", ["MY-XSRF-TOKEN=a", "XSRF-TOKEN-2=b", "xsrf-token=c"], undefined],
    ["none for an empty cookie", ["XSRF-TOKEN="], undefined],
  ])("the token is %s", async (_, cookies, expected) => {
    const server = await serve();
    await clientOf(server.url).post("/app/", { cookie: { jar: jarWith(server.url, ...cookies) } });
    expect(tokensAt(server)).toEqual([expected]);
  });

  test("the factory, a client and a call can each give Django's names", async () => {
    const server = await serve();
    const xsrf = { cookie: "csrftoken", header: "X-CSRFToken" };
    const api = clientOf(server.url, { cookie: { jar: jarWith(server.url, "csrftoken=django") } });

    await api.post("/", { plugins: [xsrfPlugin(xsrf)] });
    await api.create({ xsrf }).post("/");
    await api.post("/", { xsrf });
    expect(server.requests.map(({ headers }) => headers["x-csrftoken"])).toEqual(Array(3).fill("django"));
  });

  test("the caller's header wins, and `xsrf: false` or `credentials: omit` sends none", async () => {
    const server = await serve();
    const api = clientOf(server.url);

    await api.post("/", { headers: { "x-xsrf-token": "mine" } });
    await api.post("/", { headers: { Cookie: "XSRF-TOKEN=own-cookie" } });
    await api.post("/", { xsrf: false });
    await api.post("/", { credentials: "omit" });
    expect(tokensAt(server)).toEqual(["mine", "own-cookie", undefined, undefined]);
  });

  test("another origin gets the token only if it is trusted, though the jar has a cookie for it", async () => {
    const [home, other] = [await serve(), await serve()];
    await clientOf(home.url).post(other.url);
    await clientOf(home.url, { credentialOrigins: [other.url] }).post(other.url);

    expect(other.requests[0].headers.cookie).toBe("XSRF-TOKEN=first");
    expect(tokensAt(other)).toEqual([undefined, "first"]);
  });
});

describe("through redirects", () => {
  test("each hop has the token that the last one set, and a hop that is a GET has none", async () => {
    const server = await serve(
      inTurn(
        [307, "", setting("second", { location: "/b" })],
        [308, "", { "set-cookie": "XSRF-TOKEN=; Path=/; Max-Age=0", location: "/c" }],
        [307, "", setting("third", { location: "/d" })],
        [303, "", { location: "/e" }],
        [200],
      ),
    );
    await clientOf(server.url).post("/a");
    expect(tokensAt(server)).toEqual(["first", "second", undefined, "third", undefined]);
  });

  test.each([
    ["a baseURL", true],
    ["no baseURL", false],
  ])("with %s, no token goes to a foreign hop, nor to where that leads back", async (_, hasBase) => {
    const other = await serve(() => [307, "", { location: `${home.url}/back` }]);
    const home = await serve(
      inTurn([307, "", { location: other.url }], [307, "", { location: "/further" }], [200]),
    );
    await clientOf(home.url, hasBase ? {} : { baseURL: undefined }).post(home.url);

    expect({ home: tokensAt(home), other: tokensAt(other) }).toEqual({
      home: ["first", undefined, undefined],
      other: [undefined],
    });
  });

  test("a foreign origin that is called cannot send a write home with the token", async () => {
    const home = await serve();
    const other = await serve(() => [307, "", { location: `${home.url}/delete-account` }]);
    await clientOf(home.url).post(other.url);
    expect(tokensAt(home)).toEqual([undefined]);
  });

  test("a hop to a trusted origin has that origin's own token", async () => {
    const other = await serve();
    const otherURL = other.url.replace("127.0.0.1", "localhost");
    const home = await serve(() => [307, "", { location: otherURL }]);
    const jar = jarWith(home.url, "XSRF-TOKEN=home");
    const api = clientOf(home.url, {
      cookie: { jar },
      credentialOrigins: [otherURL],
      customFetchImpl: (url, init) => fetch(url.replace("localhost", "127.0.0.1"), init),
    });

    await api.post("/");
    jar.setCookieSync("XSRF-TOKEN=other", otherURL);
    await api.post("/");
    expect(tokensAt(other)).toEqual([undefined, "other"]);
  });

  test("a header whose name does not look secret stays behind too, with no jar", async () => {
    const other = await serve();
    const home = await serve(() => [307, "", { location: other.url }]);
    const api = createFetchClient({ baseURL: home.url, plugins: [xsrfPlugin({ header: "X-Check" })] });

    await api.post("/", { headers: { Cookie: "XSRF-TOKEN=first" } });
    expect([home, other].map(({ requests }) => requests[0].headers["x-check"])).toEqual(["first", undefined]);
  });
});

describe("with other plugins", () => {
  test("a retry has the token that the refusal set, also after an attempt that was led away", async () => {
    const other = await serve(() => [307, "", { location: home.url }]);
    const home = await serve(
      inTurn(
        [307, "", { location: other.url }],
        [419, "", setting("second")],
        [307, "", { location: "/" }],
        [200],
      ),
    );
    const api = clientOf(home.url, { retryAttempts: 1, retryDelay: 0, retryStatusCodes: [419] });

    expect((await api.put("/")).error).toBeNull();
    expect(tokensAt(home)).toEqual(["first", undefined, "second", "second"]);
  });

  test("a request that has waited in a queue has the token of the moment when it leaves", async () => {
    const server = await strictServer();
    const api = clientOf(server.url, {}, [rateLimitPlugin({ maxConcurrent: 1 })]);

    await Promise.all(["/a", "/b", "/c"].map((path) => api.post(path)));
    expect(tokensAt(server)).toEqual(["first", "first-0", "first-1"]);
  });

  test("a stand-in gets the token", async () => {
    const [home, standIn] = [await serve(() => [503]), await serve()];
    await clientOf(home.url, {}, [failoverPlugin({ baseURLs: [standIn.url] })]).put("/");
    expect(tokensAt(standIn)).toEqual(["first"]);
  });

  test("a middleware's write in a call that reads gets the token, and its read in a write gets none", async () => {
    const server = await serve();
    const followUp = (method) => (ctx) => async (url, init) => {
      await (await ctx.fetchImpl(url, init)).text();
      return ctx.fetchImpl(`${server.url}/next`, { ...init, method });
    };

    await clientOf(server.url)("/", { fetchMiddleware: followUp("POST") });
    await clientOf(server.url).post("/", { fetchMiddleware: followUp("GET") });
    expect(tokensAt(server)).toEqual([undefined, "first", "first", undefined]);
  });

  describe.each([
    ["first", (list) => [xsrfPlugin(), ...list]],
    ["last", (list) => [...list, xsrfPlugin()]],
  ])("listed %s", (_, withXsrf) => {
    test.each([
      ["the cache", () => cachePlugin({ methods: ["POST"] })],
      ["dedupe", () => dedupePlugin({ dedupeStrategy: "defer" })],
    ])("%s shares a POST within a jar, and not between jars", async (_, share) => {
      const server = await serve(({ headers }) => [200, { token: headers["x-xsrf-token"] }]);
      const api = createCoreClient({ baseURL: server.url, plugins: withXsrf([share(), cookiePlugin()]) });
      const [ann, bob] = ["ann", "bob"].map((user) => jarWith(server.url, `XSRF-TOKEN=${user}`));

      const results = await Promise.all(
        [ann, bob, ann, bob].map((jar) => api.post("/search", { body: "milk", cookie: { jar } })),
      );
      expect(results.map(({ data }) => data.token)).toEqual(["ann", "bob", "ann", "bob"]);
      expect(server.requests).toHaveLength(2);
    });

    test("thirty users each send their own token while it changes with every answer", async () => {
      const server = await strictServer();
      const api = createCoreClient({
        baseURL: server.url,
        plugins: withXsrf([cachePlugin(), cookiePlugin()]),
      });
      const users = Array.from({ length: 30 }, (_, index) => `user${index}`);

      const seen = await Promise.all(
        users.map(async (user) => {
          const own = api.create({ cookie: { jar: jarWith(server.url, `XSRF-TOKEN=${user}`) } });
          const results = await Promise.all([own.post("/"), own("/"), own.put("/")]);
          results.push(await own.post("/"));
          return results.map(({ data }) => data?.user);
        }),
      );
      expect(seen).toEqual(users.map((user) => Array(4).fill(user)));
    });
  });

  test("the token is masked in logs and errors, under any header name", async () => {
    const server = await serve(({ headers }) => [419, { message: `Bad token ${headers["x-check"]}` }]);
    const lines = [];
    const logger = loggerPlugin({ mode: "verbose", logger: (...given) => lines.push(JSON.stringify(given)) });
    const { error } = await clientOf(server.url, {}, [logger]).post("/", {
      xsrf: { header: "X-Check" },
      cookie: { jar: jarWith(server.url, "XSRF-TOKEN=hush%2Bhush") },
    });

    expect(error.message).toContain("Bad token REDACTED");
    expect(`${lines}`).toMatch(/x-check/i);
    expect(`${lines}`).not.toContain("hush");
  });
});

// What a browser does with redirects is tested in Chromium.
describe("in a page", () => {
  const PAGE = "https://app.test";

  async function tokenSent(url, options, document = {}) {
    vi.stubGlobal("location", new URL(PAGE));
    vi.stubGlobal(
      "document",
      Object.setPrototypeOf(document, { cookie: "a=1; XSRF-TOKEN=page", baseURI: PAGE }),
    );
    const customFetchImpl = stubFetch();
    const { error } = await createFetchClient({ customFetchImpl, plugins: [xsrfPlugin()], ...options }).post(
      url,
    );
    return error?.message ?? customFetchImpl.calls[0].init.headers["X-XSRF-TOKEN"];
  }

  test.each([
    ["/notes", {}, "page"],
    [`${PAGE}/notes`, { baseURL: "https://api.test" }, "page"],
    ["/notes", { baseURL: "https://api.test" }, "page"],
    ["https://api.test/", { credentialOrigins: ["https://api.test"] }, "page"],
    ["https://other.test/", {}, undefined],
    ["//other.test/", {}, undefined],
    ["https://app.test:8443/", {}, undefined],
    ["https://other.test/", { baseURL: "https://api.test" }, undefined],
    ["/notes", { credentials: "omit" }, undefined],
  ])("a POST to %s with %j has the token %s", async (url, options, expected) => {
    expect(await tokenSent(url, options)).toBe(expected);
  });

  test("a relative URL that a <base> element sends elsewhere has none", async () => {
    expect(await tokenSent("/notes", {}, { baseURI: "https://cdn.test/" })).toBeUndefined();
  });

  test("a frame that may not read cookies sends none", async () => {
    const sandboxed = {
      get cookie() {
        throw new DOMException("The document is sandboxed", "SecurityError");
      },
    };
    expect(await tokenSent("/notes", {}, sandboxed)).toBeUndefined();
  });

  test("a cookie that cannot be a header is refused by name", async () => {
    expect(await tokenSent("/notes", {}, { cookie: "XSRF-TOKEN=€" })).toContain(
      'The cookie "XSRF-TOKEN" has',
    );
  });
});

test("a bad name is refused", () => {
  expect(() => xsrfPlugin({ header: "X Token" })).toThrow("xsrf.header must be the name of a header");
  expect(() => createFetchClient({ plugins: [xsrfPlugin()], xsrf: { cookie: "" } })).toThrow(
    "xsrf.cookie must",
  );
});
