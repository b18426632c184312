// What the headers of one answer make the rate limit do.
import { delay } from "callapi";
import { describe, expect, test, vi } from "vitest";
import { status } from "#test/clock";
import { following, quotaHeaders } from "#test/rate-limit";

const NOW = Date.UTC(2026, 0, 1);

/** A client whose first request has got this answer. Later ones get a bare 204 after 10 ms. */
async function after(code, headers, settings) {
  const client = following(
    (index) => (index ? delay(10).then(() => status(204)) : status(code, headers)),
    settings,
  );
  await client.waitsOf("/first");
  return client;
}

async function waitAfter(code, headers, settings) {
  const [wait] = await (await after(code, headers, settings)).waitsOf("/first");
  return wait;
}

describe("an empty quota", () => {
  test.each([
    [{ "x-rate-limit-remaining": "0", "x-rate-limit-reset": "3" }, 3000],
    [quotaHeaders("0.5", "1.25"), 1250],
    [quotaHeaders(0, 999_999_999), 300_000],
    [quotaHeaders(0, NOW / 1000 + 7), 7000],
    [quotaHeaders(0, NOW + 70), 70],
    [{ ...quotaHeaders(0, 3), age: "0" }, 3000],
    [{ ratelimit: '"a";r=0;t=12' }, 12_000],
    [{ ratelimit: "a;R=0;T=12" }, 12_000],
    [{ ratelimit: '"a";r=0;t=12;pk=:YQ==:' }, 12_000],
    [{ ratelimit: '"a";burst=1;r=0;t=12' }, 12_000],
    [{ ratelimit: '"t=1 \\" r=5";r=0;t=12' }, 12_000],
    [{ ratelimit: '"a";r=0;t=2, "b";r=0;t=5, "c";r=0;t=3' }, 5000],
    [{ ratelimit: '"a";r=4;t=9,"b";r=0;t=5,"c";r=2;t=30' }, 5000],
    [{ ratelimit: "reset=3 , remaining=0 , limit=10" }, 3000],
    [{ ratelimit: '"a";r=7;t=1', ...quotaHeaders(0, 4) }, 4000],
  ])("in %j holds the next request for %i ms", async (headers, ms) => {
    expect(await waitAfter(200, headers)).toBe(ms);
  });

  test.each([0, 1e9, 1e12, NOW / 1000 - 5, NOW - 5])(
    "whose reset %i is past holds it for only a millisecond",
    async (reset) => {
      expect(await waitAfter(200, quotaHeaders(0, reset))).toBe(1);
    },
  );

  test("holds it no longer than maxPause", async () => {
    expect(await waitAfter(200, quotaHeaders(0, 60), { maxPause: 2500 })).toBe(2500);
  });

  test("holds nothing without followServer", async () => {
    expect(await waitAfter(200, quotaHeaders(0, 60), { followServer: false })).toBe(0);
  });

  test("on a success lasts until its reset, whatever Retry-After says", async () => {
    expect(await waitAfter(200, { ...quotaHeaders(0, 9), "retry-after": "2" })).toBe(9000);
  });

  test.each([403, 429])("on a %i lasts as long as Retry-After says", async (code) => {
    expect(await waitAfter(code, { ...quotaHeaders(0, 9), "retry-after": "2" })).toBe(2000);
  });
});

test.each([
  quotaHeaders(1, 60),
  quotaHeaders(0, "-5"),
  quotaHeaders(0, "5e1"),
  quotaHeaders(0, "5."),
  quotaHeaders(0, "0x10"),
  quotaHeaders("none", 5),
  { "x-ratelimit-reset": "5" },
  { "x-ratelimit-remaining": "0" },
  { ratelimit: '"a";r=0' },
  { ratelimit: '"a";t=5' },
  { ratelimit: '"a";r=10;t=5' },
  { ratelimit: '"a";r=0, "b";t=5' },
  { ...quotaHeaders(0, 5), age: "1" },
  { "retry-after": "5" },
])("a success with %j holds nothing back", async (headers) => {
  expect(await waitAfter(200, headers)).toBe(0);
});

describe.each([true, false])("with followServer: %s, a 429", (followServer) => {
  test.each([
    [{ "retry-after": "1.5" }, 1500],
    [{ "retry-after": new Date(NOW + 4000).toUTCString() }, 4000],
    [{ "retry-after": "Thu Jan  1 00:00:04 2026" }, 4000],
    [{ "retry-after": "Thursday, 01-Jan-26 00:00:04 GMT" }, 4000],
    [{ "retry-after": "Thu, 01 Jan 2026 05:00:04 GMT", date: "Thu, 01 Jan 2026 05:00:00 GMT" }, 4000],
    [{ "retry-after": "soon 2030" }, 0],
    [{ "retry-after": "1 Jan 2030 00:00:00 GMT" }, 0],
    [{ "retry-after": "Tue, 01 Jan 2030 00:00:00 GMT+1" }, 0],
    [{ "retry-after": "0", "x-ratelimit-reset": "5" }, 0],
    [{ "retry-after-ms": "soon", "retry-after": "2" }, 2000],
    [{ "x-ratelimit-reset": "5" }, 5000],
    [{ "x-ratelimit-reset": "5", age: "1" }, 0],
    [quotaHeaders(1, 5), 0],
    [{}, 0],
  ])("with %j pauses the key for %i ms", async (headers, ms) => {
    expect(await waitAfter(429, headers, { followServer })).toBe(ms);
  });
});

