// Which bucket a request is taken to draw on, going by the answers to earlier ones.
import { delay } from "callapi";
import { memoryRateLimitStore } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status } from "#test/clock";
import { following, quotaHeaders } from "#test/rate-limit";

/**
 * The bucket that the store is asked about for `call`, once each of `lessons` has been answered. A lesson is
 * `[call, headers]`. "" is the bucket without a name.
 */
async function bucketAfter(lessons, call, { idleMs = 0, ...settings } = {}) {
  const store = memoryRateLimitStore();
  const claim = vi.spyOn(store.quota, "claim");
  const { waitsOf } = following((index) => status(204, lessons[index]?.[1]), { store, ...settings });

  for (const [each] of lessons) await waitsOf(each);
  await vi.advanceTimersByTimeAsync(idleMs);
  await waitsOf(call);
  return claim.mock.lastCall[0].replace(/^http:\/\/\w+( bucket:)?/, "");
}

const named = (bucket, remaining = 50) => quotaHeaders(remaining, 60, bucket);

describe("the area of a path", () => {
  test.each([
    ["/search/users", "/search/code?q=1"],
    ["/search?q=/a", "/search#b"],
    ["/API/rest/v2.1/search", "/2024-01/search/code"],
    ["/user12/a", "/user3/b"],
  ])("%s is that of %s", async (first, second) => {
    expect(await bucketAfter([[first, named("a")]], second)).toBe("a");
  });

  test.each([
    ["/search", "/users"],
    ["/apis/x", "/x"],
    ["/openapi/x", "/x"],
    ["/user1", "/user"],
    ["/search", "http://other/search"],
  ])("%s is not that of %s", async (first, second) => {
    expect(await bucketAfter([[first, named("a")]], second)).toBe("");
  });
});

test("X-RateLimit-Bucket names a bucket too", async () => {
  const headers = { ...quotaHeaders(5), "x-ratelimit-bucket": "b" };
  expect(await bucketAfter([["/a", headers]], "/a")).toBe("b");
});

test.each([
  [659_999, "a"],
  [660_000, ""],
])(
  "%i ms after an answer whose quota lasts a minute, its bucket is taken to be %j",
  async (idleMs, bucket) => {
    expect(await bucketAfter([["/a", named("a")]], "/a", { idleMs })).toBe(bucket);
  },
);

describe("two buckets in one area", () => {
  const POST = ["/repos/a", { method: "POST" }];

  test("may be told apart by the method", async () => {
    const lessons = [
      ["/repos/a", named("reads", 50)],
      [POST, named("writes", 5)],
    ];
    expect({ get: await bucketAfter(lessons, "/repos/a"), post: await bucketAfter(lessons, POST) }).toEqual({
      get: "reads",
      post: "writes",
    });
  });

  test("leave it to the later one if they are as large", async () => {
    const lessons = [
      ["/repos/a", named("a")],
      ["/repos/b", named("b")],
    ];
    expect({
      first: await bucketAfter(lessons, "/repos/a"),
      other: await bucketAfter(lessons, "/repos/c"),
    }).toEqual({ first: "a", other: "b" });
  });

  test("are one that has been renamed, if they answer the same request", async () => {
    const lessons = [
      ["/repos/a", named("old", 50)],
      ["/repos/a", named("new", 5)],
    ];
    expect(await bucketAfter(lessons, "/repos/b")).toBe("new");
  });

  test("become one when the exception joins the usual bucket", async () => {
    const lessons = [
      ["/repos/a", named("usual", 50)],
      ["/repos/b", named("small", 5)],
      ["/repos/b", named("usual", 49)],
    ];
    expect(await bucketAfter(lessons, "/repos/b")).toBe("usual");
  });
});

