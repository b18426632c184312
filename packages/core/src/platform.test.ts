import { callApi, createFetchClient, delay } from "callapi";
import { circuitBreakerPlugin, rateLimitPlugin, requestIdPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

const plugin = (fields, id = "p") => ({ id, name: id, ...fields });
const echo = { customFetchImpl: (url) => Response.json(url), resultMode: "onlyData" };
const boom = () => {
  throw new Error("boom");
};

describe("methods", () => {
  const ping = plugin({ methods: (client) => ({ ping: () => client("/ping") }) });

  test("call the client that they are on, and go with their plugin", async () => {
    const api = createFetchClient({ ...echo, baseURL: "/a", plugins: [ping] });
    expect([
      await api.create({ baseURL: "/b" }).ping(),
      await api.ping(),
      api.create({ plugins: null }).ping,
    ]).toEqual(["/b/ping", "/a/ping", undefined]);
  });

  test("come and go with use, and never from a config function or a call", async () => {
    const api = createFetchClient(() => ({ ...echo, plugins: [ping] }));
    await api("/", { plugins: [ping] });
    expect(api.ping).toBeUndefined();

    const remove = api.use(ping);
    expect(await api.ping()).toBe("/ping");
    remove();
    expect("ping" in api).toBe(false);
  });

  test.each(["get", "use", "cancel", "name", "then", "ping"])(
    "cannot take the name %s, and a refused use changes nothing",
    async (name) => {
      const api = createFetchClient({ ...echo, plugins: [ping] });
      const greedy = plugin({ methods: () => ({ [name]() {} }), setup: boom }, "greedy");

      expect(() => api.use(greedy)).toThrow(`Plugin "greedy" cannot add the method "${name}"`);
      expect(() => api.create({ plugins: [greedy] })).toThrow("greedy");
      expect(await api.ping()).toBe("/ping");
    },
  );
});

test("a list that lacks a required plugin is refused, wherever it is made", async () => {
  const needy = plugin({ requires: ["callapi:request-id", "callapi:retry"] });
  const message = 'Plugin "p" requires "callapi:request-id"';
  const whole = createFetchClient({ ...echo, plugins: [needy, requestIdPlugin()] });

  expect(() => createFetchClient({ plugins: [needy] })).toThrow(message);
  expect(() => createFetchClient().use(needy)).toThrow(message);
  expect((await callApi("/", { plugins: [needy] })).error.message).toContain(message);
  await expect(whole("/", { plugins: () => [needy], throwOnError: true })).rejects.toThrow(message);
  expect([
    await whole("/"),
    await createFetchClient(() => ({ ...echo, plugins: [requestIdPlugin()] })).create({ plugins: [needy] })(
      "/",
    ),
  ]).toEqual(["/", "/"]);
});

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

test("mapError chooses what is thrown, and only that", async () => {
  class NotFound extends Error {}
  const mapError = vi.fn(({ response, error }) =>
    response.status === 404 ? new NotFound(error.message) : undefined,
  );
  const api = createFetchClient({
    customFetchImpl: (url) => status(Number(url)),
    throwOnError: true,
    mapError,
  });

  await expect(api("404")).rejects.toBeInstanceOf(NotFound);
  await expect(api("500")).rejects.toMatchObject({ name: "HTTPError" });
  expect([(await api("404", { throwOnError: false })).error.name, mapError.mock.calls.length]).toEqual([
    "HTTPError",
    2,
  ]);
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

test("a context has the duration of the call and of its last attempt", async () => {
  useFakeClock();
  const onError = vi.fn();
  callApi("/", {
    customFetchImpl: () => delay(10).then(() => status(503)),
    retry: 1,
    retryDelay: () => 100,
    onError,
  });
  await vi.runAllTimersAsync();
  expect(onError.mock.lastCall[0]).toMatchObject({ durationMs: 120, attemptDurationMs: 10 });
});

test("a bad option of a call is reported as the client has asked", async () => {
  await expect(createFetchClient({ throwOnError: true })("/", { headers: 5 })).rejects.toThrow("headers");
});
