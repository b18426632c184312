import { createFetchClient, delay } from "callapi";
import { memoryRateLimitStore, rateLimitPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

function setUp(reply, settings) {
  useFakeClock();
  const fetch = stubFetch((index, url) => reply(new URL(url).pathname, index));
  const plugins = [rateLimitPlugin({ followServer: true, ...settings })];
  const api = createFetchClient({ baseURL: "http://h", customFetchImpl: fetch, plugins });
  const timesOf = (part) => fetch.calls.filter(({ url }) => url.includes(part)).map(({ at }) => at);
  return { api, fetch, timesOf };
}

async function settle(...calls) {
  await vi.runAllTimersAsync();
  return Promise.all(calls);
}

const left = (remaining, seconds = 60, more = {}) =>
  status(204, { "x-ratelimit-remaining": remaining, "x-ratelimit-reset": seconds, ...more });
const many = (length, call) => Array.from({ length }, (_, index) => call(index));

function countingDown() {
  const { quota, ...store } = memoryRateLimitStore();
  return { ...store, quota: { set: quota.set, reserve: quota.reserve } };
}

describe.each([
  ["its own store", memoryRateLimitStore],
  ["a store that only counts down", countingDown],
  ["a store without a quota", () => ({ ...memoryRateLimitStore(), quota: undefined })],
])("with %s", (_, createStore) => {
  test("nothing stalls while every answer says that quota is left, and no more than that is in flight", async () => {
    const { api, fetch } = setUp(() => delay(10).then(() => left(3, 3000)), { store: createStore() });
    await settle(...many(10, () => api("/")));
    expect(fetch.times()).toEqual([0, 10, 10, 10, 20, 20, 20, 30, 30, 30]);
  });

  test("an answer that is overtaken does not raise the count", async () => {
    const reply = (_, index) => delay(index === 1 ? 50 : 10).then(() => left(Math.max(0, 3 - index)));
    const { api, fetch } = setUp(reply, { store: createStore() });
    await settle(...many(5, () => api("/")));
    expect(fetch.times()).toEqual([0, 10, 10, 10, 60_020]);
  });

  test("two limiters both keep out of a bucket that one has emptied", async () => {
    const store = createStore();
    const { api, fetch } = setUp(
      (_, index) => left(index === 1 ? 0 : 5, 60, { "x-ratelimit-resource": "a" }),
      { store },
    );
    const other = api.create({ plugins: [rateLimitPlugin({ followServer: true, store })] });
    for (const client of [other, api, other]) await settle(client("/"));
    expect(fetch.times()).toEqual([0, 0, 60_000]);
  });
});

test("a later answer raises the count", async () => {
  const { api, fetch } = setUp((_, index) => delay(10).then(() => left(index ? 100 : 1)));
  await settle(...many(6, () => api("/")));
  expect(fetch.times()).toEqual([0, 10, 20, 20, 20, 20]);
});

test("requests that fail or are aborted leave nothing in flight", async () => {
  const { api, fetch } = setUp((path) => {
    if (path === "/lost") throw new TypeError("fetch failed");
    return path === "/slow" ? new Promise(() => {}) : left(1);
  });
  await settle(api("/"), api("/lost"), api("/slow", { timeout: 50 }), api("/"));
  expect(fetch.times()).toEqual([0, 0, 0, 50]);
});

test("the quota on an aged response is ignored", async () => {
  const { api, fetch } = setUp((_, index) => delay(10).then(() => left(0, 60, { age: index < 3 ? 5 : 0 })));
  await settle(...many(3, () => api("/")));
  for (const _ of [1, 2]) await settle(api("/"));
  expect(fetch.times()).toEqual([0, 10, 10, 20, 60_030]);
});

test("a 403 whose reset is past is retried after the backoff", async () => {
  const headers = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "0" };
  const { api, fetch } = setUp(() => status(403, headers));
  await settle(api("/", { retry: 2, retryJitter: false }));
  expect(fetch.times()).toEqual([0, 300, 900]);
});

