// The store on each kind of storage. e2e/runtimes has SQLite, IndexedDB, and processes that are killed.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createFetchClient } from "callapi";
import { cachePlugin, keyValueCacheStore } from "callapi/plugins";
import Keyv from "keyv";
import Keyv6 from "keyv-6";
import { createStorage, prefixStorage } from "unstorage";
import fsDriver from "unstorage/drivers/fs";
import fsLiteDriver from "unstorage/drivers/fs-lite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { useFakeClock } from "#test/clock";
import { serve } from "#test/server";

function folder() {
  const path = mkdtempSync(join(tmpdir(), "callapi-store-"));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

/** `open()` gives a new instance on the same data, as another process has. `keys()` tells what is really there. */
function onFiles(driver, base) {
  return {
    open: () => createStorage({ driver: driver({ base }) }),
    keys: () => fsLiteDriver({ base }).getKeys(),
  };
}

function onKeyv(Class) {
  const map = new Map();
  return {
    open: () => new Class({ store: map }),
    keys: async () => [...map.keys()].map((key) => key.replace("keyv:", "")),
  };
}

const STORAGES = {
  "unstorage on files": () => onFiles(fsLiteDriver, folder()),
  // This driver lists no key under node_modules, where build tools keep their caches.
  "unstorage under node_modules": () => onFiles(fsDriver, join(folder(), "node_modules/.cache/tool")),
  "unstorage with a prefix": () => {
    const all = createStorage();
    return { open: () => prefixStorage(all, "http"), keys: () => prefixStorage(all, "http").getKeys() };
  },
  "Keyv 5": () => onKeyv(Keyv),
  "Keyv 6": () => onKeyv(Keyv6),
};

const MINUTE = 60_000;
const entry = (body, requestedAt = 0) => ({ version: 1, headers: [], body, size: body.length, requestedAt });
const read = (storage, key) => (storage.getItem ? storage.getItem(key) : storage.get(key));
const write = (storage, key, text) => (storage.setItem ? storage.setItem(key, text) : storage.set(key, text));
const bodiesIn = (store, urls) => Promise.all(urls.map(async (url) => (await store.get(url, "x"))?.body));

describe.each(Object.keys(STORAGES))("%s", (name) => {
  function setUp(settings) {
    const { open, keys } = STORAGES[name]();
    const openStore = (more) => keyValueCacheStore(open(), { ...settings, ...more });
    const errors = [];

    /** A client that shares nothing with the others but the storage's data. */
    function openClient(baseURL) {
      const cache = cachePlugin({ store: openStore(), onStoreError: (error) => errors.push(error) });
      const api = createFetchClient({ baseURL, plugins: [cache] });
      async function get(path, options) {
        let status = "";
        const { data, error } = await api(path, {
          ...options,
          onResponse: (ctx) => (status = ctx.cacheStatus),
        });
        return { status, data: error ?? data };
      }
      return { api, cache, get };
    }
    const texts = async () => Promise.all((await keys()).map((key) => read(open(), key)));
    return { open, keys, texts, openStore, openClient, errors };
  }

  test("a new client gets a hit, or a 304, and binary bodies are intact", async () => {
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const server = await serve(({ url, headers }) => {
      if (url === "/bytes") return [200, bytes, { "content-type": "a/b" }];
      return headers["if-none-match"]
        ? [304]
        : [200, { text: "é€😀" }, { etag: '"1"', "cache-control": "no-cache" }];
    });
    const { openClient, errors } = setUp();
    for (const path of ["/bytes", "/text"]) await openClient(server.url).get(path);

    const binary = await openClient(server.url).get("/bytes", { responseType: "arrayBuffer" });
    expect({ ...binary, data: Buffer.from(binary.data) }).toEqual({ status: "hit", data: bytes });
    expect(await openClient(server.url).get("/text")).toEqual({
      status: "revalidated",
      data: { text: "é€😀" },
    });
    expect(errors).toEqual([]);
  });

  test("keys are safe file names, users stay apart, and no credential is stored", async () => {
    const server = await serve((_, __, index) => [200, { index }, { "set-cookie": "sid=hush-cookie" }]);
    const { openClient, keys, texts } = setUp();
    const getAs = (user) =>
      openClient(server.url).get(`/../CON/a:b/${"É".repeat(300)}?api_key=hush-key`, { auth: `hush-${user}` });

    expect([await getAs("ann"), await getAs("bob"), await getAs("ann")]).toEqual([
      { status: "miss", data: { index: 0 } },
      { status: "miss", data: { index: 1 } },
      { status: "hit", data: { index: 0 } },
    ]);
    expect(await keys()).toEqual(Array(4).fill(expect.stringMatching(/^callapi-[a-z\d-]{5,65}$/)));
    expect(`${await texts()}`).not.toContain("hush");
  });

  test.each([
    ["a write", ({ api }) => api.put("/doc")],
    ["a pattern", ({ cache }) => cache.invalidate(/doc/)],
    ["clear()", ({ cache }) => cache.clear()],
  ])(
    "%s in another process drops the entry, and keeps out an answer that is on its way",
    async (_, invalidate) => {
      let meanwhile = null;
      const server = await serve(async ({ method }, _, index) => {
        if (method === "GET") await meanwhile?.();
        return [200, { index }];
      });
      const { openClient } = setUp();
      const [reader, writer] = [openClient(server.url), openClient(server.url)];

      await reader.get("/doc");
      await invalidate(writer);
      meanwhile = () => invalidate(writer);
      const afterInvalidation = await reader.get("/doc");
      meanwhile = null;
      const afterOverlap = await reader.get("/doc");

      expect([afterInvalidation.status, afterOverlap.status]).toEqual(["miss", "miss"]);
      expect(await writer.get("/doc")).toEqual({ ...afterOverlap, status: "hit" });
    },
  );

  test("an entry that lands after its URL was deleted is never served", async () => {
    const { open, keys, openStore } = setUp();
    await openStore().set("a", "x", entry("old"), MINUTE);
    const key = (await keys()).find((each) => each.length > 70);
    const text = await read(open(), key);

    await openStore().delete("a");
    await write(open(), key, text);
    expect(await openStore().get("a", "x")).toBeUndefined();
    await openStore().version("a");
    await write(open(), key, text);
    expect(await openStore().get("a", "x")).toBeUndefined();
  });

  test("clear() leaves nothing to serve of a URL that two processes have lost from the index", async () => {
    const { open, openStore } = setUp();
    await openStore().set("a", "x", entry("a"), MINUTE);
    const earlier = await read(open(), "callapi-index");
    await openStore().set("b", "x", entry("b"), MINUTE);
    await write(open(), "callapi-index", earlier);

    await cachePlugin({ store: openStore() }).clear();
    expect(await bodiesIn(openStore(), ["a", "b"])).toEqual([undefined, undefined]);
  });

  test("an older answer does not replace a newer one", async () => {
    const store = setUp().openStore();
    const version = await store.version("a");
    await store.set("a", "x", entry("newer", 2), MINUTE, version);
    await store.set("a", "x", entry("older", 1), MINUTE, version);
    expect(await store.get("a", "x")).toEqual(entry("newer", 2));
  });

  test("over maxSize, the least recently used goes, whichever process stored it", async () => {
    const { openStore, keys } = setUp({ maxSize: 3 });
    for (const url of ["a", "b", "c"]) await openStore().set(url, "x", entry(url), MINUTE);
    const store = openStore();
    await store.get("a", "x");
    await store.set("d", "x", entry("d"), MINUTE);

    expect(await bodiesIn(openStore(), ["a", "b", "c", "d"])).toEqual(["a", undefined, "c", "d"]);
    // A marker and an entry for each URL, and the index.
    expect(await keys()).toHaveLength(7);
  });

  test("all that is stored stays within maxBytes, and a larger entry displaces only its own older one", async () => {
    const { openStore, texts } = setUp({ maxBytes: 10_000 });
    const store = openStore();
    const urls = Array.from({ length: 40 }, (_, index) => `http://h/${index}`);
    const count = async () => (await bodiesIn(store, urls)).filter(Boolean).length;

    await Promise.all(urls.slice(20).map((url) => store.set(url, "x", entry("€".repeat(500)), MINUTE)));
    for (const url of urls.slice(0, 20)) await store.set(url, "x", entry("€".repeat(500)), MINUTE);
    expect(Buffer.byteLength((await texts()).join(""))).toBeLessThanOrEqual(10_000);
    expect(await count()).toBe(4);

    await store.set(urls[19], "x", entry("a".repeat(10_000)), MINUTE);
    expect(await count()).toBe(3);
  });

  test("what has expired is a miss, and the next write removes it", async () => {
    useFakeClock(["Date"]);
    const { openStore, keys } = setUp();
    await openStore().set("read", "x", entry("read"), MINUTE);
    await openStore().set("unread", "x", entry("unread"), 5 * MINUTE);
    await openStore().version("never stored");

    vi.advanceTimersByTime(MINUTE);
    expect(await bodiesIn(openStore(), ["read", "unread"])).toEqual([undefined, "unread"]);
    vi.advanceTimersByTime(10 * MINUTE);
    await openStore().set("endless", "x", entry("endless"), Infinity);
    expect({ urls: await openStore().urls(), keys: (await keys()).length }).toEqual({
      urls: ["endless"],
      keys: 3,
    });
    expect(await bodiesIn(openStore(), ["endless"])).toEqual(["endless"]);
  });

  test("URLs whose answers are never stored take bounded room", async () => {
    const { openStore, keys } = setUp({ maxSize: 2 });
    const store = openStore();
    await Promise.all(Array.from({ length: 130 }, (_, index) => store.version(`http://h/${index}`)));
    expect(await keys()).toHaveLength(101);
  });

  test.each([
    ["cut short", (text) => text.slice(0, -9)],
    ["empty", () => ""],
    ["a mix of two writes that is valid JSON", (text) => text.replace(/stored|http|rows/, "others")],
    ["of a later format", (text) => text.replace("kv1", "kv2")],
  ])("any value that is %s is a miss at worst, and is repaired", async (_, spoil) => {
    const server = await serve(() => [200, { text: "stored" }]);

    for (const index of [0, 1, 2]) {
      const { open, keys, openClient } = setUp();
      await openClient(server.url).get("/");
      const key = (await keys()).sort()[index];
      await write(open(), key, spoil(await read(open(), key)));

      expect((await openClient(server.url).get("/")).data).toEqual({ text: "stored" });
      expect(await openClient(server.url).get("/")).toEqual({ status: "hit", data: { text: "stored" } });
    }
  });

  test("clear() leaves the user's keys and another prefix alone", async () => {
    const { open, openStore, keys } = setUp();
    await write(open(), "callapi-settings", "mine");
    await openStore({ prefix: "callapi-2" }).set("a", "x", entry("other"), MINUTE);
    await openStore().set("a", "x", entry("ours"), MINUTE);
    await cachePlugin({ store: openStore() }).clear();

    expect(await bodiesIn(openStore({ prefix: "callapi-2" }), ["a"])).toEqual(["other"]);
    expect((await keys()).filter((key) => !key.startsWith("callapi-2-")).sort()).toEqual([
      "callapi-index",
      "callapi-settings",
    ]);
  });
});

test("a read gets a whole entry while its own process is writing that file", async () => {
  const store = keyValueCacheStore(STORAGES["unstorage on files"]().open());
  await store.set("a", "x", entry("a"), MINUTE);
  let isWriting = true;

  async function rewrite() {
    for (let count = 0; count < 10; count++) await store.set("a", "x", entry("a"), MINUTE);
    isWriting = false;
  }
  async function readMeanwhile() {
    while (isWriting) expect(await bodiesIn(store, ["a"])).toEqual(["a"]);
  }
  await Promise.all([rewrite(), readMeanwhile()]);
});

test("the ttl of a Keyv instance does not cut an entry's life short", async () => {
  useFakeClock(["Date"]);
  for (const Class of [Keyv, Keyv6]) {
    const store = keyValueCacheStore(new Class({ ttl: 1000 }));
    await store.set("a", "x", entry("a"), MINUTE);
    vi.advanceTimersByTime(MINUTE - 1);
    expect(await bodiesIn(store, ["a"])).toEqual(["a"]);
  }
});

test("a wrong storage or setting is refused by name", () => {
  expect(() => keyValueCacheStore(fsLiteDriver)).toThrow("needs an unstorage instance");
  expect(() => keyValueCacheStore(new Keyv(), "cache")).toThrow("settings of keyValueCacheStore must be");
  expect(() => keyValueCacheStore(new Keyv(), { maxBytes: "1mb" })).toThrow("maxBytes must be a number");
  expect(() => keyValueCacheStore(new Keyv(), { prefix: "../up" })).toThrow("prefix must be");
});
