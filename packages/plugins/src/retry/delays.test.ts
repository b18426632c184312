import { createFetchClient } from "callapi";
import { mayRepeatCall } from "callapi/kit";
import { retryPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

/** The requests of a call that always fails, and what `onRetry` has heard. */
async function failing(options, settings, reply = () => status(503)) {
  useFakeClock();
  vi.spyOn(Math, "random").mockReturnValue(0.5);
  const fetch = stubFetch(reply);
  const retries = [];
  const api = createFetchClient({ customFetchImpl: fetch, plugins: [retryPlugin(settings)] });
  const [{ error }] = await Promise.all([
    api("http://h/", { ...options, onRetry: (context) => retries.push(context) }),
    vi.runAllTimersAsync(),
  ]);
  return { error, requests: fetch.calls, retries };
}

test.each([
  [{}, [225, 450, 900]],
  [{ retryJitter: 0.2 }, [270, 540, 1080]],
  [{ retryJitter: 5 }, [150, 300, 600]],
  [{ retryMaxDelay: 400 }, [225, 300, 300]],
  [{ retryStrategy: "exponential", retryDelay: 20_000, retryJitter: false }, [20_000, 30_000, 30_000]],
  [{ retryStrategy: "linear" }, [300, 300, 300]],
  [{ retryStrategy: "linear", retryJitter: true }, [225, 225, 225]],
  [{ retryDelay: (count) => count * 10 }, [10, 20, 30]],
])("with %o and chance at its middle, the waits are %j", async (options, waits) => {
  expect((await failing(options)).retries.map(({ retryDelayMs }) => retryDelayMs)).toEqual(waits);
});

test("a retryDelay function that gives no number fails the call by name", async () => {
  expect((await failing({ retryDelay: () => "1s" })).error.message).toContain("retryDelay must be a number");
});

test.each([
  [{ retry: 1 }, 2],
  [{ retries: 1 }, 2],
  [{ maxRetries: 5 }, 6],
  [{ retry: false }, 1],
  [{ retryAttempts: undefined }, 4],
  [{ retryBudget: { burst: 2 } }, 3],
  [{ retryAttempts: 20, retryBudget: true }, 11],
  [{ retryCodes: [500] }, 1],
  [{ retryMethods: ["put", "get"] }, 4],
  [{ retryMethods: ["PUT"] }, 1],
])("retryPlugin(%j) makes %i attempts", async (settings, count) => {
  expect((await failing({}, settings)).requests).toHaveLength(count);
});

test.each([
  [500, "5xx"],
  [408, "408"],
])("a %i is retried for the reason %j, after a backoff", async (code, retryReason) => {
  const { retries } = await failing({}, {}, () => status(code));
  expect(retries[0]).toMatchObject({ retryReason, retrySource: "backoff" });
});

test.each([
  ["PATCH", {}, expect.stringMatching(/^[\da-f-]{36}$/)],
  ["POST", { "IDEMPOTENCY-KEY": "mine" }, "mine"],
  ["PUT", {}, null],
])("idempotencyKey gives a %s with %j the key %s", async (method, headers, key) => {
  const { requests } = await failing({ method, headers }, { idempotencyKey: true });
  expect(new Headers(requests[0].init.headers).get("idempotency-key")).toEqual(key);
});

test.each(["GETS", "UNGET"])("the unknown method %s is not taken for a safe one", async (method) => {
  expect((await failing({ method })).requests).toHaveLength(1);
});

test.each([
  ["GET", "GET", undefined, true],
  ["GET", "POST", undefined, false],
  ["POST", "GET", undefined, false],
  ["POST", "POST", ["post"], true],
])(
  "for a %s that was sent as a %s, mayRepeatCall with the methods %j gives %s",
  async (method, sent, methods, expected) => {
    const onError = vi.fn((context) => mayRepeatCall(context, methods));
    const fetchMiddleware = (context) => (url, init) => context.fetchImpl(url, { ...init, method: sent });
    await failing({ method, fetchMiddleware, onError, retry: 0 });
    expect(onError).toHaveReturnedWith(expected);
  },
);
