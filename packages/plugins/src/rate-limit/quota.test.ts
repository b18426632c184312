import { createFetchClient, delay } from "callapi";
import { memoryRateLimitStore, rateLimitPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

const NOW = Date.UTC(2026, 0, 1);

async function timesOf(reply, options, calls = (api) => [api("/")]) {
  useFakeClock();
  const customFetchImpl = stubFetch(reply);
  const pending = calls(createFetchClient({ baseURL: "http://h", customFetchImpl, ...options }));
  await vi.runAllTimersAsync();
  return Object.assign(customFetchImpl.times(), { results: await Promise.all(pending) });
}

describe.each([
  [{ "retry-after-ms": "1500", "retry-after": "9" }, 1500],
  [{ ratelimit: '"burst;r=0";r=7;t=1, "day";r=0;t=4' }, 4000],
  [{ ratelimit: "limit=10, remaining=0, reset=3" }, 3000],
  [{ "ratelimit-remaining": "0", "ratelimit-reset": "2" }, 2000],
  [{ "x-ratelimit-reset": "2.5" }, 2500],
  [{ "x-ratelimit-remaining": "0", "x-ratelimit-reset": NOW / 1000 + 5 }, 5000],
  [{ "x-ratelimit-remaining": "0", "x-ratelimit-reset": NOW + 1234 }, 1234],
  [
    {
      "x-ratelimit-remaining": "0",
      "x-ratelimit-reset": NOW / 1000 + 3605,
      date: new Date(NOW + 3_600_000).toUTCString(),
    },
    5000,
  ],
  [{ "x-ratelimit-remaining": "9", "x-ratelimit-reset": "60" }, 0],
  [{ "x-ratelimit-remaining": "0", "x-ratelimit-reset": "soon" }, 0],
])("a 429 with %j asks for %i ms", (headers, ms) => {
  const reply = (index) => (index ? status(204) : status(429, headers));

  test("of retry", async () => {
    expect([...(await timesOf(reply, { retry: 1, retryDelay: 0 }))]).toEqual([0, ms]);
  });

  test("of the rate limit", async () => {
    expect([
      ...(await timesOf(reply, { plugins: [rateLimitPlugin({ maxConcurrent: 1 })] }, (api) => [
        api("/"),
        api("/"),
      ])),
    ]).toEqual([0, ms]);
  });
});

test.each([
  [true, "0", [0, 7000]],
  [true, "5", [0]],
  [false, "0", [0]],
])("with followServer: %s, a 403 with %s left is sent at %j", async (followServer, remaining, times) => {
  const reply = (index) =>
    status(index ? 204 : 403, { "x-ratelimit-remaining": remaining, "x-ratelimit-reset": "7" });
  expect([...(await timesOf(reply, { retry: 1, plugins: [rateLimitPlugin({ followServer })] }))]).toEqual(
    times,
  );
});

test.each([
  ["its own", memoryRateLimitStore],
  ["one that cannot count a quota", () => ({ ...memoryRateLimitStore(), quota: undefined })],
])("with %s as the store, a burst uses all of each quota and no more", async (_, createStore) => {
  const counts = [];
  async function reply(index) {
    await delay(5 + (index % 7));
    const window = Math.floor((Date.now() - NOW) / 2000);
    counts[window] = (counts[window] ?? 0) + 1;
    const headers = {
      "x-ratelimit-remaining": Math.max(0, 10 - counts[window]),
      "x-ratelimit-reset": NOW + (window + 1) * 2000,
    };
    await delay(index % 5);
    return status(counts[window] > 10 ? 429 : 204, headers);
  }

  await timesOf(reply, { plugins: [rateLimitPlugin({ followServer: true, store: createStore() })] }, (api) =>
    Array.from({ length: 35 }, () => api("/")),
  );
  expect(counts).toEqual([10, 10, 10, 5]);
});

test.each([
  [10, [0, 10, 10]],
  [5000, [0, 1000, 1000]],
])("a server with no quota that answers in %i ms holds back only the first burst", async (ms, times) => {
  expect([
    ...(await timesOf(
      () => delay(ms).then(() => status(204)),
      { plugins: [rateLimitPlugin({ followServer: true })] },
      (api) => [api("/"), api("/"), api("/")],
    )),
  ]).toEqual(times);
});

test("several windows hold at once, and waiting for one spends nothing of another", async () => {
  const plugins = [
    rateLimitPlugin({ windows: [{ maxRequests: 2, perMilliseconds: 100 }, { maxRequests: 5 }] }),
  ];
  expect([
    ...(await timesOf(
      () => status(204),
      { plugins },
      (api) => Array.from({ length: 8 }, () => api("/")),
    )),
  ]).toEqual([0, 0, 100, 100, 200, 1000, 1000, 1100]);
  expect(() => rateLimitPlugin({ windows: [{ max: 1 }] })).toThrow("rateLimit.windows[0].maxRequests must");
});
