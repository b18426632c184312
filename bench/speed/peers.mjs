// The other clients, each in its own idiom. Each gives `call(kind, parts, body)`, which resolves to the parsed JSON.
import { HEADERS as headers, pathOf, urlOf } from "./call.mjs";

/** The newest of each peer needs Node.js 22. */
const isNew = Number.parseInt(process.versions.node, 10) >= 22;
const withJSON = { ...headers, "content-type": "application/json" };
const withToken = { ...headers, authorization: "Bearer token" };

const initOf = (body) =>
  body ? { method: "POST", headers: withJSON, body: JSON.stringify(body) } : { headers };
const methodOf = (body) => (body ? "POST" : "GET");

/** For a client with `params`, `query` and `{ data }`. */
export const withTemplate =
  (api, more) =>
  async (kind, { id, query }, body) =>
    (await api(`/${kind}/:id`, { params: { id }, query, ...(body && { method: "POST", body }), ...more?.() }))
      .data;

const withAxios =
  (api) =>
  async (kind, { id, query }, data) =>
    (await api.request({ url: pathOf(kind, id), method: methodOf(data), params: query, data })).data;

const withOfetch =
  (api) =>
  (kind, { id, query }, body) =>
    api(pathOf(kind, id), { method: methodOf(body), query, body });

const withPrefix =
  (api) =>
  (kind, { id, query }, json) =>
    api(pathOf(kind, id).slice(1), { method: methodOf(json), searchParams: query, json }).json();

export const peers = {
  fetch: (base) => async (kind, parts, body) => (await fetch(urlOf(base, kind, parts), initOf(body))).json(),

  // The same again: how far this is from 1 is the noise of the machine.
  "fetch, again": (base) => peers.fetch(base),

  async "undici.request"(base) {
    const { request } = await import("undici");
    return async (kind, parts, body) => (await request(urlOf(base, kind, parts), initOf(body))).body.json();
  },

  ofetch: async (baseURL) => withOfetch((await import("ofetch")).ofetch.create({ baseURL, headers })),

  // Any client that takes a fetch can have callapi's transport.
  async "ofetch + callapi's undici"(baseURL) {
    const { undiciFetch } = await import("../../dist/undici.js");
    const api = (await import("ofetch")).ofetch.create({ baseURL, headers }, { fetch: undiciFetch() });
    return withOfetch(api);
  },

  got: async (prefixUrl) =>
    withPrefix((await import(isNew ? "got" : "got-14")).default.extend({ prefixUrl, headers })),

  ky: async (prefix) =>
    withPrefix(
      (await import(isNew ? "ky" : "ky-1")).default.create({
        [isNew ? "prefix" : "prefixUrl"]: prefix,
        headers,
      }),
    ),

  async "up-fetch"(baseUrl) {
    const api = (await import("up-fetch")).up(fetch, () => ({ baseUrl, headers }));
    return (kind, { id, query }, body) =>
      api(pathOf(kind, id), { method: methodOf(body), params: query, body });
  },

  "@better-fetch/fetch": async (baseURL) =>
    withTemplate((await import("@better-fetch/fetch")).createFetch({ baseURL, headers })),

  // Its default would have equal calls in flight cancel each other.
  "@zayne-labs/callapi": async (baseURL) =>
    withTemplate(
      (await import("@zayne-labs/callapi")).createFetchClient({ baseURL, headers, dedupeStrategy: "none" }),
    ),

  axios: async (baseURL) =>
    withAxios((await import("axios")).default.create({ baseURL, headers, proxy: false })),
};

export const cachingPeers = {
  async "undici's cache"(base) {
    const { Agent, interceptors, request } = await import("undici");
    const dispatcher = new Agent().compose(interceptors.cache({ type: "private" }));
    return async (kind, parts) =>
      (await request(urlOf(base, kind, parts), { dispatcher, headers: withToken })).body.json();
  },

  async "axios-cache-interceptor"(baseURL) {
    const axios = (await import("axios")).default.create({ baseURL, proxy: false, headers: withToken });
    return withAxios((await import("axios-cache-interceptor")).setupCache(axios));
  },
};
