// What the cache asks of a store, and how it gets by when the store is slow or fails.
import { delay } from "callapi";
import { memoryCacheStore } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { caching, control, spiedStore, wait } from "#test/cache";
import { useFakeClock } from "#test/clock";

const DOWN = new Error("down");
const after =
  (ms, reply = [200]) =>
  () =>
    delay(ms).then(() => reply);

describe("memoryCacheStore", () => {
  const entryOf = (size, headers = []) => ({ size, headers });

  test("keeps an entry until its time is up", async () => {
    useFakeClock();
    const store = memoryCacheStore();
    await store.set("u", "v", entryOf(1), 1000);
    await wait(0.999);
    const before = await store.get("u", "v");
    await wait(0.001);

    expect({ before, after: await store.get("u", "v"), urls: await store.urls() }).toEqual({
      before: entryOf(1),
      after: undefined,
      urls: [],
    });
  });

  test.each([
    [4, ["a", "b"]],
    [5, ["b"]],
    [14, ["b"]],
    [15, ["a"]],
  ])(
    "with room for 20 bytes, after one of 10 and a header of 6 with a body of %i, has %j",
    async (size, urls) => {
      const store = memoryCacheStore({ maxBytes: 20 });
      await store.set("a", "v", entryOf(10), 9000);
      await store.set("b", "v", entryOf(size, [["ab", "cde"]]), 9000);
      expect(await store.urls()).toEqual(urls);
    },
  );

  test("frees the room of an entry that is replaced or deleted", async () => {
    const store = memoryCacheStore({ maxBytes: 20, maxSize: 2 });
    for (const url of ["a", "b", "b", "b"]) await store.set(url, "v", entryOf(10), 9000);
    await store.delete("b");
    await store.set("c", "v", entryOf(10), 9000);
    expect(await store.urls()).toEqual(["a", "c"]);
  });

  test("has room for 50 MiB unless told otherwise", async () => {
    const store = memoryCacheStore();
    await store.set("fits", "v", entryOf(50 * 2 ** 20), 9000);
    await store.set("too large", "v", entryOf(50 * 2 ** 20 + 1), 9000);
    expect(await store.urls()).toEqual(["fits"]);
  });

  test.each(["maxSize", "maxBytes"])("refuses a %s that is no number", (name) => {
    expect(() => memoryCacheStore({ [name]: "1" })).toThrow(`cache.${name} must`);
  });
});

test.each([{ maxSize: 5 }, { maxBytes: 5000 }])(
  "calls with the bounds %j share a store of their own",
  async (cache) => {
    const { get } = caching();
    await get();
    await get("/", { cache });
    expect({
      same: await get("/", { cache }),
      other: await get("/", { cache: { ...cache, maxSize: 6 } }),
      usual: await get(),
    }).toEqual({ same: "hit 2", other: "miss 3", usual: "hit 1" });
  },
);

test.each([
  { status: 199 },
  { status: "200" },
  { requestedAt: null },
  { lifetime: "9" },
  { statusText: "a\nb" },
  { vary: 5 },
  { body: 1 },
  { headers: {} },
  {
    headers: [
      ["a", "1"],
      ["a b", "1"],
    ],
  },
  { headers: [["a", "\u0100"]] },
])("an entry with %j is reported as corrupt, and is a miss", async (damage) => {
  const store = spiedStore();
  const onStoreError = vi.fn();
  const { get } = caching([[200]], { store, onStoreError });
  await get();
  store.get.mockImplementation((...key) =>
    store.memory.get(...key).then((entry) => entry && { ...entry, ...damage }),
  );

  expect({ got: await get(), reported: onStoreError.mock.lastCall?.[0].message }).toEqual({
    got: "miss 2",
    reported: "A cache entry is corrupt, or of an unknown version",
  });
});

