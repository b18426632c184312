// What every host must be able to do. Each step returns what it saw and what it should have seen.
// It uses nothing of Node.js, and is given the package's entries so that each host loads them in its own way.
module.exports = function journey({ callapi, plugins, testing }, baseURL, more = {}) {
  const lines = [];
  const metrics = plugins.metricsPlugin();
  const api = callapi.createFetchClient({
    baseURL,
    timeout: 5000,
    plugins: [
      plugins.retryPlugin({ retryDelay: 1, idempotencyKey: true }),
      plugins.authPlugin({ getToken: () => "old", refreshToken: () => "new" }),
      plugins.cachePlugin(),
      plugins.requestIdPlugin(),
      plugins.rateLimitPlugin({ maxRequests: 100 }),
      plugins.circuitBreakerPlugin(),
      plugins.loggerPlugin({ mode: "verbose", logger: (line) => lines.push(line) }),
      plugins.transformPlugin({ response: plugins.snakeToCamelCase }),
      plugins.streamPlugin(),
      metrics,
    ],
    ...more,
  });
  const get = async (url, options) => (await api(url, { throwOnError: true, ...options })).data;
  const post = (body, options) => get("/echo", { method: "POST", body, ...options });

  async function itemsOf(url, responseType) {
    const items = [];
    for await (const item of await get(url, { responseType })) items.push(item);
    return items;
  }

  return {
    async "text, a query and an id"() {
      const { firstName, url, headers } = await get("/echo/:id", {
        params: { id: "é" },
        query: { q: "a b" },
      });
      return [
        [firstName, url, headers["x-request-id"].length],
        ["Zoë 😀", "/echo/%C3%A9?q=a%20b", 36],
      ];
    },
    retry: async () => [(await get("/flaky")).count, 2],
    refresh: async () => [(await get("/private")).headers.authorization, "Bearer new"],
    "Basic auth": async () => [
      (await get("/basic", { auth: { type: "Basic", username: "zoë" } })).headers.authorization,
      "Basic em/Dqzo=",
    ],
    "an HTTP error": async () => [(await api("/missing")).error.message, "Nö such thing"],
    async "the cache, for two users"() {
      const as = (auth) => get("/cached", { auth }).then(({ count, firstName }) => count + firstName);
      return [
        [...(await Promise.all([as("a"), as("a")])), await as("b"), await as("a")].join(),
        "1Zoë 😀,1Zoë 😀,2Zoë 😀,1Zoë 😀",
      ];
    },
    async defer() {
      const calls = [1, 2].map(() => get("/deferred", { cache: false, dedupeStrategy: "defer" }));
      return [(await Promise.all(calls)).map(({ count }) => count), [1, 1]];
    },
    async "a large clone"() {
      const read = async (options) =>
        (await (await api("/large", { cloneResponse: true, ...options })).response.json()).text.length;
      return [
        [await read({ cache: false }), await read(), await read()],
        [300_000, 300_000, 300_000],
      ];
    },
    "a JSON body": async () => [(await post({ a: "é" })).body, '{"a":"é"}'],
    "a URL-encoded body": async () => [(await post(new URLSearchParams("a=1"))).body, "a=1"],
    async "a form"() {
      if (more.customFetchImpl) return ["node-fetch has forms of its own", "node-fetch has forms of its own"];
      const { body, headers } = await post(callapi.toFormData({ field: "value" }));
      return [
        [/name="field"\s+value/.test(body), /boundary=/.test(headers["content-type"])],
        [true, true],
      ];
    },
    async progress() {
      const [up, down] = [[], []];
      const { body } = await post("text", {
        onRequestStream: ({ event }) => up.push(event.progress),
        onResponseStream: ({ event }) => down.push(event.progress),
      });
      return [
        [body, up[0], up.pop(), down[0], down.pop()],
        ["text", 0, 100, 0, 100],
      ];
    },
    events: async () => [(await itemsOf("/events", "sse")).map(({ data }) => data), ["é😀", "two"]],
    lines: async () => [await itemsOf("/lines", "ndjson"), [{ aB: 1 }, { aB: 2 }]],
    async "timeouts and aborts"() {
      const controller = new AbortController();
      setTimeout(() => controller.abort(), 30);
      const calls = [{ timeout: 30 }, { totalTimeout: 30 }, { signal: controller.signal }].map(
        (options, index) => api(`/hang/${index}`, { retry: 0, ...options }),
      );
      return [(await Promise.all(calls)).map(({ error }) => error.kind), ["timeout", "timeout", "abort"]];
    },
    "logs and metrics": async () => [
      [lines.length > 20, lines.join().includes("Bearer new"), metrics.snapshot().total > 15],
      [true, false, true],
    ],

    async "a hand-made mock"() {
      const customFetchImpl = async (url) => ({
        ok: !url.endsWith("/no"),
        status: url.endsWith("/no") ? 400 : 200,
        json: async () => ({ message: "é" }),
      });
      return [
        [await get("/yes", { customFetchImpl }), (await api("/no", { customFetchImpl })).error.message],
        [{ message: "é" }, "é"],
      ];
    },
    async mockPlugin() {
      const mock = testing.mockPlugin({
        "GET /users/:id": [{ status: 503 }, ({ params }) => ({ body: params })],
      });
      return [
        [await get("/users/é", { plugins: [mock] }), mock.calls.length],
        [{ id: "é" }, 2],
      ];
    },
    checkPlugin: async () => [(await testing.checkPlugin(() => plugins.requestIdPlugin())).problems, []],
  };
};
