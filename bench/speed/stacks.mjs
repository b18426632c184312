// callapi, with more or less switched on. `load(entry)` imports from this build, or from the release.
import { HEADERS as headers } from "./call.mjs";
import { withTemplate } from "./peers.mjs";

const clientOf = async (load, base, more) =>
  withTemplate((await load("index")).createFetchClient(base), more);

const onUndici = async (load, baseURL) => ({
  baseURL,
  headers,
  customFetchImpl: (await load("undici")).undiciFetch(),
});

/** Retry, auth, request id, rate limit, metrics and a timeout. */
async function allOn(load, baseURL) {
  const { retryPlugin, requestIdPlugin, rateLimitPlugin, metricsPlugin } = await load("plugins");
  const plugins = [retryPlugin(), requestIdPlugin(), rateLimitPlugin({ maxRequests: 1e6 }), metricsPlugin()];
  return { ...(await onUndici(load, baseURL)), auth: "token", timeout: 30_000, plugins };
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

/** That many plugins, each with a setup, a hook and a middleware. */
function withPlugins(count) {
  const plugins = Array.from({ length: count }, (_, index) => ({
    id: `${index}`,
    name: `${index}`,
    setup() {},
    hooks: { onRequest() {} },
    middlewares: { fetchMiddleware: (context) => (url, init) => context.fetchImpl(url, init) },
  }));
  return async (load, baseURL) => clientOf(load, { ...(await onUndici(load, baseURL)), plugins });
}

export const stacks = {
  callapi: (load, baseURL) => clientOf(load, { baseURL, headers }),
  "callapi/mini": async (load, baseURL) =>
    withTemplate((await load("mini")).createFetchClient({ baseURL, headers })),
  "callapi + undici": async (load, baseURL) => clientOf(load, await onUndici(load, baseURL)),
  "callapi + undici, all on": async (load, baseURL) => clientOf(load, await allOn(load, baseURL)),

  async "a plugin on each call"(load, baseURL) {
    const plugin = tagging();
    return clientOf(load, await allOn(load, baseURL), () => ({ plugins: [plugin] }));
  },

  "a new plugin on each call": async (load, baseURL) =>
    clientOf(load, await allOn(load, baseURL), () => ({ plugins: [tagging()] })),

  async "a config function"(load, baseURL) {
    const base = await allOn(load, baseURL);
    return clientOf(load, () => ({ ...base, plugins: [...base.plugins] }));
  },

  async "callapi's cache"(load, baseURL) {
    const plugins = [(await load("plugins")).cachePlugin()];
    return clientOf(load, { ...(await onUndici(load, baseURL)), auth: "token", plugins });
  },

  ...Object.fromEntries([10, 100, 1000].map((count) => [`${count} plugins`, withPlugins(count)])),
};
