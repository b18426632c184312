import { readFileSync } from "node:fs";
import { createFetchClient } from "callapi";
import { cachePlugin, rateLimitPlugin } from "callapi/plugins";
import { redisCacheStore, redisLock, redisRateLimitStore } from "callapi/redis";
import { expect, onTestFinished, test, vi } from "vitest";
import { useFakeClock } from "#test/clock";
import { clients, hasRedis, startRedis } from "#test/redis";

async function setUp() {
  const redis = await startRedis();
  const [client, close] = await clients.ioredis(redis.port);
  onTestFinished(() => redis.destroy().finally(close));
  return client;
}

// Never rewrite this fixture: it is what users of format version 1 have in their Redis.
test.runIf(hasRedis)("entries stored in format version 1 open whole", async () => {
  const client = await setUp();
  await client.mset(JSON.parse(readFileSync(new URL("entries-v1.json", import.meta.url), "utf8")));
  useFakeClock(["Date"]);
  const api = createFetchClient({
    baseURL: "https://api.example.com",
    plugins: [cachePlugin({ store: redisCacheStore(client) })],
    customFetchImpl: () => null.network,
  });

  const profile = await api("/profile?v=1", { auth: "token", headers: { "Accept-Language": "fr" } });
  expect([profile.data, profile.response.headers.get("etag")]).toEqual([{ name: "Zoé" }, '"v1"']);
  expect([...new Uint8Array(await (await api("/logo")).data.arrayBuffer())]).toEqual([0, 255, 128]);
});

test.runIf(hasRedis)("every key has the prefix and an expiry, and nothing holds a credential", async () => {
  const client = await setUp();
  const options = { prefix: "mine:" };
  const plugins = [
    cachePlugin({ store: redisCacheStore(client, options) }),
    rateLimitPlugin({
      maxRequests: 9,
      perMilliseconds: 60_000,
      key: "s3cret",
      store: redisRateLimitStore(client, options),
    }),
  ];
  const customFetchImpl = () =>
    Response.json(1, { headers: { "set-cookie": "a=s3cret", vary: "authorization" } });

  const commands = [];
  const monitor = await client.monitor();
  monitor.on("monitor", (_, args) => commands.push(args));
  onTestFinished(() => monitor.disconnect());

  await createFetchClient({ plugins, customFetchImpl })("http://h/?api_key=s3cret", { auth: "s3cret" });
  await redisLock(client, { ...options, name: "s3cret" })(async () => {
    const [, keys] = await client.scan(0, "COUNT", 100);
    expect(keys).toEqual(Array(5).fill(expect.stringMatching(/^mine:/)));
    for (const key of keys) expect(await client.pttl(key)).toBeGreaterThan(0);
  });

  await vi.waitFor(() => expect(commands.flat()).toContain("DEL"));
  expect(JSON.stringify(commands)).not.toContain("s3cret");
});

test("a bad client or setting is refused by name", () => {
  expect(() => redisCacheStore("redis://host")).toThrow("ioredis or a redis client");
  expect(() => redisLock({ eval() {} }, { ttl: -1 })).toThrow("ttl must");
  expect(() => redisRateLimitStore({ eval() {} }, { fallback: "open" })).toThrow("fallback must");
});
