// A storage whose operations hang, and may land later.
import { createFetchClient, delay } from "callapi";
import { cachePlugin, keyValueCacheStore } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { stubFetch, useFakeClock } from "#test/clock";

/** Runs the clock for `ms`, and gives what `work` has come to by then. */
async function after(ms, work) {
  let result = "pending";
  work.then(
    (value) => (result = value),
    (error) => (result = error),
  );
  await vi.advanceTimersByTimeAsync(ms);
  return result;
}

const SHAPES = {
  unstorage: ({ get, set, remove, list }) => ({
    getItem: get,
    setItem: set,
    removeItem: remove,
    getKeys: list,
  }),
  Keyv: ({ get, set, remove }) => ({ get, set, delete: remove }),
};

describe.each(Object.keys(SHAPES))("%s", (shape) => {
  function setUp(settings) {
    useFakeClock();
    const map = new Map();
    const disk = { hangs: () => false, late: [] };
    const errors = [];
    let version = 0;

    const operation =
      (name, run) =>
      async (...args) => {
        if (disk.hangs(name, ...args)) await new Promise((land) => disk.late.push(land));
        return run(...args);
      };
    const operations = {
      get: operation("get", (key) => map.get(key)),
      set: operation("set", (key, text) => map.set(key, text)),
      remove: operation("remove", (key) => map.delete(key)),
      list: operation("list", () => [...map.keys()]),
    };
    const customFetchImpl = stubFetch((_, __, { method }) =>
      Response.json({ version: method === "GET" ? version : ++version }),
    );

    function open() {
      const store = keyValueCacheStore(SHAPES[shape](operations), settings);
      const cache = cachePlugin({ store, onStoreError: (error) => errors.push(error.message) });
      const api = createFetchClient({ baseURL: "http://h", customFetchImpl, plugins: [cache] });
      return { api, cache, get: (path) => api(path).then(({ data }) => data.version) };
    }
    return { disk, errors, open, calls: customFetchImpl.calls };
  }

  test.each(["get", "set", "get set remove list"])(
    "a hang in %s costs one timeout, and caching resumes",
    async (names) => {
      const { disk, errors, open, calls } = setUp({ timeout: 200 });
      const { get } = open();

      disk.hangs = (name) => names.includes(name);
      expect(await after(200, Promise.all([get("/a"), get("/b")]))).toEqual([0, 0]);
      expect(errors[0]).toMatch(/keyValueCacheStore.*timeout \(200 ms\)/);

      disk.hangs = () => false;
      await vi.advanceTimersByTimeAsync(200);
      await get("/a");
      await get("/a");
      expect(calls).toHaveLength(3);
    },
  );

  test("clear() rejects", async () => {
    const { disk, open } = setUp();
    await open().get("/a");
    disk.hangs = () => true;
    expect(await after(1000, open().cache.clear())).toBeInstanceOf(Error);
  });

  test.each([1, 2, 3, 4])("an invalidation holds when write %i lands after it", async (nth) => {
    const { disk, open } = setUp();
    const { api, get } = open();
    let writes = 0;

    disk.hangs = (name) => name === "set" && ++writes === nth;
    expect(await after(1000, get("/a"))).toBe(0);
    await api.put("/a");
    expect(disk.late).toHaveLength(1);
    disk.late[0]();
    await vi.advanceTimersByTimeAsync(0);
    expect([await open().get("/a"), await get("/a")]).toEqual([1, 1]);
  });

  test("right after a hang, an invalidation still reaches other processes", async () => {
    const { disk, open } = setUp();
    const { api, get } = open();
    await get("/a");

    disk.hangs = () => true;
    await after(1000, get("/b"));
    disk.hangs = () => false;
    await api.put("/a");
    expect(await open().get("/a")).toBe(1);
  });
});

test("a long search of a Keyv is no hang", async () => {
  useFakeClock();
  const map = new Map();
  const store = keyValueCacheStore({
    get: (key) => map.get(key),
    set: (key, text) => map.set(key, text),
    delete: (key) => map.delete(key),
    async *iterator() {
      for (const key of "abc") yield delay(600).then(() => [key]);
    },
  });
  expect(await after(1800, store.version("a"))).toMatch(/^[\da-f-]{36}$/);
});
