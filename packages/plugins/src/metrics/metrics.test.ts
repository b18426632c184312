import { createFetchClient, delay } from "callapi";
import { metricsPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

test("one metric for each call, however it ends", async () => {
  const [onMetric, onMetricsUpdate] = [vi.fn(() => null.oops), vi.fn()];
  const metrics = metricsPlugin({ onMetric });
  const customFetchImpl = stubFetch((index) => status(index ? 200 : 503));
  const api = createFetchClient({
    baseURL: "http://h",
    customFetchImpl,
    plugins: [metrics],
    metrics: { onMetricsUpdate },
  });

  await api("@put/users/:id?token=s3cret", { params: { id: 7 }, retry: 1, retryDelay: 0 });
  await api("/", { signal: AbortSignal.abort() });
  await api("/", { onSuccess: () => null.oops });
  await api("/", { metrics: false });

  expect(onMetric.mock.calls.flat()).toMatchObject([
    {
      url: "http://h/users/7?token=REDACTED",
      route: "/users/:id",
      method: "PUT",
      status: 200,
      attempts: 2,
      success: true,
    },
    { status: null, success: false, errorKind: "abort" },
    { status: 200, success: false, errorKind: "other" },
  ]);
  expect(metrics.snapshot()).toMatchObject({ total: 3, succeeded: 1, failed: 2, attempts: 4 });
  expect(onMetricsUpdate).toHaveBeenLastCalledWith(metrics.snapshot());
});

test("the mean is exact and percentiles are within 1%", async () => {
  useFakeClock();
  const metrics = metricsPlugin();
  expect(Object.values(metrics.snapshot())).toEqual(Array(8).fill(0));

  const api = createFetchClient({
    plugins: [metrics],
    customFetchImpl: stubFetch((index) => delay(index + 1).then(() => status(204))),
  });
  const calls = Array.from({ length: 1000 }, () => api("/"));
  await vi.runAllTimersAsync();
  await Promise.all(calls);

  const { mean, p50, p95, p99 } = metrics.snapshot();
  expect(mean).toBe(500.5);
  for (const ratio of [p50 / 500, p95 / 950, p99 / 990]) expect(Math.abs(ratio - 1)).toBeLessThan(0.01);
});
