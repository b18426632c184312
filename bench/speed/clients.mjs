// Each client gives `get(path)` and `post(path, body)`, which resolve to the parsed JSON.
import { callapi, unwrapped } from "./stacks.mjs";

/** The newest of each peer needs Node.js 22. */
const isNew = Number.parseInt(process.versions.node, 10) >= 22;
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

  async ofetch(baseURL) {
    const api = (await import("ofetch")).ofetch.create({ baseURL });
    return { get: (path) => api(path), post: (path, body) => api(path, { method: "POST", body }) };
  },

  async got(prefixUrl) {
    const api = (await import(isNew ? "got" : "got-14")).default.extend({ prefixUrl });
    return {
      get: (path) => api(path.slice(1)).json(),
      post: (path, json) => api.post(path.slice(1), { json }).json(),
    };
  },

  async ky(prefix) {
    const api = (await import(isNew ? "ky" : "ky-1")).default.create(
      isNew ? { prefix } : { prefixUrl: prefix },
    );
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
