// Which calls dedupe takes for equal.
import { createFetchClient, delay } from "callapi";
import { dedupePlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { stubFetch, useFakeClock } from "#test/clock";

/** Each request takes 100 ms, but a write 10. */
function setUp(options, headers) {
  useFakeClock();
  const fetch = stubFetch(async (index, _url, { method, signal }) => {
    await delay(method === "PUT" ? 10 : 100, signal);
    return new Response(`${index + 1}`, { headers });
  });
  const api = createFetchClient({
    baseURL: "http://h",
    customFetchImpl: fetch,
    responseType: "text",
    ...options,
  });

  /** What these calls give, if each begins 20 ms after the one before. A call is `[path, options]`. */
  async function resultsOf(...calls) {
    const pending = Promise.all(calls.map((call, index) => delay(20 * index).then(() => api(...call))));
    await vi.runAllTimersAsync();
    return (await pending).map(({ data, error }) => error?.kind ?? data);
  }
  return { api, fetch, resultsOf };
}

const post = (body, more) => ({ method: "POST", body, ...more });
const agent = {};

describe("defer", () => {
  async function isShared(first, second, headers) {
    const { resultsOf, fetch } = setUp({ dedupeStrategy: "defer" }, headers);
    await resultsOf(first, second);
    return fetch.calls.length === 1;
  }

  test.each([
    [{ headers: { a: "1", B: " 2 ", c: "3" } }, { headers: { c: "3", b: "2", A: "1" } }],
    [post(new URLSearchParams("a=1")), post(new URLSearchParams("a=1"))],
    [{ agent }, { agent }],
    [
      post("a", { dedupeKey: "k" }),
      post(new Blob(["b"]), { dedupeKey: () => "k", headers: { "content-type": "a/b" } }),
    ],
    [{ dedupeKey: () => null }, {}],
    ...["x-request-id", "correlation-id", "tracestate", "x-b3-spanid", "x-datadog-trace-id"].map((name) => [
      { headers: { [name]: "1" } },
      { headers: { [name]: "2" } },
    ]),
  ])("shares a request between %j and %j", async (first, second) => {
    expect(await isShared(["/", first], ["/", second])).toBe(true);
  });

  test.each([
    [post(new URLSearchParams("a=1")), post(new URLSearchParams("a=2"))],
    [post(new Blob(["a"])), post(new Blob(["b"]))],
    [{ agent: {} }, { agent: {} }],
    [{ credentials: "include" }, {}],
    [{ timeout: 500 }, { timeout: 600 }],
    [{ redirect: "error" }, {}],
    [{ responseType: "stream" }, { responseType: "stream" }],
    [{ resultMode: "fetchApi" }, { resultMode: "fetchApi" }],
    [{ dedupeKey: "k" }, { dedupeKey: "l" }],
    [{ dedupeKey: "k", headers: { "x-content-a": "1" } }, { dedupeKey: "k" }],
    [
      { dedupeKey: "k", query: { token: "a" } },
      { dedupeKey: "k", query: { token: "b" } },
    ],
    [
      { dedupeKey: "k", baseURL: "http://h1" },
      { dedupeKey: "k", baseURL: "http://h2" },
    ],
    [{}, { dedupeStrategy: "none" }],
    ...["my-request-id", "request-id-x"].map((name) => [
      { headers: { [name]: "1" } },
      { headers: { [name]: "2" } },
    ]),
  ])("shares none between %j and %j", async (first, second) => {
    expect(await isShared(["/", first], ["/", second])).toBe(false);
  });

  test("lets a dedupeKey stand for the path and a query without secrets", async () => {
    expect(await isShared(["/a?page=1", { dedupeKey: "k" }], ["/b", { dedupeKey: "k" }])).toBe(true);
  });

  test.each([
    ["/a/doc?page=1", "/a/doc#part", {}, "3"],
    ["/a/doc", "/a/other", { location: "doc?x=/y" }, "3"],
    ["/a/doc", "/a/other", { "content-location": "/a/doc" }, "3"],
    ["/a/doc", "/a/other", {}, "1"],
  ])(
    "after a read of %s and a write to %s that answers %j, gives the next read answer %s",
    async (path, written, headers, answer) => {
      const { resultsOf } = setUp({ dedupeStrategy: "defer" }, headers);
      const [, , late] = await resultsOf([path], [written, { method: "PUT" }], [path]);
      expect(late).toBe(answer);
    },
  );

  test("keeps equal writes one request, though another write to their URL ends between them", async () => {
    const { resultsOf } = setUp({ dedupeStrategy: "defer" });
    expect(await resultsOf(["/a", post("x")], ["/a", { method: "PUT" }], ["/a", post("x")])).toEqual([
      "1",
      "2",
      "1",
    ]);
  });

  test("lets a read in a write's own hook see that write", async () => {
    const { api, resultsOf } = setUp({ dedupeStrategy: "defer" });
    const seen = [];
    const onResponse = async () => seen.push((await api("/a")).data);
    await resultsOf(["/a"], ["/a", { method: "PUT", dedupeStrategy: "none", onResponse }]);
    expect(seen).toEqual(["3"]);
  });

  test("gives no more callers to a request on which one caller's deadline has passed", async () => {
    const { resultsOf } = setUp({ dedupeStrategy: "defer" });
    expect(await resultsOf(["/"], ["/", { totalTimeout: 10 }], ["/"], ["/"])).toEqual([
      "1",
      "timeout",
      "2",
      "2",
    ]);
  });
});

describe("cancel", () => {
  test.each([
    [{ cancelRedundantRequests: true }, {}, "abort"],
    [{ dedupeStrategy: () => "cancel" }, {}, "abort"],
    [{ dedupeStrategy: "none" }, { cancelRedundantRequests: true }, "abort"],
    [{ dedupeStrategy: "cancel" }, { cancelRedundantRequests: false }, "1"],
    [{ dedupeStrategy: "cancel" }, post(new Blob(["a"])), "1"],
    [{ plugins: [dedupePlugin({ dedupeStrategy: "cancel" })] }, {}, "abort"],
  ])("on a client with %j, ends the older of two calls with %j as %s", async (client, call, first) => {
    expect(await setUp(client).resultsOf(["/", call], ["/", call])).toEqual([first, "2"]);
  });

  test("leaves only the last of three calls", async () => {
    expect(await setUp({ dedupeStrategy: "cancel" }).resultsOf(["/"], ["/"], ["/"])).toEqual([
      "abort",
      "abort",
      "3",
    ]);
  });

  test.each([
    ["HEAD", "abort"],
    ["GETS", "1"],
    ["FORGET", "1"],
  ])("in a page by default ends the older of two %s calls as %s", async (method, first) => {
    vi.stubGlobal("document", {});
    expect((await setUp().resultsOf(["/", { method }], ["/", { method }]))[0]).toBe(first);
  });

  test("says in the error why a call was aborted", async () => {
    const { api } = setUp({ dedupeStrategy: "cancel" });
    const calls = Promise.all([api("/a"), api("/a")]);
    await vi.advanceTimersByTimeAsync(10);
    api.cancel("/a");

    expect((await calls).map(({ error }) => error.message)).toEqual([
      'GET http://h/a was replaced by a newer call (dedupeStrategy: "cancel")',
      "GET http://h/a was cancelled",
    ]);
  });

  test.each([
    ["/a?x=1", 1],
    ["/a", 2],
    [new URL("http://h/a"), 2],
    ["/b", 0],
  ])("by the URL %s aborts %i calls, and none that has ended", async (url, count) => {
    const { api, resultsOf } = setUp({ dedupeStrategy: "cancel" });
    await resultsOf(["/a?x=1"]);
    for (const path of ["/a?x=1", "/a?x=2"]) api(path);
    await vi.advanceTimersByTimeAsync(10);
    expect(api.cancel(url)).toBe(count);
  });

  test.each([{ dedupeStrategy: "none" }, { dedupeStrategy: false }])(
    "by URL is refused under %j until a call is tracked",
    async (options) => {
      const { api, resultsOf } = setUp(options);
      await resultsOf(["/"]);
      expect(() => api.cancel("/")).toThrow("needs tracked calls");
      await resultsOf(["/", { dedupeStrategy: "cancel" }]);
      expect(api.cancel("/")).toBe(0);
    },
  );
});

test.each([
  [{ dedupeStrategy: () => "share" }, "dedupeStrategy must be one of cancel, defer, none, not share"],
  [{ dedupeStrategy: "cancel", dedupeKey: () => ({}) }, "dedupeKey must give a string"],
])("a function that gives a wrong value fails the call: %#", async (options, message) => {
  expect((await setUp().api("/", options)).error.message).toBe(message);
});
