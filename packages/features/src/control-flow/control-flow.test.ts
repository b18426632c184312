import { createFetchClient } from "callapi";
import { authPlugin, cachePlugin, circuitBreakerPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch } from "#test/clock";

describe.each([
  [
    "Next.js's redirect",
    Object.assign(new Error("NEXT_REDIRECT"), { digest: "NEXT_REDIRECT;replace;/login;307;" }),
    {},
  ],
  ["a value that rethrow accepts", { location: "/login" }, { rethrow: (thrown) => !!thrown.location }],
])("%s", (_, thrown, base) => {
  const interrupt = () => {
    throw thrown;
  };

  test.each([
    ...[
      "onRequest",
      "onRequestReady",
      "onParse",
      "onResponse",
      "onResponseError",
      "customFetchImpl",
      "fetchMiddleware",
      "auth",
      "body",
    ].map((name) => [name, { [name]: interrupt }]),
    ["setup", { plugins: [{ id: "p", name: "P", setup: interrupt }] }],
    ["refreshToken", { plugins: [authPlugin({ refreshToken: interrupt })] }],
  ])("thrown by %s passes through, with no retry and no error hook", async (_, options) => {
    const heard = vi.fn();
    const api = createFetchClient({
      ...base,
      customFetchImpl: () => status(401),
      retry: 2,
      retryDelay: 0,
      onRetry: heard,
      onRequestError: heard,
      onError: heard,
    });

    await expect(api.put("/", options)).rejects.toBe(thrown);
    expect(heard).not.toHaveBeenCalled();
  });

  test("thrown by onError passes through, and the call still ends", async () => {
    const ended = vi.fn();
    const plugins = [{ id: "p", name: "P", hooks: ({ onCallEnd }) => onCallEnd(ended) }];
    await expect(
      createFetchClient({ ...base, plugins, customFetchImpl: () => status(404), onError: interrupt })("/"),
    ).rejects.toBe(thrown);
    expect(ended).toHaveBeenCalledTimes(1);
  });

  test("is neither hidden by the cache nor counted by the breaker", async () => {
    const customFetchImpl = stubFetch((index) =>
      index ? interrupt() : status(200, { "cache-control": "max-age=0, stale-if-error=60" }),
    );
    const api = createFetchClient({
      ...base,
      customFetchImpl,
      plugins: [cachePlugin(), circuitBreakerPlugin({ failureThreshold: 1 })],
    });

    await api("http://h/");
    for (let count = 0; count < 2; count++) await expect(api("http://h/")).rejects.toBe(thrown);
  });
});
