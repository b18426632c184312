// What the plugins do together, to the request and the log line. The simulator checks that no order changes it.
import { createFetchClient } from "callapi/core";
import {
  authPlugin,
  cachePlugin,
  circuitBreakerPlugin,
  cookiePlugin,
  failoverPlugin,
  hedgePlugin,
  loggerPlugin,
  memoryRateLimitStore,
  paginatePlugin,
  rateLimitPlugin,
  requestIdPlugin,
  retryPlugin,
} from "callapi/plugins";
import { CookieJar } from "tough-cookie";
import { expect, test } from "vitest";
import { serve } from "#test/server";

test("a refresh and a retry keep one id and spend a slot each, and a cache hit spends none", async () => {
  const server = await serve(({ headers }, _, index) => {
    if (headers.authorization !== "Bearer new") return [401];
    return index % 3 === 1 ? [503] : [200, { ok: true }];
  });
  const seen = { ids: 0, refreshes: 0, slots: 0, log: [] };
  const memory = memoryRateLimitStore();
  const plugins = [
    retryPlugin({ retryDelay: 0 }),
    authPlugin({ getToken: () => "old", refreshToken: () => ++seen.refreshes && "new" }),
    cachePlugin(),
    requestIdPlugin({ generate: () => `id${++seen.ids}` }),
    loggerPlugin({
      logger: (_, { event, status, requestId, cacheStatus }) =>
        seen.log.push([requestId, event, status, cacheStatus].join(" ").trim()),
    }),
    rateLimitPlugin({
      maxRequests: 3,
      perMilliseconds: 60_000,
      store: { ...memory, reserve: (...given) => ++seen.slots && memory.reserve(...given) },
    }),
  ];
  const api = createFetchClient({
    baseURL: server.url,
    plugins,
    resultMode: "withoutResponse",
  });
  const results = [await api("/"), await api("/")];
  const wire = server.requests
    .splice(0)
    .map(({ headers }) => `${headers["x-request-id"]} ${headers.authorization}`);

  expect({ results, wire, ...seen }).toEqual({
    results: Array(2).fill({ data: { ok: true }, error: null }),
    wire: ["id1 Bearer old", "id1 Bearer new", "id1 Bearer new"],
    ids: 2,
    refreshes: 1,
    slots: 3,
    log: [
      "id1 request",
      "id1 response 401 miss",
      "id1 retry 401 miss",
      "id1 request",
      "id1 response 503 miss",
      "id1 retry 503 miss",
      "id1 request",
      "id1 response 200 miss",
      "id2 request",
      "id2 response 200 hit",
    ],
  });
});

test("a walk of pages keeps its cookies through a move and a copy, and is then served from the cache", async () => {
  const seen = { wire: [], slots: 0, opened: [], items: [] };
  const memory = memoryRateLimitStore();
  const quota = { ratelimit: '"day";r=100;t=60' };

  // It answers at once or never, so no copy is sent by chance.
  async function customFetchImpl(url, { headers, signal }) {
    const number = seen.wire.push(`${url} ${headers.Cookie} ${headers.Authorization}`);
    if (number === 1) return new Response(null, { status: 503 });
    if (number === 2)
      return Response.json([1], {
        headers: { ...quota, link: "<?page=2>; rel=next", "set-cookie": "seen=1" },
      });
    if (number === 4) return Response.json([2], { headers: quota });
    return new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  }

  const plugins = [
    cookiePlugin({ jar: new CookieJar() }),
    hedgePlugin({ delay: 2 }),
    failoverPlugin({ baseURLs: ["http://spare.test"] }),
    cachePlugin(),
    circuitBreakerPlugin({ failureThreshold: 1, onStateChange: ({ key }) => seen.opened.push(key) }),
    rateLimitPlugin({
      windows: [{ maxRequests: 3, perMilliseconds: 60_000 }],
      followServer: true,
      store: { ...memory, reserve: (...given) => ++seen.slots && memory.reserve(...given) },
    }),
  ];
  const api = createFetchClient({
    baseURL: "http://main.test",
    auth: "t",
    customFetchImpl,
    plugins: [...plugins, paginatePlugin(), authPlugin()],
  });
  for (const maxPages of [2, 1])
    for await (const item of api.paginate("/items", { maxPages, totalTimeout: 5000 })) seen.items.push(item);

  expect(seen).toEqual({
    wire: [
      "http://main.test/items undefined Bearer t",
      "http://spare.test/items undefined Bearer t",
      "http://spare.test/items?page=2 seen=1 Bearer t",
      "http://spare.test/items?page=2 seen=1 Bearer t",
    ],
    slots: 4,
    opened: ["http://main.test"],
    items: [1, 2, 1],
  });
});
