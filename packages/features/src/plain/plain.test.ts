import { createClientFactory, createFetchClient, decodingPlugin, definePlugin } from "callapi/mini";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { closedPort, serve } from "#test/server";

async function sent(input, options, base = "") {
  const server = await serve();
  const { error } = await createFetchClient({ baseURL: server.url + base })(input, options);
  return { error, ...server.requests[0] };
}

async function received(reply, options) {
  const { url } = await serve(() => reply);
  return createFetchClient()(url, options);
}

describe("a URL", () => {
  test.each([
    ["/a", {}, "/v1/", "/v1/a"],
    ["//other.test/a", {}, "", "/other.test/a"],
    ["/a/:id/{name}", { params: { id: "x/y", name: "é?" } }, "", "/a/x%2Fy/%C3%A9%3F"],
    ["/a/:x/:y", { params: [1, 2] }, "", "/a/1/2"],
    ["/a", { query: { t: ["a b", "&"], no: null, zero: 0 } }, "", "/a?t=a%20b&t=%26&zero=0"],
    ["/a", { query: { d: new Date(0), o: {} } }, "", "/a?d=1970-01-01T00%3A00%3A00.000Z&o=%7B%7D"],
    ["/a?b=2", { query: new URLSearchParams("c=3") }, "?a=1", "/a?a=1&b=2&c=3"],
    ["/a", { query: { a: 1 }, querySerializer: () => "mine" }, "", "/a?mine"],
    ["/:a", { params: { a: 1 }, pathSerializer: (path) => `${path}!` }, "", "/:a!"],
  ])("%s with %j under %j is %s", async (input, options, base, url) => {
    expect((await sent(input, options, base)).url).toBe(url);
  });

  test("may start with its method", async () => {
    expect(await sent("@delete/a")).toMatchObject({ method: "DELETE", url: "/a" });
  });

  test("may be a `URL`, which is no template", async () => {
    const server = await serve();
    await createFetchClient()(new URL("/a/:b", server.url));
    expect(server.requests[0].url).toBe("/a/:b");
  });

  test.each([undefined, { id: "" }, { id: ".." }])("is refused with the params %j", async (params) => {
    const { error, url } = await sent("/a/:id", { params });
    expect({ url, message: error.message }).toEqual({ message: expect.stringContaining("params.id") });
  });

  test("is refused by `allowAbsoluteURLs: false`", async () => {
    const { error } = await sent(await closedPort(), { allowAbsoluteURLs: false });
    expect(error.message).toContain("allowAbsoluteURLs");
  });
});

describe("a body", () => {
  const JSON_TYPE = "application/json";

  test.each([
    ["an object", { body: { a: 1 } }, '{"a":1}', JSON_TYPE],
    ["an array", { body: [1] }, "[1]", JSON_TYPE],
    ["false", { body: false }, "false", JSON_TYPE],
    ["a function", { body: async () => ({ a: 1 }) }, '{"a":1}', JSON_TYPE],
    ["labelled", { body: {}, headers: { "content-type": "a/b+json" } }, "{}", "a/b+json"],
    [
      "for `bodySerializer`",
      { body: new Set([1]), bodySerializer: (set) => `[${[...set]}]` },
      "[1]",
      JSON_TYPE,
    ],
    ["bytes", { body: new Uint8Array([97]) }, "a", undefined],
    ["a Blob", { body: new Blob(["a"], { type: "a/b" }) }, "a", "a/b"],
    ["a stream", { body: () => new Blob(["a"]).stream() }, "a", undefined],
    ["URLSearchParams", { body: new URLSearchParams("a=1") }, "a=1", expect.stringContaining("urlencoded")],
  ])("that is %s is sent", async (_, options, body, type) => {
    const request = await sent("@post/", options);
    expect({ body: request.body, type: request.headers["content-type"] }).toEqual({ body, type });
  });

  test("that is FormData gets its boundary, whatever its label", async () => {
    const { headers } = await sent("@post/", {
      body: new FormData(),
      headers: { "Content-Type": JSON_TYPE },
    });
    expect(headers["content-type"]).toContain("multipart/form-data; boundary=");
  });
});

