// Which requests share an entry.
import { describe, expect, test, vi } from "vitest";
import { caching, control, spiedStore, wait } from "#test/cache";
import { pluginOf } from "#test/middleware";

/** What the second of two calls is. Each is `[path, options]`. */
async function secondOf(first, second, headers, settings, options) {
  const { get } = caching([[200, headers]], settings, options);
  await get(...first);
  return get(...second);
}

const withHeaders = (headers) => ["/", { headers }];

test.each([
  ["http://h/a", "HTTP://H:80/x/../a#part", "hit 1"],
  ["http://h/a#one", "http://h/a#two", "hit 1"],
  ["http://h/a/b", "http://h/a/%2e/b", "hit 1"],
  ["http://h/a%20b?c=d%20e", "http://h/a b?c=d e", "hit 1"],
  ["http://h/a?b=%27", "http://h/a?b='", "hit 1"],
  ["http://h/a?b=1", "http://h/a?b=2", "miss 2"],
  ["http://h/a?token=1", "http://h/a?token=2", "miss 2"],
  ["http://h/a?token=1", "http://h/a?token=1", "hit 1"],
])("after %s, %s is a %s", async (first, second, expected) => {
  expect(await secondOf([first], [second])).toBe(expected);
});

test.each([
  ["/a?token=s3cret", "http://h/a"],
  ["/a?x=1&api_key=s3cret&y=2", "http://h/a?x=1&y=2"],
  ["/a?x=?&sid=s3cret", "http://h/a?x=?"],
  ["/a@b?x=1", "http://h/a@b?x=1"],
  ["/token", "http://h/token"],
])("%s is stored under %s", async (path, url) => {
  const store = spiedStore();
  await caching([[200]], { store, credentialNames: ["sid"] }).get(path);
  expect([...(await store.urls())]).toEqual([url]);
});

test.each([
  [{}, "anonymous~plain"],
  [control("max-age=9"), "anonymous"],
])(
  "a plain request whose answer has %j is filed as %s, as earlier releases have it",
  async (headers, variant) => {
    const store = spiedStore();
    const { get } = caching([[200, headers]], { store });
    await get("/other", { headers: { "x-a": "1" } });
    await get();
    expect(store.set.mock.lastCall[1]).toBe(variant);
  },
);

describe("a header that Vary names", () => {
  test.each([
    ["x-a", "a, b", "a,b", "hit 1"],
    ["x-a", "a,b", "ab", "miss 2"],
    ["x-a", "a", "A", "miss 2"],
    ["x-a", '"a, b"', '"a,b"', "miss 2"],
    ["x-a", "", undefined, "miss 2"],
    ["accept-language", "en-GB; q=1", "en-gb;q=1", "hit 1"],
    ["accept-charset", "UTF-8", "utf-8", "hit 1"],
    ["x-accept-language", "A", "a", "miss 2"],
    ["accept-language-x", "A", "a", "miss 2"],
  ])("such as %s, with %j and then %j, gives a %s", async (name, first, second, expected) => {
    const headers = control("max-age=9", { vary: `x-other,${name.toUpperCase()}` });
    expect(await secondOf(withHeaders({ [name]: first }), withHeaders({ [name]: second }), headers)).toBe(
      expected,
    );
  });

  test("has an entry for each value, each of which is renewed by itself", async () => {
    const { get } = caching([[200, control("max-age=9", { vary: "x-a" })]]);
    const as = (value, cache) => get("/", { headers: { "x-a": value }, cache });
    for (const value of "abc") await as(value);
    for (const value of "ab") await as(value, "reload");

    expect({ a: await as("a"), b: await as("b"), c: await as("c") }).toEqual({
      a: "hit 4",
      b: "hit 5",
      c: "hit 3",
    });
  });

  test("may change from one answer to the next", async () => {
    const varying = (vary) => [200, control("max-age=9", { vary })];
    const { get } = caching([varying("x-a"), varying("x-b")]);
    await get("/", { headers: { "x-a": "1" } });
    await get("/", { headers: { "x-a": "2" } });
    expect(await get("/", { headers: { "x-a": "3" } })).toBe("hit 2");
  });
});

