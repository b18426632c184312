// What the layers inside the follower make of hops and follow-ups.
import { createHash } from "node:crypto";
import { createFetchClient } from "callapi";
import * as plugins from "callapi/plugins";
import { CookieJar } from "tough-cookie";
import { expect, test, vi } from "vitest";
import { gate } from "#test/gate";
import { closedPort, hang, inTurn, serve } from "#test/server";

const inLayer = (layer, fetchMiddleware) => ({
  id: "mine",
  name: "Mine",
  layer,
  middlewares: { fetchMiddleware },
});
const breaker = (settings) => plugins.circuitBreakerPlugin({ failureThreshold: 2, ...settings });
const toSlash = (answer) => (request) => (request.url === "/r" ? [308, "", { location: "/r/" }] : answer());

test.each(["gate", "queue", "network"])(
  "a credential that layer %s adds follows no redirect to another origin",
  async (layer) => {
    const other = await serve();
    const home = await serve(() => [302, "", { location: other.url }]);
    const adding = inLayer(
      layer,
      (ctx) => (url, init) => ctx.fetchImpl(url, { ...init, headers: { Authorization: "mine" } }),
    );

    await createFetchClient({ baseURL: home.url, plugins: [adding, breaker()] })("/");
    expect([home, other].map(({ requests }) => requests[0].headers.authorization)).toEqual([
      "mine",
      undefined,
    ]);
  },
);

test("failures behind a redirect within the origin open its circuit", async () => {
  const { url } = await serve(toSlash(() => [500]));
  const api = createFetchClient({ baseURL: url, plugins: [breaker()] });

  await api("/r");
  await api("/r");
  expect((await api("/r")).error.name).toBe("CircuitOpenError");
});

test("a trial that is redirected goes on to its next hop", async () => {
  let status = 500;
  const { url } = await serve(toSlash(() => [status]));
  const api = createFetchClient({
    baseURL: url,
    plugins: [breaker({ failureThreshold: 1, resetTimeout: 200 })],
  });

  await api("/r/");
  status = 200;
  await vi.waitFor(async () => expect((await api("/r")).error).toBe(null), { timeout: 5000 });
});

test("a middleware's failed request to another origin counts against no circuit", async () => {
  const [{ url }, dead] = [await serve(), await closedPort()];
  const onStateChange = vi.fn();
  const asking = inLayer("network", (ctx) => () => ctx.fetchImpl(dead, { method: "POST" }));

  await createFetchClient({ plugins: [asking, breaker({ failureThreshold: 1, onStateChange })] })(url);
  expect(onStateChange).not.toHaveBeenCalled();
});

test("hedge makes no copy for which a middleware would repeat its POST", async () => {
  const server = await serve(({ method }) => (method === "POST" ? [200] : undefined));
  const posting = inLayer("queue", (ctx) => async (url, init) => {
    await ctx.fetchImpl(`${url}/audit`, { method: "POST" });
    return ctx.fetchImpl(url, init);
  });

  await createFetchClient({ timeout: 600, plugins: [posting, plugins.hedgePlugin({ delay: 100 })] })(
    server.url,
  );
  expect(server.requests.map(({ method }) => method)).toEqual(["POST", "GET"]);
});

test("a request that outlives its call keeps its timeout, and then frees its place", async () => {
  const { url } = await serve(inTurn(hang, [200, {}]));
  const api = createFetchClient({ timeout: 400, plugins: [plugins.rateLimitPlugin({ maxConcurrent: 1 })] });
  const fetchMiddleware = (ctx) => (target) => ctx.fetchImpl(target);

  await api(url, { fetchMiddleware, totalTimeout: 200 });
  expect((await api(url, { totalTimeout: 5000 })).error).toBe(null);
});

test("a clone of a redirected response is redirected too", async () => {
  const { url } = await serve(toSlash(() => [200, {}]));
  const cloning = inLayer(
    "network",
    (ctx) => async (target, init) => (await ctx.fetchImpl(target, init)).clone(),
  );
  const response = await createFetchClient({ plugins: [cloning, breaker()] })(`${url}/r`, {
    resultMode: "fetchApi",
  });
  expect(response.clone().redirected).toBe(true);
});

test("a middleware can read a body into its own buffer", async () => {
  const { url } = await serve(() => [200, "abc"]);
  const fetchMiddleware = (ctx) => async (target, init) => {
    const { body } = await ctx.fetchImpl(target, init);
    return new Response((await body.getReader({ mode: "byob" }).read(new Uint8Array(2))).value);
  };
  expect((await createFetchClient({ fetchMiddleware })(url)).data).toBe("ab");
});

test("a queued write does not leave with the cookies of a user who has signed in since", async () => {
  const release = gate();
  const server = await serve(() => release.passed.then(() => [200]));
  const jar = new CookieJar();
  let user = "ann";
  const api = createFetchClient({
    plugins: [
      plugins.authPlugin({ sessionKey: () => user }),
      plugins.cookiePlugin({ jar }),
      plugins.rateLimitPlugin({ maxConcurrent: 1 }),
    ],
  });

  const calls = [api(server.url), api.post(server.url)];
  await vi.waitUntil(() => server.requests.length);
  user = "bob";
  await jar.setCookie("sid=bob", server.url);
  release.open();
  expect({ name: (await calls[1]).error.name, sent: server.requests.length }).toEqual({
    name: "SessionChangedError",
    sent: 1,
  });
});

test("cookie: null sends none of the factory's cookies", async () => {
  const [server, jar] = [await serve(), new CookieJar()];
  await jar.setCookie("sid=service", server.url);
  await createFetchClient({ plugins: [plugins.cookiePlugin({ jar })] })(server.url, { cookie: null });
  expect(server.requests[0].headers.cookie).toBeUndefined();
});

test("a cached body is not given to a caller whose integrity it fails", async () => {
  const { url } = await serve(() => [200, "abc"]);
  const api = createFetchClient({ plugins: [plugins.cachePlugin()] });

  await api(url);
  const integrity = `sha256-${createHash("sha256").update("other").digest("base64")}`;
  expect((await api(url, { integrity })).error.kind).toBe("network");
});

test("a write whose answer streams drops what was read before it ended", async () => {
  const [begun, release] = [gate(), gate()];
  let value = "old";
  const { url } = await serve(async ({ method }, response) => {
    if (method === "GET") return [200, value];
    response.write("working");
    await release.passed;
    value = "new";
    response.end();
  });
  const api = createFetchClient({ plugins: [plugins.cachePlugin()] });

  const writing = api.post(url, {
    fetchMiddleware: (ctx) => (to, init) => ctx.fetchImpl(to, init).finally(begun.open),
  });
  await begun.passed;
  await api(url);
  release.open();
  await writing;
  expect((await api(url)).data).toBe("new");
});
