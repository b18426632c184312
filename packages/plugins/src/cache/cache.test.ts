import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createFetchClient, delay, readBytes } from "callapi";
import { cachePlugin, memoryCacheStore } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { useFakeClock } from "#test/clock";
import { inTurn, serve } from "#test/server";

/** The server's reply is the count of requests so far, unless a handler says otherwise. */
async function setUp(headers, settings, handler) {
  useFakeClock(["Date"]);
  const server = await serve((request, response, index) => {
    response.setHeader("date", new Date().toUTCString());
    return handler ? handler(request, response, index) : [200, { n: index + 1 }, headers];
  });
  const cache = cachePlugin(settings);
  const api = createFetchClient({ baseURL: server.url, plugins: [cache] });

  /** Such as "hit 1": where the response came from, and which request it was. */
  async function get(path = "/", options = {}) {
    const onResponse = vi.fn();
    const { data, error } = await api(path, { ...options, onResponse });
    return `${onResponse.mock.lastCall?.[0].cacheStatus} ${data?.n ?? error?.response?.status ?? error?.kind}`;
  }
  return { api, cache, get, server };
}

const control = (value, more) => ({ "cache-control": value, ...more });
const wait = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);

describe("freshness", () => {
  test.each([
    [{}, {}, 60],
    [{}, { ttl: 5000 }, 5],
    [{}, { defaultCacheTime: 5000 }, 5],
    [control("max-age=100"), {}, 100],
    [control('Private, x="max-age=1", MAX-AGE=100, s-maxage=1'), {}, 100],
    [control("max-age=100", { age: "90" }), {}, 10],
    [control("max-age=100", { date: "Wed, 31 Dec 2025 23:59:00 GMT" }), {}, 40],
    [{ expires: "Thu, 01 Jan 2026 00:02:00 GMT" }, {}, 120],
    [{ "last-modified": "Wed, 31 Dec 2025 23:50:00 GMT" }, { ttl: 0 }, 60],
    [control("no-cache, max-age=1"), { respectHeaders: false, ttl: 7000 }, 7],
  ])("%j with %j lasts %i s", async (headers, settings, seconds) => {
    const { get } = await setUp(headers, settings);
    await get();
    wait(seconds - 0.5);
    expect(await get()).toBe("hit 1");
    wait(1);
    expect(await get()).toBe("miss 2");
  });

  test.each([
    [{}, { ttl: 0 }],
    [control("no-store"), { respectHeaders: false }],
    [control("no-cache"), {}],
    [control("max-age=-1"), {}],
    [{ expires: "0" }, {}],
    [{ vary: "a, *" }, {}],
    [{}, { exclude: [/nope/, "/x"] }],
    [{}, { include: (url) => url.endsWith("/y") }],
  ])("%j with %j is never reused", async (headers, settings) => {
    const { get, server } = await setUp(headers, settings);
    await get("/x");
    await get("/x");
    expect(server.requests).toHaveLength(2);
  });

  test("ttl is not for failures", async () => {
    const { get } = await setUp({}, {}, inTurn([404], [200, { n: 2 }]));
    expect([await get(), await get()]).toEqual(["miss 404", "miss 2"]);
  });

  test("a call's cacheTime overrides the headers", async () => {
    const { get } = await setUp(control("max-age=1"));
    await get("/", { cacheTime: 10_000 });
    wait(5);
    expect([await get(), await get("/", { cacheTime: 2000 })]).toEqual(["hit 1", "miss 2"]);
  });

  test("a hit has the status, the headers, the URL, an age and the exact bytes", async () => {
    const bytes = Buffer.from([0xef, 0xbb, 0xbf, 0, 0xff]);
    const { api, server } = await setUp({}, {}, () => [
      203,
      bytes,
      { "content-type": "a/b", "set-cookie": "a=1" },
    ]);
    await api("/f");
    wait(3);
    const { data, response } = await api("/f");

    expect(Buffer.from(await data.arrayBuffer())).toEqual(bytes);
    expect([
      response.status,
      response.url,
      response.headers.get("age"),
      response.headers.get("set-cookie"),
    ]).toEqual([203, `${server.url}/f`, "3", null]);
  });

  test("a range and a HEAD are answered from a whole response", async () => {
    const { api, server } = await setUp({}, {}, () => [200, "abcdef"]);
    await api("/");
    const { data, response } = await api("/", { headers: { range: "bytes=-2" } });

    expect([data, response.status, response.headers.get("content-range")]).toEqual([
      "ef",
      206,
      "bytes 4-5/6",
    ]);
    expect([(await api.head("/")).response.status, server.requests.length]).toEqual([200, 1]);
  });
});