describe.each([
  [
    "X-RateLimit-Resource",
    (name, count) => ({
      "x-ratelimit-resource": name,
      "x-ratelimit-remaining": count,
      "x-ratelimit-reset": 60,
    }),
  ],
  ["RateLimit", (name, count) => ({ ratelimit: `"${name}";r=${count};t=60` })],
])("buckets named in %s", (_, headersOf) => {
  function setUpBuckets(counts, settings) {
    return setUp(async (path) => {
      const name = /search|sbom/.exec(path)?.[0] ?? "core";
      const headers = headersOf(name, Math.max(0, --counts[name]));
      await delay(10);
      return status(204, headers);
    }, settings);
  }

  test.each(["", "/api/v3"])("under '%s', those who wait for one hold up no other", async (base) => {
    const { api, timesOf } = setUpBuckets({ search: 2, core: 100 });
    await settle(
      ...many(3, () => api(`${base}/search/issues`)),
      ...many(20, (index) => api(`${base}/repos/r${index}`)),
    );

    expect(timesOf("search")).toEqual([0, 10, 60_020]);
    expect(Math.max(...timesOf("repos"))).toBeLessThan(50);
  });

  test("a path that is new keeps to the bucket of those like it", async () => {
    const { api, fetch } = setUpBuckets({ core: 4 });
    for (const path of ["/repos/a", "/users/a"]) await settle(api(path));
    await settle(api("/repos/b"), api("/orgs/a"), api("/gists"));
    expect(fetch.times()).toEqual([0, 10, 20, 20, 60_030]);
  });

  test.each([[["/repos/a", "/repos/a/sbom"]], [["/repos/a/sbom", "/repos/a"]]])(
    "after %j, a small bucket does not cap the paths around it",
    async (paths) => {
      const { api, timesOf } = setUpBuckets({ sbom: 2, core: 100 });
      for (const path of paths) await settle(api(path));
      await settle(...many(2, () => api("/repos/a/sbom")), ...many(3, () => api("/repos/b")));

      expect(timesOf("/b")).toEqual([20, 20, 20]);
      expect(timesOf("sbom").at(-1)).toBe(60_030);
    },
  );

  test("a 429 for one leaves the others alone", async () => {
    const { api, timesOf } = setUp((path) =>
      path === "/search" ? status(429, { ...headersOf("search", 0), "retry-after": "5" }) : status(204),
    );
    await settle(api("/search"), api("/search"), api("/repos"));
    expect({ search: timesOf("search"), repos: timesOf("repos") }).toEqual({ search: [0, 5000], repos: [0] });
  });

  test("those who wait keep their order, count toward maxQueue, and can leave", async () => {
    const { api, fetch } = setUpBuckets({ search: 1 }, { maxQueue: 3 });
    await settle(api("/search?0"));
    const results = await settle(
      api("/search?1", { totalTimeout: 100 }),
      ...[2, 3, 4].map((number) => api(`/search?${number}`)),
      api("/search?5", { rateLimit: { urgent: true } }),
    );

    expect(results.map(({ error }) => error?.name)).toEqual([
      "TimeoutError",
      undefined,
      undefined,
      "RateLimitError",
      undefined,
    ]);
    expect(fetch.calls.map(({ url }) => url.at(-1)).join("")).toBe("0523");
  });

  test("the key's windows hold across them", async () => {
    const { api, fetch } = setUpBuckets({ search: 9, core: 9 }, { maxRequests: 1 });
    await settle(api("/search"), api("/repos"), api("/search"), api("/repos"));
    expect(fetch.times()).toEqual([0, 1000, 2000, 3000]);
  });
});

describe("a reader", () => {
  test("replaces the common headers, and may read a copy of the body", async () => {
    const followServer = async (response) => (await response.clone().json()).quota;
    const body = { quota: { remaining: 0, resetMs: 700 } };
    const { api, fetch } = setUp(() => Response.json(body, { headers: { ratelimit: '"a";r=0;t=9' } }), {
      followServer,
    });
    const [{ data }] = await settle(api("/"), api("/"));

    expect(data).toEqual(body);
    expect(fetch.times()).toEqual([0, 700]);
  });

  test.each([
    [() => ({ remaining: "5" }), "followServer must return"],
    [() => Promise.reject(new Error("oops")), "oops"],
    [Object.assign(() => {}, { bucketOf: () => 5 }), "bucketOf must return a string"],
  ])("that is broken fails each call, and holds up none", async (followServer, message) => {
    const { api } = setUp(() => status(204), { followServer, maxConcurrent: 1 });
    for (const { error } of await settle(api("/"), api("/"))) expect(error.message).toContain(message);
  });

  test("that never answers ends with the call", async () => {
    const { api } = setUp(() => status(204), { followServer: () => new Promise(() => {}), maxConcurrent: 1 });
    const results = await settle(api("/", { totalTimeout: 50 }), api("/", { totalTimeout: 100 }));
    expect(results.map(({ response, error }) => response ?? error.kind)).toEqual(["timeout", "timeout"]);
  });

  test("must be a function", () => {
    expect(() => rateLimitPlugin({ followServer: "github" })).toThrow("rateLimit.followServer must");
  });
});
