// Each client gives `get(path)` and `post(path, body)`, which resolve to the parsed JSON.
const JSON_TYPE = { "content-type": "application/json" };

/** `onStub` is for the few that do not look up the global fetch by themselves. */
export const clients = {
  fetch: async (base) => ({
    get: async (path) => (await fetch(base + path)).json(),
    post: async (path, body) =>
      (await fetch(base + path, { method: "POST", headers: JSON_TYPE, body: JSON.stringify(body) })).json(),
  }),

  // The same again: how far this is from 1 is the noise of the machine.
  "fetch, again": (base) => clients.fetch(base),

  async "undici.request"(base) {
    const { request } = await import("undici");
    return {
      get: async (path) => (await request(base + path)).body.json(),
      post: async (path, body) =>
        (
          await request(base + path, { method: "POST", headers: JSON_TYPE, body: JSON.stringify(body) })
        ).body.json(),
    };
  },

  callapi: (baseURL) => callapi({ baseURL }),

  async "callapi + undici"(baseURL) {
    const { undiciFetch } = await import("callapi/undici");
    return callapi({ baseURL, customFetchImpl: undiciFetch() });
  },

  async "callapi + undici, all on"(baseURL) {
    const { undiciFetch } = await import("callapi/undici");
    const { metricsPlugin, rateLimitPlugin, requestIdPlugin, retryPlugin } = await import("callapi/plugins");
    const plugins = [
      retryPlugin(),
      requestIdPlugin(),
      rateLimitPlugin({ maxRequests: 1e6 }),
      metricsPlugin(),
    ];
    return callapi({ baseURL, customFetchImpl: undiciFetch(), plugins, auth: "token", timeout: 30_000 });
  },

  async ofetch(baseURL) {
    const api = (await import("ofetch")).ofetch.create({ baseURL });
    return { get: (path) => api(path), post: (path, body) => api(path, { method: "POST", body }) };
  },

  async ky(prefixUrl) {
    const api = (await import("ky")).default.create({ prefixUrl });
    return {
      get: (path) => api(path.slice(1)).json(),
      post: (path, json) => api.post(path.slice(1), { json }).json(),
    };
  },

  async "up-fetch"(baseUrl) {
    const api = (await import("up-fetch")).up(fetch, () => ({ baseUrl }));
    return { get: (path) => api(path), post: (path, body) => api(path, { method: "POST", body }) };
  },

  "@better-fetch/fetch": async (baseURL) =>
    unwrapped((await import("@better-fetch/fetch")).createFetch({ baseURL })),

  // Its default would have equal calls in flight cancel each other.
  "@zayne-labs/callapi": async (baseURL) =>
    unwrapped((await import("@zayne-labs/callapi")).createFetchClient({ baseURL, dedupeStrategy: "none" })),

  async axios(baseURL, onStub) {
    const api = (await import("axios")).default.create({
      baseURL,
      proxy: false,
      ...(onStub && { adapter: "fetch" }),
    });
    return {
      get: async (path) => (await api.get(path)).data,
      post: async (path, body) => (await api.post(path, body)).data,
    };
  },
};

/** callapi with that many plugins, each with a setup, a hook and a middleware. */
export function withPlugins(count, baseURL) {
  const plugins = Array.from({ length: count }, (_, index) => ({
    id: `${index}`,
    name: `${index}`,
    setup() {},
    hooks: { onRequest() {} },
    middlewares: { fetchMiddleware: (context) => (url, init) => context.fetchImpl(url, init) },
  }));
  return callapi({ baseURL, plugins });
}

async function callapi(options) {
  return unwrapped((await import("callapi")).createFetchClient(options));
}

function unwrapped(api) {
  return {
    get: async (path) => (await api(path)).data,
    post: async (path, body) => (await api(path, { method: "POST", body })).data,
  };
}
