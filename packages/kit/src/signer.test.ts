import { createHmac } from "node:crypto";
import { createFetchClient } from "callapi";
import { defineSigner } from "callapi/kit";
import { otelPlugin } from "callapi/otel";
import { cachePlugin, debugPlugin, failoverPlugin, memoryCacheStore, requestIdPlugin } from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { closedPort, inTurn, serve } from "#test/server";

const digest = (key, text, bytes) => createHmac("sha256", key).update(text).update(bytes).digest("hex");
const textOf = (method, url, type, id) => [method, url, type ?? "", id ?? ""].join("\n");
let nonce = 0;

const signer = {
  id: "signer",
  name: "Signer",
  ...defineSigner({
    keyOf: ({ options }) => options.key,
    async sign({ method, url, headers, bytes }, { options: { key } }) {
      url.searchParams.append("nonce", ++nonce);
      const text = textOf(
        method,
        url.pathname + url.search,
        headers.get("content-type"),
        headers.get("x-request-id"),
      );
      headers.set("Authorization", `Sig ${digest(key, text, await bytes())}`);
    },
  }),
};

const signedBy = ({ method, url, headers, bytes }) =>
  ["ann-key", "bob-key"].find(
    (key) =>
      headers.authorization ===
      `Sig ${digest(key, textOf(method, url, headers["content-type"], headers["x-request-id"]), bytes)}`,
  ) ?? "nobody";
const whoAsks = (request) => [200, { key: signedBy(request) }, { "cache-control": "max-age=60" }];

async function setUp(handle, plugins = [], options = {}) {
  const server = await serve(handle);
  return {
    ...server,
    api: createFetchClient({
      baseURL: server.url,
      key: "ann-key",
      plugins: [signer, ...plugins],
      ...options,
    }),
  };
}

function formWithFile() {
  const form = new FormData();
  form.append("file", new Blob([new Uint8Array([0, 255])]), "a.bin");
  return form;
}

test.each([
  ["nothing", undefined],
  ["JSON", { é: 1 }],
  ["text", "é"],
  ["a query", new URLSearchParams("a=b c")],
  ["a form", formWithFile()],
  ["a blob", new Blob(["a"], { type: "image/png" })],
  ["a view", new Uint8Array([1, 2, 3]).subarray(1)],
])("a signer sees the URL, the headers and the bytes of %s as they arrive", async (_, body) => {
  const { api } = await setUp(whoAsks, [requestIdPlugin(), otelPlugin()]);
  for (const options of [{}, { onRequestStream() {} }])
    expect((await api.post("/a b/../é#top", { body, query: { q: "'" }, ...options })).data.key).toBe(
      "ann-key",
    );
});

test("a stream is refused by name, if its bytes are asked for", async () => {
  const { api, requests } = await setUp(whoAsks);
  const { error } = await api.post("/", { body: new Blob(["a"]).stream() });

  expect(error).toMatchObject({ plugin: "signer", message: expect.stringContaining("cannot be signed") });
  expect(requests).toEqual([]);
});

test("a call with no key is not signed", async () => {
  const { api, requests } = await setUp(whoAsks);
  await api("/", { key: null });
  expect(requests[0]).toMatchObject({
    url: "/",
    headers: expect.not.objectContaining({ authorization: expect.anything() }),
  });
});

test("a hop is signed anew within the origin, and not at all outside it", async () => {
  const other = await serve(whoAsks);
  const { api, requests } = await setUp(
    inTurn([307, "", { location: "/b" }], [307, "", { location: other.url }]),
  );
  await api.post("/a", { body: "a" });

  expect(requests.map(signedBy)).toEqual(["ann-key", "ann-key"]);
  expect(other.requests[0].headers).not.toHaveProperty("authorization");
});

test("what a signer has put in the query is taken off a Location that copies it", async () => {
  const other = await serve(whoAsks);
  const { api } = await setUp(({ url }) => [302, "", { location: other.url + url }]);

  await api("/a?b=c");
  expect(other.requests[0].url).toBe("/a?b=c");
});

test("the debugger does not print the key", async () => {
  const logged = [];
  const { api } = await setUp(() => [200], [debugPlugin({ log: (...values) => logged.push(values) })], {
    hmac: "ann-key",
  });

  await api("/");
  expect(JSON.stringify(logged)).toContain("hmac");
  expect(JSON.stringify(logged)).not.toContain("ann-key");
});

describe("responses are for one key alone", () => {
  const keysOf = async (api, keys) =>
    (await Promise.all(keys.map((key) => api("/me", { key })))).map(({ data }) => data.key);
  const BOTH_TWICE = ["ann-key", "bob-key", "ann-key", "bob-key"];

  test("in the cache, which stores no key", async () => {
    const stored = [];
    const memory = memoryCacheStore();
    const store = { ...memory, set: (...entry) => stored.push(entry) && memory.set(...entry) };
    const { api, requests } = await setUp(whoAsks, [cachePlugin({ store })]);

    for (const key of BOTH_TWICE) expect(await keysOf(api, [key])).toEqual([key]);
    expect(requests).toHaveLength(2);
    expect(JSON.stringify(stored.map(([resource, variant]) => [resource, variant]))).not.toContain("-key");
  });

  test.each(["ann-key", null])("where a hook chooses the key in place of %s", async (key) => {
    const onRequest = ({ options }) => void Object.assign(options, { key: options.meta.key });
    const { api } = await setUp(whoAsks, [cachePlugin()], { key, onRequest, dedupeStrategy: "defer" });

    for (const each of BOTH_TWICE) expect((await api("/me", { meta: { key: each } })).data.key).toBe(each);
  });

  test("in a shared request", async () => {
    const { api, requests } = await setUp(whoAsks, [], { dedupeStrategy: "defer" });
    expect(await keysOf(api, BOTH_TWICE)).toEqual(BOTH_TWICE);
    expect(requests).toHaveLength(2);
  });

  test("in a request that is shared and has moved to a stand-in", async () => {
    const { url, requests } = await serve(whoAsks);
    const plugins = [signer, failoverPlugin({ baseURLs: [url] })];
    const api = createFetchClient({ baseURL: await closedPort(), dedupeStrategy: "defer", plugins });

    expect(await keysOf(api, BOTH_TWICE)).toEqual(BOTH_TWICE);
    expect(requests).toHaveLength(2);
  });
});
