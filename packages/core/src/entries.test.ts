// The kernel's rules, which hold whatever features an entry has.
import { createFetchClient as createFull, definePlugin } from "callapi";
import { createFetchClient as createCore } from "callapi/core";
import { checksPlugin, createFetchClient as createMini } from "callapi/mini";
import { describe, expect, test } from "vitest";
import { ENTRIES } from "#test/entries";
import { hang, serve } from "#test/server";

const plugin = (fields) => definePlugin({ id: "p", name: "P", ...fields });
const stall = (_, response) => void response.writeHead(200, { "content-type": "text/plain" }).write("a");

describe.each(ENTRIES)("on %s", (_, createFetchClient) => {
  describe("the client's credentials", () => {
    async function arrivals(optionsFor, callOptions) {
      const [home, other] = [await serve(), await serve()];
      const api = createFetchClient({
        headers: { "X-API-Key": "header-secret", "X-Trace": "t" },
        query: { api_key: "query-secret", page: 1 },
        ...optionsFor(home.url, other.url),
      });
      await api(`${home.url}/x`);
      await api(`${other.url}/x`, callOptions);

      const seen = ({ requests: [{ url, headers }] }) => ({
        url,
        key: headers["x-api-key"],
        trace: headers["x-trace"],
      });
      return { home: seen(home), other: seen(other) };
    }
    const all = { url: "/x?api_key=query-secret&page=1", key: "header-secret", trace: "t" };
    const none = { url: "/x?page=1", key: undefined, trace: "t" };

    test("go only to the origin of `baseURL`", async () => {
      expect(await arrivals((baseURL) => ({ baseURL }))).toEqual({ home: all, other: none });
    });

    test("go to `credentialOrigins` too", async () => {
      expect(await arrivals((baseURL, other) => ({ baseURL, credentialOrigins: [other] }))).toEqual({
        home: all,
        other: all,
      });
    });

    test("go only to `credentialOrigins` without a `baseURL`", async () => {
      expect(await arrivals((home) => ({ credentialOrigins: [home] }))).toEqual({ home: all, other: none });
    });

    test("do not include the call's own", async () => {
      const { other } = await arrivals((baseURL) => ({ baseURL }), { headers: { "X-API-Key": "own" } });
      expect(other).toEqual({ ...none, key: "own" });
    });
  });

  test("an echoed credential is masked, a middleware's included", async () => {
    const { url } = await serve(({ url, headers }) => [
      401,
      { message: `${headers.authorization}, ${headers["x-token"]}, ${url}` },
    ]);
    const { error } = await createFetchClient({
      baseURL: url,
      headers: { Authorization: "Bearer header-secret" },
      query: { api_key: "query-secret" },
      fetchMiddleware: (ctx) => (to, init) =>
        ctx.fetchImpl(to, { ...init, headers: { ...init.headers, "X-Token": "added-secret" } }),
    })("/x");

    expect({ message: error.message, url: error.request.url }).toEqual({
      message: "REDACTED, REDACTED, /x?api_key=REDACTED",
      url: `${url}/x`,
    });
  });

  test("a transport's error does not quote the query", async () => {
    const customFetchImpl = (url) => Promise.reject(new TypeError(`No route to ${url}`));
    const { error } = await createFetchClient({ customFetchImpl })("https://api.test/x?key=query-secret");
    expect({ kind: error.kind, thrown: error.originalError.message }).toEqual({
      kind: "network",
      thrown: expect.stringMatching(/No route to https:\/\/api.test\/x$/),
    });
  });

  describe.each([
    ["headers that never come", hang, {}],
    ["a body that stalls", stall, {}],
    ["a transport that ignores its signal", hang, { customFetchImpl: () => new Promise(() => {}) }],
  ])("the wait for %s", (_, handle, options) => {
    test.each(["timeout", "totalTimeout"])("ends at `%s`", async (name) => {
      const { url } = await serve(handle);
      const { error } = await createFetchClient(options)(url, { [name]: 80 });
      expect(error).toMatchObject({ kind: "timeout", message: `GET ${url} exceeded ${name} (80 ms)` });
    });

    test("ends at an abort", async () => {
      const { url } = await serve(handle);
      const controller = new AbortController();
      setTimeout(() => controller.abort("why"), 80);
      const { error } = await createFetchClient(options)(url, { signal: controller.signal });
      expect(error).toMatchObject({ kind: "abort", originalError: "why" });
    });
  });

  test("a plugin's default query merges with the call's, though it is `URLSearchParams`", async () => {
    const server = await serve();
    const defaults = plugin({ defineExtraOptions: () => ({ query: new URLSearchParams("a=1&a=2&b=1") }) });

    await createFetchClient({ plugins: [defaults] })(server.url, { query: { b: 2, c: 3 } });
    expect(server.requests[0].url).toBe("/?a=1&a=2&b=2&c=3");
  });

  test("`hasHooks` in a `hooks` function sees the sources before it, and none after", async () => {
    const { url } = await serve();
    let seen = {};
    const asks = plugin({
      hooks({ hasHooks }) {
        seen = {
          earlier: hasHooks("onRequest"),
          later: ["onParse", "onSuccess", "onError"].filter(hasHooks),
        };
      },
    });
    const earlier = plugin({ id: "earlier", hooks: { onRequest() {} } });
    const later = plugin({ id: "later", hooks: { onParse() {} } });

    await createFetchClient({ plugins: [earlier, asks, later], onSuccess() {} })(url, { onError() {} });
    expect(seen).toEqual({ earlier: true, later: [] });
  });
});

describe.each([
  ["callapi", createFull, []],
  ["callapi/core", createCore, []],
  ["callapi/mini with checks", createMini, [checksPlugin()]],
])("on %s", (_, createFetchClient, features) => {
  test("options that `setup` returns are not checked, unlike a call's", async () => {
    const { url } = await serve();
    const checked = [];
    const sets = plugin({
      setup: () => ({ options: { cloneResponse: "yes" } }),
      checkOptions: (options) => void checked.push(options.cloneResponse),
    });
    const api = createFetchClient({ plugins: [...features, sets] });

    expect({ error: (await api(url)).error, checked }).toEqual({ error: null, checked: [] });
    expect((await api(url, { cloneResponse: "yes" })).error.message).toContain("cloneResponse");
  });

  test("a malformed plugin is refused, though another takes its place", async () => {
    const malformed = { id: "p", name: "P", setup: "no" };
    const message = 'Plugin "p" has an invalid "setup"';
    const api = createFetchClient({ plugins: features });

    expect(() => createFetchClient({ plugins: [...features, malformed, plugin()] })).toThrow(message);
    expect((await api("/", { plugins: [malformed, plugin()] })).error.message).toBe(message);
  });
});
