import { callApi, createFetchClient, delay } from "callapi";
import { circuitBreakerPlugin, rateLimitPlugin } from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { status, stubFetch } from "#test/clock";

const plugin = (fields, id = "p") => ({ id, name: id, ...fields });
const boom = () => {
  throw new Error("boom");
};

describe("error.plugin", () => {
  const around = (handle) => ({
    middlewares: { fetchMiddleware: (context) => (url, init) => handle(context, url, init) },
  });
  const passing = (id, layer) =>
    plugin({ layer, ...around(({ fetchImpl }, url, init) => fetchImpl(url, init)) }, id);
  const errorOf = async (plugins, options) =>
    (
      await callApi("http://h/", {
        customFetchImpl: stubFetch(),
        plugins: [passing("inner", "network"), ...plugins, passing("outer")],
        ...options,
      })
    ).error;

  test.each([
    { setup: boom },
    { setup: async () => boom() },
    { hooks: boom },
    { hooks: async () => boom() },
    { hooks: { onRequest: boom } },
    { hooks: { onSuccess: [async () => boom()] } },
    { middlewares: boom },
    { middlewares: { fetchMiddleware: boom } },
    around(boom),
    around(({ fetchImpl }, url, init) => fetchImpl(url, init).then(boom)),
  ])("names the plugin that throws: %#", async (fields) => {
    expect(await errorOf([plugin(fields)])).toMatchObject({
      message: "boom",
      plugin: "p",
      originalError: { plugin: "p" },
    });
  });

  test("names the plugin whose middleware returns no response", async () => {
    expect(await errorOf([plugin(around(async () => {}))])).toMatchObject({
      plugin: "p",
      message: expect.stringContaining('plugin "p" returned no Response'),
    });
  });

  test.each([
    { customFetchImpl: boom },
    { customFetchImpl: () => status(500) },
    { customFetchImpl: () => delay(999), timeout: 1 },
    { customFetchImpl: () => delay(999), signal: AbortSignal.timeout(1) },
    { onRequest: boom },
    { fetchMiddleware: () => boom },
    { onResponseStream: boom },
    { method: "GET", body: "x", customFetchImpl: fetch },
  ])("names none for an error that only passes through: %#", async (options) => {
    expect(await errorOf([], options)).not.toHaveProperty("plugin");
  });

  test("names the breaker, and not the queue that it took the call out of", async () => {
    const api = createFetchClient({
      customFetchImpl: () => status(500),
      plugins: [circuitBreakerPlugin({ failureThreshold: 1 }), rateLimitPlugin({ maxRequests: 1 })],
    });
    expect((await Promise.all([api("/"), api("/")]))[1].error.plugin).toBe("callapi:circuit-breaker");
  });
});

test.each([
  { customFetchImpl: () => Response.json({ message: "No" }, { status: 400 }) },
  { customFetchImpl: boom },
  { schema: { body: boom } },
  { customFetchImpl: () => delay(999), timeout: 1 },
])("a thrown error says which request failed: %#", async (options) => {
  await expect(
    callApi.put("http://u:s3cret@h/a?key=s3cret", { ...options, throwOnError: true }),
  ).rejects.toMatchObject({ request: { method: "PUT", url: "http://h/a" } });
});
