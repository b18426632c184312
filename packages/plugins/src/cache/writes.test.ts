import { createFetchClient, delay } from "callapi";
import { cachePlugin, failoverPlugin, hedgePlugin, memoryCacheStore } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { reset } from "#test/faults";
import { gate } from "#test/gate";
import { pluginOf } from "#test/middleware";
import { inTurn, serve } from "#test/server";

const redirect = (status, location) => [status, "", { location }];

/** The first write is held, and its connection is closed once the second has been refused. */
function lostAfterCopy() {
  let first = null;
  function hold(_request, response) {
    first = response;
  }
  function refuse() {
    setTimeout(() => first.destroy(), 10);
    return [404];
  }
  return [hold, refuse];
}

/** Each makes `/doc` old. `write` answers the writes in turn, on both bases; the first of them changes the value. */
const writes = Object.entries({
  ...Object.fromEntries(
    [301, 302, 303].map((status) => [
      `a POST whose ${status} leads to it`,
      { replies: [redirect(status, "/doc")], run: (api) => api.post("/doc/edit") },
    ]),
  ),
  ...Object.fromEntries(
    [307, 308].map((status) => [
      `a PUT that a ${status} passes on to it`,
      { replies: [redirect(status, "/doc"), [204]], run: (api) => api.put("/alias") },
    ]),
  ),
  "a POST to it whose 303 leads to a 404": {
    replies: [redirect(303, "/missing")],
    run: (api) => api.post("/doc"),
  },
  "a POST whose 307 leads to a 201 that names it": {
    replies: [redirect(307, "/v2/docs"), redirect(201, "../doc")],
    run: (api) => api.post("/docs"),
  },
  "a DELETE that gets a 504, and then a stand-in's 404": {
    replies: [[504], [404]],
    hasStandIn: true,
    run: (api) => api.delete("/doc"),
  },
  "a PUT that is reset, and then gets a stand-in's 409": {
    replies: [reset, [409]],
    hasStandIn: true,
    run: (api) => api.put("/doc"),
  },
  "a POST that a stand-in answers with its own URL for it": {
    replies: [[503], (request) => redirect(201, `http://${request.headers.host}/doc`)],
    hasStandIn: true,
    run: (api) => api.post("/docs", { headers: { "Idempotency-Key": "k1" } }),
  },
  "a DELETE that gets a 502, and then a 404 on its retry": {
    replies: [[502], [404]],
    run: (api) => api.delete("/doc", { retryAttempts: 1, retryDelay: 0 }),
  },
  "a DELETE whose answer is lost, and whose copy gets a 404": {
    replies: lostAfterCopy(),
    run: (api) => api.delete("/doc", { plugins: [hedgePlugin({ delay: 5, methods: ["DELETE"] })] }),
  },
  "a PUT that an inner middleware makes beside a POST": {
    replies: [[204]],
    run(api) {
      const also = (context) => async (url, init) => {
        await context.fetchImpl(new URL("/doc", url), { ...init, method: "PUT" });
        return context.fetchImpl(url, init);
      };
      return api.post("/log", { plugins: [pluginOf(also, "gate")] });
    },
  },
});

/** The first read of `/doc` takes the old value, and answers once `release` is open. */
async function setUp({ replies, hasStandIn }, { plugins = [], ...options }) {
  const [arrived, release, write] = [gate(), gate(), inTurn(...replies)];
  const count = { reads: 0, writes: 0 };
  async function handle(request, response) {
    if (request.method !== "GET") return write(request, response, count.writes++);
    if (request.url !== "/doc") return [404];
    const value = count.writes ? "new" : "old";
    arrived.open();
    if (!count.reads++) await release.passed;
    return [200, { value }];
  }
  const home = await serve(handle);
  const more = hasStandIn ? [failoverPlugin({ baseURLs: [(await serve(handle)).url] })] : [];
  const api = createFetchClient({ baseURL: home.url, plugins: [...plugins, ...more], ...options });
  return { api, arrived, release, count };
}

async function countingClient(settings) {
  const server = await serve((_request, _response, index) => [200, { n: index + 1 }]);
  const api = createFetchClient({ baseURL: `${server.url}/v1`, plugins: [cachePlugin(settings)] });
  return { server, get: async (path, options) => (await api(path, options)).data.n };
}

