// The fine points of readers: a user's own, and those for vendors.
import { delay } from "callapi";
import { anthropicQuota, discordQuota, githubQuota, openAIQuota, shopifyQuota } from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { status, useFakeClock } from "#test/clock";
import { following, quotaHeaders } from "#test/rate-limit";

const requestTo = (path, more) => ({ method: "GET", path, body: undefined, ...more });
const read = (reader, code, headers, path = "/") => reader(status(code, headers), requestTo(path));

describe("a reader of one's own", () => {
  test.each([
    [{ remaining: "5", resetMs: 1 }],
    [{ remaining: 5, resetMs: "1" }],
    [{ remaining: 5, resetMs: 1, bucket: 7 }],
  ])("that returns %j fails the call", async (quota) => {
    const { api } = following(() => status(204), { followServer: () => quota });
    expect((await api("/")).error.message).toContain("followServer must return nothing, or");
  });

  test.each([
    [{ remaining: Number.NaN, resetMs: 5000 }, 0],
    [{ remaining: 0, resetMs: Number.NaN }, 0],
    [{ remaining: -3, resetMs: 5000 }, 5000],
    [{ remaining: Infinity, resetMs: 5000 }, 0],
    [{ remaining: 1, resetMs: 5000, global: true }, 0],
    [{ remaining: 0, resetMs: 5000, global: true, bucket: "a" }, 5000],
  ])("that returns %o holds the next request for %i ms", async (quota, ms) => {
    const { waitsOf } = following(() => status(204), { followServer: () => quota });
    await waitsOf("/a");
    expect(await waitsOf("/b")).toEqual([ms]);
  });

  test.each([
    [403, 0, 2],
    [403, 1, 1],
    [400, 0, 1],
  ])("that finds a %i with %i left has retry send it %i times", async (code, remaining, count) => {
    const followServer = () => ({ remaining, resetMs: 10 });
    const { waitsOf, fetch } = following(() => status(code), { followServer });
    await waitsOf(["/", { retry: 1 }]);
    expect(fetch.calls).toHaveLength(count);
  });

  test.each([[{ remaining: Number.NaN, resetMs: 5000 }], [{ remaining: 5, resetMs: Number.NaN }]])(
    "that returns %o has found no quota, so a burst then goes at once",
    async (quota) => {
      const { waitsOf } = following(() => delay(10).then(() => status(204)), { followServer: () => quota });
      await waitsOf("/");
      expect(await waitsOf("/", "/")).toEqual([0, 0]);
    },
  );

  test("that finds nothing leaves a 403 with an empty quota in the common headers to be retried", async () => {
    const { waitsOf, fetch } = following(() => status(403, quotaHeaders(0, 4)), { followServer() {} });
    await waitsOf(["/", { retry: 1 }]);
    expect(fetch.times()).toEqual([0, 4000]);
  });

  test("that answers within the timeout is heeded", async () => {
    const followServer = () => delay(90).then(() => ({ remaining: 0, resetMs: 700 }));
    const { waitsOf } = following(() => status(204), { followServer }, { timeout: 100 });
    expect(await waitsOf("/", "/")).toEqual([0, 790]);
  });

  test("that outlasts the timeout is named in the error", async () => {
    const onError = ({ error }) => errors.push(error.message);
    const errors = [];
    const { waitsOf } = following(() => status(204), { followServer: () => delay(200) });
    await waitsOf(["/a", { timeout: 100, onError }]);

    expect(errors).toEqual([
      "GET http://h/a exceeded timeout (100 ms) while rateLimit.followServer read its response",
    ]);
  });
});

describe("githubQuota", () => {
  test.each([
    ["/search/code", "code_search"],
    ["/api/v3/search/code", "code_search"],
    ["/search/issues", "search"],
    ["/api/graphql", "graphql"],
    ["/graphql", "graphql"],
    ["/apisearch", "core"],
    ["/api/v3", "core"],
    ["/search/api/code", "search"],
    ["/repos/code", "core"],
  ])("expects %s to draw on %s", (path, bucket) => {
    expect(githubQuota.bucketOf(requestTo(path))).toBe(bucket);
  });

  test("takes no other status for a secondary limit", async () => {
    expect(await read(githubQuota, 503, { "retry-after": "5" })).toBeUndefined();
  });

  test("keeps a 429 with an empty quota to its resource", async () => {
    const quota = await read(githubQuota, 429, quotaHeaders(0, 9, "search"));
    expect(quota).toMatchObject({ remaining: 0, resetMs: 9000, bucket: "search" });
  });
});

