import { createFetchClient } from "callapi";
import { createFetchClient as createCoreClient } from "callapi/core";
import { authPlugin, cachePlugin, failoverPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";
import { refused, reset, truncate, unanswered } from "#test/faults";
import { pluginOf } from "#test/middleware";
import { inTurn, serve } from "#test/server";

const [EU, US] = ["https://eu.test", "https://us.test"];
const postsAt = (...servers) => servers.flatMap((s) => s.requests).filter(({ method }) => method === "POST");

function stubbed(reply, options = {}) {
  const fetch = stubFetch(reply);
  const plugins = [failoverPlugin({ baseURLs: [US] })];
  const api = createFetchClient({ baseURL: EU, customFetchImpl: fetch, plugins, ...options });
  return { api, sent: () => fetch.calls.map(({ url, init }) => `${init.method} ${url}`) };
}

describe("a POST that has been answered by a redirect is not sent to a stand-in", () => {
  test.each([
    [303, "breaks its body", truncate],
    [302, "breaks its body", truncate],
    [301, "is reset", reset],
    [303, "is reset", reset],
    [303, "gets a 503", () => [503]],
  ])("when the request after its %i %s", async (code, _name, fail) => {
    for (const isReversed of [false, true]) {
      const reply = (get) => (request, response) =>
        request.method === "POST" ? [code, "", { location: "/receipt" }] : get(request, response);
      const [home, standIn] = [await serve(reply(fail)), await serve(reply(() => [200, {}]))];
      const list = [failoverPlugin({ baseURLs: [standIn.url] }), authPlugin()];
      const plugins = isReversed ? list.toReversed() : list;
      const auth = { type: "ApiKey", value: "key" };
      await createCoreClient({ baseURL: home.url, auth, plugins }).post("/pay", { body: {} });

      expect(postsAt(home)).toHaveLength(1);
      expect(postsAt(standIn)).toEqual([]);
    }
  });

  test.each(["/receipt", "https://files.test/receipt"])("when nothing listens at %s", async (location) => {
    const { api, sent } = stubbed((index) => (index ? refused() : status(303, { location })));
    const { error } = await api.post("/pay");

    expect(error.kind).toBe("network");
    expect(sent().filter((line) => line.startsWith("POST"))).toEqual([`POST ${EU}/pay`]);
  });
});

test("a GET whose middleware has made a POST is not begun again when its body breaks", async () => {
  const home = await serve(inTurn([200, {}], truncate));
  const standIn = await serve();
  const charging = pluginOf((context) => async (url, init) => {
    await (await context.fetchImpl(`${home.url}/charge`, { ...init, method: "POST" })).text();
    return context.fetchImpl(url, init);
  });
  const plugins = [charging, failoverPlugin({ baseURLs: [standIn.url] })];
  await createFetchClient({ baseURL: home.url, plugins })("/report");

  expect(postsAt(home, standIn)).toHaveLength(1);
});

test.each([
  ["a cache and a signal", () => [cachePlugin()], () => ({ signal: new AbortController().signal })],
  ["a cache and a totalTimeout", () => [cachePlugin()], () => ({ totalTimeout: 10_000 })],
  ["a cache", () => [cachePlugin()], () => ({})],
  ["defer and a signal", () => [], () => ({ dedupeStrategy: "defer", signal: new AbortController().signal })],
  ["progress", () => [], () => ({ onResponseStream() {} })],
])("with %s, a broken body moves the call, and its base is then avoided", async (_name, more, options) => {
  const [home, standIn] = [await serve(truncate), await serve()];
  const plugins = [...more(), failoverPlugin({ baseURLs: [standIn.url] })];
  const api = createFetchClient({ baseURL: home.url, plugins });

  expect((await api("/a", options())).data).toEqual({ ok: true });
  expect((await api("/b", options())).data).toEqual({ ok: true });
  expect(home.requests).toHaveLength(1);
});

test("a body that breaks while a middleware reads it marks its base down", async () => {
  const [home, standIn] = [await serve(truncate), await serve()];
  const api = createFetchClient({
    baseURL: home.url,
    plugins: [failoverPlugin({ baseURLs: [standIn.url] })],
  });
  const fetchMiddleware = (context) => async (url, init) =>
    new Response(await (await context.fetchImpl(url, init)).text().catch(() => "fallback"));
  await api("/a", { fetchMiddleware });
  await api("/b");

  expect(home.requests.map(({ url }) => url)).toEqual(["/a"]);
});

describe("a base is not marked down", () => {
  test.each([
    ["totalTimeout", () => ({ totalTimeout: 100 })],
    ["abort", (signal) => ({ signal })],
    ["deadline in a signal", (signal) => ({ signal }), new DOMException("Too late", "TimeoutError")],
  ])("by one caller's %s", async (_name, optionsOf, reason = undefined) => {
    useFakeClock();
    const { api, sent } = stubbed((index, _url, init) => (index ? status(200) : unanswered(init)));
    const controller = new AbortController();
    const call = api("/slow", optionsOf(controller.signal));
    await vi.advanceTimersByTimeAsync(100);
    controller.abort(reason);

    expect((await call).error.kind).toMatch(/timeout|abort/);
    await api("/next");
    expect(sent()).toEqual([`GET ${EU}/slow`, `GET ${EU}/next`]);
  });

  test.each([
    ["refuses the connection", refused],
    ["answers 503", () => status(503)],
    ["never answers", unanswered],
  ])("by a redirect to another origin that %s", async (_name, fail) => {
    useFakeClock();
    const location = "https://files.test/big";
    const { api, sent } = stubbed(
      (_index, url, init) =>
        url === location ? fail(init) : url.endsWith("/file") ? status(302, { location }) : status(200),
      { timeout: 100 },
    );
    const call = api("/file");
    await vi.advanceTimersByTimeAsync(500);

    expect((await call).error).not.toBeNull();
    expect(sent()).toContain(`GET ${location}`);
    await api("/next");
    expect(sent().at(-1)).toBe(`GET ${EU}/next`);
    expect(sent().filter((line) => line.includes(US))).toEqual([]);
  });
});

describe("stand-ins", () => {
  const listings = {
    "the client's option": { failover: { baseURLs: [US] }, plugins: [failoverPlugin()] },
    "the factory": { plugins: [failoverPlugin({ baseURLs: [US] })] },
  };

  describe.each(Object.entries(listings))("listed in %s", (_name, options) => {
    test.each([
      ["lists failover again", { plugins: [failoverPlugin({ cooldown: 100 })] }],
      ["lists its parent's plugin again", { plugins: options.plugins }],
      ["changes another setting", { failover: { cooldown: 100 } }],
      ["switches failover on", { failover: true }],
    ])("do not pass to a client or a call with another baseURL that %s", async (_name, more) => {
      const { api, sent } = stubbed(() => status(503), options);
      const elsewhere = { baseURL: "https://billing.test", auth: "billing-token", ...more };
      await api.create(elsewhere)("/a");
      await api("/b", elsewhere);

      expect(sent()).toEqual(["GET https://billing.test/a", "GET https://billing.test/b"]);
    });

    test("pass to a client with the same baseURL, unless null clears them", async () => {
      const { api, sent } = stubbed(() => status(503), options);
      await api.create({ failover: { baseURLs: null } })("/a");
      await api.create({ failover: { cooldown: 0 } })("/b");

      expect(sent().toSorted()).toEqual([`GET ${EU}/a`, `GET ${EU}/b`, `GET ${US}/b`]);
    });
  });
});
