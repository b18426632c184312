import { createFetchClient, delay } from "callapi";
import { cachePlugin, circuitBreakerPlugin, hedgePlugin, rateLimitPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";
import { refused, reset, stall, truncate, unanswered } from "#test/faults";
import { waysToEndBody } from "#test/middleware";
import { inTurn, serve } from "#test/server";

const baseURL = "https://api.test";

/** A breaker, and the keys of the circuits that it has opened. */
function watched(failureThreshold) {
  const opened = [];
  const onStateChange = ({ key, state }) => state === "open" && opened.push(key);
  return { breaker: circuitBreakerPlugin({ failureThreshold, onStateChange }), opened };
}

test.each([
  ["broken bodies", truncate],
  ["resets", reset],
  ["503s", [503]],
])("%s open the circuit even when stale-if-error hides them", async (_name, failure) => {
  const stale = [200, { n: 1 }, { "cache-control": "max-age=0, stale-if-error=60" }];
  const server = await serve(inTurn(stale, failure));
  const api = createFetchClient({ baseURL: server.url, plugins: [cachePlugin(), watched(2).breaker] });

  for (let call = 0; call < 6; call++) expect((await api("/doc")).data).toEqual({ n: 1 });
  expect(server.requests).toHaveLength(3);
});

describe("a body that a middleware ends", () => {
  async function openedAfter(handler, end) {
    const { breaker, opened } = watched(1);
    const server = await serve(handler);
    const fetchMiddleware = (context) => async (url, init) => {
      await context
        .fetchImpl(url, init)
        .then(end)
        .catch(() => {});
      return Response.json("fallback");
    };
    const { data } = await createFetchClient({ plugins: [breaker] })(server.url, { fetchMiddleware });

    expect(data).toBe("fallback");
    return opened;
  }
  const isCancel = ([name]) => name.includes("cancel");

  test.each(waysToEndBody.filter((way) => !isCancel(way)))(
    "by %s counts if it breaks",
    async (_name, end) => {
      expect(await openedAfter(truncate, end)).toHaveLength(1);
    },
  );

  test.each(waysToEndBody.filter(isCancel))("by %s is no failure", async (_name, end) => {
    expect(await openedAfter(stall, end)).toEqual([]);
  });
});

test("a body that breaks after it was handed over as a stream is not counted twice", async () => {
  const { breaker, opened } = watched(2);
  const server = await serve(truncate);
  const { data } = await createFetchClient({ plugins: [breaker] })(server.url, { responseType: "stream" });
  await new Response(data).text().catch(() => {});

  expect(server.requests).toHaveLength(1);
  expect(opened).toEqual([]);
});

describe.each(["before", "after"])("listed %s hedge, the breaker", (place) => {
  async function openedAfter(threshold, reply) {
    useFakeClock();
    const { breaker, opened } = watched(threshold);
    const list = [breaker, hedgePlugin({ delay: 10 })];
    const fetch = stubFetch(reply);
    const plugins = place === "before" ? list : list.toReversed();
    const call = createFetchClient({ baseURL, customFetchImpl: fetch, plugins })("/");
    await vi.advanceTimersByTimeAsync(500);
    await call;

    expect(fetch.calls).toHaveLength(2);
    return opened;
  }

  test("counts each copy that fails", async () => {
    expect(await openedAfter(2, () => delay(100).then(() => status(503)))).toEqual([baseURL]);
  });

  test("does not count the copy that lost the race", async () => {
    expect(await openedAfter(1, (index, _url, init) => (index ? status(200) : unanswered(init)))).toEqual([]);
  });
});

test.each([
  ["refuses the connection", refused, {}],
  ["answers 503", () => status(503), {}],
  ["outlasts timeout", unanswered, { timeout: 100 }],
  ["outlasts totalTimeout", unanswered, { totalTimeout: 100 }],
])("a redirect's target that %s opens its own circuit and no other", async (_name, fail, options) => {
  useFakeClock();
  const { breaker, opened } = watched(1);
  const location = "https://files.test/big";
  const fetch = stubFetch((_index, url, init) => (url === location ? fail(init) : status(302, { location })));
  const api = createFetchClient({ baseURL, customFetchImpl: fetch, plugins: [breaker] });
  const call = api("/file", options);
  await vi.advanceTimersByTimeAsync(100);
  await call;

  expect(opened).toEqual(["https://files.test"]);
  expect((await api("/file")).error.name).toBe("CircuitOpenError");
  expect(fetch.calls.map(({ url }) => url)).toEqual([`${baseURL}/file`, location, `${baseURL}/file`]);
});

test("a deadline that passes while a later hop is in the queue counts against nobody", async () => {
  useFakeClock();
  const { breaker, opened } = watched(1);
  const fetch = stubFetch(() => status(302, { location: "/next" }));
  const plugins = [breaker, rateLimitPlugin({ maxRequests: 1, perMilliseconds: 60_000 })];
  const call = createFetchClient({ baseURL, customFetchImpl: fetch, plugins })("/", { totalTimeout: 100 });
  await vi.advanceTimersByTimeAsync(100);

  expect((await call).error.kind).toBe("timeout");
  expect(opened).toEqual([]);
});

test.each([
  ["defer", () => [], { dedupeStrategy: "defer" }],
  ["the cache", () => [cachePlugin()], {}],
])("a request that callers share by %s is counted once", async (_name, more, options) => {
  const { breaker, opened } = watched(2);
  const server = await serve(truncate);
  const api = createFetchClient({ baseURL: server.url, plugins: [...more(), breaker], ...options });

  await Promise.all([api("/"), api("/"), api("/")]);
  expect(server.requests).toHaveLength(1);
  expect(opened).toEqual([]);
  await api("/");
  expect(opened).toEqual([server.url]);
});
