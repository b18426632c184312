import { createFetchClient, delay } from "callapi";
import { cachePlugin, circuitBreakerPlugin, rateLimitPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

/** The path is the status to answer with, or `down`, or `hang`. */
function setUp(order = (breaker) => [breaker]) {
  useFakeClock();
  const states = [];
  const fetch = stubFetch((_, url) => {
    const path = url.split("/").at(-1);
    if (path === "down") throw new TypeError("fetch failed");
    return path === "hang" ? delay(1e9) : status(Number(path));
  });
  const breaker = circuitBreakerPlugin({
    failureThreshold: 2,
    resetTimeout: 1000,
    onStateChange: ({ state }) => states.push(state),
  });
  const api = createFetchClient({ baseURL: "http://a", customFetchImpl: fetch, plugins: order(breaker) });

  const isRefused = async (path, options) => (await api(path, options)).error?.name === "CircuitOpenError";
  const open = () => Promise.all([api("/500"), api("/down")]);
  return { api, fetch, states, isRefused, open };
}

test("only failures in a row open it, and only for their origin", async () => {
  const { api, isRefused, open } = setUp();
  for (const path of ["/500", "/404", "/500", "/200"]) await api(path);
  expect(await isRefused("/200")).toBe(false);

  await open();
  expect([
    await isRefused("/200"),
    await isRefused("http://b/200"),
    await isRefused("/200", { circuitBreaker: false }),
  ]).toEqual([true, false, false]);
});

test("an open circuit ends the retries", async () => {
  const { api, fetch } = setUp();
  const { error } = await api("/503", { retry: 9, retryDelay: 0 });

  expect(error).toMatchObject({
    kind: "other",
    message: expect.stringContaining("resetTimeout"),
    originalError: { retryAfterMs: 1000 },
  });
  expect(fetch.calls).toHaveLength(2);
});

test("after resetTimeout one trial decides", async () => {
  const { isRefused, open, states } = setUp();
  await open();

  for (const trial of ["/500", "/200"]) {
    await vi.advanceTimersByTimeAsync(1000);
    expect(await Promise.all([isRefused(trial), isRefused("/200")])).toEqual([false, true]);
  }
  expect(states).toEqual(["open", "half-open", "open", "half-open", "closed"]);
});

test("a timeout is a failure, and an aborted trial makes way for the next", async () => {
  const { api, isRefused, states } = setUp();
  const timedOut = Promise.all([api("/hang", { timeout: 5 }), api("/hang", { timeout: 5 })]);
  await vi.advanceTimersByTimeAsync(1005);
  await timedOut;

  const controller = new AbortController();
  const trial = api("/hang", { signal: controller.signal });
  await vi.advanceTimersByTimeAsync(5);
  controller.abort();
  await trial;
  expect([await isRefused("/200"), states]).toEqual([false, ["open", "half-open", "closed"]]);
});

test.each([false, true])(
  "when open it refuses ahead of the queue and still lets hits through (reversed: %s)",
  async (reversed) => {
    const { api, isRefused, open } = setUp((breaker) => {
      const plugins = [breaker, cachePlugin(), rateLimitPlugin({ maxRequests: 3 })];
      return reversed ? plugins.reverse() : plugins;
    });
    await api("/200");
    await open();
    expect([await isRefused("/204"), await isRefused("/200")]).toEqual([true, false]);
  },
);

test("totalTimeout is a failure on the wire, and not in a queue", async () => {
  const { api, states } = setUp((breaker) => [breaker, rateLimitPlugin({ maxConcurrent: 2 })]);
  const hanging = (totalTimeout) => [1, 2].map(() => api("/hang", { totalTimeout }));

  hanging(100);
  hanging(10);
  await vi.advanceTimersByTimeAsync(50);
  expect(states).toEqual([]);
  await vi.advanceTimersByTimeAsync(50);
  expect(states).toEqual(["open"]);
});

test("a body that stalls past the timeout is a failure", async () => {
  const { api, states } = setUp();
  for (const _ of [1, 2]) api("/", { timeout: 5, customFetchImpl: () => new Response(new ReadableStream()) });
  await vi.advanceTimersByTimeAsync(5);
  expect(states).toEqual(["open"]);
});

test("a trial that is slower than resetTimeout closes it", async () => {
  const { api, open, states } = setUp();
  await open();
  for (const _ of [1, 2, 3]) {
    await vi.advanceTimersByTimeAsync(1000);
    api("/", { customFetchImpl: () => delay(1500).then(() => status(200)) });
  }
  expect(states).toEqual(["open", "half-open", "closed"]);
});

test("once it opens, queued calls fail at once and are not sent", async () => {
  const { api, fetch } = setUp((breaker) => [breaker, rateLimitPlugin({ maxRequests: 2 })]);
  const results = await Promise.all(Array.from({ length: 5 }, () => api("/500")));
  expect([results.map(({ error }) => error.name).slice(1), fetch.calls.length, vi.getTimerCount()]).toEqual([
    ["HTTPError", ...Array(3).fill("CircuitOpenError")],
    2,
    0,
  ]);
});