test.each([
  ["text", "é", { body: "é", encoding: "utf-8", size: 2 }],
  ["other bytes", Uint8Array.of(255), { body: "/w==", encoding: "base64", size: 1 }],
])("a store gets %s in a form that JSON can hold", async (_, body, expected) => {
  const store = spiedStore();
  await caching([[200, {}, body]], { store }).get();
  expect(store.set.mock.lastCall[2]).toMatchObject(expected);
  expect(store.set.mock.lastCall[2]).not.toHaveProperty("lifetime");
});

test.each(["set", "version"])("a store whose %s fails is reported, and the call goes on", async (method) => {
  const onStoreError = vi.fn();
  const { get } = caching([[200]], {
    store: { ...spiedStore(), [method]: () => Promise.reject(DOWN) },
    onStoreError,
  });
  expect({ first: await get(), second: await get(), reported: onStoreError.mock.calls }).toEqual({
    first: "miss 1",
    second: "miss 2",
    reported: [[DOWN], [DOWN]],
  });
});

test("a store's version from before the request is given back with the entry", async () => {
  const store = { ...spiedStore(), version: async (url) => `version of ${url}` };
  await caching([[200]], { store }).get();
  expect(store.set.mock.lastCall[4]).toBe("version of http://h/");
});

describe("a deletion", () => {
  async function filled(replies) {
    const store = spiedStore();
    const onStoreError = vi.fn();
    const client = caching(replies, { store, onStoreError });
    for (const path of ["/a", "/b"]) await client.get(path);
    return { ...client, store, onStoreError };
  }

  test.each([
    ["a URL", "http://h/a", "delete"],
    ["a pattern", /a$/, "urls"],
  ])("of %s holds at once, and for nothing else, while the store is slow", async (_, target, method) => {
    const { cache, store, get } = await filled();
    store[method].mockImplementation((url) => delay(100).then(() => store.memory[method](url)));
    const dropping = cache.invalidate(target);
    const during = { a: await get("/a"), b: await get("/b") };
    await Promise.all([dropping, wait(1)]);

    expect({ during, first: await get("/a"), second: await get("/a") }).toEqual({
      during: { a: "miss 3", b: "hit 2" },
      first: "miss 4",
      second: "hit 4",
    });
  });

  test.each([
    ["a URL", "http://h/a", "delete"],
    ["a pattern", /a$/, "urls"],
  ])("of %s that fails rejects, and is made up for once the store is back", async (_, target, method) => {
    const { cache, store, get, onStoreError } = await filled();
    store[method].mockRejectedValue(DOWN);
    await expect(cache.invalidate(target)).rejects.toBe(DOWN);
    const down = { got: await get("/a"), reported: onStoreError.mock.calls.length };
    store[method].mockImplementation(store.memory[method]);

    expect({ down, first: await get("/a"), second: await get("/a"), other: await get("/b") }).toEqual({
      down: { got: "miss 3", reported: 1 },
      first: "miss 4",
      second: "hit 4",
      other: "hit 2",
    });
  });

  test("by pattern that has failed is made up for by a read of any URL", async () => {
    const { cache, store, get } = await filled();
    await get("/c");
    store.urls.mockRejectedValueOnce(DOWN).mockRejectedValueOnce(DOWN);
    for (const pattern of [/a$/, /c$/]) await cache.invalidate(pattern).catch(() => {});
    await get("/b");
    await wait(1);
    expect(await store.urls()).toEqual(["http://h/b"]);
  });

  test.each([
    [100, "hit 2"],
    [101, "miss 3"],
  ])("by pattern that has failed %i times makes another URL a %s", async (count, expected) => {
    const { cache, store, get } = await filled();
    store.urls.mockRejectedValue(DOWN);
    for (let index = 0; index < count; index++) await cache.invalidate(/a$/).catch(() => {});
    expect(await get("/b")).toBe(expected);
  });

  test("by pattern in a store that cannot list its URLs rejects, and leaves the store in use", async () => {
    const { cache, get } = caching([[200]], { store: { ...spiedStore(), urls: undefined } });
    await get();
    await expect(cache.clear()).rejects.toThrow(TypeError);
    expect(await get()).toBe("hit 1");
  });

  test("waits for a set that is under way", async () => {
    const store = spiedStore();
    store.set.mockImplementation((...all) => delay(100).then(() => store.memory.set(...all)));
    const { cache, get } = caching([[200]], { store });
    const reading = get();
    await wait(0.05);
    await Promise.all([cache.invalidate("http://h/"), reading, wait(1)]);
    expect(await store.urls()).toEqual([]);
  });

  test("by pattern keeps the matching reads that are under way out of the store", async () => {
    const { cache, get } = caching([after(100), after(100), [200]]);
    const reading = Promise.all([get("/a"), get("/b")]);
    await wait(0.05);
    await Promise.all([cache.invalidate("a"), reading, wait(1)]);
    expect({ a: await get("/a"), b: await get("/b") }).toEqual({ a: "miss 3", b: "hit 2" });
  });

  test("after a write is waited for by the call, and its failure is only reported", async () => {
    const { api, store, onStoreError } = await filled();
    store.delete.mockImplementation(() => delay(100).then(() => Promise.reject(DOWN)));
    const start = Date.now();
    const writing = api.put("/a").then(({ error }) => ({ error, ms: Date.now() - start }));
    await wait(1);

    expect(await writing).toEqual({ error: null, ms: 100 });
    expect(onStoreError).toHaveBeenCalledWith(DOWN);
  });

  test.each([
    ["PUT", [502], ["http://h/b"]],
    ["PUT", [400], ["http://h/a", "http://h/b"]],
    ["PUT", [200, { "content-location": "b" }], []],
    ["PUT", [200, { location: "http://other/b" }], ["http://h/b"]],
    ["OPTIONS", [200], ["http://h/a", "http://h/b"]],
  ])("after a %s to /a that gets %j leaves %j", async (method, reply, urls) => {
    const { api, store } = await filled([[200], [200], reply]);
    await api("/a", { method });
    expect(await store.urls()).toEqual(urls);
  });
});

