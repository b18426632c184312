// Warnings of settings and options that would otherwise do nothing in silence.
import { createFetchClient } from "callapi";
import * as plugins from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status } from "#test/clock";

/** What `run` warns of. The same words are said only once in a process, so no two tests may share a slip. */
function warningsOf(run) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  run();
  return warn.mock.calls.flat();
}

/** Each plugin's option, its id, and all its settings. */
const SETTINGS = [
  [
    "auth",
    "auth",
    "getToken refreshToken sessionKey shouldRefresh tokenHeader tokenPrefix onRefreshError refreshTimeout lock type bearer token value username password prefix header query",
  ],
  [
    "cache",
    "cache",
    "ttl defaultCacheTime respectHeaders maxSize maxBytes maxEntryBytes include exclude credentialNames ignoreHeaders methods invalidates store onStoreError",
  ],
  ["circuitBreaker", "circuit-breaker", "failureThreshold resetTimeout isFailure key onStateChange"],
  ["cookie", "cookie", "jar"],
  ["dedupe", "dedupe", "dedupeStrategy cancelRedundantRequests dedupeKey"],
  ["failover", "failover", "baseURLs cooldown statuses"],
  ["hedge", "hedge", "delay budget methods"],
  [
    "rateLimit",
    "rate-limit",
    "maxRequests perMilliseconds windows followServer maxConcurrent maxQueue maxPause key urgent store",
  ],
  [
    "retry",
    "retry",
    "retryAttempts retry retries maxRetries retryStatusCodes retryCodes retryOn retryDelay retryStrategy retryMaxDelay retryJitter retryMethods retryRateLimited retryCondition idempotencyKey retryBudget",
  ],
  ["xsrf", "xsrf", "cookie header"],
];

const unset = (names) => Object.fromEntries(names.split(" ").map((name) => [name, undefined]));

test.each(SETTINGS)(
  "%sPlugin warns only of a setting that it does not have, and only once",
  (name, _, names) => {
    const create = () => Reflect.get(plugins, `${name}Plugin`)({ ...unset(names), unheardOf: 1 });
    expect(warningsOf(() => [create(), create()])).toEqual([
      `callapi: ${name}Plugin has no setting "unheardOf".`,
    ]);
  },
);

test("so does oauth2ClientCredentials", () => {
  const settings = {
    ...unset("scope params authMethod renewBefore timeout customFetchImpl unheardOf"),
    tokenURL: "/token",
    clientId: "a",
    clientSecret: "b",
  };
  expect(warningsOf(() => plugins.oauth2ClientCredentials(settings))).toEqual([
    'callapi: oauth2ClientCredentials has no setting "unheardOf".',
  ]);
});

test.each([
  ["another case", "MAXQUEUE", "maxQueue"],
  ["a letter missing at the start", "tore", "store"],
  ["a letter missing at the end", "stor", "store"],
  ["a letter too many at the start", "sstore", "store"],
  ["a letter too many at the end", "keys", "key"],
  ["a wrong letter", "kay", "key"],
  ["two letters swapped", "kye", "key"],
  ["the first two swapped", "tsore", "store"],
  ["two slips in eight letters", "maxQeuuo", "maxQueue"],
  ["a slip that is nearer to a later name", "maxQause", "maxPause"],
  ["two slips in a short name", "stare_", undefined],
  ["two wrong letters that are half a swap", "kxe", undefined],
  ["the other half of a swap", "kyx", undefined],
  ["only the end of a name", "Server", undefined],
  ["a name at its end", "thekey", undefined],
])("for a setting with %s, %s, the warning suggests %s", (_, slip, meant) => {
  expect(warningsOf(() => plugins.rateLimitPlugin({ [slip]: 1 }))).toEqual([
    `callapi: rateLimitPlugin has no setting "${slip}".${meant ? ` Did you mean "${meant}"?` : ""}`,
  ]);
});

describe("debugPlugin", () => {
  async function warningsFor(options, callOptions = () => ({})) {
    const warn = vi.fn();
    const api = createFetchClient({
      baseURL: "http://h",
      customFetchImpl: () => status(204),
      ...options,
      plugins: [plugins.debugPlugin({ log() {}, warn }), ...(options.plugins ?? [])],
    });
    for (let count = 0; count < 2; count++) await api("/", callOptions());
    return warn.mock.calls.flat();
  }

  test.each([
    ["auth", { auth: "t", skipAuth: true }],
    ["cache", { cache: true, cacheTime: 5 }],
    ...["circuitBreaker", "cookie", "failover", "hedge", "rateLimit", "xsrf"].map((name) => [
      name,
      { [name]: true },
    ]),
    ["retry", { retryBudget: true }],
  ])("knows the options of %sPlugin", async (name, options) => {
    expect(await warningsFor({ plugins: [Reflect.get(plugins, `${name}Plugin`)()], ...options })).toEqual([]);
  });

  test("knows the options of the built-ins", async () => {
    expect(await warningsFor({ auth: "t", skipAuth: true, retry: 1, dedupeKey: "k" })).toEqual([]);
  });

  test.each(SETTINGS.filter(([name]) => !/auth|cookie|retry|xsrf/.test(name)))(
    "warns of a %sPlugin that is made for each call",
    async (name, id) => {
      const warnings = await warningsFor({}, () => ({ plugins: [Reflect.get(plugins, `${name}Plugin`)()] }));
      expect(warnings).toEqual([
        expect.stringContaining(`Plugin "callapi:${id}" is made anew for each call`),
      ]);
    },
  );
});

test.each(SETTINGS)(
  "%sPlugin, and each that it brings, has a name and a first-party id for reports",
  (name) => {
    const plugin = Reflect.get(plugins, `${name}Plugin`)();
    for (const each of [plugin, ...(plugin.brings ?? [])])
      expect(each).toMatchObject({
        id: expect.stringMatching(/^callapi:./),
        name: expect.stringMatching(/./),
      });
  },
);
