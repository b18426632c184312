// A storage that is full or down, and a lock that does not come.
import { createFetchClient, delay } from "callapi";
import { cachePlugin, keyValueCacheStore } from "callapi/plugins";
import Keyv from "keyv";
import Keyv6 from "keyv-6";
import { createStorage } from "unstorage";
import { describe, expect, test, vi } from "vitest";
import { stubFetch, useFakeClock } from "#test/clock";
import { serve } from "#test/server";

/** Like a disk, it keeps the start of a value for which it has too little `room`. */
class Disk {
  files = new Map();
  room = Infinity;
  isDown = false;

  #files() {
    if (this.isDown) throw new Error("EIO");
    return this.files;
  }
  get = async (key) => this.#files().get(key);
  delete = async (key) => this.#files().delete(key);
  has = async (key) => this.#files().has(key);
  clear = async () => this.#files().clear();
  list = async () => [...this.#files().keys()];
  set = async (key, text) => {
    this.#files().delete(key);
    const free = Math.max(0, this.room - [...this.files.values()].join("").length);
    this.files.set(key, text.slice?.(0, free) ?? text);
    if (text.length > free) throw new Error("ENOSPC");
    return true;
  };
}

const WRAPPERS = {
  unstorage: (disk) =>
    createStorage({
      driver: { getItem: disk.get, setItem: disk.set, removeItem: disk.delete, getKeys: disk.list },
    }),
  "Keyv 5": (disk) => new Keyv({ store: disk }).on("error", () => {}),
  "Keyv 6": (disk) => new Keyv6({ store: disk }).on("error", () => {}),
};

describe.each(Object.keys(WRAPPERS))("%s", (name) => {
  async function setUp() {
    let version = 0;
    const server = await serve(({ method }) => [
      200,
      { version: method === "GET" ? version : ++version, padding: "x".repeat(1000) },
    ]);
    const [disk, errors] = [new Disk(), []];

    function open() {
      const store = keyValueCacheStore(WRAPPERS[name](disk));
      const cache = cachePlugin({ store, onStoreError: (error) => errors.push(error) });
      const api = createFetchClient({ baseURL: server.url, throwOnError: true, plugins: [cache] });
      return { api, cache, versionOf: async (path) => (await api(path)).data.version };
    }
    return { server, disk, errors, open };
  }

  test.each([0, 100, 250, 600])(
    "with room for %i characters, calls succeed, and caching resumes",
    async (room) => {
      const { server, disk, errors, open } = await setUp();
      const { versionOf } = open();

      disk.room = room;
      expect([await versionOf("/a"), await versionOf("/a")]).toEqual([0, 0]);
      expect({ requests: server.requests.length, isTold: errors.length > 0 }).toEqual({
        requests: 2,
        isTold: true,
      });

      disk.room = Infinity;
      await versionOf("/a");
      await open().versionOf("/a");
      expect(server.requests).toHaveLength(3);
    },
  );

  test("on a full disk, a write still invalidates for every process", async () => {
    const { disk, open } = await setUp();
    await open().versionOf("/a");

    disk.room = 0;
    await open().api.put("/a");
    expect(await open().versionOf("/a")).toBe(1);
    disk.room = Infinity;
    expect(await open().versionOf("/a")).toBe(1);
  });

  test("while it is down calls succeed and clear() rejects, and a write's invalidation is made up for", async () => {
    const { disk, open } = await setUp();
    const { api, versionOf } = open();
    await versionOf("/a");

    disk.isDown = true;
    await api.put("/a");
    expect([await versionOf("/a"), await versionOf("/b")]).toEqual([1, 1]);
    await expect(open().cache.clear()).rejects.toThrow();

    disk.isDown = false;
    expect([await versionOf("/a"), await open().versionOf("/a")]).toEqual([1, 1]);
  });
});

test.each([
  ["the store", undefined],
  [
    "a middleware",
    (ctx) => (url, init) => ctx.fetchImpl(url, init).then((response) => delay(1000).then(() => response)),
  ],
])(
  "with a storage that hangs, a write ends at a deadline that finds it waiting for %s",
  async (_, fetchMiddleware) => {
    useFakeClock();
    const store = keyValueCacheStore({ ...createStorage(), removeItem: () => new Promise(() => {}) });
    const api = createFetchClient({ customFetchImpl: stubFetch(), plugins: [cachePlugin({ store })] });
    const ended = vi.fn();

    api.put("http://h/doc", { totalTimeout: 500, fetchMiddleware }).then(({ error }) => ended(error.kind));
    await vi.advanceTimersByTimeAsync(500);
    expect(ended).toHaveBeenCalledWith("timeout");
  },
);

describe("Web Locks", () => {
  const entry = { version: 1, headers: [], body: "a", size: 1 };

  test("a write goes on where the lock is refused", async () => {
    const request = vi.fn(() => Promise.reject(new DOMException("Sandboxed", "SecurityError")));
    vi.stubGlobal("navigator", { locks: { request } });
    const store = keyValueCacheStore(createStorage());

    await store.set("a", "x", entry, 60_000);
    expect(request.mock.calls[0][0]).toBe("callapi:cache:callapi");
    expect(await store.get("a", "x")).toEqual(entry);
  });

  test("a write waits two seconds for a tab that keeps the lock", async () => {
    useFakeClock();
    const request = (_, { signal }) => new Promise((_, reject) => signal.addEventListener("abort", reject));
    vi.stubGlobal("navigator", { locks: { request } });
    const store = keyValueCacheStore(createStorage());

    const setting = store.set("a", "x", entry, 60_000);
    await vi.advanceTimersByTimeAsync(1999);
    expect(await store.get("a", "x")).toBeUndefined();
    await vi.advanceTimersByTimeAsync(1);
    await setting;
    expect(await store.get("a", "x")).toEqual(entry);
  });
});
