import { createFetchClient, delay } from "callapi";
import { createFetchClient as createCoreClient } from "callapi/core";
import { cachePlugin, dedupePlugin, requestIdPlugin, retryPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { hang, inTurn, serve } from "#test/server";

const slowly =
  (status = 200) =>
  () =>
    delay(40).then(() => [status, { list: [] }]);
const kinds = async (...calls) => (await Promise.all(calls)).map(({ error }) => error?.kind ?? "ok");

async function setUp(options, handler = slowly()) {
  const server = await serve(handler);
  return { server, api: createFetchClient({ baseURL: server.url, ...options }) };
}

describe("the default", () => {
  test("on a server leaves equal calls alone, and cancel names the option", async () => {
    const { api, server } = await setUp();
    expect([await kinds(api("/"), api("/")), server.requests.length]).toEqual([["ok", "ok"], 2]);
    expect(() => api.cancel("/")).toThrow("dedupeStrategy");
  });

  test("in a page leaves equal reads for the cache to share, unless a key says that they race", async () => {
    vi.stubGlobal("document", {});
    const { api, server } = await setUp({ plugins: [cachePlugin({ exclude: "/live" })] });

    expect([await kinds(api("/"), api("/")), server.requests.length]).toEqual([["ok", "ok"], 1]);
    expect(await kinds(api("/a", { dedupeKey: "k" }), api("/b", { dedupeKey: "k" }))).toEqual([
      "abort",
      "ok",
    ]);
    expect(await kinds(api("/live"), api("/live"))).toEqual(["abort", "ok"]);
  });

  test("in a page cancels an older GET, and no POST", async () => {
    vi.stubGlobal("document", {});
    const { api } = await setUp();
    expect(await kinds(api("/"), api("/"), api.post("/"), api.post("/"))).toEqual([
      "abort",
      "ok",
      "ok",
      "ok",
    ]);
  });
});

describe("cancel", () => {
  test("tells calls apart by URL, headers and body, but not by request id", async () => {
    const { api } = await setUp({
      cancelRedundantRequests: true,
      method: "POST",
      plugins: [requestIdPlugin({ header: "X-Own" })],
    });
    const calls = [
      api("/"),
      api("/?a"),
      api("/", { auth: "t" }),
      api("/", { body: [1] }),
      api("/", { body: new Blob([]) }),
      api("/", { body: new Blob([]) }),
      api("/"),
    ];
    expect(await kinds(...calls)).toEqual(["abort", "ok", "ok", "ok", "ok", "ok", "ok"]);
  });

  test("with a dedupeKey the newest wins, even if a slow hook made it the first to be ready", async () => {
    const { api } = await setUp({ dedupeStrategy: () => "cancel", dedupeKey: "search" });
    expect(await kinds(api("/a", { onRequest: () => delay(10) }), api("/ab"))).toEqual(["abort", "ok"]);
  });

  test("reaches an older call that is waiting to retry", async () => {
    const { api } = await setUp(
      { dedupeStrategy: "cancel", retry: 1, retryDelay: 9000 },
      inTurn([503], [200]),
    );
    const calls = [];
    calls.push(await api("/", { onRetry: () => setTimeout(() => calls.push(api("/"))) }));
    expect(await kinds(...calls)).toEqual(["ok", "abort"]);
  });

  test.each([{ dedupeStrategy: "cancel" }, { plugins: [dedupePlugin({ dedupeStrategy: "defer" })] }])(
    "api.cancel aborts the calls to one URL",
    async (options) => {
      const { api } = await setUp(options);
      const calls = [api("/a", { query: { q: 1 } }), api("/b")];
      expect([api.cancel("/a"), await kinds(...calls), api.cancel("/b")]).toEqual([1, ["abort", "ok"], 0]);
    },
  );
});

describe("defer", () => {
  test("sends one request and gives each caller its own copy", async () => {
    const server = await serve(slowly());
    const api = createCoreClient({ plugins: [dedupePlugin({ dedupeStrategy: "defer" })] });
    const [first, second] = await Promise.all([api(server.url), api(server.url)]);
    first.data.list.push(1);

    expect([second.data, second.response.url, server.requests.length]).toEqual([
      { list: [] },
      `${server.url}/`,
      1,
    ]);
    await api(server.url);
    expect(server.requests).toHaveLength(2);
  });

  test("shares POSTs whose idempotency keys are made up, and not those whose keys are the caller's", async () => {
    const { api, server } = await setUp({
      dedupeStrategy: "defer",
      plugins: [retryPlugin({ idempotencyKey: true })],
    });
    await Promise.all(
      [undefined, undefined, "a", "b"].map((key) =>
        api.post("/", { body: {}, headers: { "Idempotency-Key": key } }),
      ),
    );
    expect(server.requests).toHaveLength(3);
  });

  test("shares a 404, and nobody resends", async () => {
    const { api, server } = await setUp({ dedupeStrategy: "defer" }, slowly(404));
    expect([await kinds(api("/"), api("/"), api("/")), server.requests.length]).toEqual([
      ["http", "http", "http"],
      1,
    ]);
  });

  test("goes on without the caller who started it, still under its timeout", async () => {
    const controller = new AbortController();
    const { api } = await setUp({ dedupeStrategy: "defer", timeout: 200 }, () => controller.abort());
    expect(await kinds(api("/", { signal: controller.signal }), api("/"))).toEqual(["abort", "timeout"]);
  });

  test("closes the connection when the last caller has left", async () => {
    const controller = new AbortController();
    const { api, server } = await setUp({ dedupeStrategy: "defer", signal: controller.signal }, hang);
    const calls = [api("/"), api("/")];
    await vi.waitFor(() => expect(server.requests).toHaveLength(1));
    controller.abort();

    expect(await kinds(...calls)).toEqual(["abort", "abort"]);
    await vi.waitFor(() => expect(server.requests[0].closed).toBe(true));
  });

  test("gives each caller an event stream of its own", async () => {
    const { api, server } = await setUp({ dedupeStrategy: "defer" }, (_, response) =>
      response.writeHead(200, { "content-type": "text/event-stream" }).write(":\n"),
    );
    const [first, second] = await Promise.all([api("/"), api("/")]);
    expect([first.data === second.data, server.requests.length]).toEqual([false, 2]);
  });
});
