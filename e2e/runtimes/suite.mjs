// The smoke suite that every runtime runs, against the server in server.mjs. It uses only web-standard APIs.
import { createFetchClient, toFormData } from "callapi";
import { redirectFollower, showHops } from "callapi/kit";
import * as mini from "callapi/mini";
import * as plugins from "callapi/plugins";

function same(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected))
    throw new Error(`${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`);
}

async function progressOf(api, hook, url, options) {
  const steps = [];
  const { data, error } = await api(url, { ...options, [hook]: ({ event }) => steps.push(event.progress) });
  same([error, steps[0], steps.indexOf(100)], [null, 0, steps.length - 1]);
  return { data, steps };
}

export const checks = {
  async "bodies and encodings"(api) {
    same((await api.post("/echo/:id", { params: { id: "a/b" }, query: { q: "é" }, body: { n: 1 } })).data, {
      url: "/echo/a%2Fb?q=%C3%A9",
      size: 7,
      type: "application/json",
    });
    same((await api.post("/echo", { body: toFormData({ a: 1 }) })).data.type, "multipart/form-data");
    same((await api(new Request(`${api.baseURL}/echo`, { method: "PUT", body: "abc" }))).data.size, 3);
    same((await api("/utf16")).data, "é€");
  },

  async plugins(api) {
    const seen = [];
    const metrics = plugins.metricsPlugin();
    const composed = api.create({
      plugins: [
        plugins.retryPlugin({ retryDelay: 1 }),
        plugins.authPlugin({ getToken: () => "old", refreshToken: () => "new" }),
        plugins.cachePlugin(),
        plugins.rateLimitPlugin({ maxRequests: 2, perMilliseconds: 20 }),
        plugins.circuitBreakerPlugin(),
        plugins.requestIdPlugin(),
        plugins.transformPlugin({ response: plugins.snakeToCamelCase }),
        plugins.loggerPlugin({
          logger: (_, { event, status, cacheStatus }) =>
            event === "response" && seen.push(`${status} ${cacheStatus}`),
        }),
        metrics,
      ],
    });

    same(
      [(await composed("/guarded")).data, (await composed("/guarded")).data],
      [{ firstName: "Ada" }, { firstName: "Ada" }],
    );
    same([seen, metrics.snapshot().attempts], [["401 miss", "503 miss", "200 miss", "200 hit"], 4]);
  },

  async "callapi/mini and callapi/kit"({ baseURL }) {
    const api = mini.createFetchClient({
      baseURL,
      totalTimeout: 10_000,
      plugins: [
        plugins.retryPlugin(),
        { id: "hops", name: "Hops", brings: [redirectFollower], setup: (ctx) => showHops(ctx) },
      ],
    });

    same((await api.post("/echo/:id", { params: { id: "a/b" }, query: { q: "é" }, body: { n: 1 } })).data, {
      url: "/echo/a%2Fb?q=%C3%A9",
      size: 7,
      type: "application/json",
    });
    same((await api("/utf16", { plugins: [mini.decodingPlugin()] })).data, "é€");
    same((await api("/stall", { timeout: 100, retryAttempts: 0 })).error.kind, "timeout");
  },

  async abort(api) {
    const controller = new AbortController();
    setTimeout(() => controller.abort("why"), 20);
    const { error } = await api("/hang", { signal: controller.signal });
    same([error.kind, error.originalError], ["abort", "why"]);
  },

  async timeout(api) {
    for (const path of ["/hang", "/stall"])
      same((await api(path, { timeout: 100 })).error.name, "TimeoutError");
  },

  async "network error"(api) {
    same((await api("/reset")).error.kind, "network");
  },

  async streams(api) {
    const streaming = api.create({
      plugins: [plugins.streamPlugin()],
      resultMode: "onlyData",
      throwOnError: true,
    });
    const items = [];

    for await (const row of await streaming("/rows", { responseType: "ndjson" })) items.push(row);
    for await (const { data } of await streaming("/events", { responseType: "sse" }))
      if (items.push(data) === 4) break;
    same(items, [1, 2, "é", "b"]);
  },

  async "download progress"(api) {
    const { data, steps } = await progressOf(api, "onResponseStream", "/download");
    same([data.size, steps.some((step) => step % 100)], [300_000, true]);
  },

  async "upload progress over HTTP/1.1"(api) {
    const { data } = await progressOf(api, "onRequestStream", "/echo", {
      method: "POST",
      body: ["x".repeat(300_000)],
    });
    same([data.size, data.type], [300_004, "application/json"]);
  },

  async "the dedupe default"(api) {
    const [older, newer] = await Promise.all([api("/echo"), api("/echo")]);
    same([older.error?.kind, newer.error], [typeof document === "undefined" ? undefined : "abort", null]);
  },
};

/** Gives `"ok"` or what went wrong, for each check. */
export async function run(baseURL) {
  const api = Object.assign(createFetchClient({ baseURL, totalTimeout: 10_000 }), { baseURL });
  const results = {};

  for (const [name, check] of Object.entries(checks))
    results[name] = await check(api).then(() => "ok", String);
  return results;
}
