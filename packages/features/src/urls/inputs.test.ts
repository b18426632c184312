// Each value is sent as its author plainly meant, or refused before anything is sent, by a message that names it.
import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { runInNewContext } from "node:vm";
import { callApi, createFetchClient, createQuerySerializer, delay, toFormData } from "callapi";
import * as plugins from "callapi/plugins";
import NodeForm from "form-data";
import { describe, expect, test, vi } from "vitest";
import { closedPort, serve } from "#test/server";

async function sent(options, path = "/", base = {}) {
  const server = await serve();
  const { error } = await createFetchClient({ baseURL: server.url, method: "POST", ...base })(path, options);
  return error ? { error, requests: server.requests } : server.requests[0];
}

const fieldsOf = async ({ bytes, headers }) =>
  Promise.all(
    [...(await new Response(bytes, { headers }).formData())].map(async ([name, value]) => [
      name,
      value.text ? await value.text() : value,
    ]),
  );
const file = () => new File(["hello"], "a.txt");

function nodeForm(value) {
  const form = new NodeForm();
  form.append("a", value);
  return form;
}

test.each([
  ["a Set", new Set([1, 2]), "[1,2]"],
  ["a Map", new Map([["a", new Set([1])]]), '{"a":[1]}'],
  ["collections inside an object", { a: new Map([["b", 1]]), empty: {} }, '{"a":{"b":1},"empty":{}}'],
  ["a promise", Promise.resolve({ a: 1 }), '{"a":1}'],
  ["another realm's Map", runInNewContext('new Map([["a", 1]])'), '{"a":1}'],
  ["another realm's promise", runInNewContext('Promise.resolve("text")'), "text"],
  ["another realm's ArrayBuffer", runInNewContext("new Uint8Array([104, 105]).buffer"), "hi"],
])("%s is sent as it is meant", async (_, body, expected) => {
  expect((await sent({ body })).body).toBe(expected);
});

test.each([
  ["the form-data package", () => ({ body: nodeForm("hello") })],
  ["a Buffer in toFormData", () => ({ body: toFormData({ a: Buffer.from("hello") }) })],
  [
    "an object labelled multipart",
    () => ({ body: { a: file() }, headers: { "Content-Type": "multipart/form-data" } }),
  ],
])("%s goes as a form", async (_, options) => {
  expect(await fieldsOf(await sent(options()))).toEqual([["a", "hello"]]);
});

test("a body that replaces a Request's has its own content type", async () => {
  const server = await serve();
  await callApi(new Request(server.url, { method: "POST", body: new FormData(), headers: { a: "1" } }), {
    body: { a: 1 },
  });
  expect(server.requests[0].headers).toMatchObject({ "content-type": "application/json", a: "1" });
});

test.each([
  [
    [
      ["a", "1"],
      ["a", "2"],
    ],
    "/?k=v&a=1&a=2",
  ],
  ["?a=1&b=x+y", "/?k=v&a=1&b=x%20y"],
  [new Map([["k", 1]]), "/?k=1"],
  [{ a: new Set([1, 2]) }, "/?k=v&a=1&a=2"],
])("query: %j is %s", async (query, url) => {
  expect((await sent({ query }, "/", { query: { k: "v" } })).url).toBe(url);
});

test.each([
  [{ arrays: "brackets" }, "a[]=1&a[]=x%2Cy&o[b][c%26]=2&l[0][n]=1"],
  [{ arrays: "commas" }, "a=1,x%2Cy&o[b][c%26]=2&l[0][n]=1"],
  [{ arrays: "indices" }, "a[0]=1&a[1]=x%2Cy&o[b][c%26]=2&l[0][n]=1"],
  [{ objects: "json" }, "a=1&a=x%2Cy&o=%7B%22b%22%3A%7B%22c%26%22%3A2%7D%7D&l=%7B%22n%22%3A1%7D"],
])("the query style %j writes %s", (style, expected) => {
  expect(
    createQuerySerializer(style)({ a: [1, null, "x,y"], o: { b: { "c&": 2 } }, l: [{ n: 1 }], none: [] }),
  ).toBe(expected);
});

test("white space around a URL is dropped, and a link is no template", async () => {
  const { url, requests } = await serve();
  await createFetchClient({ baseURL: ` ${url}/api/\r\n` })("/x");
  await createFetchClient({ baseURL: "http://unused" })(` ${url}/:w:/p/{1-2}\n`, { query: { a: 1 } });
  expect(requests.map((request) => request.url)).toEqual(["/api/x", "/:w:/p/%7B1-2%7D?a=1"]);
});

