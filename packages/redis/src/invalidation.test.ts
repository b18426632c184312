import { createFetchClient } from "callapi";
import { cachePlugin } from "callapi/plugins";
import { redisCacheStore } from "callapi/redis";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { clients, hasRedis, startRedis } from "#test/redis";
import { serve } from "#test/server";

describe.runIf(hasRedis)("a write that is made while Redis is out of reach", () => {
  let redis = null;
  let connection = null;
  let close = null;

  beforeAll(async () => {
    redis = await startRedis();
    [connection, close] = await clients.ioredis(redis.port);
  });
  afterAll(() => redis.destroy().finally(close));

  /** Redis keeps its entries, and only `api` loses its way there. `neighbour` stands for another process. */
  async function setUp(writeReply) {
    let [value, isDown] = ["old", false];
    const server = await serve(({ method }) => {
      if (method === "GET") return [200, { value }];
      value = "new";
      return writeReply;
    });
    const flaky = {
      defineCommand() {},
      eval: (...given) => (isDown ? Promise.reject(new Error("down")) : connection.eval(...given)),
    };
    const [api, neighbour] = [flaky, connection].map((client) => {
      const store = redisCacheStore(client, { retryInterval: 10, timeout: 5000, onError() {} });
      return createFetchClient({ baseURL: server.url, plugins: [cachePlugin({ store, onStoreError() {} })] });
    });
    const stored = async (path) => (await api(path, { cache: "only-if-cached" })).data?.value;
    const expectStored = (path) =>
      vi.waitFor(async () => expect(await stored(path)).toBeDefined(), { timeout: 5000, interval: 10 });

    async function throughOutage(write) {
      for (const path of ["/todos?page=1", "/users"]) await api(path).then(() => expectStored(path));
      isDown = true;
      await write();
      isDown = false;
      // Until the store works again, every read would be new just because it misses.
      await vi.waitFor(async () => expect((await api("/probe")) && (await stored("/probe"))).toBe("new"), {
        timeout: 5000,
        interval: 10,
      });
    }
    return { api, neighbour, throughOutage };
  }

  test.each([
    ["a path in invalidates", [200], () => ["/todos"]],
    ["a path with a * in invalidates", [200], () => ["/to*"]],
    ["a pattern in invalidates", [200], () => [/todos/]],
    ["invalidates, though its answer was lost", [504], () => ["/todos"]],
    ["the Location of its 303", [303, "", { location: "/todos?page=1" }], () => []],
  ])("drops %s, for every process, once Redis is back", async (_name, reply, invalidates) => {
    const { api, neighbour, throughOutage } = await setUp(reply);
    await throughOutage(() => api.post("/done", { cache: { invalidates: invalidates() } }));

    expect((await neighbour("/todos?page=1")).data).toEqual({ value: "new" });
    expect((await api("/todos?page=1")).data).toEqual({ value: "new" });
  });

  test("drops what each of several writes names", async () => {
    const { api, throughOutage } = await setUp([200]);
    await throughOutage(async () => {
      for (const path of ["/todos", "/users"]) await api.post("/done", { cache: { invalidates: [path] } });
    });

    for (const path of ["/todos?page=1", "/users"]) expect((await api(path)).data).toEqual({ value: "new" });
  });
});
