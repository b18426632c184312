// What a later answer does to a stored response.
import { describe, expect, test, vi } from "vitest";
import { caching, control, dateAt, spiedStore, wait } from "#test/cache";
import { unanswered } from "#test/faults";

const headersOf = ({ response }) => Object.fromEntries(response.headers);
const TEXT = { "content-type": "text/plain" };

describe("a 304", () => {
  test("changes the stored headers, but not those that describe the bytes", async () => {
    const first = { ...TEXT, etag: '"a"', age: "50", date: dateAt(0), "content-length": "1", "x-a": "old" };
    const update = { "x-a": "new", "content-length": "0", "content-encoding": "br", "content-md5-x": "1" };
    const { api } = caching([
      [203, control("max-age=1", first)],
      [304, control("max-age=9", { ...update, "x-content-length": "2" })],
    ]);
    await api("/");
    const result = await api("/");

    expect({ status: result.response.status, data: result.data, headers: headersOf(result) }).toEqual({
      status: 203,
      data: "1",
      headers: control("max-age=9", {
        ...TEXT,
        etag: '"a"',
        "content-length": "1",
        "x-a": "new",
        "content-md5-x": "1",
        "x-content-length": "2",
      }),
    });
  });

  test.each([
    [{ etag: '"a"' }, { etag: 'W/"a"' }, "revalidated 1"],
    [{ etag: '"a"' }, { etag: '"W/a"' }, "miss 3"],
    [{ "last-modified": dateAt(-9) }, { etag: '"b"', "last-modified": dateAt(-1) }, "revalidated 1"],
  ])("for %j that says %j gives a %s", async (stored, update, expected) => {
    const { get } = caching([[200, control("no-cache", stored)], [304, update], [200]]);
    await get();
    expect(await get()).toBe(expected);
  });

  test("that nobody asked for is passed on", async () => {
    const { get } = caching([[200, control("max-age=1")], [304]]);
    await get();
    await wait(2);
    expect(await get()).toBe("miss 304");
  });
});

describe("conditions", () => {
  async function sentAfter(validators, options) {
    const { get, fetch } = caching([[200, control("no-cache", validators)]]);
    await get();
    await get("/", options);
    const headers = [...new Headers(fetch.calls[1].init.headers)];
    return Object.fromEntries(headers.filter(([name]) => name.startsWith("if-")));
  }

  test.each([
    [{ etag: '"a"' }, {}, { "if-none-match": '"a"' }],
    [{ "last-modified": dateAt(-9) }, {}, { "if-modified-since": dateAt(-9) }],
    [{ etag: '"a"' }, { method: "HEAD" }, {}],
    [{ etag: '"a"' }, { cache: "reload" }, {}],
  ])("for %j in a call with %j are %j", async (validators, options, expected) => {
    expect(await sentAfter(validators, options)).toEqual(expected);
  });

  test.each([
    ["http://h", { "if-none-match": '"a"' }],
    ["http://page", {}],
  ])("from a page on %s are %j, to spare a preflight", async (origin, expected) => {
    vi.stubGlobal("location", new URL(origin));
    expect(await sentAfter({ etag: '"a"' })).toEqual(expected);
  });
});

describe("the answer to a HEAD", () => {
  const stored = { etag: '"a"', "last-modified": dateAt(-9), "content-length": "1" };
  const longer = (more) => control("max-age=99", { ...stored, ...more });

  test.each([
    [200, longer(), { now: "hit 1", later: "hit 1" }],
    [200, control("max-age=99"), { now: "hit 1", later: "hit 1" }],
    [200, longer({ etag: '"b"' }), { now: "stale 1", later: "stale 1" }],
    [200, longer({ "last-modified": dateAt(0) }), { now: "stale 1", later: "stale 1" }],
    [200, longer({ "content-length": "2" }), { now: "stale 1", later: "stale 1" }],
    [404, {}, { now: "miss 504", later: "miss 504" }],
    [410, {}, { now: "miss 504", later: "miss 504" }],
    [405, longer(), { now: "hit 1", later: "stale 1" }],
  ])("that is a %i with %j leaves the stored GET as %j", async (status, headers, expected) => {
    const { get } = caching([
      [200, control("max-age=10", stored)],
      [status, headers, null],
    ]);
    await get();
    await get("/", { method: "HEAD", cache: "no-cache" });
    const now = await get("/", { cache: "only-if-cached" });
    await wait(20);
    expect({ now, later: await get("/", { cache: "only-if-cached" }) }).toEqual(expected);
  });

  test("is not stored by itself", async () => {
    const { get } = caching([[200, control("max-age=10"), null], [200]]);
    await get("/", { method: "HEAD" });
    expect(await get()).toBe("miss 2");
  });

  test("does not freshen a stored 404", async () => {
    const { get } = caching([[404, control("max-age=1")], [200, control("max-age=99"), null], [200]]);
    await get();
    await wait(2);
    await get("/", { method: "HEAD" });
    expect(await get()).toBe("miss 3");
  });
});

