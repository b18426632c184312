import { createFetchClient } from "callapi";
import * as plugins from "callapi/plugins";
import { expect, test, vi } from "vitest";

test.each([
  ["cache", "ttl", -1],
  ["cache", "maxBytes", Number.NaN],
  ["rateLimit", "maxRequests", 0],
  ["rateLimit", "perMilliseconds", "1000"],
  ["auth", "refreshTimeout", -1],
  ["auth", "getToken", "token"],
  ["circuitBreaker", "failureThreshold", Number.NaN],
  ["auth", "tokenHeader", 1],
  ["auth", "tokenPrefix", 1],
  ["auth", "refreshToken", "token"],
  ["auth", "shouldRefresh", true],
  ["auth", "onRefreshError", {}],
  ["auth", "lock", {}],
  ["auth", "sessionKey", "user"],
  ["cache", "defaultCacheTime", -1],
  ["cache", "maxSize", -1],
  ["cache", "maxEntryBytes", -1],
  ["cache", "respectHeaders", "no"],
  ["cache", "onStoreError", {}],
  ["cache", "ignoreHeaders", ["a", 1]],
  ["cache", "methods", "POST"],
  ["cache", "invalidates", "/a"],
  ["cache", "invalidates", ["/a", 1]],
  ["cache", "credentialNames", 1],
  ["cache", "include", ["/a", 1]],
  ["cache", "exclude", {}],
  ["cache", "store", { set() {}, delete() {} }],
  ["cache", "store", { get() {}, delete() {} }],
  ["cache", "store", { get() {}, set() {} }],
  ["circuitBreaker", "failureThreshold", 0],
  ["circuitBreaker", "resetTimeout", -1],
  ["circuitBreaker", "key", 1],
  ["circuitBreaker", "isFailure", 500],
  ["circuitBreaker", "onStateChange", {}],
  ["cookie", "jar", { setCookie() {} }],
  ["cookie", "jar", { getCookieString() {} }],
  ["failover", "cooldown", -1],
  ["failover", "baseURLs", "http://h"],
  ["failover", "baseURLs", ["http://h", "http://h?a=1"]],
  ["failover", "baseURLs", ["/to/http://h"]],
  ["failover", "statuses", [1500]],
  ["failover", "statuses", [5000]],
  ["hedge", "delay", "p99"],
  ["hedge", "budget", 5],
  ["hedge", "methods", "GET"],
  ["rateLimit", "maxConcurrent", 0],
  ["rateLimit", "maxQueue", -1],
  ["rateLimit", "maxPause", -1],
  ["rateLimit", "key", 1],
  ["rateLimit", "urgent", "yes"],
  ["rateLimit", "windows", {}],
  ["rateLimit", "store", {}],
  ["xsrf", "cookie", "a b"],
  ["xsrf", "header", 1],
  ["logger", "logLevel", "loud"],
  ["metrics", "onMetric", {}],
  ["requestId", "generate", "id"],
  ["stream", "maxItemSize", -1],
  ["transform", "request", "snake"],
])(
  "%s.%s: %s is refused by name in the factory, on the client and on a call",
  async (option, name, value) => {
    const factory = Reflect.get(plugins, `${option}Plugin`);
    vi.spyOn(console, "error").mockImplementation(() => {});
    const bad = { [name]: value };

    expect(() => factory(bad)).toThrow(`${option}.${name} must`);
    expect(() => createFetchClient({ plugins: [factory()], [option]: bad })).toThrow(
      `${option}.${name} must`,
    );
    expect(
      (await createFetchClient({ plugins: [factory()] })("/", { [option]: bad })).error.message,
    ).toContain(`${option}.${name} must`);
  },
);

test.each([
  ["hedge", { budget: { ratio: -1 } }, "hedge.budget.ratio must"],
  ["hedge", { budget: { burst: "5" } }, "hedge.budget.burst must"],
  [
    "rateLimit",
    { windows: [null] },
    "rateLimit.windows[0].maxRequests must be a number of 1 or more, not missing",
  ],
  ["rateLimit", { windows: [{ maxRequests: 1, perMilliseconds: 0 }] }, "windows[0].perMilliseconds must"],
  ["retry", { retryBudget: { ratio: -1 } }, "retryBudget.ratio must"],
  ["retry", { retryBudget: { burst: -1 } }, "retryBudget.burst must"],
  ["retry", { retryMethods: "GET" }, "retryMethods must be an array of strings"],
  ["retry", 3, "The settings of retryPlugin must be an object"],
  ["cache", 5, "The settings of cachePlugin must be an object"],
  ["cache", [], "The settings of cachePlugin must be an object"],
  ["auth", () => "token", "The settings of authPlugin must be an object"],
])("%sPlugin(%j) throws %j", (name, settings, message) => {
  expect(() => Reflect.get(plugins, `${name}Plugin`)(settings)).toThrow(message);
});

test.each([
  ["retry", "retry", "3"],
  ["retry", "retries", -1],
  ["retry", "maxRetries", -1],
  ["retry", "retryAttempts", -1],
  ["retry", "retryDelay", "1s"],
  ["retry", "retryMaxDelay", -1],
  ["retry", "retryJitter", "full"],
  ["retry", "retryStrategy", "random"],
  ["retry", "retryCondition", true],
  ["retry", "retryOn", ["503"]],
  ["retry", "retryCodes", 503],
  ["retry", "idempotencyKey", "key"],
  ["retry", "retryBudget", 5],
  ["dedupe", "dedupeStrategy", "share"],
  ["dedupe", "dedupeStrategy", true],
  ["dedupe", "cancelRedundantRequests", "yes"],
  ["dedupe", "dedupeKey", {}],
])("%s's %s: %j is refused by name in the factory and on the client", (plugin, name, value) => {
  const factory = Reflect.get(plugins, `${plugin}Plugin`);
  expect(() => factory({ [name]: value })).toThrow(`${name} must`);
  expect(() => createFetchClient({ plugins: [factory()], [name]: value })).toThrow(`${name} must`);
});

test.each([
  [{ plugins: [plugins.hedgePlugin()], hedge: 50 }, "hedge must be a boolean or a plain object of settings"],
  [{ plugins: [plugins.cachePlugin()], cacheTime: -1 }, "cacheTime must"],
  [{ skipAuth: "yes" }, "skipAuth must"],
])("a client with a bad option is refused: %#", (options, message) => {
  expect(() => createFetchClient(options)).toThrow(message);
});

const OAUTH = { tokenURL: "/token", clientId: "a", clientSecret: "b" };

test.each([
  [{ tokenURL: "" }, "needs tokenURL"],
  [{ clientId: undefined }, "needs clientId"],
  [{ clientSecret: undefined }, "needs clientSecret"],
  [{ renewBefore: -1 }, "renewBefore must"],
  [{ timeout: "1s" }, "timeout must"],
  [{ scope: 1 }, "scope must"],
  [{ params: "a=1" }, "params must"],
  [{ customFetchImpl: {} }, "customFetchImpl must"],
  [{ authMethod: "post" }, "authMethod must be one of basic, body"],
])("oauth2ClientCredentials with %j throws %j", (settings, message) => {
  expect(() => plugins.oauth2ClientCredentials({ ...OAUTH, ...settings })).toThrow(message);
});
