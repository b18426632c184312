import { createHash } from "node:crypto";
import { createFetchClient } from "callapi";
import { cachePlugin } from "callapi/plugins";
import { redisCacheStore, redisLock, redisRateLimitStore } from "callapi/redis";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { clients, hasRedis, startCluster } from "#test/redis";
import { serve } from "#test/server";

const RATE = { maxRequests: 100, perMilliseconds: 1000 };
const tagOf = (text) => `{${createHash("sha256").update(text).digest("hex")}}`;

let cluster = null;

// One for the file, since a cluster takes seconds to form.
beforeAll(async () => {
  if (!hasRedis) return;
  // With a short node timeout, a shard that comes back would have to be voted healthy again.
  cluster = await startCluster("--cluster-require-full-coverage", "no", "--cluster-node-timeout", 600_000);
}, 60_000);
afterAll(() => cluster?.destroy());

describe.runIf(hasRedis).each([
  ["ioredis cluster", "stop", "start"],
  ["ioredis cluster", "pause", "resume"],
  ["redis cluster", "stop", "start"],
  ["redis cluster", "pause", "resume"],
])("with %s, after the %s of one shard", (library, fail, recover) => {
  test("the others serve on, and only its own keys fail at once", { timeout: 60_000 }, async () => {
    await vi.waitUntil(
      () => cluster.nodes.every(({ cli }) => cli("cluster", "info").includes("cluster_state:ok")),
      { timeout: 15_000, interval: 200 },
    );
    for (const { cli } of cluster.nodes) cli("flushall");
    const [client, close] = await clients[library](cluster.port);
    onTestFinished(close);

    const holds = (node, key) => !node.cli("exists", key).startsWith("MOVED");
    const dead = cluster.nodes.findLast((node) => !holds(node, "callapi:cache:urls"));
    const server = await serve((_request, _response, index) => [200, { index }]);
    const urls = Array.from({ length: 40 }, (_, index) => `${server.url}/${index}`);
    const lost = urls.filter((url) => holds(dead, tagOf(url)));
    const kept = urls.filter((url) => !lost.includes(url));

    const onError = vi.fn();
    const options = { timeout: 1000, retryInterval: 60_000, fallback: "refuse" };
    const store = redisRateLimitStore(client, { ...options, onError });
    const lock = redisLock(client, options);
    const api = createFetchClient({ plugins: [cachePlugin({ store: redisCacheStore(client, options) })] });
    for (const url of urls) await api(url);
    await vi.waitFor(async () =>
      expect((await api(urls.at(-1), { cache: "only-if-cached" })).error).toBeNull(),
    );
    await dead[fail]();
    onTestFinished(() => dead[recover]());

    for (const url of lost) await expect(store.reserve(url, RATE)).rejects.toThrow("Redis failed");
    expect(onError).toHaveBeenCalledTimes(1);
    for (const url of kept) expect(await store.reserve(url, RATE)).toHaveProperty("spend");

    const sessions = Array.from({ length: 20 }, (_, index) => `user ${index}`);
    const outcomes = [];
    for (const session of sessions)
      outcomes.push(await lock(async () => true, undefined, session).catch(() => false));
    const alive = cluster.nodes.filter((node) => node !== dead);
    expect(outcomes).toEqual(
      sessions.map((session) => alive.some((node) => holds(node, tagOf(JSON.stringify(["auth", session]))))),
    );

    // The invalidation that this leaves owing concerns the dead shard alone.
    await api.post(lost[0]);
    await api(lost[0]);
    for (const url of kept) expect((await api(url)).data).toEqual({ index: urls.indexOf(url) });
  });
});
