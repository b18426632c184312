import { createFetchClient, delay } from "callapi";
import { createFetchClient as createCoreClient } from "callapi/core";
import { cachePlugin, dedupePlugin, loggerPlugin, requestIdPlugin } from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { serve } from "#test/server";

const echo = (replyHeaders) =>
  serve(({ url, headers }) => delay(20).then(() => [200, { url, ...headers }, replyHeaders]));
const signing = (layer) => ({
  id: "sign",
  name: "Sign",
  layer,
  middlewares: {
    fetchMiddleware:
      ({ fetchImpl, options }) =>
      (url, init) =>
        fetchImpl(url, { ...init, headers: { ...init.headers, Authorization: options.meta.user } }),
  },
});

describe.each([
  ["the cache", () => cachePlugin()],
  ["defer", () => dedupePlugin({ dedupeStrategy: "defer" })],
  ["defer under a key", () => dedupePlugin({ dedupeStrategy: "defer", dedupeKey: "k" })],
])("%s", (_, sharing) => {
  const NAMES = ["ann", "bob", "bob", "ann"];

  test.each([
    ["a tenant header", (who) => ({ headers: { "X-Tenant-Id": who } }), (data) => data["x-tenant-id"]],
    ["a secret parameter", (who) => ({ query: { api_key: who } }), (data) => data.url.slice(-3)],
  ])("keeps callers apart by %s, and shares between equal ones", async (_, as, whoIn) => {
    const server = await echo();
    const api = createCoreClient({
      baseURL: server.url,
      plugins: [sharing(), requestIdPlugin({ header: "X-Own" })],
    });
    const results = await Promise.all(NAMES.map((who) => api("/", as(who))));
    expect([results.map(({ data }) => whoIn(data)), server.requests.length]).toEqual([NAMES, 2]);
  });

  test.each([
    [undefined, 2],
    ["network", 4],
  ])("sees a credential that a middleware of layer %s adds, in either order", async (layer, count) => {
    for (const plugins of [
      [sharing(), signing(layer)],
      [signing(layer), sharing()],
    ]) {
      const server = await echo({ "cache-control": "max-age=60" });
      const api = createCoreClient({ baseURL: server.url, plugins });
      const results = await Promise.all(NAMES.map((user) => api("/", { meta: { user } })));
      expect([results.map(({ data }) => data.authorization), server.requests.length]).toEqual([NAMES, count]);
    }
  });
});

test("defer does not share between transports", async () => {
  const api = createFetchClient({ dedupeStrategy: "defer", resultMode: "onlyData" });
  expect(await Promise.all([1, 2].map((n) => api("/", { customFetchImpl: () => Response.json(n) })))).toEqual(
    [1, 2],
  );
});

test.each([
  ["our ttl", {}, {}, 2],
  ["cacheTime past the server's word", { "cache-control": "max-age=0" }, { cacheTime: 5000 }, 2],
  ["the server's word", { "cache-control": "max-age=60" }, { cacheTime: 5000 }, 1],
  ["our ttl and ignoreHeaders", {}, { cache: { ignoreHeaders: ["X-Page"] } }, 1],
])(
  "a response kept by %s is reused for other headers only if that allows it",
  async (_, replyHeaders, options, count) => {
    const server = await echo(replyHeaders);
    const api = createFetchClient({ baseURL: server.url, plugins: [cachePlugin()], ...options });

    for (const [index, page] of [..."abab"].entries())
      await api("/", { headers: { "x-page": page, traceparent: index, "Idempotency-Key": index } });
    expect(server.requests).toHaveLength(count);
  },
);

test.each([
  [{ cache: true }, {}],
  [{ cache: { ttl: 5000 } }, { cache: "force-cache" }],
  [{ cache: false }, { cache: { credentialNames: ["other"] } }],
])("credentialNames hold through %j and %j", async (derived, call) => {
  const server = await echo({ "cache-control": "max-age=60" });
  const api = createFetchClient({
    baseURL: server.url,
    plugins: [cachePlugin()],
    cache: { credentialNames: ["x-org"] },
  }).create(derived);

  for (const org of "aba")
    expect((await api("/", { ...call, headers: { "x-org": org } })).data["x-org"]).toBe(org);
  expect(server.requests).toHaveLength(2);
});

test("redact holds through logger: true, and URLs in headers and bodies are masked", async () => {
  const lines = [];
  const server = await serve(() => [
    200,
    {
      iban: "s3cret",
      link: "see https://u:s3cret@h/f?a=1&X-Amz-Signature=s3cret",
      next: "/in?to=%2Fcb%3Ftoken%3Ds3cret",
    },
    { location: "/cb#access_token=s3cret" },
  ]);
  const api = createFetchClient({
    plugins: [loggerPlugin({ mode: "verbose", logger: (line) => lines.push(line) })],
    logger: { redact: ["iban"] },
  });

  await api.create({ logger: true })(server.url, {
    logger: true,
    headers: { Referer: "https://h/?api_key=s3cret" },
  });
  expect([lines.join().includes("s3cret"), lines.join().includes("f?a=1&X-Amz-Signature=REDACTED")]).toEqual([
    false,
    true,
  ]);
});
