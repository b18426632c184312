// What is stored, for how long, and who may have it: RFC 9111 and RFC 5861, to the millisecond.
import { describe, expect, test, vi } from "vitest";
import { caching, control, dateAt, spiedStore, wait } from "#test/cache";

const HOUR = 3600;
const DAY = 86_400;

describe("the life of a response", () => {
  test.each([
    [200, control("max-age=10"), {}, 10],
    [200, control('max-age="10"'), {}, 10],
    [200, control('max-age="1\\0"'), {}, 10],
    [200, control("max-age =10 , max-age=99"), {}, 10],
    [200, control('x="a\\", max-age=1", max-age=10'), {}, 10],
    [200, control("max-age=10", { expires: dateAt(99) }), {}, 10],
    [200, control("max-age=10", { age: "4 , 9" }), {}, 6],
    [200, control("max-age=10", { age: "4s" }), {}, 10],
    [200, control("max-age=10", { age: "-4" }), {}, 10],
    [200, control("max-age=10", { date: dateAt(500) }), {}, 10],
    [200, control("max-age=99999999999"), {}, 2 ** 31],
    [200, control('no-cache="x-a", max-age=10'), {}, 10],
    [200, control("no-store, must-understand, max-age=10"), {}, 10],
    [200, { expires: dateAt(510), date: dateAt(500) }, {}, 10],
    [200, { expires: "Thursday, 01-Jan-26 00:00:10 GMT" }, {}, 10],
    [200, { expires: "Thu Jan  1 00:00:10 2026" }, {}, 10],
    [200, { expires: "Sat Jan 10 00:00:00 2026" }, {}, 9 * DAY],
    [200, { expires: "Sun, 01 Mar 2026 00:00:00 GMT" }, {}, 59 * DAY],
    [200, { expires: "Mon, 01 Jun 2026 00:00:00 GMT" }, {}, 151 * DAY],
    [200, { expires: "Wednesday, 01-Jan-76 00:00:00 GMT" }, {}, 18_262 * DAY],
    [200, { "last-modified": dateAt(-100 * DAY) }, { ttl: 0 }, DAY],
    [200, { "last-modified": dateAt(-100), age: "4" }, { ttl: 0 }, 6],
    [200, { "last-modified": dateAt(-100) }, { ttl: 3000 }, 3],
    [200, { age: "500" }, { ttl: 3000 }, 3],
    [200, { "content-type": "application/x-text/event-stream" }, {}, 60],
    [201, control("public"), { ttl: 3000 }, 3],
    [201, control("private"), { ttl: 3000 }, 3],
    [201, {}, { ttl: 3000, respectHeaders: false }, 3],
    [300, control("max-age=10"), { ttl: 3000, respectHeaders: false }, 10],
    [300, { "last-modified": dateAt(-100) }, { ttl: 3000 }, 10],
    [404, { "last-modified": dateAt(-100) }, {}, 10],
    [599, control("max-age=10"), {}, 10],
  ])("a %i with %j under %j is %i s", async (status, headers, settings, seconds) => {
    const { get, fetch } = caching([[status, headers]], settings, { redirect: "manual" });
    await get();
    vi.setSystemTime(Date.now() + seconds * 1000 - 1);
    const last = await get();
    vi.setSystemTime(Date.now() + 1);
    await get();

    expect({ last, requests: fetch.calls.length }).toEqual({
      last: `hit ${status < 300 ? 1 : status}`,
      requests: 2,
    });
  });

  test("counts the time that the request took as age", async () => {
    const slow = () => {
      vi.setSystemTime(Date.now() + 4000);
      return [200, control("max-age=10", { age: "1" })];
    };
    const { api } = caching([slow]);
    await api("/");
    await wait(2.5);
    expect((await api("/")).response.headers.get("age")).toBe("7");
  });

  test("does not take the milliseconds that Date leaves out for age", async () => {
    const { get } = caching([[200, control("max-age=1", { date: dateAt(0) })]]);
    await wait(0.9);
    await get();
    await wait(0.9);
    expect(await get()).toBe("hit 1");
  });

  test.each([
    control("max-age"),
    control("max-age=10s"),
    control("max-age=+10"),
    control('max-age=x"10"'),
    control('max-age="10"x'),
    { expires: "Thu, 01 Jan 2099 00:00:00 UTC" },
    { expires: "Thu, 1 Jan 2099 00:00:00 GMT" },
    { expires: "Thu, 01 Jan 99 00:00:00 GMT" },
    { expires: "Thursday, 01 Jan 2099 00:00:00 GMT" },
    { expires: "Thu, 01 Jan 2099 00:00:00 GMT 00:00:00 GMT" },
    { expires: "Saturday, 01-Jan-77 00:00:00 GMT" },
    { expires: "" },
  ])("is over at once with %j", async (headers) => {
    const { get } = caching([[200, headers]]);
    await get();
    expect(await get()).toBe("miss 2");
  });
});

