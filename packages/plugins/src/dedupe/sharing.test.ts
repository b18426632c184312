import { createFetchClient, delay } from "callapi";
import { createFetchClient as createCoreClient } from "callapi/core";
import { cachePlugin, dedupePlugin, failoverPlugin, progressPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";
import { reset, truncate, unanswered } from "#test/faults";
import { inTurn, serve } from "#test/server";

const [EU, US] = ["https://eu.test", "https://us.test"];
const outcomeOf = ({ error }) => error?.kind ?? "ok";
const three = (call) => Promise.all([call(), call(), call()]);

/** Lets the fake clock run, with turns of the real loop between, until `calls` has settled. */
async function settled(calls) {
  const done = vi.fn();
  calls.then(done);
  await vi.waitUntil(() => vi.advanceTimersByTimeAsync(50).then(() => done.mock.calls.length), {
    interval: 1,
    timeout: 5000,
  });
  return calls;
}

describe.each([
  ["defer", () => [], { dedupeStrategy: "defer" }],
  ["the cache", () => [cachePlugin()], {}],
  ["both", () => [cachePlugin()], { dedupeStrategy: "defer" }],
])("every caller who shares a request by %s", (_name, sharing, shared) => {
  const clientOf = (baseURL, { plugins = [], ...options } = {}) =>
    createFetchClient({ baseURL, plugins: [...sharing(), ...plugins], ...shared, ...options });
  const failures = [
    ["a 503", () => [503]],
    ["a reset", reset],
    ["a broken body", truncate],
  ];

  test.each(failures)("moves to the stand-in after %s, and is told who served it", async (_name, fail) => {
    const [home, standIn] = [await serve(fail), await serve()];
    const bases = [];
    const api = clientOf(home.url, {
      plugins: [failoverPlugin({ baseURLs: [standIn.url] })],
      onSuccess: ({ servedBy }) => bases.push(servedBy),
    });

    expect((await three(() => api("/doc"))).map(outcomeOf)).toEqual(["ok", "ok", "ok"]);
    expect(home.requests).toHaveLength(1);
    expect(bases).toEqual([standIn.url, standIn.url, standIn.url]);
  });

  test.each([
    ["its headers", unanswered],
    [
      "its body",
      (init) => new Response(new ReadableStream({ pull: () => unanswered(init) }), { status: 200 }),
    ],
  ])("moves to the stand-in after a timeout in %s", async (_name, stall) => {
    useFakeClock();
    const fetch = stubFetch((_index, url, init) => (url.startsWith(EU) ? stall(init) : Response.json({})));
    const plugins = [failoverPlugin({ baseURLs: [US] })];
    const api = clientOf(EU, { customFetchImpl: fetch, timeout: 1000, plugins });

    expect((await settled(three(() => api("/doc")))).map(outcomeOf)).toEqual(["ok", "ok", "ok"]);
    expect(fetch.calls.filter(({ url }) => url.startsWith(EU))).toHaveLength(1);
  });

  test.each(failures)("gets its own retry after %s", async (_name, fail) => {
    const api = clientOf((await serve(inTurn(fail, [200, {}]))).url, { retryAttempts: 1, retryDelay: 0 });

    expect((await three(() => api("/doc"))).map(outcomeOf)).toEqual(["ok", "ok", "ok"]);
  });

  test("gets its retry though the first caller has none", async () => {
    const api = clientOf((await serve(inTurn(truncate, [200, {}]))).url);
    const results = await Promise.all([api("/doc"), api("/doc", { retryAttempts: 1, retryDelay: 0 })]);

    expect(results.map(outcomeOf)).toEqual(["network", "ok"]);
  });

  test.each([
    ["network", "a reset", reset],
    ["network", "a broken body", truncate],
    ["network", "broken gzip", () => [200, "not gzip", { "content-encoding": "gzip" }]],
    ["parse", "broken JSON", () => [200, "{", { "content-type": "application/json" }]],
    ["http", "a 500", () => [500]],
  ])("gets an error of kind %s for %s, with a signal or without", async (kind, _name, fail) => {
    const api = clientOf((await serve(fail)).url);
    const calls = [true, false, true].map((hasSignal) =>
      api("/doc", hasSignal ? { signal: new AbortController().signal } : {}),
    );

    expect((await Promise.all(calls)).map(outcomeOf)).toEqual([kind, kind, kind]);
  });

  test("gets an error of kind timeout when timeout passes", async () => {
    useFakeClock();
    const api = clientOf(EU, { customFetchImpl: (_url, init) => unanswered(init), timeout: 200 });

    expect((await settled(three(() => api("/doc")))).map(outcomeOf)).toEqual([
      "timeout",
      "timeout",
      "timeout",
    ]);
  });

  test.each([
    ["abort", (signal) => ({ signal })],
    ["timeout", () => ({ totalTimeout: 200 })],
  ])("still moves to the stand-in after the first caller's own %s", async (kind, optionsOf) => {
    useFakeClock();
    const fetch = stubFetch((_index, url, { signal }) =>
      url.startsWith(EU) ? delay(500, signal).then(() => status(503)) : Response.json({}),
    );
    const api = clientOf(EU, { customFetchImpl: fetch, plugins: [failoverPlugin({ baseURLs: [US] })] });
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 200);
    const calls = Promise.all([api("/doc", optionsOf(controller.signal)), api("/doc")]);

    expect((await settled(calls)).map(outcomeOf)).toEqual([kind, "ok"]);
  });
});

test.each(["012", "021", "102", "120", "201", "210"])(
  "with dedupe, failover and progress in the order %s, callers share one move and each sees its download",
  async (order) => {
    const [home, standIn] = [await serve(() => [503, "down"]), await serve(() => [200, "0123456789"])];
    const all = [
      dedupePlugin({ dedupeStrategy: "defer" }),
      failoverPlugin({ baseURLs: [standIn.url] }),
      progressPlugin(),
    ];
    const api = createCoreClient({ baseURL: home.url, plugins: Array.from(order, (index) => all[index]) });
    const lastEvents = await three(async () => {
      let last = null;
      await api("/doc", { onResponseStream: ({ event }) => (last = { ...event }) });
      return last;
    });

    expect(lastEvents).toMatchObject(Array(3).fill({ loaded: 10, progress: 100 }));
    expect({ home: home.requests.length, standIn: standIn.requests.length }).toEqual({ home: 1, standIn: 1 });
  },
);
