import { createFetchClient } from "callapi";
import { cachePlugin, circuitBreakerPlugin, loggerPlugin, rateLimitPlugin } from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { serve } from "#test/server";

describe.each([
  ["a call", (api, options) => (url) => api(url, options)],
  ["a derived client", (api, options) => api.create(options)],
])("null on %s gives the plugin's own default, not the factory's value,", (_name, clear) => {
  test.each([
    ["cache.ttl", () => cachePlugin({ ttl: 0 }), { cache: { ttl: null } }, 200, 1],
    ["cache.exclude", () => cachePlugin({ exclude: "/doc" }), { cache: { exclude: null } }, 200, 1],
    [
      "circuitBreaker.failureThreshold",
      () => circuitBreakerPlugin({ failureThreshold: 1 }),
      { circuitBreaker: { failureThreshold: null } },
      503,
      5,
    ],
    [
      "rateLimit.maxRequests",
      () => rateLimitPlugin({ maxRequests: 1, perMilliseconds: 60_000, maxQueue: 0 }),
      { rateLimit: { maxRequests: null } },
      200,
      7,
    ],
  ])("for %s", async (_name, plugin, options, status, requests) => {
    const server = await serve(() => [status, {}]);
    const call = clear(createFetchClient({ baseURL: server.url, plugins: [plugin()] }), options);
    for (let n = 0; n < 7; n++) await call("/doc");

    expect(server.requests).toHaveLength(requests);
  });
});

test("null does not clear the names that the logger masks", async () => {
  const lines = [];
  const plugins = [loggerPlugin({ redact: ["iban"], logger: (line) => lines.push(line) })];
  const api = createFetchClient({ baseURL: (await serve()).url, plugins, logger: { redact: ["sort"] } });
  await api("/", { query: { iban: "hidden-1", sort: "hidden-2", page: "shown" }, logger: { redact: null } });

  expect(lines.join()).toContain("shown");
  expect(lines.join()).not.toContain("hidden");
});

test("null does not clear the names that keep users apart in the cache", async () => {
  const server = await serve(({ headers }) => [200, [headers["x-who"]], { "cache-control": "max-age=60" }]);
  const api = createFetchClient({
    baseURL: server.url,
    plugins: [cachePlugin({ credentialNames: ["x-who"] })],
  });

  for (const who of ["ann", "bob"])
    expect((await api("/", { headers: { "x-who": who }, cache: { credentialNames: null } })).data).toEqual([
      who,
    ]);
});
