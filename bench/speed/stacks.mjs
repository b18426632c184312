// Clients with features on. Each is what `clients.mjs` describes.
const TIMEOUT = 30_000;
const AUTHORIZATION = { authorization: "Bearer token" };

export function unwrapped(api, options) {
  return {
    get: async (path) => (await api(path, options?.())).data,
    post: async (path, body) => (await api(path, { method: "POST", body })).data,
  };
}

export async function callapi(base, options) {
  return unwrapped((await import("callapi")).createFetchClient(base), options);
}

async function onUndici(baseURL, pluginsOf) {
  const { undiciFetch } = await import("callapi/undici");
  return {
    baseURL,
    customFetchImpl: undiciFetch(),
    auth: "token",
    plugins: pluginsOf(await import("callapi/plugins")),
  };
}

/** Retry, auth, request id, rate limit, metrics and a timeout. */
async function fullStack(baseURL) {
  const base = await onUndici(baseURL, (all) => [
    all.retryPlugin(),
    all.requestIdPlugin(),
    all.rateLimitPlugin({ maxRequests: 1e6 }),
    all.metricsPlugin(),
  ]);
  return { ...base, timeout: TIMEOUT };
}

const tagging = () => ({
  id: "tag",
  name: "Tag",
  hooks: {
    onRequest: ({ request }) => {
      request.headers["X-Tag"] = "1";
    },
  },
});

export const stacks = {
  "callapi + undici, all on": async (baseURL) => callapi(await fullStack(baseURL)),

  async "all on, and a plugin on each call"(baseURL) {
    const plugin = tagging();
    return callapi(await fullStack(baseURL), () => ({ plugins: [plugin] }));
  },

  "all on, and a new plugin on each call": async (baseURL) =>
    callapi(await fullStack(baseURL), () => ({ plugins: [tagging()] })),

  async "all on, from a config function"(baseURL) {
    const base = await fullStack(baseURL);
    return callapi(() => ({ ...base, plugins: [...base.plugins] }));
  },

  "callapi + undici, cache and auth": async (baseURL) =>
    callapi(await onUndici(baseURL, (all) => [all.cachePlugin()])),

  async "undici's cache interceptor"(base) {
    const { Agent, interceptors, request } = await import("undici");
    const dispatcher = new Agent().compose(interceptors.cache({ type: "private" }));
    return {
      get: async (path) => (await request(base + path, { dispatcher, headers: AUTHORIZATION })).body.json(),
    };
  },

  async "axios, axios-retry and axios-cache-interceptor"(baseURL) {
    const base = (await import("axios")).default.create({
      baseURL,
      proxy: false,
      timeout: TIMEOUT,
      headers: AUTHORIZATION,
    });
    const api = (await import("axios-cache-interceptor")).setupCache(base);
    (await import("axios-retry")).default(api);
    return { get: async (path) => (await api.get(path)).data };
  },
};