test.each([
  ["body", { body: { upload: file() } }],
  ["body", { body: { upload: Readable.from([]) } }],
  ["body", { body: { n: 1n } }],
  ["body", { body: new Response("") }],
  ["body", { body: Symbol() }],
  ["body", { body: (function* () {})() }],
  ["body", { body: nodeForm(Readable.from(["x"])) }],
  ["bodySerializer", { body: {}, bodySerializer: async () => "" }],
  ["query", { query: [1, 2] }],
  ["query", { query: Promise.resolve({}) }],
  ["query.at", { query: { at: new Date(Number.NaN) } }],
  ["query.a", { query: { a: () => 1 } }],
  ["querySerializer", { query: { a: 1 }, querySerializer: async () => "" }],
  ["headers", { headers: async () => ({}) }],
  ["headers", { headers: "a: 1" }],
  ['Header "a"', { headers: { a: Promise.resolve("") } }],
  ["signal", { signal: new AbortController() }],
  ["method", { method: 5 }],
  ["onSuccess", { onSuccess: "log" }],
  ["throwOnError", { throwOnError: "false", resultMode: "all" }],
  ["allowAbsoluteURLs", { allowAbsoluteURLs: "false" }],
  ["responseType", { responseType: "buffer" }],
  ["responseEncoding", { responseEncoding: "ansi" }],
  ["hooksExecutionMode", { hooksExecutionMode: "serial" }],
  ["schema", { schema: { "~standard": {} } }],
  ["schema.data", { schema: { data: { parse() {} } } }],
  ["schema.routes", { schema: { "/": {} } }],
  ["retryStatusCodes", { retryStatusCodes: ["500"] }],
  ["retryMethods", { retryMethods: "POST" }],
  ["retryCondition", { retryCondition: true }],
  ["skipAuth", { skipAuth: "false" }],
  ["dedupeStrategy", { dedupeStrategy: true }],
  ["progress", { progress: "off" }],
  ["rateLimit", { plugins: [plugins.rateLimitPlugin()], rateLimit: 10 }],
  ["cache.store", { plugins: [plugins.cachePlugin()], cache: { store: new Map([]).keys() } }],
  ["cache.exclude", { plugins: [plugins.cachePlugin()], cache: { exclude: [5] } }],
  ["stream.events", { plugins: [plugins.streamPlugin()], stream: { events: "a" } }],
])("a bad %s is refused by name: %#", async (name, options) => {
  const { error, requests } = await sent(options).catch((error) => ({ error, requests: [] }));
  expect([error?.message, requests]).toEqual([expect.stringContaining(name), []]);
});

test("a config function that is async is refused", async () => {
  expect((await createFetchClient(async () => ({}))("/")).error.message).toContain("not a promise");
});

describe("a stream that is given", () => {
  test.each([0, 30])("and fails to open is an error that names it, after %i ms of hooks", async (ms) => {
    for (const body of [createReadStream("/no/such/file"), () => createReadStream("/no/such/file")]) {
      const { error } = await sent({ body, onRequestReady: () => ms && delay(ms) });
      expect(error).toMatchObject({ kind: "other", message: expect.stringMatching(/^body .*ENOENT/) });
    }
  });

  test.each([
    ["a bad option", { timeout: -1 }],
    ["an abort", { signal: AbortSignal.abort() }],
    ["a hook that throws", { onRequest: () => null.oops }],
    ["an answer from a middleware", { fetchMiddleware: () => async () => new Response() }],
  ])("is closed after %s", async (_, options) => {
    const [node, cancel] = [new Readable({ read() {} }), vi.fn()];
    for (const body of [node, new ReadableStream({ cancel })]) await sent({ body, ...options });
    expect([node.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
  });

  test("is closed after a failure of the network, which stays one", async () => {
    const body = new Readable({ read() {} });
    expect([(await callApi.put(await closedPort(), { body })).error.kind, body.destroyed]).toEqual([
      "network",
      true,
    ]);
  });
});

test.each([
  { headers: { "Transfer-Encoding": "chunked" } },
  { headers: { Expect: "100-continue" } },
  { redirect: "never" },
  { credentials: true },
])("%j can never be sent, so it is neither retried nor counted", async (options) => {
  const server = await serve();
  const onRetry = vi.fn();
  const api = createFetchClient({
    retry: 1,
    onRetry,
    plugins: [plugins.circuitBreakerPlugin({ failureThreshold: 1 })],
  });

  expect([
    (await api.put(server.url, { body: {}, ...options })).error.kind,
    onRetry.mock.calls,
    (await api(server.url)).error,
  ]).toEqual(["other", [], null]);
});
