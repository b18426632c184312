import { callApi, createFetchClient } from "callapi";
import { createFetchClient as createCoreClient } from "callapi/core";
import { retryPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { status, stubFetch, useFakeClock } from "#test/clock";
import { inTurn, serve } from "#test/server";

/** What `onRetry` heard, for a call whose every attempt gets `reply`. */
async function retries(reply, options, api = callApi) {
  useFakeClock();
  const heard = [];
  const result = api("http://h/", {
    customFetchImpl: stubFetch(reply),
    onRetry: (context) => heard.push(context),
    ...options,
  });
  await vi.runAllTimersAsync();
  await result;
  return heard;
}
const waits = async (...given) => (await retries(...given)).map(({ retryDelayMs }) => retryDelayMs);
const unavailable = () => status(503);

describe("what is retried", () => {
  test.each([
    [503, {}, "5xx"],
    [429, {}, "429"],
    [408, {}, "408"],
    [501, {}, undefined],
    [404, {}, undefined],
    [404, { retryStatusCodes: [] }, "404"],
    [404, { retryCodes: [404] }, "404"],
    [503, { retryAttempts: undefined }, undefined],
    [503, { method: "POST" }, undefined],
    [503, { method: "PATCH", headers: { "idempotency-key": "k" } }, "5xx"],
    [503, { method: "POST", retryMethods: ["post"] }, "5xx"],
    [503, { retryCondition: async () => false }, undefined],
    [404, { retryCondition: () => true }, undefined],
    [503, { schema: { errorData: z.string() } }, "5xx"],
    [200, { schema: { data: z.string() }, retryStatusCodes: [] }, undefined],
  ])("%i with %j: %s", async (code, options, reason) => {
    expect((await retries(() => status(code), { retryAttempts: 1, ...options }))[0]?.retryReason).toBe(
      reason,
    );
  });

  test("a network error and a timeout are, a middleware's bug is not", async () => {
    const reason = async (reply, options) => (await retries(reply, { retry: 1, ...options }))[0]?.retryReason;

    expect(await reason(() => Promise.reject(new TypeError("fetch failed")))).toBe("network-error");
    expect(await reason(() => new Promise(() => {}), { timeout: 5 })).toBe("timeout");
    expect(await reason(unavailable, { fetchMiddleware: () => () => null.oops })).toBeUndefined();
  });

  test("the latest source wins, whichever name it uses", async () => {
    const api = createFetchClient({ retryAttempts: 5, plugins: [retryPlugin({ maxRetries: 4 })] });

    expect(await retries(unavailable, {}, api)).toHaveLength(5);
    expect(await retries(unavailable, {}, api.create({ retries: 2 }))).toHaveLength(2);
    expect(await retries(unavailable, { maxRetries: 1 }, api)).toHaveLength(1);
    expect(await retries(unavailable, { retry: false }, api)).toHaveLength(0);
  });
});

describe("the wait", () => {
  test("doubles up to retryMaxDelay, or stays, or follows a function", async () => {
    expect(await waits(unavailable, { retry: 4, retryJitter: false, retryMaxDelay: 2000 })).toEqual([
      300, 600, 1200, 2000,
    ]);
    expect(await waits(unavailable, { retry: 2, retryStrategy: "linear", retryDelay: 50 })).toEqual([50, 50]);
    expect(await waits(unavailable, { retry: 2, retryDelay: (count) => count * 7 })).toEqual([7, 14]);
  });

  test("jitter takes off up to a half", async () => {
    vi.spyOn(Math, "random").mockReturnValueOnce(0).mockReturnValueOnce(0.9999);
    expect(await waits(unavailable, { retry: 2 })).toEqual([300, 300]);
  });

  test.each([
    ["1.5", 1500, "retry-after"],
    ["Thu, 01 Jan 2026 00:00:07 GMT", 7000, "retry-after"],
    ["Thursday, 01-Jan-26 00:00:07 GMT", 7000, "retry-after"],
    ["Thu Jan  1 00:00:07 2026", 7000, "retry-after"],
    ["Wed, 21 Oct 2015 07:28:00 GMT", 0, "retry-after"],
    ["86400", 30_000, "retry-after"],
    ["soon", 300, "backoff"],
    ["-5", 300, "backoff"],
  ])("Retry-After: %s waits %i ms", async (value, retryDelayMs, retrySource) => {
    const customFetchImpl = stubFetch(() => status(429, { "retry-after": value }));
    expect(await retries(undefined, { customFetchImpl, retry: 1, retryJitter: false })).toMatchObject([
      { retryDelayMs, retrySource },
    ]);
    expect(customFetchImpl.calls[1].at - customFetchImpl.calls[0].at).toBe(retryDelayMs);
  });
});

test("responses dropped for a retry free their connections", async () => {
  const server = await serve(() => [503, Buffer.alloc(200_000)]);
  await callApi(server.url, { retryAttempts: 20, retryDelay: () => 2 });
  expect([server.requests.length, server.sockets.size <= 2]).toEqual([21, true]);

  const endless = await serve(inTurn((_, response) => response.writeHead(503).write("x"), [200]));
  await callApi(endless.url, { retryAttempts: 1, retryDelay: 0, resultMode: "fetchApi" });
  await vi.waitFor(() => expect(endless.requests[0].closed).toBe(true));
});

describe("retryPlugin", () => {
  test("retries three times on a core client, and reads retryOn", async () => {
    expect(await retries(unavailable, {}, createCoreClient({ plugins: [retryPlugin()] }))).toHaveLength(3);
    expect(await retries(() => status(418), { plugins: [retryPlugin({ retryOn: [418] })] })).toHaveLength(3);
  });

  test("idempotencyKey sends one key for all the attempts of a call", async () => {
    const server = await serve(inTurn([503], [200]));
    const api = createFetchClient({ plugins: [retryPlugin({ idempotencyKey: true, retryDelay: 0 })] });
    await api.post(server.url);
    await api.post(server.url);

    const [first, second, next] = server.requests.map(({ headers }) => headers["idempotency-key"]);
    expect([first.length, second === first, next === first]).toEqual([36, true, false]);
  });

  test("a budget caps retries at a share of the calls", async () => {
    const api = createFetchClient({ plugins: [retryPlugin({ retryBudget: { ratio: 0.5, burst: 2 } })] });
    const counts = [];
    for (let call = 0; call < 5; call++) counts.push((await retries(unavailable, {}, api)).length);
    expect(counts).toEqual([2, 0, 1, 0, 1]);
  });

  test("bad settings are refused by name", () => {
    expect(() => retryPlugin({ maxRetries: -1 })).toThrow("maxRetries");
    expect(() => createFetchClient({ retryDelay: Number.NaN })).toThrow("retryDelay");
    expect(() => createFetchClient({ retryStrategy: "cubic" })).toThrow("retryStrategy");
  });
});

test("QUERY is retried as an idempotent method", async () => {
  const customFetchImpl = stubFetch(() => status(503));
  await callApi("/", { customFetchImpl, method: "QUERY", body: {}, retry: 1, retryDelay: 0 });
  expect(customFetchImpl.calls).toHaveLength(2);
});
