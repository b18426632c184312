import { createFetchClient, delay } from "callapi";
import { cachePlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { stubFetch, useFakeClock } from "#test/clock";

test.each([
  ["the cache", () => ({ plugins: [cachePlugin()] })],
  ["defer", () => ({ dedupeStrategy: "defer" })],
  ["both", () => ({ plugins: [cachePlugin()], dedupeStrategy: "defer" })],
])("with %s, a hung request takes no callers after its first deadline", async (_, options) => {
  useFakeClock();
  const customFetchImpl = stubFetch((index) => (index ? Response.json(1) : new Promise(() => {})));
  const api = createFetchClient({ baseURL: "http://h", customFetchImpl, totalTimeout: 450, ...options() });
  const calls = Array.from({ length: 20 }, (_, index) => delay(index * 100).then(() => api("/")));

  await vi.runAllTimersAsync();
  expect((await Promise.all(calls)).map(({ data }) => data)).toEqual([
    ...Array(5).fill(null),
    ...Array(15).fill(1),
  ]);
  expect(customFetchImpl.calls[0].init.signal.aborted).toBe(true);
});
