import { createFetchClient, delay } from "callapi";
import {
  anthropicQuota,
  discordQuota,
  githubQuota,
  memoryRateLimitStore,
  openAIQuota,
  rateLimitPlugin,
  shopifyQuota,
} from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";
import { inTurn, serve } from "#test/server";

const NOW = Date.UTC(2026, 0, 1);

/** When each of `calls` is sent, if they are all made once a first call has got `first`. */
async function timesAfter(followServer, first, [opening, ...calls], store) {
  useFakeClock();
  const customFetchImpl = stubFetch((index) => (index ? status(204) : first));
  const plugins = [rateLimitPlugin({ followServer, store })];
  const api = createFetchClient({ baseURL: "http://h", customFetchImpl, plugins });
  const send = (call) => api(...[call].flat()).then(() => Date.now() - NOW);

  await send(opening);
  const times = Promise.all(calls.map(send));
  await vi.runAllTimersAsync();
  return times;
}

describe("githubQuota", () => {
  const quota = (resource, remaining) => ({
    "x-ratelimit-resource": resource,
    "x-ratelimit-remaining": remaining,
    "x-ratelimit-reset": NOW / 1000 + 40,
  });
  const refusal = (message, headers, code = 403) => Response.json({ message }, { status: code, headers });
  const SECONDARY =
    "You have exceeded a secondary rate limit. Please wait a few minutes before you try again.";

  test.each([
    ["an empty core", "/user", status(204, quota("core", 0)), [40_000, 0, 0, 0]],
    [
      "an empty search",
      "/search/users",
      refusal("API rate limit exceeded", quota("search", 0)),
      [0, 40_000, 0, 0],
    ],
    ["a secondary limit", "/user", refusal(SECONDARY, quota("core", 9)), Array(4).fill(60_000)],
    ["a bare 429", "/user", status(429), Array(4).fill(60_000)],
    ["a wait", "/user", refusal("", { ...quota("core", 9), "retry-after": "7" }), Array(4).fill(7000)],
    ["a missing permission", "/user", refusal("Resource not accessible", quota("core", 9)), [0, 0, 0, 0]],
  ])("after %s", async (_, path, first, times) => {
    const paths = [path, "/repos/a/search", "/search/issues", "/search/code", "/graphql"];
    expect(await timesAfter(githubQuota, first, paths)).toEqual(times);
  });

  test("a secondary limit is retried after the pause, and a real 403 keeps its body", async () => {
    const huge = { message: "No", padding: "x".repeat(200_000) };
    const server = await serve(inTurn([403, { message: SECONDARY }], [403, huge]));
    const plugins = [rateLimitPlugin({ followServer: githubQuota, maxPause: 200 })];
    const api = createFetchClient({ plugins, retry: 3, retryDelay: 0, retryRateLimited: true });
    const start = performance.now();
    const { error } = await api.post(server.url);

    expect(performance.now() - start).toBeGreaterThan(190);
    expect(server.requests).toHaveLength(2);
    expect(error.errorData).toEqual(huge);
  });

  test("a call that shares the request which met a secondary limit is retried too", async () => {
    const server = await serve((_request, _response, index) =>
      index ? [200, { ok: true }] : [403, { message: SECONDARY }],
    );
    const plugins = [rateLimitPlugin({ followServer: githubQuota, maxPause: 50 })];
    const api = createFetchClient({ plugins, retry: 1, retryDelay: 0, dedupeStrategy: "defer" });
    const results = await Promise.all([api(server.url), api(server.url)]);

    expect(results.map(({ data }) => data)).toEqual([{ ok: true }, { ok: true }]);
  });
});

const ask = (model) => ["/v1/messages", { method: "POST", body: { model } }];

