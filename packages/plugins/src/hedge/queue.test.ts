import { getEventListeners } from "node:events";
import { createFetchClient, delay } from "callapi";
import { circuitBreakerPlugin, hedgePlugin, rateLimitPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";
import { refused } from "#test/faults";
import { gate } from "#test/gate";
import { inTurn, serve } from "#test/server";

const baseURL = "https://api.test";
const outcomeOf = ({ error, response }) => response?.status ?? error.kind;

test.each([503, 500, 429, 408])("slow answers of %i do not deadlock maxConcurrent", async (code) => {
  const full = gate();
  const server = await serve(async (_request, _response, index) => {
    if (index >= 4) return [200, {}];
    // By then every copy is in the queue.
    if (index === 3) delay(30).then(full.open);
    await full.passed;
    return [code, { busy: true }, { "retry-after": "0" }];
  });
  const plugins = [hedgePlugin({ delay: 5 }), rateLimitPlugin({ maxConcurrent: 4 })];
  const api = createFetchClient({ baseURL: server.url, totalTimeout: 4000, plugins });

  for (const result of await Promise.all([1, 2, 3, 4].map((n) => api(`/${n}`))))
    expect([code, 200]).toContain(outcomeOf(result));
  expect(outcomeOf(await api("/later"))).toBe(200);
});

describe.each([
  ["waits for a place", { maxConcurrent: 1 }],
  ["waits for a slot", { maxRequests: 1, perMilliseconds: 60_000 }],
  ["finds the queue full", { maxConcurrent: 1, maxQueue: 0 }],
])("a copy that %s", (_name, limit) => {
  test.each([
    [200, () => Response.json({})],
    [404, () => Response.json({}, { status: 404 })],
    [503, () => Response.json({}, { status: 503 })],
    ...(limit.maxRequests || limit.maxQueue === 0 ? [["network", refused]] : []),
  ])("is dropped, and does not hide the outcome %s", async (outcome, reply) => {
    useFakeClock();
    const fetch = stubFetch(() => delay(100).then(reply));
    const plugins = [hedgePlugin({ delay: 10 }), rateLimitPlugin(limit)];
    const settled = vi.fn();
    createFetchClient({ baseURL, customFetchImpl: fetch, plugins })("/").then(outcomeOf).then(settled);

    await vi.advanceTimersByTimeAsync(150);
    await vi.waitFor(() => expect(settled).toHaveBeenCalledWith(outcome));
    await vi.advanceTimersByTimeAsync(120_000);
    expect(fetch.calls).toHaveLength(1);
  });
});

test("a copy that an open circuit refuses does not hide the first request's answer", async () => {
  useFakeClock();
  const fetch = stubFetch((_index, url) => delay(url.endsWith("/slow") ? 100 : 1).then(() => status(503)));
  const plugins = [hedgePlugin({ delay: 50 }), circuitBreakerPlugin({ failureThreshold: 1 })];
  const api = createFetchClient({ baseURL, customFetchImpl: fetch, plugins });
  const calls = Promise.all([api("/slow"), api("/fast")]);
  await vi.advanceTimersByTimeAsync(200);

  expect((await calls).map(outcomeOf)).toEqual([503, 503]);
  expect(fetch.calls).toHaveLength(2);
});

test.each([
  ["the first answers in time", 10_000, [[200, {}]]],
  ["the first fails in time", 10_000, [[503, {}]]],
  ["the copy wins", 5, [() => {}, [200, {}]]],
])("no listener stays on a middleware's signal when %s", async (_name, wait, replies) => {
  const server = await serve(inTurn(...replies));
  const { signal } = new AbortController();
  const fetchMiddleware = (context) => (url, init) => context.fetchImpl(url, { ...init, signal });
  const { response } = await createFetchClient({ plugins: [hedgePlugin({ delay: wait })] })(server.url, {
    fetchMiddleware,
  });

  expect(response.status).toBe(replies.at(-1)[0]);
  await vi.waitFor(() => expect(getEventListeners(signal, "abort")).toEqual([]));
});

const withKey = { headers: { "Idempotency-Key": "k1" } };

test.each([
  ["GET", {}, 2],
  ["HEAD", {}, 2],
  ["PUT", {}, 1],
  ["DELETE", {}, 1],
  ["POST", {}, 1],
  ["PUT", withKey, 2],
  ["DELETE", withKey, 2],
  ["PUT", { hedge: { methods: ["PUT"] } }, 2],
  ["DELETE", { hedge: { methods: ["DELETE"] } }, 2],
  ["DELETE", { hedge: { methods: ["PUT"] } }, 1],
])("the requests for a slow %s with %j number %i", async (method, options, times) => {
  useFakeClock();
  const fetch = stubFetch(() => delay(100).then(() => status(204)));
  const api = createFetchClient({ baseURL, customFetchImpl: fetch, plugins: [hedgePlugin({ delay: 10 })] });
  const call = api("/doc", { method, ...options });
  await vi.advanceTimersByTimeAsync(300);

  expect((await call).error).toBeNull();
  expect(fetch.calls).toHaveLength(times);
});

test("the slow GET after a POST's 303 may be copied, but the POST is not", async () => {
  useFakeClock();
  const fetch = stubFetch((index) =>
    delay(100).then(() => (index ? status(204) : status(303, { location: "/receipt" }))),
  );
  const plugins = [hedgePlugin({ delay: 10 }), circuitBreakerPlugin()];
  const call = createFetchClient({ baseURL, customFetchImpl: fetch, plugins }).post("/pay");
  await vi.advanceTimersByTimeAsync(500);

  expect(outcomeOf(await call)).toBe(204);
  expect(fetch.calls.filter(({ init }) => init.method === "POST")).toHaveLength(1);
});
