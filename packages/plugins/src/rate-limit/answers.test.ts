// Answers that come late, from another origin, or to a reader that takes its time.
import { createFetchClient, delay, toFetch } from "callapi";
import { circuitBreakerPlugin, openAIQuota, progressPlugin, rateLimitPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";
import { serve } from "#test/server";

describe.each([
  ["fetch", () => []],
  ["the client", () => [circuitBreakerPlugin()]],
])("where %s follows a redirect", (_, others) => {
  const EMPTY = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "60" };

  async function setUp(reply, followServer) {
    const far = await serve(({ url }) => (url === "/file" ? reply : [200]));
    const moves = { "/far": `${far.url}/file`, "/near": "/file" };
    const near = await serve(({ url }) =>
      moves[url] ? [302, "", { location: moves[url] }] : url === "/file" ? reply : [200],
    );
    const plugins = [rateLimitPlugin({ followServer, maxQueue: 0 })];
    const api = createFetchClient({ baseURL: near.url, plugins: [...plugins, ...others()] });
    const isHeld = async (url) => (await api(url)).error?.name === "RateLimitError";

    return { api, held: async () => ({ near: await isHeld(near.url), far: await isHeld(far.url) }) };
  }

  test.each([
    ["a 429", [429, "", { "retry-after": "60" }], false],
    ["a 429, with followServer,", [429, "", { "retry-after": "60" }], true],
    ["an empty quota", [200, "", EMPTY], true],
  ])("%s holds back only the origin that sent it", async (_, reply, followServer) => {
    const away = await setUp(reply, followServer);
    await away.api("/far");
    expect(await away.held()).toEqual({ near: false, far: true });

    const home = await setUp(reply, followServer);
    await home.api("/near");
    expect(await home.held()).toEqual({ near: true, far: false });
  });
});

const left = (remaining) =>
  status(204, { "x-ratelimit-remaining-requests": remaining, "x-ratelimit-reset-requests": "60s" });

function setUp(reply, settings, options) {
  useFakeClock();
  const fetch = stubFetch(reply);
  const plugins = [rateLimitPlugin({ followServer: openAIQuota, ...settings })];
  return {
    fetch,
    api: createFetchClient({ baseURL: "http://h", customFetchImpl: fetch, plugins, ...options }),
  };
}

describe("with a reader", () => {
  async function timesOf(count, reply, settings) {
    const { api, fetch } = setUp(reply, settings);
    for (let index = 0; index < count; index++) api("/");
    await vi.runAllTimersAsync();
    return fetch.times();
  }

  test.each([1500, 5000, 20_000])("answers that take %i ms do not overrun a quota of 3", async (ms) => {
    const times = await timesOf(20, (index) => delay(ms).then(() => left(Math.max(0, 2 - index))));

    expect(times.filter((time) => time < 60_000)).toHaveLength(3);
    expect(times).toHaveLength(20);
  });

  const never = () => new Promise(() => {});

  test("a first request that is never answered holds the others only until a second one is", async () => {
    expect(await timesOf(4, (index) => (index ? delay(10).then(() => left(9)) : never()))).toEqual([
      0, 3000, 3010, 3010,
    ]);
  });

  test.each([
    [undefined, [0, 3, 9, 21, 45, 93, 153, 213]],
    [4000, [0, 3, 7, 11, 15, 19, 23, 27]],
  ])("every request starts even if none is answered (maxPause: %s)", async (maxPause, seconds) => {
    expect(await timesOf(8, never, { maxPause })).toEqual(seconds.map((each) => each * 1000));
  });

  test.each([
    ["a body", () => Response.json({})],
    ["no body", () => status(204)],
  ])("that never settles, a response with %s ends in its timeout and frees its place", async (_, reply) => {
    const settings = { followServer: never, maxConcurrent: 1 };
    const { api } = setUp(() => delay(50).then(reply), settings, { timeout: 200 });
    const start = Date.now();
    const ends = [];

    for (const path of ["/a", "/b"])
      api(path).then(({ error }) => ends.push([error.kind, Date.now() - start]));
    await vi.runAllTimersAsync();
    expect(ends).toEqual([
      ["timeout", 200],
      ["timeout", 400],
    ]);
  });

  const initFor = (model) => ({ method: "POST", body: JSON.stringify({ model }) });
  const withProgress = { plugins: [progressPlugin()], onRequestStream() {} };

  test.each([
    ["in a Request to toFetch", (api, init) => toFetch(api)(new Request("http://h", init))],
    ["in a Request", (api, init) => api(new Request("http://h", init))],
    ["as bytes", (api, init) => api("/", { ...init, body: Buffer.from(init.body) })],
    ["with upload progress", (api, init) => api("/", { ...init, ...withProgress })],
  ])("a model is found in a body that is given %s", async (_, send) => {
    const fetch = stubFetch((index) => left(index ? 9 : 0));
    const plugins = [rateLimitPlugin({ followServer: openAIQuota, maxQueue: 0 })];
    const api = createFetchClient({ baseURL: "http://h", customFetchImpl: fetch, plugins });
    const counts = [];

    for (const model of ["big", "big", "small"]) {
      await send(api, initFor(model)).catch(() => {});
      counts.push(fetch.calls.length);
    }
    expect(counts).toEqual([1, 1, 2]);
  });
});