test.each([206, 304, 412, 416])(
  "a %i to the caller's own condition leaves the entry alone",
  async (status) => {
    const { get } = caching([[200], [status, control("no-store")]]);
    await get();
    await get("/", { headers: { "if-match": '"mine"' } });
    expect(await get()).toBe("hit 1");
  },
);

test.each([
  ["stale-if-error=99", 503, "stale 1"],
  ["stale-if-error=99", 403, "miss 504"],
  ["", 503, "miss 504"],
])("after an entry with %j has met a %i, the store gives a %s", async (directive, status, expected) => {
  const { get } = caching([[200, control(`max-age=1, ${directive}`)], [status]]);
  await get();
  await wait(2);
  await get();
  expect(await get("/", { cache: "only-if-cached" })).toBe(expected);
});

test("an entry that is superseded keeps only its Vary in the store, for an hour", async () => {
  const store = spiedStore();
  const { get } = caching([[200, control("max-age=9", { vary: "a", etag: '"a"' })], [404]], { store });
  await get();
  await get("/", { cache: "reload" });
  const [, , { headers, size }, ttlMs] = store.set.mock.lastCall;

  expect({ headers, size, ttlMs }).toEqual({ headers: [["vary", "a"]], size: 0, ttlMs: 3_600_000 });
});

test("the body of a failure that a stale response hides is cancelled", async () => {
  const cancel = vi.fn();
  const { get } = caching([
    [200, control("max-age=1, stale-if-error=9")],
    [503, {}, new ReadableStream({ cancel })],
  ]);
  await get();
  await wait(2);
  expect({ got: await get(), cancels: cancel.mock.calls.length }).toEqual({ got: "stale 1", cancels: 1 });
});

describe("a revalidation in the background", () => {
  const STALE = [200, control("max-age=1, stale-while-revalidate=999")];

  test("is aborted after a minute", async () => {
    const { get, fetch } = caching([STALE, unanswered]);
    await get();
    await wait(2);
    await get();
    await wait(59.999);
    const { signal } = fetch.calls[1].init;
    const before = signal.aborted;
    await wait(0.001);
    expect({ before, after: signal.aborted }).toEqual({ before: false, after: true });
  });

  test("that fails leaves the stale response for the next call", async () => {
    const { get } = caching([STALE, () => Promise.reject(new TypeError("fetch failed"))]);
    await get();
    await wait(2);
    await get();
    await wait(1);
    expect(await get()).toBe("stale 1");
  });

  test("is not started for a caller who only accepts a stale response", async () => {
    const { get, fetch } = caching([STALE]);
    await get();
    await wait(2);
    await get("/", { headers: control("max-stale") });
    await wait(1);
    expect(fetch.calls).toHaveLength(1);
  });
});

describe("a POST's answer", () => {
  const own = (more) => control("max-age=9", { "content-location": "/", ...more });

  test.each([
    [200, own(), {}, "hit 1"],
    [201, own(), {}, "miss 2"],
    [200, own({ "content-location": "/other" }), {}, "miss 2"],
    [200, { "content-location": "/" }, {}, "miss 2"],
    [200, own(), { method: "PUT" }, "miss 2"],
    [200, own(), { cache: "no-store" }, "miss 2"],
    [200, own(), { cache: false }, "miss 2"],
    [200, own(), { decompress: false }, "miss 2"],
    [200, own(), { cache: { maxEntryBytes: 0 } }, "miss 2"],
  ])("%i with %j to a call with %j makes the next GET a %s", async (status, headers, options, expected) => {
    const { api, get } = caching([[status, headers], [200]]);
    const { data } = await api("/", { method: "POST", ...options });
    expect({ data, next: await get() }).toEqual({ data: "1", next: expected });
  });

  test("is not kept in a store that other processes write to", async () => {
    const { api, get } = caching([[200, own()]], { store: { ...spiedStore(), version: async () => "v" } });
    await api.post("/");
    expect(await get()).toBe("miss 2");
  });
});
