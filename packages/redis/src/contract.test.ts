// One suite for every store: in memory, and on Redis through each client, alone and as a cluster.
import { randomUUID } from "node:crypto";
import { createFetchClient, delay } from "callapi";
import { cachePlugin, memoryCacheStore, memoryRateLimitStore, rateLimitPlugin } from "callapi/plugins";
import { redisCacheStore, redisLock, redisRateLimitStore } from "callapi/redis";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { clients, hasRedis, startCluster, startRedis } from "#test/redis";
import { serve } from "#test/server";

const servers = {};
beforeAll(async () => {
  if (!hasRedis) return;
  Object.assign(servers, { alone: await startRedis(), cluster: await startCluster() });
  return () => Promise.all(Object.values(servers).map((server) => server.destroy()));
}, 40_000);

describe.for(["memory", ...Object.keys(clients)])("%s", (name) => {
  const inMemory = name === "memory";
  const it = test.runIf(inMemory || hasRedis);
  let client = null;

  beforeAll(async () => {
    if (inMemory || !hasRedis) return;
    const [opened, close] = await clients[name](servers[name.includes("cluster") ? "cluster" : "alone"].port);
    client = opened;
    return close;
  });

  const options = (more) => ({ prefix: `${randomUUID()}:`, fallback: "refuse", timeout: 5000, ...more });
  const cacheStore = () => (inMemory ? memoryCacheStore() : redisCacheStore(client, options()));
  const rateStore = () => (inMemory ? memoryRateLimitStore() : redisRateLimitStore(client, options()));
  const entry = (body) => ({ version: 1, headers: [], body, size: body.length });

  it("a cache store keeps variants apart, and deletes all those of one URL", async () => {
    const store = cacheStore();
    const keys = [
      ["http://h/{a}*", "x"],
      ["http://h/{a}*", "y"],
      ["http://h/é", "x"],
    ];
    const bodies = () => Promise.all(keys.map(async (key) => (await store.get(...key))?.body));

    await store.set(...keys[0], entry("old"), 60_000);
    for (const [index, key] of keys.entries()) await store.set(...key, entry(`${index}`), 60_000);
    expect([await bodies(), [...(await store.urls())].sort()]).toEqual([
      ["0", "1", "2"],
      ["http://h/{a}*", "http://h/é"],
    ]);

    await store.delete("http://h/{a}*");
    expect([await bodies(), [...(await store.urls())]]).toEqual([
      [undefined, undefined, "2"],
      ["http://h/é"],
    ]);
  });

  it("a cache store lets an entry expire, and lists many URLs", async () => {
    const store = cacheStore();
    await store.set("short", "x", entry(""), 30);
    await vi.waitFor(async () => expect(await store.get("short", "x")).toBeUndefined());

    await Promise.all(
      Array.from({ length: 900 }, (_, n) => store.set(`http://h/${n}`, "x", entry(""), 60_000)),
    );
    expect([...(await store.urls())].filter((url) => url !== "short")).toHaveLength(900);
  });

  it("a binary body comes back intact through the plugin, until it is invalidated", async () => {
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const server = await serve(() => [200, bytes, { "content-type": "a/b" }]);
    const cache = cachePlugin({ store: cacheStore() });
    const get = async () =>
      Buffer.from(await (await createFetchClient({ plugins: [cache] })(server.url)).data.arrayBuffer());

    expect([await get(), await get(), server.requests.length]).toEqual([bytes, bytes, 1]);
    await cache.clear();
    expect([await get(), server.requests.length]).toEqual([bytes, 2]);
  });

  it("a rate store grants the limit and no more, and takes a released slot back", async () => {
    const store = rateStore();
    const rate = { maxRequests: 3, perMilliseconds: 60_000 };
    const answers = await Promise.all(Array.from({ length: 10 }, () => store.reserve("a", rate)));
    const slots = answers.filter((answer) => typeof answer === "object");

    expect([slots.length, typeof (await store.reserve("b", rate))]).toEqual([3, "object"]);
    expect(answers.filter((answer) => answer > 50_000 && answer <= 60_000)).toHaveLength(7);
    slots[0].release();
    await vi.waitFor(async () => expect(await store.reserve("a", rate)).toBeTypeOf("object"));
  });

  it("a slot's window runs from when it is spent", async () => {
    const store = rateStore();
    const rate = { maxRequests: 1, perMilliseconds: 200 };
    const slot = await store.reserve("a", rate);
    await delay(250);
    expect(await store.reserve("a", rate)).toBeTypeOf("number");

    const spentAt = performance.now();
    slot.spend();
    await vi.waitFor(async () => expect(await store.reserve("a", rate)).toBeTypeOf("object"), {
      interval: 10,
      timeout: 3000,
    });
    expect(performance.now() - spentAt).toBeGreaterThanOrEqual(200);
  });

  it("a quota counts down, takes a released slot back, and is never raised", async () => {
    const { quota } = rateStore();
    const take = async () => typeof (await quota.reserve("a"));

    await quota.set("a", 2, 60_000);
    await quota.set("a", 9, 60_000);
    const slot = await quota.reserve("a");
    expect([await take(), (await quota.reserve("a")) > 50_000, typeof (await quota.reserve("b"))]).toEqual([
      "object",
      true,
      "object",
    ]);
    slot.release();
    await vi.waitFor(async () => expect(await take()).toBe("object"));
  });

  it("two limiters on one store keep to a server's quota together", async () => {
    const server = await serve((_request, _response, index) => [
      index < 10 ? 200 : 429,
      {},
      { ratelimit: `"q";r=${Math.max(0, 9 - index)};t=60` },
    ]);
    const store = rateStore();
    const apis = [1, 2].map(() =>
      createFetchClient({ totalTimeout: 700, plugins: [rateLimitPlugin({ followServer: true, store })] }),
    );

    await apis[0](server.url);
    await Promise.all(Array.from({ length: 20 }, (_, index) => apis[index % 2](server.url)));
    expect(server.requests).toHaveLength(10);
  });

  it("a pause holds its key, and is never shortened", async () => {
    const store = rateStore();
    const rate = { maxRequests: Infinity, perMilliseconds: 1000 };
    await store.pause("a", 60_000);
    await store.pause("a", 5);
    expect([(await store.reserve("a", rate)) > 50_000, typeof (await store.reserve("b", rate))]).toEqual([
      true,
      "object",
    ]);
  });

  test.runIf(!inMemory && hasRedis)(
    "a lock has one holder at a time, past its ttl and after a throw",
    async () => {
      const lock = redisLock(client, options({ ttl: 450 }));
      const steps = [];
      const hold = (ms) =>
        lock(async () => {
          steps.push("in");
          await delay(ms);
          steps.push("out");
          throw new Error("failed");
        });

      const results = await Promise.allSettled([hold(800), delay(50).then(() => hold(0))]);
      expect([steps, results.map(({ reason }) => reason.message)]).toEqual([
        ["in", "out", "in", "out"],
        ["failed", "failed"],
      ]);
    },
  );
});
