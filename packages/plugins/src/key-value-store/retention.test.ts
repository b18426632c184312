// How long the store keeps what it is given.
import { createFetchClient } from "callapi";
import { cachePlugin, keyValueCacheStore, memoryCacheStore } from "callapi/plugins";
import Keyv from "keyv";
import { createStorage } from "unstorage";
import { expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

const DAY = 86_400_000;
const ETAG = { etag: '"1"' };
const MODIFIED = { "last-modified": "Mon, 01 Dec 2025 00:00:00 GMT" };
const onUnstorage = (settings) => keyValueCacheStore(createStorage(), settings);

test.each([
  ["an ETag", onUnstorage, ETAG, 29, "revalidated"],
  ["Last-Modified", onUnstorage, MODIFIED, 29, "revalidated"],
  ["Keyv", () => keyValueCacheStore(new Keyv()), ETAG, 29, "revalidated"],
  ["a long life", onUnstorage, { ...ETAG, "cache-control": "max-age=3456000" }, 69, "revalidated"],
  ["an ETag", onUnstorage, ETAG, 31, "miss"],
  ["keepStale: 0", () => onUnstorage({ keepStale: 0 }), ETAG, 1, "miss"],
  ["keepStale: Infinity", () => onUnstorage({ keepStale: Infinity }), ETAG, 999, "revalidated"],
  ["the memory store", memoryCacheStore, ETAG, 1, "miss"],
])("a stale entry is kept for a 304 (%s, case %#)", async (_, open, headers, days, expected) => {
  useFakeClock();
  const seen = [];
  const api = createFetchClient({
    customFetchImpl: stubFetch((_, __, init) =>
      init.headers["If-None-Match"] || init.headers["If-Modified-Since"]
        ? status(304)
        : Response.json({}, { headers: { "cache-control": "max-age=60", ...headers } }),
    ),
    plugins: [cachePlugin({ store: open() })],
    onResponse: ({ cacheStatus }) => void seen.push(cacheStatus),
  });

  await api("http://h/a");
  vi.setSystemTime(Date.now() + days * DAY);
  await api("http://h/a");
  expect(seen).toEqual(["miss", expected]);
});

test("an entry that cannot be revalidated is not kept longer", async () => {
  useFakeClock();
  const store = onUnstorage();
  await store.set("a", "x", { version: 1, headers: [], body: "", size: 0 }, 1000);
  vi.setSystemTime(Date.now() + 1000);
  expect(await store.get("a", "x")).toBeUndefined();
});

test("responses that are not stored leave at most 100 keys in a small store, for ten minutes", async () => {
  useFakeClock();
  const storage = createStorage();
  const api = createFetchClient({
    customFetchImpl: stubFetch(() => status(200, { "cache-control": "no-store" })),
    plugins: [cachePlugin({ store: keyValueCacheStore(storage, { maxSize: 5 }) })],
  });

  for (let index = 0; index < 120; index++) await api(`http://h/${index}`);
  expect(await storage.getKeys()).toHaveLength(100 + 1);
  vi.setSystemTime(Date.now() + 600_000);
  await api("http://h/last");
  expect(await storage.getKeys()).toHaveLength(1 + 1);
});
