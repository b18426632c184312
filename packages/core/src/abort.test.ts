// These count timers, so they stay apart from tests whose real connections have timers of their own.
import { callApi, createFetchClient, definePlugin, delay, withTimeout } from "callapi";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

const never = () => new Promise(() => {});

test("each attempt has a full timeout, and the wait between does not count", async () => {
  useFakeClock();
  const customFetchImpl = stubFetch((index) => (index ? delay(99).then(() => Response.json(1)) : never()));
  const result = callApi("/", { customFetchImpl, timeout: 100, retryAttempts: 1, retryDelay: () => 500 });

  await vi.advanceTimersByTimeAsync(699);
  expect([(await result).data, customFetchImpl.times(), vi.getTimerCount()]).toEqual([1, [0, 600], 0]);
});

describe.each([
  ["a setup", { plugins: [definePlugin({ id: "p", name: "P", setup: never })] }],
  ["a hooks function", { plugins: [definePlugin({ id: "p", name: "P", hooks: never })] }],
  ["a hook", { onRequest: never }],
  ["an error hook", { onResponseError: never }],
  ["a validator", { schema: { errorData: never } }],
  ["a middleware", { fetchMiddleware: () => never }],
  ["a transport that ignores its signal", { customFetchImpl: never }],
  ["a body that ignores its signal", { customFetchImpl: () => new Response(new ReadableStream()) }],
  ["a backoff", { retryAttempts: 1, retryDelay: 9000 }],
])("the wait for %s", (_, options) => {
  const api = createFetchClient({ customFetchImpl: () => status(503) });

  test("ends at once on abort, with the reason kept and no timer left", async () => {
    useFakeClock();
    const controller = new AbortController();
    const reason = new Error("user left");
    const onError = vi.fn();
    const result = api("/", { ...options, signal: controller.signal, timeout: 5000, onError });

    await vi.advanceTimersByTimeAsync(10);
    controller.abort(reason);
    expect((await result).error).toMatchObject({
      name: "AbortError",
      kind: "abort",
      message: "user left",
      originalError: reason,
    });
    expect([vi.getTimerCount(), onError.mock.calls.length]).toEqual([0, 1]);
  });

  test("ends at totalTimeout", async () => {
    useFakeClock();
    const result = api("/", { ...options, totalTimeout: 100 });
    await vi.advanceTimersByTimeAsync(100);
    expect((await result).error).toMatchObject({
      kind: "timeout",
      message: expect.stringContaining("totalTimeout (100 ms)"),
    });
  });
});

test("delay and withTimeout end on abort and leave no timer", async () => {
  useFakeClock();
  await expect(delay(1000, AbortSignal.abort("why"))).rejects.toBe("why");
  await expect(withTimeout(never(), 1000, AbortSignal.abort("why"))).rejects.toBe("why");
  expect([await withTimeout(Promise.resolve(1), 1000), vi.getTimerCount()]).toEqual([1, 0]);

  const late = withTimeout((signal) => delay(99, signal), 10).catch((error) => error.name);
  await vi.advanceTimersByTimeAsync(10);
  expect([await late, vi.getTimerCount()]).toEqual(["TimeoutError", 0]);
});

test("a timeout ends the wait for a body that a middleware has put in the place of the transport's", async () => {
  useFakeClock();
  const endless = () => new Response(new ReadableStream());
  const fetchMiddleware = (context) => (url, init) => context.fetchImpl(url, init).then(endless);
  const call = callApi("http://h", { customFetchImpl: endless, fetchMiddleware, timeout: 100 });
  await vi.advanceTimersByTimeAsync(100);
  expect((await call).error.kind).toBe("timeout");
});
