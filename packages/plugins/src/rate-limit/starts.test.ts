import { createFetchClient, delay } from "callapi";
import { rateLimitPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { stubFetch, useFakeClock } from "#test/clock";

/** One request a second. `before` runs between the queue and the transport. */
function setUp(before) {
  useFakeClock();
  const transport = stubFetch();
  const fetchMiddleware = (context) => async (url, init) =>
    (await before(url)) ?? context.fetchImpl(url, init);
  const api = createFetchClient({
    customFetchImpl: transport,
    plugins: [
      rateLimitPlugin({ maxRequests: 1 }),
      { id: "slow", name: "Slow", layer: "network", middlewares: { fetchMiddleware } },
    ],
  });
  return { api, transport };
}

test("a window runs from when a request leaves, even if an inner layer has delayed it", async () => {
  const { api, transport } = setUp((url) => (url === "/late" ? delay(600) : undefined));
  api("/late");
  api("/next");

  await vi.advanceTimersByTimeAsync(3000);
  expect(transport.times()).toEqual([600, 1600]);
});

test("a shared request that is delayed counts from when it leaves, though its first caller has gone", async () => {
  const { api, transport } = setUp((url) => (url === "/late" ? delay(600) : undefined));
  api("/late", { dedupeStrategy: "defer", totalTimeout: 100 });
  api("/late", { dedupeStrategy: "defer" });
  api("/next");

  await vi.advanceTimersByTimeAsync(3000);
  expect(transport.times()).toEqual([600, 1600]);
});

test("an inner layer may wait for another call that needs its slot", async () => {
  const { api, transport } = setUp(async (url) => void (url === "/signed" && (await api("/key"))));
  api("/signed");

  await vi.advanceTimersByTimeAsync(5000);
  expect(transport.calls.map(({ url }) => url)).toEqual(["/key", "/signed"]);
});

test("a request that an inner layer answers spends its slot, and leaves no timer", async () => {
  const { api, transport } = setUp((url) => (url === "/local" ? Response.json({}) : undefined));
  await api("/local");
  expect(vi.getTimerCount()).toBe(0);

  api("/next");
  await vi.advanceTimersByTimeAsync(3000);
  expect(transport.times()).toEqual([1000]);
});

test("an abort ends the wait for an inner layer that never goes on", async () => {
  const { api } = setUp(() => new Promise(() => {}));
  const controller = new AbortController();
  const call = api("/stuck", { signal: controller.signal });

  await vi.advanceTimersByTimeAsync(10);
  controller.abort();
  await call;
  expect(vi.getTimerCount()).toBe(0);
});