describe.each(writes)("after %s,", (_name, write) => {
  test("a resource is not served from the cache", async () => {
    const { api, release } = await setUp(write, { plugins: [cachePlugin()] });
    release.open();
    await api("/doc");
    await write.run(api);

    expect((await api("/doc")).data).toEqual({ value: "new" });
  });

  test.each([
    ["the cache", () => ({ plugins: [cachePlugin()] })],
    ["defer", () => ({ dedupeStrategy: "defer" })],
  ])("%s does not join a read of the resource that began before", async (_name, optionsOf) => {
    const { api, arrived, release } = await setUp(write, optionsOf());
    const early = api("/doc");
    await arrived.passed;
    await write.run(api);
    const late = api("/doc");
    // A read that has joined the early one ends only with it.
    await Promise.race([late, delay(500)]);
    release.open();

    expect((await early).data).toEqual({ value: "old" });
    expect((await late).data).toEqual({ value: "new" });
    expect((await api("/doc")).data).toEqual({ value: "new" });
  });
});

test.each([
  ["the cache", () => [cachePlugin()], {}],
  ["defer", () => [], { dedupeStrategy: "defer" }],
])("on a stand-in, %s does not join a read from before a write", async (_name, more, options) => {
  const release = gate();
  const home = await serve(() => [503]);
  const standIn = await serve(inTurn(() => release.passed.then(() => [200, "old"]), [204], [200, "new"]));
  const plugins = [...more(), failoverPlugin({ baseURLs: [standIn.url] })];
  const api = createFetchClient({ baseURL: home.url, plugins, responseType: "text", ...options });

  const early = api("/doc");
  await vi.waitUntil(() => standIn.requests.length, { interval: 5, timeout: 5000 });
  await api.put("/doc");
  const late = api("/doc");
  await Promise.race([late, delay(500)]);
  release.open();

  expect((await early).data).toBe("old");
  expect((await late).data).toBe("new");
});

test("a POST that is aborted after its 303 drops the Location", async () => {
  const controller = new AbortController();
  const abort = () => controller.abort();
  const server = await serve(inTurn([200, "old"], redirect(303, "/doc"), abort, [200, "new"]));
  const api = createFetchClient({ baseURL: server.url, plugins: [cachePlugin()], responseType: "text" });
  await api("/doc");

  expect((await api.post("/doc/edit", { signal: controller.signal })).error.kind).toBe("abort");
  expect((await api("/doc")).data).toBe("new");
});

test("a write that was refused drops nothing, and a redirect drops nothing at another origin", async () => {
  const other = await serve();
  const home = await serve(inTurn([200, {}], [403], redirect(303, `${other.url}/doc`)));
  const api = createFetchClient({ baseURL: home.url, plugins: [cachePlugin()] });
  const urls = ["/doc", `${other.url}/doc`];
  for (const url of urls) await api(url);
  await api.put("/doc");
  await api.post("/elsewhere");

  for (const url of urls) expect((await api(url, { cache: "only-if-cached" })).error).toBeNull();
});

test.each([
  [() => "/todos", ["/todos", "/todos?page=2"]],
  [() => "/todos?page=2", ["/todos?page=2"]],
  [() => "/todos/*", ["/todos/1"]],
  [(url) => new URL(`${url}/v1/todos/1`), ["/todos/1"]],
  [() => /my-/, ["/my-todos"]],
])("a write drops what invalidates names: %#", async (target, dropped) => {
  const { get, server } = await countingClient();
  const paths = ["/todos", "/todos?page=2", "/todos/1", "/my-todos", "/search?in=/todos"];

  for (const path of paths) await get(path);
  await get("@put/other", { cache: { invalidates: [target(server.url)] } });
  for (const path of paths) await get(path);
  expect(server.requests.slice(6).map(({ url }) => url.slice(3))).toEqual(dropped);
});

test.each([
  ["/other", "posted"],
  ["/doc", "read"],
])("after a write to %s has overlapped a POST to /doc, a GET gets what was %s", async (path, expected) => {
  const store = memoryCacheStore();
  const server = await serve(async ({ method }) => {
    if (method !== "POST") return [200, { was: "read" }];
    await other.put(path);
    return [200, { was: "posted" }, { "content-location": "/doc", "cache-control": "max-age=60" }];
  });
  const [api, other] = [0, 1].map(() =>
    createFetchClient({ baseURL: server.url, plugins: [cachePlugin({ store })] }),
  );

  await Promise.all([api.post("/doc"), api.put("/unrelated")]);
  expect((await api("/doc")).data).toEqual({ was: expected });
});
