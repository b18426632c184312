// From options to what fetch is given.
import { discardBody, isPlainObject, isStream, setHeader, toQueryObject } from "callapi";
import { pickRequest } from "callapi/kit";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch } from "#test/clock";
import { ENTRIES } from "#test/entries";

describe.each(ENTRIES)("in %s", (_, createFetchClient) => {
  async function send(path, options, client) {
    const fetch = stubFetch(() => status(204));
    const { error } = await createFetchClient({ baseURL: "http://h", customFetchImpl: fetch, ...client })(
      path,
      options,
    );
    return { error, url: fetch.calls[0]?.url, init: fetch.calls[0]?.init };
  }

  test.each([
    ["@Patch/a", {}, "PATCH http://h/a"],
    ["@post/http://other/a", {}, "POST http://other/a"],
    ["@post/https://other/a", {}, "POST https://other/a"],
    ["@post/a", { method: "put" }, "PUT http://h/a"],
    ["@posts/a", {}, "GET http://h/@posts/a"],
    ["/a/@post/b", {}, "GET http://h/a/@post/b"],
    ["/a", { onRequest: ({ request }) => void Object.assign(request, { method: "put" }) }, "PUT http://h/a"],
  ])("%s with %j is sent as %s", async (path, options, expected) => {
    const { url, init } = await send(path, options);
    expect(`${init.method} ${url}`).toBe(expected);
  });

  test("fetch gets its own options, and no key besides", async () => {
    function onRequest({ request }) {
      Object.assign(request, { secrets: ["s"], mode: undefined, extraFetchOptions: { b: 2 } });
    }
    const options = {
      keepalive: true,
      cache: { ttl: 1 },
      meta: {},
      extraFetchOptions: { a: 1, b: 1 },
      onRequest,
    };
    expect((await send("/", options)).init).toStrictEqual({
      method: "GET",
      headers: {},
      keepalive: true,
      a: 1,
      b: 2,
    });
  });

  test("a list of pairs may repeat a header", async () => {
    const headers = [
      ["A", "1"],
      ["Cookie", "a=1"],
      ["a", "2"],
      ["COOKIE", "b=2"],
    ];
    expect((await send("/", { headers })).init.headers).toEqual({ a: "1, 2", COOKIE: "a=1; b=2" });
  });

  test.each([
    [{ responseType: "json" }, { Accept: "application/json, */*;q=0.8" }],
    [{ responseType: "json", headers: { accept: "a/b" } }, { accept: "a/b" }],
    [{ responseType: "text" }, {}],
  ])("a call with %j sends the headers %j", async (options, headers) => {
    expect((await send("/", options)).init.headers).toEqual(headers);
  });

  test.each([
    ["a: 1", "headers must be an object or pairs, and not a promise"],
    [Promise.resolve({}), "headers must be an object or pairs, and not a promise"],
    [{ a: {} }, 'Header "a" must be text, not an object or a function'],
    [{ a() {} }, 'Header "a" must be text, not an object or a function'],
    [{ a: "1\n2" }, 'Header "a" has a line break or another character that HTTP forbids'],
  ])("the headers %j are refused", async (headers, message) => {
    expect((await send("/", { headers })).error.message).toBe(message);
  });

  test.each(["dispatcher", "agent", "proxy"])("a call's %s replaces the client's whole", async (name) => {
    const own = { b: 2 };
    expect((await send("/", { [name]: own }, { [name]: { a: 1 } })).init[name]).toBe(own);
  });

  test.each(["get", "post", "put", "patch", "delete", "head"])("the method %s is sent", async (name) => {
    const fetch = stubFetch(() => status(204));
    await createFetchClient({ customFetchImpl: fetch, method: "OPTIONS" })[name]("http://h");
    expect(fetch.calls[0].init.method).toBe(name.toUpperCase());
  });
});

test("pickRequest takes the options of fetch that are set", () => {
  expect(pickRequest({ mode: "cors", body: undefined, timeout: 5 })).toStrictEqual({ mode: "cors" });
});

test("setHeader takes a number, and a text that only looks like an object", () => {
  const headers = { A: "old" };
  setHeader(headers, "a", 1);
  setHeader(headers, "b", "[object Object]");
  expect(headers).toEqual({ a: "1", b: "[object Object]" });
});

test("toQueryObject makes a list of a repeated name", () => {
  expect(toQueryObject("a=1&b=2&a=3&a=4")).toEqual({ a: ["1", "3", "4"], b: "2" });
});

test.each([[5], [Promise.resolve({})], [["ab"]], [[["a"]]], [[["a", 1, 2]]]])(
  "toQueryObject refuses %j",
  (query) => {
    expect(() => toQueryObject(query)).toThrow(new TypeError("query must be an object, a string or pairs"));
  },
);

test.each([
  ["an object without a prototype", Object.create(null), { isPlain: true, isStream: false }],
  ["a stream that cannot be iterated", { getReader() {} }, { isPlain: true, isStream: true }],
  ["an async generator", (async function* () {})(), { isPlain: false, isStream: true }],
  ["a text", "a", { isPlain: false, isStream: false }],
  ["null", null, { isPlain: false, isStream: false }],
])("%s is told from plain objects and streams", (_, value, expected) => {
  expect({ isPlain: isPlainObject(value), isStream: isStream(value) }).toEqual(expected);
});

test("discardBody drains a Node.js stream, cancels a web stream, and leaves any other body alone", () => {
  const ends = [];
  const [resume, cancel] = ["resume", "cancel"].map((name) => vi.fn(async () => ends.push(name)));
  for (const body of [{ resume, cancel }, { cancel }, {}, null]) discardBody({ body });
  discardBody({ body: { cancel }, bodyUsed: true });
  expect(ends).toEqual(["resume", "cancel"]);
});
