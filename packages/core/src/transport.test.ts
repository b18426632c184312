import { callApi, createFetchClient, definePlugin } from "callapi";
import { describe, expect, test, vi } from "vitest";
import { stubFetch } from "#test/clock";
import { serve } from "#test/server";

test("fetch is looked up at each call, has no receiver, and gets nothing unasked", async () => {
  const api = createFetchClient({ baseURL: "http://h" });
  const fetch = vi.fn(async () => Response.json({}));
  vi.stubGlobal("fetch", fetch);
  await api("/x");

  expect(fetch.mock.calls).toStrictEqual([["http://h/x", { method: "GET", headers: {} }]]);
  expect(fetch.mock.contexts).toEqual([undefined]);
});

test("an unused feature makes no controller, timer or clone", async () => {
  const spies = [
    vi.spyOn(globalThis, "AbortController"),
    vi.spyOn(globalThis, "setTimeout"),
    vi.spyOn(Response.prototype, "clone"),
  ];
  expect((await callApi("/", { customFetchImpl: stubFetch() })).data).toEqual({});
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test("fetch's options and the runtimes' own reach it, and the client's do not", async () => {
  const customFetchImpl = stubFetch();
  const passed = {
    credentials: "include",
    cache: "no-store",
    next: { revalidate: 60 },
    cf: { a: 1 },
    proxy: "p",
    dispatcher: {},
  };
  await callApi("/", { ...passed, customFetchImpl, meta: { a: 1 }, extraFetchOptions: { tls: 1 } });
  await callApi("/", { customFetchImpl, cache: { ttl: 1 } });

  const [first, second] = customFetchImpl.calls.map(({ init }) => init);
  expect(first).toEqual({ method: "GET", headers: {}, ...passed, tls: 1 });
  expect(first.dispatcher).toBe(passed.dispatcher);
  expect(second).not.toHaveProperty("cache");
});

describe("middleware", () => {
  const tag = (name) => (context) => (url, init) => context.fetchImpl(`${url}${name}/`, init);
  const plugin = (id, layer) =>
    definePlugin({ id, name: id, layer, middlewares: { fetchMiddleware: tag(id) } });

  test("runs from the call's inward to the network layer", async () => {
    const customFetchImpl = stubFetch();
    const plugins = [plugin("first"), plugin("gate", "gate"), plugin("network", "network"), plugin("second")];
    await createFetchClient({ customFetchImpl, plugins, fetchMiddleware: tag("base") })("/", {
      fetchMiddleware: tag("call"),
    });
    expect(customFetchImpl.calls[0].url).toBe("/call/base/second/first/gate/network/");
  });

  test("may answer by itself", async () => {
    const customFetchImpl = stubFetch();
    const { data } = await callApi("/", {
      customFetchImpl,
      fetchMiddleware: () => async () => Response.json(1),
    });
    expect([data, customFetchImpl.calls]).toEqual([1, []]);
  });

  test("may pass a URL and Headers, and the next layer still gets a string and an object", async () => {
    const customFetchImpl = stubFetch();
    const fetchMiddleware = (context) => (url, init) =>
      context.fetchImpl(new URL(url), { ...init, headers: new Headers({ a: "1" }) });
    await callApi("http://h/", { customFetchImpl, fetchMiddleware });
    expect(customFetchImpl.calls[0]).toMatchObject({ url: "http://h/", init: { headers: { a: "1" } } });
  });
});

describe("the client's credentials", () => {
  const headers = { Authorization: "Bearer t", Cookie: "c=1", "X-Plain": "1" };

  async function seenElsewhere(base, call) {
    const [home, other] = [await serve(), await serve()];
    await createFetchClient({ baseURL: home.url, headers, ...base?.(other) })(other.url, call);
    const { authorization, cookie, "x-plain": plain } = other.requests[0].headers;
    return [authorization, cookie, plain];
  }

  test("stay away from another origin", async () => {
    expect(await seenElsewhere()).toEqual([undefined, undefined, "1"]);
    expect(await seenElsewhere(undefined, { headers: ({ baseHeaders }) => baseHeaders })).toEqual([
      undefined,
      undefined,
      "1",
    ]);
  });

  test("go to credentialOrigins, and anywhere without a baseURL", async () => {
    expect(await seenElsewhere(({ url }) => ({ credentialOrigins: [url] }))).toEqual(Object.values(headers));
    expect(await seenElsewhere(() => ({ baseURL: undefined }))).toEqual(Object.values(headers));
  });

  test("do not hold back the call's own", async () => {
    expect(await seenElsewhere(undefined, { headers: { authorization: "Bearer t" } })).toEqual([
      "Bearer t",
      undefined,
      "1",
    ]);
  });

  test.each([
    ["http://h", "http://h.other/x"],
    ["http://h", "http://h@other/x"],
    ["http://h", "https://h/x"],
    ["/", "/\t/other/x"],
  ])("of %s are not sent to %j", async (baseURL, url) => {
    const customFetchImpl = stubFetch();
    await createFetchClient({ baseURL, headers, customFetchImpl })(url);
    expect(customFetchImpl.calls[0].init.headers).toEqual({ "X-Plain": "1" });
  });
});

test("extraFetchOptions in a setup's request reach fetch", async () => {
  const customFetchImpl = stubFetch();
  await callApi("/", {
    customFetchImpl,
    plugins: [{ id: "p", name: "P", setup: () => ({ request: { extraFetchOptions: { tls: 1 } } }) }],
  });
  expect(customFetchImpl.calls[0].init).toEqual({ method: "GET", headers: {}, tls: 1 });
});
