import { createFetchClient } from "callapi";
import { authPlugin, cachePlugin, rateLimitPlugin } from "callapi/plugins";
import { redisCacheStore, redisLock, redisRateLimitStore } from "callapi/redis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { clients, hasRedis, startRedis } from "#test/redis";
import { serve } from "#test/server";

describe.runIf(hasRedis).each([
  ["ioredis", "stop", "start"],
  ["ioredis", "pause", "resume"],
  ["redis", "stop", "start"],
  ["redis", "pause", "resume"],
])("with %s, through a %s and a %s", (library, fail, recover) => {
  async function setUp(handler) {
    const redis = await startRedis();
    const [client, close] = await clients[library](redis.port);
    onTestFinished(() => redis.destroy().finally(close));

    const options = { timeout: 250, retryInterval: 100, onError: vi.fn() };
    const server = await serve(handler ?? ((_request, _response, index) => [200, { n: index + 1 }]));
    const clientWith = (plugin) =>
      createFetchClient({ baseURL: server.url, plugins: [plugin], totalTimeout: 5000 });
    return { redis, client, options, clientWith };
  }
  const eventually = (check) => vi.waitFor(check, { timeout: 10_000, interval: 100 });

  test("the cache misses, then hits again, but not on what a write has outdated meanwhile", async () => {
    const { redis, client, options, clientWith } = await setUp();
    const api = clientWith(cachePlugin({ store: redisCacheStore(client, options) }));
    const get = async (path, call) => (await api(path, call)).data.n;

    expect([await get("/a"), await get("/b"), await get("/b")]).toEqual([1, 2, 2]);
    redis.cli("save");
    await redis[fail]();
    await api.post("/a");
    expect([await get("/a"), options.onError.mock.calls[0][0].message]).toEqual([
      4,
      expect.stringContaining("Redis failed"),
    ]);

    await redis[recover]();
    // A plain miss just as Redis returns would rightly store a newer response.
    await eventually(async () => expect(await get("/b", { cache: "only-if-cached" })).toBe(2));
    expect(await get("/a")).toBeGreaterThan(1);
  });

  test("the rate limit goes on locally, or refuses, and then is shared again", async () => {
    const { redis, client, options, clientWith } = await setUp();
    const limited = (more) =>
      clientWith(
        rateLimitPlugin({
          maxRequests: 4,
          perMilliseconds: 60_000,
          store: redisRateLimitStore(client, { ...options, ...more }),
        }),
      );
    const [local, refusing] = [
      limited({ localShare: 0.5 }),
      limited({ fallback: "refuse", prefix: "other:" }),
    ];

    await local("/");
    await redis[fail]();
    expect([(await local("/")).error, (await local("/", { totalTimeout: 600 })).error.kind]).toEqual([
      null,
      "timeout",
    ]);
    expect((await refusing("/")).error).toMatchObject({
      name: "RateLimitError",
      message: expect.stringContaining("Redis failed"),
    });

    await redis[recover]();
    await eventually(async () => expect((await refusing("/")).error).toBeNull());
  });

  test("a refresh goes on without the lock, or is refused", async () => {
    const { redis, client, options, clientWith } = await setUp(({ headers }) => [
      headers.authorization ? 200 : 401,
    ]);
    const call = (fallback) =>
      clientWith(
        authPlugin({ refreshToken: () => "t", lock: redisLock(client, { ...options, fallback, ttl: 500 }) }),
      )("/");

    await redis[fail]();
    expect([(await call("local")).error, (await call("refuse")).error.name]).toEqual([
      null,
      "TokenRefreshError",
    ]);
    await redis[recover]();
    await eventually(async () => expect((await call("refuse")).error).toBeNull());
  });
});