test.each([
  [{ cache: false }, "undefined 2", "hit 1"],
  [{ cache: "no-store" }, "undefined 2", "hit 1"],
  [{ cache: "reload" }, "miss 2", "hit 2"],
  [{ cache: "no-cache" }, "miss 2", "hit 2"],
  [{ cache: { ttl: 1000 } }, "miss 2", "hit 2"],
  [{ headers: control("max-age=5") }, "miss 2", "hit 2"],
  [{ headers: control("min-fresh=55") }, "miss 2", "hit 2"],
  [{ headers: { "if-none-match": '"mine"' } }, "miss 2", "hit 2"],
  [{ cache: "only-if-cached" }, "hit 1", "hit 1"],
])("a call with %j is a %s, and the next a %s", async (options, own, next) => {
  const { get } = await setUp();
  await get();
  wait(10);
  expect([await get("/", options), await get()]).toEqual([own, next]);
});

describe("past its life", () => {
  test("a response serves those who accept it stale", async () => {
    const { get } = await setUp(control("max-age=1"));
    expect([await get("/", { cache: "only-if-cached" }), await get()]).toEqual(["miss 504", "miss 1"]);
    wait(10);
    expect([
      await get("/", { cache: "force-cache" }),
      await get("/", { headers: control("max-stale=20") }),
    ]).toEqual(["stale 1", "stale 1"]);
  });

  test("a 304 renews it and updates its headers", async () => {
    const validators = { etag: '"v1"', "last-modified": "Wed, 31 Dec 2025 00:00:00 GMT" };
    const { get, server } = await setUp(
      {},
      {},
      inTurn([200, { n: 1 }, control("no-cache", validators)], [304, "", control("max-age=9")]),
    );

    expect([await get(), await get(), await get()]).toEqual(["miss 1", "revalidated 1", "hit 1"]);
    expect(server.requests[1].headers).toMatchObject({
      "if-none-match": '"v1"',
      "if-modified-since": validators["last-modified"],
    });
  });

  test("a 304 for another version is not taken for ours", async () => {
    const { get } = await setUp(
      {},
      {},
      inTurn(
        [200, { n: 1 }, control("no-cache", { etag: '"a"' })],
        [304, "", { etag: '"b"' }],
        [200, { n: 3 }],
      ),
    );
    expect([await get(), await get()]).toEqual(["miss 1", "miss 3"]);
  });

  test("stale-while-revalidate answers at once and refreshes once", async () => {
    let release = () => {};
    const held = new Promise((resolve) => {
      release = resolve;
    });
    const { get, server } = await setUp({}, {}, async (_request, _response, index) => {
      if (index === 1) await held;
      return [200, { n: index + 1 }, control("max-age=1, stale-while-revalidate=10")];
    });
    await get();
    wait(5);
    expect(await Promise.all([get(), get()])).toEqual(["stale 1", "stale 1"]);
    release();
    await vi.waitFor(async () => expect(await get()).toBe("hit 2"), { interval: 10 });
    expect(server.requests).toHaveLength(2);
    wait(20);
    expect(await get()).toBe("miss 3");
  });

  test.each([
    ["stale-if-error=10", "stale 1", "stale 1"],
    ["stale-if-error=2", "miss 503", "undefined network"],
    ["stale-if-error=10, must-revalidate", "miss 503", "undefined network"],
  ])("with %s a 503 is %s", async (directive, on503, onReset) => {
    const { get } = await setUp(
      {},
      {},
      inTurn([200, { n: 1 }, control(`max-age=1, ${directive}`)], [503], (_, response) => response.destroy()),
    );
    await get();
    wait(5);
    expect([await get(), await get()]).toEqual([on503, onReset]);
  });
});