describe("a header that Vary does not name", () => {
  const differing = (name, options) =>
    ["1", "2"].map((value) => ["/", { headers: { [name]: value }, ...options }]);

  test.each([
    [{}, {}, "miss 2"],
    [control("max-age=9"), {}, "hit 1"],
    [control("max-age=9"), { cacheTime: 5000 }, "hit 1"],
    [control("max-age=9", { age: "9" }), { cacheTime: 5000 }, "miss 2"],
    [control("max-age=9, no-cache"), { cacheTime: 5000 }, "miss 2"],
    [{}, { cacheTime: 5000 }, "miss 2"],
    [{ "last-modified": "Mon, 01 Dec 2025 00:00:00 GMT" }, { cache: { ttl: 0 } }, "hit 1"],
  ])(
    "matters only where the server has promised nothing: with %j and %j, a %s",
    async (headers, options, expected) => {
      expect(await secondOf(...differing("x-a", options), headers)).toBe(expected);
    },
  );

  test.each([
    ["Idempotency-Key", [], "hit 1"],
    ["Pragma", [], "hit 1"],
    ["X-Range", [], "miss 2"],
    ["Range-Unit", [], "miss 2"],
    ["X-Noise", ["x-NOISE"], "hit 1"],
    ["X-Other", ["x-noise"], "miss 2"],
    ["X-Api-Key", ["x-api-key"], "hit 1"],
    ["Authorization", ["authorization"], "miss 2"],
    ["Cookie", ["cookie"], "miss 2"],
  ])("such as %s, with ignoreHeaders: %j, gives a %s", async (name, ignoreHeaders, expected) => {
    expect(await secondOf(...differing(name), {}, { ignoreHeaders })).toBe(expected);
  });

  test("does not hide a newer response that the server vouches for", async () => {
    const { get } = caching([[200], [200, control("max-age=9")]]);
    await get("/", { headers: { "x-a": "1" } });
    await wait(1);
    await get("/", { headers: { "x-a": "2" } });
    expect(await get("/", { headers: { "x-a": "1" } })).toBe("hit 2");
  });

  test("nor is hidden by an older one", async () => {
    const { get } = caching([[200, control("max-age=9")], [200]]);
    await get();
    await wait(1);
    await get("/", { cache: "reload" });
    expect(await get()).toBe("hit 2");
  });
});

const proxied = (headers) => ({ proxy: { url: "http://p", headers } });

test.each([
  [{ credentials: "include" }, { credentials: "omit" }, "miss 2"],
  [{ proxy: "http://p" }, {}, "miss 2"],
  [{ proxy: "http://p" }, { proxy: "http://q" }, "miss 2"],
  [{ proxy: "http://p" }, { proxy: { url: new URL("http://p/") } }, "hit 1"],
  [{ proxy: false }, {}, "hit 1"],
  [proxied({ a: "1" }), proxied({ a: "2" }), "miss 2"],
  [proxied({ a: "1" }), proxied(new Headers({ a: "1" })), "hit 1"],
])("after a call with %j, one with %j is a %s", async (first, second, expected) => {
  expect(await secondOf(["/", first], ["/", second], control("max-age=9"))).toBe(expected);
});

describe("a transport", () => {
  const transport = (traits, marks) =>
    Object.assign(async () => Object.assign(new Response("body"), marks), traits);

  test.each([
    ["with a proxy keeps a direct call apart", transport({ hasProxy: true }), { proxy: false }, "miss body"],
    ["with a proxy has one usual way", transport({ hasProxy: true }), { proxy: null }, "hit body"],
    ["that does not decompress goes past the cache", transport({ decompress: false }), {}, "undefined body"],
    [
      "whose response is not decompressed stores nothing",
      transport({}, { decompress: false }),
      {},
      "miss body",
    ],
  ])("%s", async (_, customFetchImpl, options, expected) => {
    expect(await secondOf(["/"], ["/", options], {}, {}, { customFetchImpl })).toBe(expected);
  });
});

