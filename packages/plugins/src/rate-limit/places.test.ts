import { createFetchClient, delay } from "callapi";
import { cachePlugin, circuitBreakerPlugin, failoverPlugin, rateLimitPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { reset, stall, truncate } from "#test/faults";
import { gate } from "#test/gate";
import { pluginOf, resumedDownload, waysToEndBody } from "#test/middleware";
import { inTurn, serve } from "#test/server";

/** A client with one place. A deadlock shows as a timeout. */
const clientOf = ({ url }, ...plugins) =>
  createFetchClient({
    baseURL: url,
    totalTimeout: 3000,
    plugins: [...plugins, rateLimitPlugin({ maxConcurrent: 1, key: "all" })],
  });

describe("a place is free once the body is read", () => {
  test.each(["responseParser", "onParse", "onResponse", "onSuccess"])(
    "so %s can call the same client",
    async (name) => {
      const server = await serve();
      const api = clientOf(server);
      const { error } = await api("/signed", { [name]: () => api("/keys", { throwOnError: true }) });

      expect(error).toBeNull();
      expect(server.requests.map(({ url }) => url)).toEqual(["/signed", "/keys"]);
    },
  );

  test.each(waysToEndBody)("so a middleware that ends it by %s can call the client", async (_name, end) => {
    const server = await serve(inTurn([419, { stale: true }], [200, { token: "t" }], [200, { ok: true }]));
    const csrf = pluginOf((context) => async (url, init) => {
      const response = await context.fetchImpl(url, init);
      if (response.status !== 419) return response;
      await end(response);
      const { data } = await api("/csrf", { throwOnError: true });
      return context.fetchImpl(url, { ...init, headers: { ...init.headers, "X-CSRF": data.token } });
    });
    const api = clientOf(server, csrf);

    expect(await api.post("/write")).toMatchObject({ data: { ok: true }, error: null });
    expect(server.requests[2].headers["x-csrf"]).toBe("t");
  });
});

test.each([
  ["has no body", [204]],
  ["breaks its body", truncate],
  ["is reset", reset],
])("a middleware's request that %s gives its place to another call", async (_name, first) => {
  const api = clientOf(await serve(inTurn(first, [200, { ok: true }])));
  const fetchMiddleware = (context) => async (url, init) => {
    await context
      .fetchImpl(url, init)
      .then((response) => response.body && response.text())
      .catch(() => {});
    return Response.json((await api("/other")).data);
  };

  expect((await api("/", { fetchMiddleware })).data).toEqual({ ok: true });
});

test("a place is held for as long as a middleware is still reading", async () => {
  const [reading, rest] = [gate(), gate()];
  const server = await serve(
    inTurn(
      (_request, response) => {
        response.write("begin");
        rest.passed.then(() => response.end("end"));
      },
      [200],
    ),
  );
  const api = clientOf(server);
  const fetchMiddleware = (context) => async (url, init) => {
    const response = await context.fetchImpl(url, init);
    reading.open();
    return new Response(await response.text());
  };
  const calls = Promise.all([api("/a", { fetchMiddleware }), reading.passed.then(() => api("/b"))]);
  await reading.passed;
  await delay(50);

  expect(server.requests).toHaveLength(1);
  rest.open();
  expect((await calls).map(({ error }) => error)).toEqual([null, null]);
});

test("a response that a middleware forgets gives its place back when the call ends", async () => {
  const api = clientOf(await serve(inTurn(stall, [200])));
  const fetchMiddleware = (context) => (url, init) =>
    context.fetchImpl(url, init).then(() => Response.json(1));

  expect((await api("/", { fetchMiddleware })).data).toBe(1);
  expect((await api("/")).error).toBeNull();
});

test("a call that is aborted in its body gives its place back", async () => {
  const server = await serve(inTurn(stall, [200]));
  const api = clientOf(server, cachePlugin());
  const controller = new AbortController();
  const first = api("/a", { signal: controller.signal });
  await vi.waitUntil(() => server.requests.length, { interval: 5, timeout: 3000 });
  controller.abort();

  expect((await first).error.kind).toBe("abort");
  expect((await api("/b")).error).toBeNull();
});

test("one place is enough for the hops of a redirect and a move to a stand-in", async () => {
  const moved = [302, "moved", { location: "/next" }];
  const home = await serve(inTurn(moved, [503, "down"]));
  const standIn = await serve(inTurn(moved, [200, { ok: true }]));
  const api = clientOf(home, circuitBreakerPlugin(), failoverPlugin({ baseURLs: [standIn.url] }));

  expect((await api("/")).data).toEqual({ ok: true });
});

test("one place is enough for a download that a middleware resumes", async () => {
  const { server, plugin } = await resumedDownload();

  expect((await clientOf(server, plugin)("/file")).data).toBe("aaaaabbbbb");
});