describe("keeping apart", () => {
  test.each([
    ["tokens", (who) => ({ auth: who })],
    ["cookies", (who) => ({ headers: { cookie: who } })],
    ["keys in an odd header", (who) => ({ auth: { type: "ApiKey", header: "X-Odd", value: who } })],
    ["keys in an odd parameter", (who) => ({ auth: { type: "ApiKey", query: "odd", value: who } })],
    ["the values that it varies on", (who) => ({ headers: { "accept-language": who } })],
  ])("two users' %s never mix, and are never stored", async (_, as) => {
    const store = memoryCacheStore();
    const set = vi.spyOn(store, "set");
    const { get } = await setUp({ vary: "Accept-Language" }, { store });
    const both = () => Promise.all([get("/", as("s3cret-a")), get("/", as("s3cret-b"))]);

    const first = await both();
    expect(first.toSorted()).toEqual(["miss 1", "miss 2"]);
    expect(await both()).toEqual(first.map((each) => each.replace("miss", "hit")));
    expect(JSON.stringify(set.mock.calls)).not.toContain("s3cret");
  });

  test("concurrent misses make one request, and a caller's changes stay theirs", async () => {
    const { api, server } = await setUp();
    const results = await Promise.all(Array.from({ length: 20 }, () => api("/", { auth: "t" })));
    results[0].data.n = "changed";

    expect([results[1].data, (await api("/", { auth: "t" })).data, server.requests.length]).toEqual([
      { n: 1 },
      { n: 1 },
      1,
    ]);
  });

  test("a hook of the caller who started a shared miss fails nobody else", async () => {
    const { get } = await setUp();
    const onResponseStream = ({ event }) => event.loaded && null.oops;
    expect(await Promise.all([get("/", { onResponseStream }), get()])).toEqual(["undefined other", "miss 2"]);
  });

  test("the caller who started a shared miss may leave", async () => {
    const controller = new AbortController();
    const { get } = await setUp({}, {}, () => controller.abort() ?? [200, { n: 1 }]);
    expect(await Promise.all([get("/", { signal: controller.signal }), get()])).toEqual([
      "undefined abort",
      "hit 1",
    ]);
  });
});

describe("invalidation", () => {
  test("a write that succeeds drops its URL and its Location, for every user", async () => {
    const { api, get } = await setUp({}, {}, ({ method }, _, index) => [
      method === "PUT" ? 500 : 200,
      { n: index + 1 },
      { location: "/b" },
    ]);
    const all = async () => [await get("/a", { auth: "t" }), await get("/b"), await get("/c")];
    await all();

    await api.put("/a");
    expect(await all()).toEqual(["hit 1", "hit 2", "hit 3"]);
    await api.post("/a", { cache: false });
    expect(await all()).toEqual(["miss 6", "miss 7", "hit 3"]);
  });

  test("a read that was under way during a write is not stored", async () => {
    const { api, get } = await setUp({}, {}, async (_request, _response, index) => {
      if (index === 0) await api.post("/");
      return [200, { n: index + 1 }];
    });
    expect([await get(), await get()]).toEqual(["miss 1", "miss 3"]);
  });

  test.each([
    ["a reset", (_, response) => response.destroy(), {}],
    ["a 504", [504], {}],
    ["a timeout", () => {}, { totalTimeout: 50 }],
  ])("a write that ends in %s drops its URL", async (_, reply, options) => {
    const { api, get } = await setUp({}, {}, (request, response, index) =>
      request.method === "PUT" ? inTurn(reply)(request, response, 0) : [200, { n: index + 1 }],
    );
    await get();
    await api.put("/", options);
    expect(await get()).toMatch(/^miss/);
  });

  test.each([[[404]], [[500]], [[200, { n: 2 }, control("no-store")]]])(
    "a newer answer %j supersedes the entry",
    async (reply) => {
      for (const first of [{}, control("max-age=60", { vary: "a" })]) {
        const { get } = await setUp({}, {}, inTurn([200, { n: 1 }, first], reply, [200, { n: 3 }]));
        await get();
        await get("/", { cache: "reload" });
        expect([await get("/", { cache: "force-cache" }), await get()]).toEqual(["miss 3", "hit 3"]);
      }
    },
  );

  test("a deletion that fails is made before the entry can be read", async () => {
    const memory = memoryCacheStore();
    const store = { ...memory, delete: vi.fn(memory.delete).mockRejectedValueOnce(new Error("down")) };
    const { api, get } = await setUp({}, { store });
    await get();
    await api.put("/");
    expect([await get(), await get()]).toEqual(["miss 3", "hit 3"]);
  });

  test("it reaches a client's store before that client's first call, and lets go of it afterwards", async () => {
    const { api, cache } = await setUp();
    const cleared = [];
    const createStore = (name) => ({ ...memoryCacheStore(), urls: async () => cleared.push(name) && [] });
    const kept = api.create({ cache: { store: createStore("kept") } });

    for (let count = 0; count < 20; count++) api.create({ cache: { store: createStore("gone") } });
    await delay(1);
    setFlagsFromString("--expose-gc");
    runInNewContext("gc")();
    await cache.clear();
    expect([cleared.includes("kept"), cleared.length < 5, typeof kept]).toEqual([true, true, "function"]);
  });

  test("invalidate takes a URL, a path or a pattern, and clear drops all", async () => {
    const { cache, get, server } = await setUp();
    const misses = async () =>
      (await Promise.all(["/a", "/b?q=1", "/c"].map((path) => get(path)))).map((each) =>
        each.startsWith("miss"),
      );
    await misses();

    await cache.invalidate(`${server.url}/a`);
    expect(await misses()).toEqual([true, false, false]);
    await cache.invalidate("/b?q=1");
    expect(await misses()).toEqual([false, true, false]);
    await cache.invalidate(/\/[ac]$/g);
    expect(await misses()).toEqual([true, false, true]);
    await cache.clear();
    expect(await misses()).toEqual([true, true, true]);
  });
});