describe("a read by its body", () => {
  const bytes = (...values) => Uint8Array.from(values);
  const post = (body, more) => ["/", { method: "POST", body, ...more }];

  test.each([
    ["the same form", post(new URLSearchParams("a=1")), post(new URLSearchParams("a=1")), "hit 1"],
    ["another form", post(new URLSearchParams("a=1")), post(new URLSearchParams("a=2")), "miss 2"],
    ["the same bytes", post(bytes(0, 1, 2).subarray(1)), post(bytes(1, 2).buffer), "hit 1"],
    ["other bytes", post(bytes(1)), post(bytes(2)), "miss 2"],
    ["another buffer", post(bytes(1).buffer), post(bytes(2).buffer), "miss 2"],
    ["no body", post(), post(), "hit 1"],
    ["a GET", post(), ["/"], "miss 2"],
    ["a blob", post(new Blob(["a"])), post(new Blob(["a"])), "undefined 2"],
    ["another type", post("a"), post("a", { headers: { "content-type": "a/b" } }), "miss 2"],
  ])("and then %s", async (_, first, second, expected) => {
    expect(await secondOf(first, second, control("max-age=9"), { methods: ["get", "post"] })).toBe(expected);
  });
});

test.each([
  [{ include: "/a" }, "hit 1"],
  [{ include: [/^http/, "/b"] }, "hit 1"],
  [{ include: "/b" }, "undefined 2"],
  [{ exclude: /b/ }, "hit 1"],
  [{ include: "/a", exclude: (url) => url === "http://h/a" }, "undefined 2"],
])("with %o, a second call to /a is a %s", async (settings, expected) => {
  expect(await secondOf(["/a"], ["/a"], {}, settings)).toBe(expected);
});

test.each([
  ["changes who is asking", (url, headers) => [url, { ...headers, authorization: "b" }], {}, "miss 2"],
  ["adds a secret to the URL", (url, headers) => [`${url}?token=b`, headers], {}, "miss 2"],
  ["adds another parameter", (url, headers) => [`${url}?page=1`, headers], {}, "hit 1"],
  ["adds a header", (url, headers) => [url, { ...headers, "x-a": "1" }], {}, "miss 2"],
  [
    "adds a header that makes no difference",
    (url, headers) => [url, { ...headers, "x-a": "1" }],
    control("max-age=9"),
    "hit 1",
  ],
  [
    "adds a header that Vary names",
    (url, headers) => [url, { ...headers, "x-a": "1" }],
    control("max-age=9", { vary: "x-a" }),
    "miss 2",
  ],
  ["changes a header", (url, headers) => [url, { ...headers, "x-own": "2" }], {}, "miss 2"],
  ["removes a header", (url) => [url, {}], {}, "miss 2"],
])("where a layer further in %s", async (_, change, headers, expected) => {
  const fetchMiddleware = (context) => (url, init) => {
    const [target, changed] = change(url, init.headers);
    return context.fetchImpl(target, { ...init, headers: changed });
  };
  const call = [
    "/",
    { plugins: [pluginOf(fetchMiddleware, "gate")], headers: { "x-own": "1", "x-same": "1" } },
  ];
  expect(await secondOf(call, call, headers)).toBe(expected);
});

test("in a page, a relative URL is the same as its full form", async () => {
  vi.stubGlobal("location", new URL("http://page/app/"));
  expect(await secondOf(["/a"], ["http://page/a"], {}, {}, { baseURL: undefined })).toBe("hit 1");
});

test.each([
  ["/go?to=http://other", "/go?to=http://other", "miss 2"],
  ["a/b", "/a/b", "miss 2"],
  ["/a?token=2", "/a?token=1", "miss 2"],
  ["http://h/a", "/http://h/a", "hit 1"],
  ["/a", "/a/b", "hit 1"],
])("after invalidate(%j), %s is a %s", async (target, path, expected) => {
  const { cache, get } = caching();
  await get(`http://h${path}`);
  await cache.invalidate(target);
  expect(await get(`http://h${path}`)).toBe(expected);
});

test.each([200, 404, 502])(
  "a write that the transport has redirected, to a %i, drops the URL where it ended",
  async (status) => {
    const marks = { redirected: { value: true }, url: { value: "http://h/end" } };
    const { api, get } = caching([
      [200],
      () => Object.defineProperties(new Response("", { status }), marks),
      [200],
    ]);
    await get("/end");
    await api.put("/start");
    expect(await get("/end")).toBe("miss 3");
  },
);
