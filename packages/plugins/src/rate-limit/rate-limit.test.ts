import { AsyncLocalStorage } from "node:async_hooks";
import { createFetchClient, delay } from "callapi";
import { authPlugin, memoryRateLimitStore, RateLimitError, rateLimitPlugin } from "callapi/plugins";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

function asyncStore() {
  const store = memoryRateLimitStore();
  return { ...store, reserve: async (...given) => store.reserve(...given) };
}

describe.each([
  ["memory", memoryRateLimitStore],
  ["async", asyncStore],
])("with a %s store", (_, createStore) => {
  function setUp(settings, reply = () => status(204)) {
    useFakeClock();
    const fetch = stubFetch(reply);
    const plugins = [rateLimitPlugin({ store: createStore(), ...settings })];
    return { fetch, api: createFetchClient({ baseURL: "http://a", customFetchImpl: fetch, plugins }) };
  }
  async function settle(...calls) {
    await vi.runAllTimersAsync();
    return (await Promise.all(calls)).map(({ error }) => error?.name ?? "ok");
  }

  test("starts calls in order, as soon as the window allows", async () => {
    const { api, fetch } = setUp({ maxRequests: 2, perMilliseconds: 100 });
    await settle(...[1, 2, 3, 4, 5].map((n) => api(`/${n}`)));
    expect(fetch.calls.map(({ url, at }) => `${url.at(-1)}@${at}`)).toEqual([
      "1@0",
      "2@0",
      "3@100",
      "4@100",
      "5@200",
    ]);
  });

  test("no window holds more than maxRequests, whenever calls come or abort", () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 4 }),
        fc.array(fc.tuple(fc.nat(300), fc.option(fc.nat(150))), { maxLength: 25 }),
        async (maxRequests, plan) => {
          const { api, fetch } = setUp({ maxRequests, perMilliseconds: 100 });
          const outcomes = await settle(
            ...plan.map(async ([at, abortAfter]) => {
              const controller = new AbortController();
              await delay(at);
              if (abortAfter !== null && abortAfter % 2) setTimeout(() => controller.abort(), abortAfter);
              return api("/", { signal: controller.signal });
            }),
          );

          const times = fetch.times();
          expect(times.filter((at, index) => at - times[index - maxRequests] < 100)).toEqual([]);
          expect(times).toHaveLength(outcomes.filter((name) => name === "ok").length);
        },
      ),
      { seed: 4, numRuns: 40 },
    ));

  test("an aborted call leaves at once, spends nothing and leaves no timer", async () => {
    const { api, fetch } = setUp({ maxRequests: 1 });
    const controller = new AbortController();
    await api("/");
    const queued = api("/", { signal: controller.signal });
    await vi.advanceTimersByTimeAsync(10);
    controller.abort();

    expect([(await queued).error.kind, vi.getTimerCount()]).toEqual(["abort", 0]);
    await settle(api("/"));
    expect(fetch.times()).toEqual([0, 1000]);
  });

  test("origins are limited apart unless key joins them, and false goes past", async () => {
    const { api, fetch } = setUp({ maxRequests: 1 });
    const joined = { rateLimit: { key: () => "http://a" } };
    await settle(api("/"), api("http://b/"), api("/", { rateLimit: false }), api("http://c/", joined));
    expect(fetch.times()).toEqual([0, 0, 0, 1000]);
  });

  test.each([
    [1, ["ok", "ok", "RateLimitError"]],
    [0, ["ok", "RateLimitError", "RateLimitError"]],
  ])("maxQueue: %i refuses the rest, unretried", async (maxQueue, expected) => {
    const { api } = setUp({ maxRequests: 1, maxQueue });
    const calls = [api("/"), api("/"), api("/", { retry: 2 })];

    expect((await calls[2]).error).toMatchObject({
      originalError: expect.any(RateLimitError),
      message: expect.stringContaining("maxQueue"),
    });
    expect(await settle(...calls)).toEqual(expected);
  });

  test("maxConcurrent holds a place until the body is read or the request fails", async () => {
    const slowBody = () =>
      new Response(new ReadableStream({ start: (controller) => delay(50).then(() => controller.close()) }));
    const { api, fetch } = setUp({ maxConcurrent: 1 }, (index) =>
      index === 1 ? Promise.reject(new Error("down")) : slowBody(),
    );
    await settle(api("/"), api("/"), api("/"), api("/"));
    expect(fetch.times()).toEqual([0, 50, 50, 100]);
  });

  test("the hops of a redirect do not wait for each other", async () => {
    const { api } = setUp({ maxConcurrent: 1 }, (index) =>
      index ? status(204) : status(302, { location: "/next" }),
    );
    expect(await settle(api("/", { auth: { type: "ApiKey", value: "k" } }))).toEqual(["ok"]);
  });

  test("a 429 with Retry-After pauses the key, up to maxPause", async () => {
    const { api, fetch } = setUp({ maxPause: 5000 }, (index) =>
      status(429, { "retry-after": index ? "9999" : "2" }),
    );
    for (const url of ["/", "http://b/", "/", "/"]) await settle(api(url));
    expect(fetch.times()).toEqual([0, 0, 2000, 7000]);
  });

  test("when the first in line leaves, the next is considered at once", async () => {
    const { api, fetch } = setUp({ maxRequests: 100 });
    const rateLimit = { maxRequests: 1, perMilliseconds: 60_000 };
    await settle(api("/", { rateLimit }), api("/", { rateLimit, totalTimeout: 30 }), api("/"));
    expect(fetch.times()).toEqual([0, 30]);
  });

  test("a refresh gets past 150 calls with an expired token, within the limit", async () => {
    const { api: base, fetch } = setUp(
      { maxRequests: 10, maxConcurrent: 4, maxQueue: 500 },
      (_, url, { headers }) =>
        status(url.endsWith("/refresh") || headers.Authorization === "Bearer new" ? 204 : 401),
    );
    const refreshToken = () => api.post("/refresh", { skipAuth: true, throwOnError: true }).then(() => "new");
    const api = base.create({ plugins: [authPlugin({ getToken: () => "old", refreshToken })] });

    expect(new Set(await settle(...Array.from({ length: 150 }, () => api("/"))))).toEqual(new Set(["ok"]));
    expect(fetch.times().filter((at, index, times) => at - times[index - 10] < 1000)).toEqual([]);
  });

  test("an urgent call goes first, even past a full queue", async () => {
    const { api, fetch } = setUp({ maxRequests: 1, maxQueue: 1 });
    const calls = [api("/a"), api("/b")];
    await vi.advanceTimersByTimeAsync(1);
    await settle(...calls, api("/c", { rateLimit: { urgent: true } }));
    expect(fetch.calls.map(({ url }) => url.at(-1))).toEqual([..."acb"]);
  });

  test("a call that has waited starts in its own async context", async () => {
    const user = new AsyncLocalStorage();
    const { api } = setUp({ maxConcurrent: 1 }, () => Response.json(user.getStore()));
    expect(
      await Promise.all([..."abc"].map((name) => user.run(name, async () => (await api("/")).data))),
    ).toEqual([..."abc"]);
  });

  test("each retry spends a slot, and the wait is no part of timeout", async () => {
    const { api, fetch } = setUp({ maxRequests: 1 }, (index) => status(index < 2 ? 503 : 204));
    expect([await settle(api("/", { retry: 2, retryDelay: 0, timeout: 50 })), fetch.times()]).toEqual([
      ["ok"],
      [0, 1000, 2000],
    ]);
  });
});

test("a store that throws refuses the call with its error", async () => {
  const store = { reserve: () => Promise.reject(new Error("no store")), pause() {} };
  const { error } = await createFetchClient({
    plugins: [rateLimitPlugin({ store })],
    customFetchImpl: stubFetch(),
  })("/");
  expect(error.message).toBe("no store");
});