describe("a request like none before it", () => {
  const shared = (bucket, remaining) => [
    [`/${bucket}-x`, named(bucket, remaining)],
    [`/${bucket}-y`, named(bucket, remaining)],
  ];

  test.each([
    ["no bucket that only one area has used", [...Array(2).fill(["/x", named("a")])], ""],
    ["the bucket that two areas have shared", shared("a", 9), "a"],
    ["the larger of two shared buckets, if that came first", [...shared("a", 9), ...shared("b", 8)], "a"],
    ["the later of two that are as large", [...shared("a", 9), ...shared("b", 9)], "b"],
    ["the one that is larger by now", [...shared("a", 9), ["/a-y", named("a", 2)], ...shared("b", 5)], "b"],
  ])("draws on %s", async (_, lessons, bucket) => {
    expect(await bucketAfter(lessons, "/new")).toBe(bucket);
  });

  test("goes ahead alone once the server has shown a policy", async () => {
    const { waitsOf } = following(() => delay(10).then(() => status(204, { ratelimit: '"a";r=50;t=60' })));
    await waitsOf("/known");
    await vi.advanceTimersByTimeAsync(20_000);
    expect(await waitsOf("/known", "/known", "/new", "/new")).toEqual([0, 0, 0, 10]);
  });
});

describe("the policies of a RateLimit field", () => {
  const policies = (...names) => ({ ratelimit: names.map((name) => `${name};r=50;t=60`).join(", ") });

  test.each([
    ["the same one", policies('"a"'), policies('"a"'), ""],
    ["the same two in another order", policies('"a"', '"b"'), policies('"b"', '"a"'), ""],
    ["another", policies('"a"'), policies('"b"'), '"b"'],
    ["another without quotes", policies("day"), policies("per-hour*"), "per-hour*"],
    ["two others", policies("a"), policies("c", '"b \\" ,d;"'), '"b \\" ,d;",c'],
    ["two others with no space", policies("a"), { ratelimit: "b ;r=5;t=9,c;r=5;t=9" }, "b,c"],
    ["one without a name", policies("a"), { ratelimit: "remaining=5, reset=9" }, ""],
  ])("name a bucket only once there are two: after one, %s", async (_, first, second, bucket) => {
    const lessons = [
      ["/x", first],
      ["/y", second],
    ];
    expect(await bucketAfter(lessons, "/y")).toBe(bucket);
  });

  test("yield to a resource that is named beside them", async () => {
    expect(await bucketAfter([["/x", { ...policies("a"), "x-ratelimit-resource": "r" }]], "/x")).toBe("r");
  });
});

describe("a reader's bucketOf", () => {
  const readerOf = (bucket) =>
    Object.assign(() => ({ remaining: 9, resetMs: 60_000, bucket }), {
      bucketOf: ({ path }) => path.at(-1),
    });

  test("names the bucket before any answer, and after one that names none", async () => {
    const settings = { followServer: readerOf(undefined) };
    expect({
      before: await bucketAfter([], "/x/a", settings),
      after: await bucketAfter([["/x/a"]], "/x/a", settings),
    }).toEqual({ before: "a", after: "a" });
  });

  test("yields to the bucket that answers name, for the requests to which it gives the same name", async () => {
    const settings = { followServer: readerOf("real") };
    expect({
      same: await bucketAfter([["/x/a"]], "/y/a", settings),
      other: await bucketAfter([["/x/a"], ["/x/b"]], "/x/c", settings),
    }).toEqual({ same: "real", other: "c" });
  });

  const bytes = new TextEncoder().encode("hi");

  test.each([
    ["text/plain", bytes, "hi"],
    ["application/x-www-form-urlencoded", bytes.buffer, "hi"],
    ["application/octet-stream", bytes, bytes],
    ["application/x-text/plain", bytes, bytes],
    ["text/plain", "text", "text"],
  ])("is given the method, the path and a body of %s", async (type, body, expected) => {
    const bucketOf = vi.fn(() => "");
    const { waitsOf } = following(() => status(204), { followServer: Object.assign(() => {}, { bucketOf }) });
    await waitsOf(["https://h:8443/a/b?c=d", { method: "PUT", body, headers: { "content-type": type } }]);

    expect({ ...bucketOf.mock.lastCall[0] }).toEqual({ method: "PUT", path: "/a/b", body: expected });
  });
});