describe("a refusal", () => {
  test.each([
    [403, { "retry-after": "4" }, 4000],
    [403, { "retry-after": "4", ...quotaHeaders(5, 60) }, 4000],
    [403, { "x-ratelimit-reset": "4" }, 0],
    [403, quotaHeaders(1, 4), 0],
    [503, { "retry-after": "4" }, 0],
  ])("with the status %i and %j pauses the key for %i ms", async (code, headers, ms) => {
    expect(await waitAfter(code, headers)).toBe(ms);
  });

  test.each([
    [429, undefined, 4000],
    [403, undefined, 4000],
    [200, undefined, 0],
    [429, "search", 0],
  ])("%i for the bucket %s holds a call that follows no quota for %i ms", async (code, bucket, ms) => {
    const { waitsOf } = await after(code, quotaHeaders(0, 4, bucket));
    expect(await waitsOf(["/other", { rateLimit: { followServer: false } }])).toEqual([ms]);
  });

  test.each([
    [{ ratelimit: '"a";r=5;t=9, "b";r=0;t=2' }, 2],
    [{ "retry-after": "1" }, 2],
    [{ ratelimit: '"a";r=1;t=9' }, 1],
    [{ "x-ratelimit-reset": "9" }, 1],
    [{}, 1],
  ])("that is a 403 with %j is sent %i times by retry", async (headers, count) => {
    const { waitsOf, fetch } = following(() => status(403, headers));
    await waitsOf(["/", { retry: 1 }]);
    expect(fetch.calls).toHaveLength(count);
  });
});

test.each([
  [503, quotaHeaders(0, 4), 4000],
  [503, quotaHeaders(1, 4), 0],
  [503, { "x-ratelimit-reset": "4" }, 0],
])("retry waits after a %i with %j for %i ms", async (code, headers, ms) => {
  const { waitsOf, fetch } = following(() => status(code, headers), { followServer: false });
  await waitsOf(["/", { retry: 1, retryDelay: 0 }]);
  expect(fetch.times()).toEqual([0, ms]);
});

test("retry keeps its own delay where a 429 gives only a reset that is past", async () => {
  const { waitsOf, fetch } = following(() => status(429, quotaHeaders(0, 0)), { followServer: false });
  await waitsOf(["/", { retry: 1, retryDelay: 700, retryJitter: false }]);
  expect(fetch.times()).toEqual([0, 700]);
});

describe("a burst after one answer", () => {
  const burst = ({ waitsOf }) => waitsOf("/first", "/first", "/first");

  test.each([
    ["a success with no quota", 200, {}],
    ["a 404 with no quota", 404, {}],
    ["an answer from a cache on the way", 200, { age: "5" }],
    ["a quota with room", 200, quotaHeaders(3, 60)],
    ["a policy with ten left", 200, { ratelimit: '"a";r=10;t=60' }],
    ["a quota with room whose reset is past", 200, quotaHeaders(3, 0)],
  ])("goes at once after %s", async (_, code, headers) => {
    expect(await burst(await after(code, headers))).toEqual([0, 0, 0]);
  });

  test.each([500, 429])("waits for a first answer after a bare %i, which shows nothing", async (code) => {
    expect(await burst(await after(code, {}))).toEqual([0, 10, 10]);
  });

  test("goes at once for a second after a redirect to another origin, which shows nothing", async () => {
    const marks = { redirected: { value: true }, url: { value: "http://other/" } };
    const redirected = () => delay(10).then(() => Object.defineProperties(status(204), marks));
    const client = following(redirected);
    await client.waitsOf("/first");
    const soon = await burst(client);
    await vi.advanceTimersByTimeAsync(1000);
    expect({ soon, later: await burst(client) }).toEqual({ soon: [0, 0, 0], later: [0, 10, 10] });
  });

  test("keeps to the whole requests that are left", async () => {
    expect(await burst(await after(200, quotaHeaders("2.9", 60)))).toEqual([0, 0, 10]);
  });

  test.each([
    ["no quota", {}, 60_000],
    ["a cache on the way", { age: "5" }, 1000],
    ["a quota", quotaHeaders(9, 5), 5000],
    ["a quota that resets at once", quotaHeaders(9, 0), 1000],
  ])("trusts an answer with %s for a while, and then sends one request ahead", async (_, headers, ms) => {
    const waitsAt = async (time) => {
      const client = await after(200, headers);
      await vi.advanceTimersByTimeAsync(time);
      return burst(client);
    };
    expect({ before: await waitsAt(ms - 1), after: await waitsAt(ms) }).toEqual({
      before: [0, 0, 0],
      after: [0, 10, 10],
    });
  });
});