describe("openAIQuota", () => {
  const limit = (unit, remaining, reset) => ({
    [`x-ratelimit-remaining-${unit}`]: remaining,
    [`x-ratelimit-reset-${unit}`]: reset,
  });

  test.each([
    [limit("requests", 0, "120ms"), 120],
    [limit("requests", 0, "2m59.5s"), 179_500],
    [limit("requests", 0, "1h0m0s"), 300_000],
    [{ ...limit("requests", 59, "1s"), ...limit("tokens", 0, "1m0s") }, 60_000],
    [{ ...limit("requests", 0, "1s"), ...limit("project-tokens", 0, "3s") }, 3000],
    [{ ...limit("requests", 59, "1s"), ...limit("tokens", 1, "1m0s") }, 0],
    [limit("tokens", -1, "0"), 0],
    [limit("requests", 0, "soon"), 0],
  ])("%j holds its model for %i ms, and no other", async (headers, ms) => {
    expect(await timesAfter(openAIQuota, status(204, headers), ["a", "a", "b"].map(ask))).toEqual([ms, 0]);
  });

  test("a 429 waits for its Retry-After, not for the whole refill", async () => {
    const first = status(429, { ...limit("tokens", 0, "4m0s"), "retry-after": "2" });
    expect(await timesAfter(openAIQuota, first, ["a", "a"].map(ask))).toEqual([2000]);
  });
});

test.each([
  ["requests", 0, 9000],
  ["tokens", 0, 9000],
  ["input-tokens", 0, 9000],
  ["output-tokens", 0, 9000],
  ["requests", 5, 0],
])(
  "anthropicQuota: %s at %i hold their model for %i ms on the server's clock",
  async (unit, remaining, ms) => {
    const first = status(204, {
      date: "Wed, 31 Dec 2025 23:00:00 GMT",
      [`anthropic-ratelimit-${unit}-remaining`]: remaining,
      [`anthropic-ratelimit-${unit}-reset`]: "2025-12-31T23:00:09Z",
    });
    expect(await timesAfter(anthropicQuota, first, ["a", "a", "b"].map(ask))).toEqual([ms, 0]);
  },
);

describe("discordQuota", () => {
  const bucket = (remaining) => ({
    "x-ratelimit-bucket": "abcd",
    "x-ratelimit-remaining": remaining,
    "x-ratelimit-reset-after": "1.25",
  });

  test.each([
    ["an empty bucket", status(204, bucket(0)), [1250, 0, 0]],
    [
      "a shared limit",
      status(429, { ...bucket(9), "x-ratelimit-scope": "shared", "retry-after": "3" }),
      [3000, 0, 0],
    ],
    [
      "the global limit",
      status(429, { "x-ratelimit-global": "true", "retry-after": "3" }),
      [3000, 3000, 3000],
    ],
  ])("after %s", async (_, first, times) => {
    const paths = ["/channels/1/messages/7", "/channels/1/messages/8", "/channels/2/messages/7", "/guilds/1"];
    expect(await timesAfter(discordQuota, first, paths)).toEqual(times);
  });

  test("each webhook token has its own count, and none reaches the store", async () => {
    const store = memoryRateLimitStore();
    const claim = vi.spyOn(store.quota, "claim");
    const paths = [
      "/webhooks/1/SECRET-A",
      "/webhooks/1/SECRET-A",
      "/webhooks/1/SECRET-B",
      "/interactions/2/SECRET/callback",
    ];

    expect(await timesAfter(discordQuota, status(204, bucket(0)), paths, store)).toEqual([1250, 0, 0]);
    expect(claim.mock.calls.join()).toMatch(/^(?!.*SECRET).*abcd/);
  });
});

test.each([
  [40, 2],
  [400, 20],
])(
  "shopifyQuota fills a bucket of %i, and then keeps close to its leak of %i a second",
  async (size, rate) => {
    useFakeClock();
    let [level, leakedAt] = [0, NOW];
    const customFetchImpl = stubFetch(async () => {
      level = Math.max(0, level - ((Date.now() - leakedAt) * rate) / 1000);
      leakedAt = Date.now();
      if (level + 1 > size) return status(429);

      const headers = { "x-shopify-shop-api-call-limit": `${Math.ceil(++level)}/${size}` };
      return delay(5).then(() => status(204, headers));
    });
    const api = createFetchClient({
      customFetchImpl,
      plugins: [rateLimitPlugin({ followServer: shopifyQuota })],
    });
    const results = Promise.all(Array.from({ length: size + rate * 5 }, () => api("http://h/")));
    await vi.runAllTimersAsync();

    expect((await results).filter(({ error }) => error)).toEqual([]);
    expect(customFetchImpl.times()[size - 1]).toBe(5);
    expect(Date.now() - NOW).toBeLessThan(6000);
  },
);