describe("of two reads of one request", () => {
  test.each([{}, control("max-age=9")])(
    "the later one has the last word, if the answers say %j",
    async (headers) => {
      const { get } = caching([after(200, [200, headers]), after(100, [200, headers])]);
      await Promise.all([get(), get("/", { cache: "reload" }), wait(1)]);
      expect(await get()).toBe("hit 2");
    },
  );

  test.each([
    [{}, 1],
    [{ cache: "reload" }, 2],
    [{ cache: "no-cache" }, 2],
    [{ method: "HEAD" }, 2],
    [{ responseType: "stream" }, 2],
    [{ timeout: 5000 }, 2],
    [{ headers: { range: "bytes=0-0" } }, 2],
  ])("a second with %j makes %i requests at once", async (options, count) => {
    const { get, fetch } = caching([after(100)]);
    await Promise.all([get(), get("/", options), wait(1)]);
    expect(fetch.times()).toEqual(Array(count).fill(0));
  });

  test("those with other headers share a second request among themselves", async () => {
    const { get, fetch } = caching([after(100)]);
    const other = { headers: { "x-a": "1" } };
    const [first, second, third] = await Promise.all([get(), get("/", other), get("/", other), wait(1)]);

    expect({ first, second, third, times: fetch.times() }).toEqual({
      first: "miss 1",
      second: "miss 2",
      third: "hit 2",
      times: [0, 100],
    });
  });

  test("those who cannot have the first answer all go at once", async () => {
    const { get, fetch } = caching([after(100, [200, control("no-store")])]);
    await Promise.all([get(), get(), get(), wait(1)]);
    expect(fetch.times()).toEqual([0, 100, 100]);
  });

  test.each([
    [{}, { first: "miss 1", second: "hit 1" }],
    [{ dedupeKey: "k" }, { first: "undefined abort", second: "miss 2" }],
  ])("in a page, with %j, they end as %j", async (options, expected) => {
    vi.stubGlobal("document", {});
    const { get } = caching([after(100)], {}, options);
    const [first, second] = await Promise.all([get(), delay(10).then(() => get()), wait(1)]);
    expect({ first, second }).toEqual(expected);
  });
});