describe("openAIQuota", () => {
  const limit = (unit, remaining, reset) => ({
    [`x-ratelimit-remaining-${unit}`]: remaining,
    ...(reset && { [`x-ratelimit-reset-${unit}`]: reset }),
  });

  test.each([
    ["12h30m", 45_000_000],
    ["1.5h", 5_400_000],
    ["10m5s20ms", 605_020],
    ["17", 17_000],
    ["in 5s", undefined],
    ["5s or so", undefined],
    [undefined, undefined],
  ])("reads the reset %j as %s ms", (reset, ms) => {
    expect(read(openAIQuota, 200, limit("requests", 0, reset))?.resetMs).toBe(ms);
  });

  test.each([
    [limit("requests", 1, "6ms"), { remaining: 1, resetMs: 10_000 }],
    [limit("requests", 7, "30s"), { remaining: 7, resetMs: 30_000 }],
    [limit("tokens", 7, "30s"), { remaining: Infinity, resetMs: 30_000 }],
    [{ "x-ratelimit-reset-requests": "1s" }, undefined],
  ])("reads %j as %o", (headers, quota) => {
    expect(read(openAIQuota, 200, headers)).toEqual(quota);
  });

  test.each([
    ['{"model":"m"}', "m"],
    ['{"model":5}', ""],
    ["{", ""],
    [undefined, ""],
  ])("puts the body %j in the bucket %j", (body, bucket) => {
    expect(openAIQuota.bucketOf(requestTo("/", { body }))).toBe(bucket);
  });
});

test.each(["5", "Jan 2030", "x 2030-01-01T00:00:00Z", undefined])(
  "anthropicQuota takes the reset %j for no date",
  (reset) => {
    useFakeClock();
    const headers = {
      "anthropic-ratelimit-requests-remaining": "0",
      ...(reset && { "anthropic-ratelimit-requests-reset": reset }),
    };
    expect(read(anthropicQuota, 200, headers)).toBeUndefined();
  },
);

describe("discordQuota", () => {
  const routeOf = (path, method = "GET") => discordQuota.bucketOf(requestTo(path, { method }));

  test.each([
    ["/channels/11/messages/22", "/channels/11/messages/333"],
    ["/channels/11/messages/22/reactions/up/@me", "/channels/11/messages/33/reactions/down/@me"],
    ["/invites/abc", "/invites/xyz"],
    ["/guilds/templates/abc", "/guilds/templates/xyz"],
    ["/interactions/11/abc/callback", "/interactions/22/xyz/callback"],
    ["/users/11", "/users/22"],
  ])("takes %s and %s for one route", (first, second) => {
    expect(routeOf(first)).toBe(routeOf(second));
  });

  test.each([
    ["/channels/11/messages", "/channels/12/messages"],
    ["/guilds/11", "/guilds/12"],
    ["/webhooks/11", "/webhooks/12"],
    ["/webhooks/11/ab", "/webhooks/11/ba"],
    ["/channels/11/messages", "/channels/11/pins"],
    ["/channels/11/messages", "/channels/11/messages/22"],
    ["/invites/abc", "/templates/abc"],
    ["/users/1a", "/users/2a"],
  ])("takes %s and %s for two routes", (first, second) => {
    expect(routeOf(first)).not.toBe(routeOf(second));
  });

  test("takes each method for a route of its own", () => {
    expect(routeOf("/users/1", "PATCH")).not.toBe(routeOf("/users/1"));
  });

  const hash = { "x-ratelimit-bucket": "h" };
  const bucket = "h channels/1";

  test.each([
    [200, { ...hash, ...quotaHeaders(3, 9) }, { remaining: 3, resetMs: 9000, bucket }],
    [200, { "x-ratelimit-remaining": "3", "x-ratelimit-reset-after": "2" }, { remaining: 3, resetMs: 2000 }],
    [200, { ...hash, "x-ratelimit-remaining": "3" }, undefined],
    [200, { ...hash, "x-ratelimit-reset-after": "2" }, undefined],
    [429, {}, { remaining: 0, resetMs: 0, global: true }],
    [
      429,
      { ...hash, "x-ratelimit-reset-after": "2" },
      { remaining: 0, resetMs: 2000, bucket, global: false },
    ],
    [429, { ...hash, "x-ratelimit-global": "true" }, { remaining: 0, resetMs: 0, bucket, global: true }],
    [429, { ...hash, "x-ratelimit-scope": "global" }, { remaining: 0, resetMs: 0, bucket, global: true }],
  ])("reads a %i with %j as %j", (code, headers, quota) => {
    expect(read(discordQuota, code, headers, "/channels/1/messages")).toEqual(quota);
  });
});

test.each([
  ["10/40", { remaining: 30, resetMs: 5000 }],
  ["40/40", { remaining: 0, resetMs: 500 }],
  ["45/40", { remaining: 0, resetMs: 500 }],
  ["x/40", undefined],
  ["10/0", undefined],
  ["10", undefined],
  [undefined, undefined],
])("shopifyQuota reads the call limit %j as %j", (limit, quota) => {
  expect(read(shopifyQuota, 200, limit && { "x-shopify-shop-api-call-limit": limit })).toEqual(quota);
});
