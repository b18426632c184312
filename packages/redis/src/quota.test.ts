import { createFetchClient } from "callapi";
import { githubQuota, memoryRateLimitStore, rateLimitPlugin } from "callapi/plugins";
import { redisRateLimitStore } from "callapi/redis";
import { describe, expect, onTestFinished, test } from "vitest";
import { clients, hasRedis, startRedis } from "#test/redis";
import { serve } from "#test/server";

async function inRedis(library) {
  const redis = await startRedis();
  const [client, close] = await clients[library](redis.port);
  onTestFinished(() => redis.destroy().finally(close));
  return { redis, createStore: () => redisRateLimitStore(client, { timeout: 3000 }) };
}

const answer = (remaining) => ({ remaining, resetMs: 60_000 });

describe.each(hasRedis ? ["memory", "ioredis", "redis"] : ["memory"])("claims in %s", (kind) => {
  const quotaStore = async () =>
    (kind === "memory" ? memoryRateLimitStore() : (await inRedis(kind)).createStore()).quota;

  test("are granted up to the count, less those in flight", async () => {
    const quota = await quotaStore();
    const probe = await quota.claim("a");
    await probe.end(answer(2));
    const claims = [await quota.claim("a"), await quota.claim("a")];

    expect([probe, ...claims].map(({ isCounted }) => isCounted)).toEqual([false, true, true]);
    expect(await quota.claim("a")).toBe(250);
    await claims[0].end();
    expect(await quota.claim("a")).toMatchObject({ isCounted: true });
  });

  test("raise the count only with an answer that is certainly newer", async () => {
    const quota = await quotaStore();
    const [slow, fast] = [await quota.claim("a"), await quota.claim("a")];
    await fast.end(answer(1));
    await slow.end(answer(9));

    const later = await quota.claim("a");
    expect(await quota.claim("a")).toBe(250);
    await later.end(answer(2));
    for (const claim of [await quota.claim("a"), await quota.claim("a")]) await claim.end(answer(0));
    expect(await quota.claim("a")).toBeGreaterThan(50_000);
  });
});

describe.runIf(hasRedis)("limiters that share Redis", () => {
  async function setUp(remainingOf) {
    const { redis, createStore } = await inRedis("ioredis");
    const server = await serve(({ url }) => {
      const resource = url.startsWith("/search") ? "search" : "core";
      const headers = { "x-ratelimit-remaining": remainingOf(resource), "x-ratelimit-reset": 3000 };
      return [200, {}, { ...headers, "x-ratelimit-resource": resource }];
    });
    const apis = [1, 2].map(() =>
      createFetchClient({
        baseURL: server.url,
        plugins: [rateLimitPlugin({ followServer: githubQuota, store: createStore() })],
      }),
    );
    return { redis, server, apis };
  }

  test("do not stall while quota is left, and leave only keys that expire", async () => {
    const { redis, apis } = await setUp(() => 2);
    const results = await Promise.all(Array.from({ length: 16 }, (_, index) => apis[index % 2]("/repos")));

    expect(results.filter(({ error }) => error)).toEqual([]);
    expect(redis.cli("info", "keyspace")).toMatch(/keys=(\d+),expires=\1,/);
  });

  test("count each bucket together, and apart from the others", async () => {
    const counts = { search: 3, core: 100 };
    const { server, apis } = await setUp((resource) => --counts[resource]);
    const controller = new AbortController();
    const burst = (path, options) => Array.from({ length: 10 }, (_, index) => apis[index % 2](path, options));

    await apis[0]("/search/issues");
    const searches = burst("/search/issues", { signal: controller.signal });
    await Promise.all(burst("/repos"));
    await expect.poll(() => counts).toEqual({ search: 0, core: 90 });
    controller.abort();
    await Promise.all(searches);
    expect(server.requests).toHaveLength(13);
  });

  test("keep to the last count by themselves once Redis is down", async () => {
    const { redis, server, apis } = await setUp(() => 0);
    await apis[0]("/repos");
    await redis.stop();

    expect((await apis[0]("/repos", { totalTimeout: 3500 })).error.kind).toBe("timeout");
    expect(server.requests).toHaveLength(1);
  }, 15_000);
});
