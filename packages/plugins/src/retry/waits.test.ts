import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:https";
import { callApi, createFetchClient } from "callapi";
import { authPlugin, failoverPlugin, rateLimitPlugin, retryPlugin } from "callapi/plugins";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";
import { hang, inTurn, serve } from "#test/server";

const NOW = Date.UTC(2026, 0, 1);
const dateOf = (time) => new Date(time).toUTCString();

async function timesOf(reply, options) {
  useFakeClock();
  const customFetchImpl = stubFetch(reply);
  const result = callApi("http://h/", { customFetchImpl, retry: 3, retryJitter: false, ...options });
  await vi.runAllTimersAsync();
  await result;
  return customFetchImpl.times();
}
const statuses =
  (...codes) =>
  (index) =>
    status(codes[index] ?? 204);

describe.each([-3_600_000, -1500, -800, 0, 800, 1500, 3_600_000])(
  "on a server whose clock is %i ms ahead",
  (skew) => {
    const opensAt = Math.ceil((NOW + skew) / 1000) * 1000 + 2000;

    test.each([
      ["a Retry-After date", { "retry-after": dateOf(opensAt) }],
      ["a reset in ms", { "x-ratelimit-remaining": "0", "x-ratelimit-reset": opensAt + 1 }],
      ["a reset", { "x-ratelimit-remaining": "0", "x-ratelimit-reset": opensAt / 1000 }],
    ])("%s is waited out in one retry, and by less than a second too long", async (_, headers) => {
      const times = await timesOf(() =>
        Date.now() + skew >= opensAt
          ? status(204)
          : status(429, { ...headers, date: dateOf(Date.now() + skew) }),
      );
      expect(times).toHaveLength(2);
      expect(NOW + skew + times[1] - opensAt).toBeLessThan(1000);
    });
  },
);

test.each([
  { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "0" },
  { "x-ratelimit-remaining": "0", "x-ratelimit-reset": NOW / 1000 - 5 },
  { "ratelimit-reset": NOW - 1 },
  { ratelimit: '"a";r=0;t=0' },
  { ratelimit: '"a";r=0;t=20', age: "30" },
])("a 429 with %j leaves the backoff on", async (headers) => {
  expect(await timesOf(() => status(429, headers))).toEqual([0, 300, 900, 2100]);
});

test("a 529 is retried", async () => {
  expect(await timesOf(statuses(529))).toEqual([0, 300]);
});

describe("retryRateLimited", () => {
  test.each([
    [[429, 429], true, 3],
    [[429], undefined, 1],
    [[503], true, 1],
    [[429, 503], true, 2],
  ])("a POST that gets %j with %s is sent %i times", async (codes, retryRateLimited, count) => {
    expect(await timesOf(statuses(...codes), { method: "POST", retryRateLimited })).toHaveLength(count);
  });

  test("a POST whose retry is lost on the way is not sent again", async () => {
    const reply = (index) => (index ? Promise.reject(new TypeError("fetch failed")) : status(429));
    expect(await timesOf(reply, { method: "POST", retryRateLimited: true })).toHaveLength(2);
  });

  test.each([
    ["the transport", undefined],
    ["the follower", { type: "ApiKey", value: "key" }],
  ])("a POST is not repeated for a 429 after its 303, which %s follows", async (_, auth) => {
    const server = await serve(inTurn([303, "", { location: "/next" }], [429]));
    await callApi(server.url, { method: "POST", auth, retry: 2, retryDelay: 0, retryRateLimited: true });
    expect(server.requests.map(({ method }) => method)).toEqual(["POST", "GET"]);
  });

  test("goes on through a token refresh", async () => {
    const server = await serve(inTurn([429], [401], [429], [200]));
    const plugins = [
      retryPlugin({ retryRateLimited: true, retryDelay: 0 }),
      authPlugin({ getToken: () => "old", refreshToken: () => "new" }),
    ];
    const { error } = await createFetchClient({ plugins }).post(server.url, { body: { n: 1 } });

    expect(error).toBeNull();
    expect(server.requests.map(({ body }) => body)).toEqual(Array(4).fill('{"n":1}'));
  });

  test.each([
    ["with followServer", true, 4],
    ["but not without it", false, 1],
  ])("takes a 403 that asks for a wait as one more 429, %s", async (_, followServer, count) => {
    const reply = (index) => status([403, 429, 403][index] ?? 204, { "retry-after": "1" });
    const plugins = [rateLimitPlugin({ followServer })];
    expect(await timesOf(reply, { method: "POST", retryRateLimited: true, plugins })).toHaveLength(count);
  });

  test("must be a boolean", () => {
    expect(() => createFetchClient({ retryRateLimited: "yes" })).toThrow("retryRateLimited must");
  });
});

describe("a 409", () => {
  const keyed = { method: "POST", headers: { "Idempotency-Key": "k" } };

  test.each([
    ["for the retry of a keyed POST is waited out", [503, 409, 409], keyed, [0, 300, 900, 2100]],
    ["uses up the retries", [503, 409, 409, 409, 409], keyed, [0, 300, 900, 2100]],
    ["for a first attempt is a conflict", [409], keyed, [0]],
    ["for a retry without a key is a conflict", [503, 409], { method: "PUT" }, [0, 300]],
  ])("%s", async (_, codes, options, times) => {
    expect(await timesOf(statuses(...codes), options)).toEqual(times);
  });

  test("after a timeout leads to the result, under the plugin's own key", async () => {
    const server = await serve(inTurn(hang, [409, "", { "retry-after": "0.05" }], [200, { order: 1 }]));
    const plugins = [retryPlugin({ idempotencyKey: true, retryDelay: 0 })];
    const { data } = await createFetchClient({ plugins, timeout: 1000 }).post(server.url);

    expect(data).toEqual({ order: 1 });
    expect(new Set(server.requests.map(({ headers }) => headers["idempotency-key"])).size).toBe(1);
  });
});

describe("a bad certificate", () => {
  test("of a real server is not retried", async () => {
    const command =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout - -out - -subj /CN=localhost";
    const pem = execFileSync("openssl", command.split(" "), { stdio: "pipe" });
    const server = createServer({ key: pem, cert: pem });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close());

    const onRetry = vi.fn();
    const { error } = await callApi(`https://127.0.0.1:${server.address().port}`, { retry: 2, onRetry });
    expect(error.kind).toBe("network");
    expect(onRetry).not.toHaveBeenCalled();
  });

  test.each([
    ["CERT_HAS_EXPIRED", 1],
    ["ERR_TLS_CERT_ALTNAME_INVALID", 1],
    ["UNABLE_TO_VERIFY_LEAF_SIGNATURE", 1],
    ["INVALID_PURPOSE", 1],
    ["PATH_LENGTH_EXCEEDED", 1],
    ["ECONNRESET", 4],
    ["ERR_TLS_HANDSHAKE_TIMEOUT", 4],
  ])("is known by its code: %s is tried %i times", async (code, count) => {
    const reply = () =>
      Promise.reject(new TypeError("fetch failed", { cause: Object.assign(new Error(), { code }) }));
    expect(await timesOf(reply)).toHaveLength(count);
  });
});

test("a keyed POST that a backup server finds in progress waits and asks again", async () => {
  const [first, second] = [await serve(() => [504]), await serve(inTurn([409], [200, { order: 1 }]))];
  const plugins = [
    retryPlugin({ idempotencyKey: true, retryDelay: 0 }),
    failoverPlugin({ baseURLs: [second.url] }),
  ];
  expect((await createFetchClient({ baseURL: first.url, plugins }).post("/orders")).data).toEqual({
    order: 1,
  });
});