describe("the store", () => {
  test.each([{ maxSize: 2 }, { maxBytes: 25_000 }])(
    "with %j drops the least recently used",
    async (limits) => {
      const { get } = await setUp({}, limits, (_request, _response, index) => [
        200,
        { n: index + 1, pad: "x".repeat(10_000) },
      ]);
      for (const path of ["/a", "/b", "/a", "/c"]) await get(path);
      expect([await get("/a"), await get("/c"), await get("/b")]).toEqual(["hit 1", "hit 3", "miss 4"]);
    },
  );

  test.each([
    ["fails", () => Promise.reject(new Error("down"))],
    ["returns rubbish", () => "rubbish"],
    ["returns a cut entry", (entry) => ({ ...entry, body: "{" })],
    ["returns a newer version", (entry) => ({ ...entry, version: 2 })],
    ["returns bad headers", (entry) => ({ ...entry, headers: [["a b"]] })],
  ])("that %s is a miss, and is reported", async (_, spoil) => {
    const memory = memoryCacheStore();
    const store = {
      ...memory,
      get: async (...key) => await memory.get(...key).then((entry) => entry && spoil(entry)),
    };
    const onStoreError = vi.fn();
    const { get } = await setUp({}, { store, onStoreError });

    expect([await get(), await get(), onStoreError.mock.calls.length]).toEqual(["miss 1", "miss 2", 1]);
  });

  test("a body too large to store streams through before it has ended", async () => {
    const { api } = await setUp({}, { maxEntryBytes: 1000 }, (_, response) =>
      response.write("x".repeat(5000)),
    );
    const reader = (await api("/", { resultMode: "fetchApi" })).body.getReader();
    expect((await reader.read()).value.length).toBe(5000);
  });
});

describe("the stored bytes", () => {
  const fresh = { "cache-control": "max-age=60" };
  const wiping =
    ({ fetchImpl }) =>
    async (url, init) => {
      (await readBytes(await fetchImpl(url, init))).fill(0);
      return new Response();
    };

  test.each([
    ["as its data", { responseType: "arrayBuffer", onSuccess: ({ data }) => new Uint8Array(data).fill(0) }],
    ["in a middleware", { fetchMiddleware: wiping }],
  ])("are not changed by a caller who changes what it got %s", async (_, options) => {
    const { api, get } = await setUp(fresh);

    expect(await Promise.all([api("/", options).then(({ error }) => error), get()])).toEqual([null, "hit 1"]);
    expect((await api("/", options)).error).toBeNull();
    expect(await get()).toBe("hit 1");
  });

  test("are read once for a hit, and within that call's maxResponseSize", async () => {
    const { api } = await setUp(fresh);
    await api("/");

    const { response } = await api("/");
    expect(response.bodyUsed).toBe(true);
    await expect(response.text()).rejects.toThrow(TypeError);
    expect((await api("/", { maxResponseSize: 3 })).error.message).toContain("maxResponseSize");
  });
});
