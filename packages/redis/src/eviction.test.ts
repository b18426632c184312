import { readFileSync } from "node:fs";
import { createFetchClient, delay } from "callapi";
import { cachePlugin } from "callapi/plugins";
import { redisCacheStore } from "callapi/redis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { useFakeClock } from "#test/clock";
import { clients, hasRedis, startRedis } from "#test/redis";

/** Each instance has its own connection, store and plugin, as another process would. */
async function setUp(...flags) {
  const redis = await startRedis(...flags);
  const origin = { value: 0, reads: 0, hold: async () => {} };
  onTestFinished(() => redis.destroy());

  async function customFetchImpl(_, { method }) {
    const value = method === "PUT" ? ++origin.value : origin.value;
    if (method === "GET" && ++origin.reads) await origin.hold();
    return Response.json(value, { headers: { "cache-control": "max-age=600" } });
  }

  async function instance() {
    const [client, close] = await clients.ioredis(redis.port);
    const cache = cachePlugin({ store: redisCacheStore(client) });
    onTestFinished(close);
    return {
      client,
      cache,
      api: createFetchClient({
        baseURL: "https://api.example.com",
        customFetchImpl,
        plugins: [cache],
        resultMode: "onlyData",
      }),
    };
  }
  return { origin, instance };
}

/** Holds the next read at the server until the returned function is called. */
async function holdNextRead(origin, start) {
  let release = null;
  origin.hold = () =>
    new Promise((resolve) => {
      release = resolve;
      origin.hold = async () => {};
    });
  const call = start();
  await vi.waitUntil(() => release, { interval: 2 });
  return () => release() ?? call;
}

describe.runIf(hasRedis)("instances on one Redis", () => {
  test.each(["write", "clear"])("neither store nor join a read from before another's %s", async (how) => {
    const { origin, instance } = await setUp();
    const [a, b] = [await instance(), await instance()];

    for (const joins of [false, true]) {
      const path = `/${joins}`;
      const finish = await holdNextRead(origin, () => a.api(path));
      await (how === "write" ? b.api.put(path) : ++origin.value && b.cache.clear());
      const later = joins ? a.api(path) : origin.value;
      await delay(30);
      await finish();
      expect([await later, await a.api(path), await b.api(path)]).toEqual(Array(3).fill(origin.value));
    }
  });

  test("do not put an older response over a newer one", async () => {
    const { origin, instance } = await setUp();
    const [a, b] = [await instance(), await instance()];
    const finish = await holdNextRead(origin, () => a.api("/"));

    origin.value++;
    await delay(5);
    await b.api("/");
    await finish();
    expect(await a.api("/")).toBe(1);
  });

  test.each([
    "allkeys-lru",
    "allkeys-lfu",
    "allkeys-random",
    "volatile-lru",
    "volatile-lfu",
    "volatile-random",
    "volatile-ttl",
  ])("invalidate under memory pressure with %s", async (policy) => {
    const { origin, instance } = await setUp("--maxmemory", "3mb", "--maxmemory-policy", policy);
    const { api, cache, client } = await instance();
    const paths = Array.from({ length: 60 }, (_, index) => `/${index}`);
    const readAll = () => Promise.all(paths.map((path) => api(path)));

    for (let round = 0; round < 4; round++) {
      for (let wave = 0; wave < 6; wave++) {
        await readAll();
        for (let n = 0; n < 20; n++)
          await client.set(`${round} ${wave} ${n}`, "x".repeat(10_000), "EX", 1000 + n * 400).catch(() => {});
      }
      const written = ++origin.value;
      await (round % 2 ? cache.clear() : Promise.all(paths.map((path) => api.put(path))));
      expect((await readAll()).filter((value) => value < written)).toEqual([]);
    }
    expect([/evicted_keys:[1-9]/.test(await client.info("stats")), origin.reads < 28 * paths.length]).toEqual(
      [true, true],
    );
  });

  test.each(["cache:{*}", "cache:urls"])("invalidate when %s is gone, before or after", async (pattern) => {
    const { origin, instance } = await setUp();
    const { api, cache, client } = await instance();
    const evict = async () => {
      for (const key of await client.keys(`callapi:${pattern}`)) await client.del(key);
    };

    for (const invalidate of [() => api.put("/"), () => ++origin.value && cache.clear()]) {
      await Promise.all([api("/"), api("/", { auth: "t" })]);
      await evict();
      await invalidate();
      await evict();
      expect([await api("/"), await api("/", { auth: "t" })]).toEqual([origin.value, origin.value]);
    }
  });

  test.each([
    ["write", true],
    ["write", false],
    ["clear", true],
    ["clear", false],
  ])("serve an entry of format 1 until a %s (indexed: %s)", async (how, isIndexed) => {
    const { api, cache, client } = await (await setUp()).instance();
    const entries = JSON.parse(readFileSync(new URL("entries-v1.json", import.meta.url), "utf8"));
    const never = Date.now() + 1e6;

    await client.mset(entries);
    if (isIndexed) {
      for (const key of Object.keys(entries))
        await client.zadd(key.replace(/}.*/, "}"), never, key.replace(/.*}:/, ""));
      await client.zadd("callapi:cache:urls", never, "https://api.example.com/logo");
    }
    useFakeClock(["Date"]);
    expect(await api("/logo")).toBeInstanceOf(Blob);
    await (how === "write" ? api.put("/logo") : cache.clear());
    expect(await api("/logo")).toBeTypeOf("number");
  });

  test("go on reading and invalidating when Redis is full", async () => {
    const { origin, instance } = await setUp();
    const { api, client } = await instance();

    await api("/a");
    await client.config("SET", "maxmemory", "1");
    await api("/b");
    expect([await api("/a"), origin.reads]).toEqual([0, 2]);
    expect([await api.put("/a"), await api("/a")]).toEqual([1, 1]);
  });

  test("refuse a client of the wrong shape by name", async () => {
    const { client } = await (await setUp()).instance();
    expect(() => redisCacheStore(client.pipeline())).toThrow("not a pipeline");
    expect(() => redisCacheStore({ eval(_script, _keys, _args) {} })).toThrow("eval(script, keys, args)");
    await expect(redisCacheStore({ eval: () => true }).get("u", "v")).rejects.toThrow(
      "ioredis or a redis client",
    );
  });
});
