import { delay } from "callapi";
import { otelPlugin } from "callapi/otel";
import * as plugins from "callapi/plugins";
import { checkPlugin, mockPlugin } from "callapi/testing";
import { CookieJar } from "tough-cookie";
import { expect, test } from "vitest";
import { shareOf } from "#test/plugin-shapes";

/** Settings that make each plugin do its work. */
const awake = {
  authPlugin: [{ getToken: () => "t", refreshToken: () => "u", tokenHeader: "X-Token" }],
  cookiePlugin: [{ jar: new CookieJar() }],
  failoverPlugin: [{ baseURLs: ["http://spare.test"] }],
  hedgePlugin: [{}, { delay: 0 }],
  dedupePlugin: [{ dedupeStrategy: "cancel" }, { dedupeStrategy: "defer" }],
  debugPlugin: [{ log() {} }],
  loggerPlugin: [{ mode: "verbose", logger() {} }],
  progressPlugin: [{ onRequestStream() {}, onResponseStream() {} }],
  rateLimitPlugin: [
    { maxRequests: 2, perMilliseconds: 10, maxConcurrent: 3 },
    { followServer: true, windows: [{ maxRequests: 100 }] },
  ],
  retryPlugin: [{ idempotencyKey: true, retryBudget: true }],
  secretParamsPlugin: [{ names: ["id"] }],
  transformPlugin: [{ request: plugins.camelToSnakeCase, response: plugins.snakeToCamelCase }],
};

const firstParty = Object.entries({
  ...plugins,
  otelPlugin,
  mockPlugin: () => mockPlugin({}, { passthrough: true }),
})
  .filter(([name]) => name.endsWith("Plugin"))
  .flatMap(([name, factory]) => (awake[name] ?? [{}]).map((settings) => [name, () => factory(settings)]));

test.each(shareOf(firstParty))("%s keeps the contract", async (_, factory) => {
  const report = await checkPlugin(factory);
  expect(report, JSON.stringify(report, null, 1)).toEqual({ ok: true, problems: [] });
});

const around = (handle) => ({
  middlewares: {
    fetchMiddleware:
      ({ fetchImpl }) =>
      (url, init) =>
        handle(fetchImpl, url, init),
  },
});

test.each([
  ["shape", "has a setup that is no function", () => ({ setup: 1 })],
  [
    "body",
    "reads the body",
    () =>
      around((next, ...request) => next(...request).then((response) => response.text().then(() => response))),
  ],
  [
    "body",
    "reads an unread body in a hook",
    () => ({ hooks: { onResponse: ({ response }) => response.bodyUsed || response.text() } }),
  ],
  ["abort", "drops the signal", () => around((next, url, { signal: _, ...init }) => next(url, init))],
  [
    "retry",
    "works only once for a call",
    () => ({ hooks: { onRequest: ({ attempt }) => attempt && null.oops } }),
  ],
  [
    "retry",
    "appends to a header for each attempt",
    () => ({
      hooks: {
        onRetry: ({ request: { headers } }) =>
          Object.assign(headers, { "Content-Type": `${headers["Content-Type"]};x` }),
      },
    }),
  ],
  [
    "concurrency",
    "keeps a call's state in itself",
    (state = {}) => ({
      setup: ({ initURL }) => void Object.assign(state, { initURL }),
      hooks: { onRequest: ({ request }) => Object.assign(request.headers, { route: state.initURL }) },
    }),
  ],
  [
    "mutation",
    "changes the body in place",
    () => ({ hooks: { onRequest: ({ request }) => request.body?.camelCase?.snake_case.push(2) } }),
  ],
  [
    "mutation",
    "changes the call's config",
    () => ({ setup: ({ config }) => void Object.assign(config, { seen: true }) }),
  ],
  ["timers", "leaves an interval", () => ({ setup: () => void setInterval(() => {}, 1000) })],
  [
    "timers",
    "waits without the signal",
    () => ({ hooks: { onRequest: ({ request }) => request.url.endsWith("before") && delay(9000) } }),
  ],
])("%s catches a plugin that %s", async (check, _, broken) => {
  const { ok, problems } = await checkPlugin(() => ({ id: "broken", name: "Broken", ...broken() }));
  expect([ok, problems[0].check]).toEqual([false, check]);
});

test("a plugin that hangs is reported, not waited for", async () => {
  const { problems } = await checkPlugin(() => ({ id: "p", name: "P", setup: () => new Promise(() => {}) }), {
    timeout: 50,
  });
  expect(problems).toEqual([
    { check: "body", message: "Timed out after 50 ms" },
    { check: "body", message: expect.stringMatching(/^A GET: a call never ended.*Settle every promise/) },
  ]);
});

test.each([
  ["requirements", { requires: ["callapi:request-id"] }],
  ["methods", { methods: () => ({ get() {} }) }],
  ["methods", { methods: () => ({ cancel() {} }) }],
  ["methods", { methods: () => ({ version: 1 }) }],
])("%s catches %j", async (check, fields) => {
  expect((await checkPlugin(() => ({ id: "p", name: "P", ...fields }))).problems).toMatchObject([{ check }]);
});

test("methods catches one that calls the first client that it was given, and passes one that has what it requires", async () => {
  const withPing = (keepsFirst) => () => {
    let first = null;
    const methods = (client) => {
      first ??= client;
      return { ping: (url) => (keepsFirst ? first : client)(url) };
    };
    return { id: "p", name: "P", requires: ["callapi:request-id"], methods };
  };
  const settings = { plugins: () => [plugins.requestIdPlugin()] };

  expect((await checkPlugin(withPing(true), settings)).problems).toMatchObject([{ check: "methods" }]);
  expect((await checkPlugin(withPing(false), settings)).problems).toEqual([]);
});