describe("a store is told to keep", () => {
  async function secondsKept(status, headers, settings) {
    const store = spiedStore();
    await caching([[status, headers]], { store, ...settings }).get();
    return store.set.mock.lastCall && store.set.mock.lastCall[3] / 1000;
  }

  test.each([
    [control("max-age=10"), 10],
    [control("max-age=10, stale-while-revalidate=5, stale-if-error=3"), 15],
    [control("max-age=10, stale-while-revalidate=3, stale-if-error=7"), 17],
    [control("max-age=10", { age: "50" }), 0],
    [control("no-cache, max-age=10"), 0],
    [control("no-cache", { etag: '"a"' }), 0],
    [control("max-age=0", { "last-modified": dateAt(-9) }), 0],
  ])("a response with %j for an hour more than %i s", async (headers, seconds) => {
    expect(await secondsKept(200, headers)).toBe(HOUR + seconds);
  });

  test.each([
    [200, control("max-age=0")],
    [200, control("no-cache")],
    [200, control("no-store, max-age=10")],
    [200, { "content-type": "text/event-stream" }],
    [200, { "content-type": "Multipart/X-Mixed-Replace; boundary=a" }],
    [201, { etag: '"a"' }],
    [304, control("max-age=10")],
    [500, { "last-modified": dateAt(-100) }],
  ])("nothing of a %i with %j", async (status, headers) => {
    expect(await secondsKept(status, headers)).toBeUndefined();
  });

  test("a response with must-understand only if RFC 9110 defines its status", async () => {
    const kept = [];
    for (const status of [203, 207, 302, 306, 308, 409, 417, 418, 422, 423, 505, 506])
      if (await secondsKept(status, control("must-understand, max-age=10"))) kept.push(status);
    expect(kept).toEqual([203, 302, 308, 409, 417, 422, 505]);
  });
});

describe("a response that lives 10 s", () => {
  test.each([
    ["", "max-age=5", 4.999, "hit 1"],
    ["", "max-age=5", 5, "miss 2"],
    ["", "min-fresh=4", 5.999, "hit 1"],
    ["", "min-fresh=4", 6, "miss 2"],
    ["", "min-fresh=4, max-stale", 6, "miss 2"],
    ["", "max-stale", 900, "stale 1"],
    ["", "max-stale=5", 14.999, "stale 1"],
    ["", "max-stale=5", 15, "miss 2"],
    ["", "no-cache", 0, "miss 2"],
    ["", "no-store", 0, "undefined 2"],
    ["", "only-if-cached", 10, "miss 504"],
    ["must-revalidate", "max-stale", 9, "hit 1"],
    ["must-revalidate", "max-stale", 10, "miss 2"],
    ["no-cache", "max-stale", 0, "miss 2"],
    ["stale-while-revalidate=5", "", 14.999, "stale 1"],
    ["stale-while-revalidate=5", "", 15, "miss 2"],
    ["stale-while-revalidate=5", "max-age=99", 11, "miss 2"],
  ])("and says %j, asked with %j after %d s, is a %s", async (said, asked, seconds, expected) => {
    const { get } = caching([[200, control(`max-age=10, ${said}`)]]);
    await get();
    await wait(seconds);
    expect(await get("/", { headers: control(asked) })).toBe(expected);
  });

  test.each([
    [{ cache: "force-cache" }, 9.999, "hit 1"],
    [{ cache: "force-cache" }, 10, "stale 1"],
    [{ cache: "only-if-cached" }, 10, "stale 1"],
    [{ cache: "default" }, 0, "hit 1"],
    [{ headers: { pragma: "x, No-Cache" } }, 0, "miss 2"],
    [{ headers: { pragma: "no-caches" } }, 0, "hit 1"],
    [{ headers: control("max-age=9", { pragma: "no-cache" }) }, 0, "hit 1"],
    [{ headers: { "if-match": '"a"' } }, 0, "miss 2"],
    [{ headers: { "if-modified-since": dateAt(0) } }, 0, "miss 2"],
    [{ headers: { "if-unmodified-since": dateAt(0) } }, 0, "miss 2"],
    [{ headers: { "if-range": '"a"' } }, 0, "miss 2"],
    [{ decompress: false }, 0, "undefined 2"],
  ])("asked with %j after %d s, is a %s", async (options, seconds, expected) => {
    const { get } = caching([[200, control("max-age=10")]]);
    await get();
    await wait(seconds);
    expect(await get("/", options)).toBe(expected);
  });

  test.each([
    ["stale-if-error=5", "", 14.999, 500, "stale 1"],
    ["stale-if-error=5", "", 15, 500, "miss 500"],
    ["stale-if-error=5", "", 11, 501, "miss 501"],
    ["stale-if-error=5", "no-cache", 11, 502, "miss 502"],
    ["stale-if-error=5, no-cache", "", 11, 502, "miss 502"],
    ["", "stale-if-error=5", 11, 504, "stale 1"],
    ["", "max-age=1", 5, 503, "miss 503"],
  ])(
    "and says %j, asked with %j after %d s, makes a %i a %s",
    async (said, asked, seconds, code, expected) => {
      const { get } = caching([[200, control(`max-age=10, ${said}`)], [code]]);
      await get();
      await wait(seconds);
      expect(await get("/", { headers: control(asked) })).toBe(expected);
    },
  );
});

test("a stored redirect is only for a call that does not follow redirects", async () => {
  const { get } = caching([[300, control("max-age=10")], [200]]);
  await get("/", { redirect: "manual" });
  expect({ manual: await get("/", { redirect: "manual" }), following: await get() }).toEqual({
    manual: "hit 300",
    following: "miss 2",
  });
});

test.each([400, 503])("a stored %i answers a call, but not its retry", async (status) => {
  const { get } = caching([[status, control("max-age=10")], [200]]);
  await get();
  const stored = await get();
  const retried = get("/", { retry: 1, retryDelay: 0, retryStatusCodes: [status] });
  await wait(1);
  expect({ stored, retried: await retried }).toEqual({ stored: `hit ${status}`, retried: "miss 2" });
});

test("a life from cacheTime is stored with the entry, and no other call's", async () => {
  const { get } = caching([[200, control("no-cache")]], { store: spiedStore() });
  await get("/", { cacheTime: Infinity });
  await wait(DAY);
  expect(await get()).toBe("hit 1");
});