describe("a response", () => {
  const typed = (type) => ({ "content-type": type });

  test.each([
    ["JSON", [200, { a: 1 }], {}, { a: 1 }],
    ["text", [200, "1", typed("text/plain")], {}, "1"],
    ["JSON with no type", [200, "[1]"], {}, [1]],
    ["text with no type", [200, "a"], {}, "a"],
    ["empty", [200, "", typed("application/json")], {}, null],
    ["a 204", [204], {}, null],
    ["for a HEAD", [200, { a: 1 }], { method: "HEAD" }, null],
    ["binary", [200, "a", typed("image/png")], {}, expect.any(Blob)],
    ["asked for as text", [200, [1]], { responseType: "text" }, "[1]"],
    ["asked for as a stream", [200, [1]], { responseType: "stream" }, expect.any(ReadableStream)],
    ["for `responseParser`", [200, [1]], { responseParser: async (text) => text.length }, 3],
  ])("that is %s is read", async (_, reply, options, data) => {
    expect(await received(reply, options)).toMatchObject({ data, error: null });
  });

  test.each(["onlyResponse", "fetchApi"])("can still be read in the mode %s", async (resultMode) => {
    expect(await (await received([200, [1]], { resultMode })).json()).toEqual([1]);
  });

  test.each([
    ["http", [404, { message: "Gone" }], { message: "Gone", errorData: { message: "Gone" } }],
    ["http", [502, "<p>", typed("application/json")], { errorData: "<p>" }],
    ["parse", [200, "{", typed("application/json")], { name: "SyntaxError" }],
  ])("gives an error of the kind %s for %j", async (kind, reply, fields) => {
    expect((await received(reply)).error).toMatchObject({ kind, ...fields });
  });

  test("that is cut, or never comes, is a failure of the network", async () => {
    const { url } = await serve((_, response) => void response.write("a", () => response.destroy()));
    for (const target of [url, await closedPort()])
      expect((await createFetchClient()(target)).error.kind).toBe("network");
  });
});

describe("what needs a feature is refused with the name to import", () => {
  const needs = (what, factory) => `${what} needs ${factory}() from "callapi/mini"`;

  test.each([
    ["schema", { routes: {} }, "validationPlugin"],
    ["responseValidator", (data) => data, "validationPlugin"],
    ["maxResponseSize", 0, "decodingPlugin"],
    ["responseEncoding", "latin1", "decodingPlugin"],
    ["rethrow", () => true, "controlFlowPlugin"],
  ])("%s, on a client and on a call", async (name, value, factory) => {
    const { error, url } = await sent("/", { [name]: value });

    expect({ url, message: error.message }).toEqual({ message: needs(name, factory) });
    expect((await createFetchClient({ [name]: value })("/")).error.message).toBe(needs(name, factory));
    expect((await createFetchClient(() => ({ [name]: value }))("/")).error.message).toBe(
      needs(name, factory),
    );
    expect((await sent("/", { [name]: null })).error).toBe(null);
  });

  test.each([
    ["routes", { schema: { routes: {} } }],
    ["options", { defineExtraOptions: () => z.object({}) }],
  ])("a plugin's schema of its %s", async (_, fields) => {
    const { error, url } = await sent("/", { plugins: [definePlugin({ id: "p", name: "P", ...fields })] });
    expect({ url, message: error.message }).toEqual({
      message: needs("A plugin's schema", "validationPlugin"),
    });
  });

  test("an option that a setup or a hook has set", async () => {
    const setup = () => ({ options: { maxResponseSize: 1 } });
    const { error } = await sent("/", { plugins: [{ id: "p", name: "P", setup }] });
    expect(error.message).toBe(needs("maxResponseSize", "decodingPlugin"));
  });

  test.each([new Set([1]), new Map([[1, 2]]), new Date(Number.NaN)])("%o in a query", async (value) => {
    const { error, url } = await sent("/", { query: { value } });
    expect({ url, message: error.message }).toEqual({ message: needs("This value", "urlsPlugin") });
  });

  test("a Request", async () => {
    const { error } = await sent(new Request(await closedPort()));
    expect(error.message).toBe(needs("A Request", "urlsPlugin"));
  });

  test.each([
    ["a Map", new Map(), undefined],
    ["a Set", new Set(), undefined],
    ["a form", { a: 1 }, "application/x-www-form-urlencoded"],
    ["multipart", { a: 1 }, "multipart/form-data"],
  ])("a body that is %s", async (_, body, type) => {
    const { error, url } = await sent("@post/", { body, headers: { "Content-Type": type } });
    expect({ url, message: error.message }).toEqual({ message: needs("This body", "bodiesPlugin") });
  });

  test("a `responseType` that a plugin adds", async () => {
    const { error } = await sent("/", { responseType: "sse" });
    expect(error.message).toBe('responseType "sse" needs a plugin that adds it');
  });

  test("but not JSON whose type only has `form` in a word", async () => {
    const headers = { "Content-Type": "application/vnd.platform+json" };
    expect(await sent("@post/", { body: { a: 1 }, headers })).toMatchObject({ error: null, body: '{"a":1}' });
  });

  test("but not once the call lists the feature, or the factory has it built in", async () => {
    const { url } = await serve();
    const create = createClientFactory(() => ({ plugins: [decodingPlugin()] }));

    expect((await sent("/", { maxResponseSize: 99, plugins: [decodingPlugin()] })).error).toBe(null);
    expect((await create({ maxResponseSize: 99 })(url)).error).toBe(null);
  });
});

test("a factory that is listed without being called is refused", () => {
  expect(() => createFetchClient({ plugins: [decodingPlugin] })).toThrow("If it is a factory, call it");
});
