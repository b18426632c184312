// Resuming beside the other plugins.
import { AsyncLocalStorage } from "node:async_hooks";
import { createFetchClient, delay } from "callapi";
import { followUp, isFollowUp, toFetch, withBody } from "callapi/kit";
import { decodingPlugin } from "callapi/mini";
import * as plugins from "callapi/plugins";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { bytesOf, download, drain, FILE, hashOf, sendFile, serveFile, WHOLE } from "#test/ranges";
import { recordAndReplay } from "#test/recording";
import { hang, serve } from "#test/server";

const { authPlugin, cachePlugin, rateLimitPlugin } = plugins;
const resume = (settings = {}) => plugins.resumePlugin({ delay: 1, ...settings });
const clientOf = (others = [], options = {}) =>
  createFetchClient({ plugins: [resume(), ...others], ...options });
const sent = ({ requests }, header) => requests.map(({ headers }) => headers[header]);
const CUT = { cut: 5000 };

describe.each(["arrayBuffer", "stream"])("as %s", (type) => {
  test("progress only rises, to 100 of the whole size, and a client's hook hears of no part", async () => {
    const server = await serveFile(CUT, CUT);
    const events = [];

    await download(
      clientOf([], { onResponseStream: ({ event }) => void events.push(event) }),
      server.url,
      type,
    );
    const loaded = events.map((event) => event.loaded);

    expect(loaded).toEqual(loaded.toSorted((a, b) => a - b));
    expect(new Set(events.map(({ total }) => total))).toEqual(new Set([60_000]));
    expect(events.filter(({ progress }) => progress === 100)).toEqual([events.at(-1)]);
    expect(hashOf(Buffer.concat(events.map(({ chunk }) => chunk)))).toBe(WHOLE.hash);
  });

  test("a token that has expired is refreshed, with one place in the queue and a slot for each request", async () => {
    const server = await serveFile(CUT, [401], CUT);
    const memory = plugins.memoryRateLimitStore();
    const store = { ...memory, reserve: vi.fn(memory.reserve) };
    const api = clientOf([
      authPlugin({ getToken: () => "old", refreshToken: () => "new" }),
      rateLimitPlugin({ maxConcurrent: 1, maxRequests: 100, store }),
    ]);

    expect(await download(api, server.url, type)).toEqual(WHOLE);
    expect(sent(server, "authorization")).toEqual(["Bearer old", "Bearer old", "Bearer new", "Bearer new"]);
    expect(store.reserve).toHaveBeenCalledTimes(4);
  });

  test("no part leaves once somebody else has signed in", async () => {
    let user = "ann";
    const server = await serveFile((request, response) => {
      user = "bob";
      sendFile(request, response, CUT);
    });
    const api = clientOf([authPlugin({ getToken: () => user, sessionKey: () => user })]);

    expect(await download(api, server.url, type)).toHaveProperty("error");
    expect(sent(server, "authorization")).toEqual(["Bearer ann"]);
  });

  test("a part follows a redirect anew, to a newly signed URL, and takes no credential there", async () => {
    const files = await serveFile(CUT, CUT);
    const home = await serve((_, __, index) => [302, "", { location: `${files.url}/f?signature=${index}` }]);
    const api = clientOf([], { baseURL: home.url, auth: "t", headers: { "X-Api-Key": "k" } });

    expect(await download(api, "/f", type, { headers: { "X-Session": "s" } })).toEqual(WHOLE);
    expect(
      home.requests.map(
        ({ headers }) => `${headers.authorization} ${headers["x-api-key"]} ${headers["x-session"]}`,
      ),
    ).toEqual(Array(3).fill("Bearer t k s"));
    expect(files.requests.map(({ url }) => url)).toEqual([0, 1, 2].map((index) => `/f?signature=${index}`));
    expect(files.requests.flatMap(({ rawHeaders }) => rawHeaders).join()).not.toMatch(
      /authorization|key|session/i,
    );
  });
});

test.each(["/two", "/one?id=2"])(
  "a redirect that now leads to %s is another file, whatever its tag",
  async (next) => {
    const files = await serveFile(CUT, { file: bytesOf("two") });
    const home = await serve((_, __, index) => [302, "", { location: files.url + (index ? next : "/one") }]);

    expect(await download(clientOf(), home.url)).toMatchObject({ kind: "network" });
    expect(files.requests).toHaveLength(2);
  },
);

test("a key in the query is read anew, and keeps its place", async () => {
  const server = await serveFile(CUT, CUT);
  let count = 0;
  const api = clientOf([], { auth: { type: "ApiKey", query: "k", value: () => `key${++count}` } });

  expect(await download(api, `${server.url}/?sig=a%2Fb&x=1+2`)).toEqual(WHOLE);
  expect(server.requests.map(({ url }) => url)).toEqual([1, 2, 3].map((n) => `/?sig=a%2Fb&x=1+2&k=key${n}`));
});

const asAnn = { Authorization: "Bearer ann" };
test.each([
  ["auth", { auth: "ann" }],
  ["headers", { headers: asAnn }],
  ["onRequest", { onRequest: ({ request }) => void Object.assign(request.headers, asAnn) }],
  [
    "fetchMiddleware",
    {
      fetchMiddleware: (ctx) => (url, init) =>
        ctx.fetchImpl(url, { ...init, headers: { ...init.headers, ...asAnn } }),
    },
  ],
])("a part goes out as the user whom the call's %s names, not as the client's", async (_, options) => {
  const server = await serveFile(CUT);

  expect(await download(clientOf([], { auth: "admin" }), server.url, "stream", options)).toEqual(WHOLE);
  expect(sent(server, "authorization")).toEqual(["Bearer ann", "Bearer ann"]);
});

test("a part is sent in the async context of its call, whoever reads the stream", async () => {
  const server = await serveFile(CUT, CUT);
  const user = new AsyncLocalStorage();
  const api = clientOf([authPlugin({ getToken: () => user.getStore() })]);
  const { data } = await user.run("ann", () => api(server.url, { responseType: "stream" }));

  expect(hashOf((await user.run("bob", () => drain(data))).bytes)).toBe(WHOLE.hash);
  expect(sent(server, "authorization")).toEqual(Array(3).fill("Bearer ann"));
});

test("a middleware that decrypts the body does so once, and the call's hooks see one response", async () => {
  const flip = (bytes) => new Uint8Array(bytes).map((byte) => byte ^ 1);
  const server = await serveFile({ ...CUT, file: flip(FILE) }, { file: flip(FILE) });
  const fetchMiddleware = (ctx) => async (url, init) => {
    const response = await ctx.fetchImpl(url, init);
    return withBody(response, flip(await response.arrayBuffer()));
  };
  const onResponse = vi.fn();

  expect(await download(clientOf([], { fetchMiddleware }), server.url, "stream", { onResponse })).toEqual(
    WHOLE,
  );
  expect(onResponse).toHaveBeenCalledTimes(1);
});

test("a part of a buffered body holds its place under maxConcurrent until it ends", async () => {
  const server = await serveFile(CUT, { stall: 5000 });
  const api = clientOf([rateLimitPlugin({ maxConcurrent: 1 })]);
  const controller = new AbortController();
  const first = download(api, server.url, "arrayBuffer", { signal: controller.signal });

  await vi.waitFor(() => expect(server.requests).toHaveLength(2));
  const second = download(api, server.url);
  await delay(100);
  expect(server.requests).toHaveLength(2);
  controller.abort();
  expect({ first: (await first).kind, second: await second }).toEqual({ first: "abort", second: WHOLE });
});

test.each([
  ["fetchImpl", (ctx, url, init) => ctx.fetchImpl(url, init)],
  ["followUp", (ctx, url) => followUp(ctx, url)],
])("a middleware that leaves a part half read does not wait for its place in %s", async (_, again) => {
  const server = await serveFile({ cut: 0 }, { stall: 5000 });
  const fetchMiddleware = (ctx) => async (url, init) => {
    const response = await ctx.fetchImpl(url, init);
    if (isFollowUp(ctx)) return response;
    await response.body.getReader().read();
    return again(ctx, url, init);
  };

  expect(
    await download(clientOf([rateLimitPlugin({ maxConcurrent: 1 })]), server.url, "arrayBuffer", {
      fetchMiddleware,
    }),
  ).toEqual(WHOLE);
});

test("time in the queue is no stall", async () => {
  const server = await serveFile(CUT);
  const api = clientOf([rateLimitPlugin({ maxRequests: 1, perMilliseconds: 700 })]);

  expect(
    await download(api, server.url, "stream", { resume: { stallTimeout: 300, maxAttempts: 1 } }),
  ).toEqual(WHOLE);
});

test("maxResponseSize counts all the parts together", async () => {
  const server = await serveFile(CUT, CUT, { stall: 30_000 });
  const { error } = await download(clientOf([decodingPlugin()]), server.url, "arrayBuffer", {
    maxResponseSize: 29_000,
  });

  expect(`${error}`).toContain("maxResponseSize");
  await vi.waitFor(() => expect(server.requests.map(({ closed }) => closed)).toEqual([true, true, true]));
});

test("the cache keeps the whole body, and neither a part nor a rest", async () => {
  const fresh = { headers: { "cache-control": "max-age=60" } };
  const server = await serveFile({ ...CUT, ...fresh }, fresh, fresh, fresh);
  const api = clientOf([cachePlugin()]);

  expect([await download(api, server.url), await download(api, server.url)]).toEqual([WHOLE, WHOLE]);
  expect(server.requests).toHaveLength(2);

  const rest = await download(api, server.url, "arrayBuffer", { resume: { offset: 100, validator: '"v1"' } });
  expect({ rest, whole: await download(api, server.url) }).toEqual({
    rest: { hash: hashOf(FILE.subarray(100)), status: 206 },
    whole: WHOLE,
  });
});

test.each(["arrayBuffer", "toFetch"])(
  "an abort reaches a part of a body that is too large for the cache, as %s",
  async (way) => {
    const server = await serveFile(CUT, { stall: 5000 });
    const api = clientOf([cachePlugin({ maxEntryBytes: 1000 })]);
    const controller = new AbortController();
    const { signal } = controller;
    const pending =
      way === "toFetch"
        ? toFetch(api)(server.url, { signal }).then(({ body }) => drain(body))
        : download(api, server.url, way, { signal });

    await vi.waitFor(() => expect(server.requests).toHaveLength(2));
    controller.abort();
    expect((await pending).error).toBe(signal.reason);
    await vi.waitFor(() => expect(server.requests[1].closed).toBe(true));
  },
);

test("calls that share a request share its parts, even after the first has left", async () => {
  const controller = new AbortController();
  const server = await serveFile(CUT, (request, response) => {
    controller.abort();
    sendFile(request, response, CUT);
  });
  const api = clientOf([], { dedupeStrategy: "defer" });
  const results = await Promise.all(
    [controller.signal, undefined, undefined].map((signal) =>
      download(api, server.url, "arrayBuffer", { signal }),
    ),
  );

  expect(results).toMatchObject([{ kind: "abort" }, WHOLE, WHOLE]);
  expect(server.requests).toHaveLength(3);
});

test("a part does not cancel its own call", async () => {
  const server = await serveFile(CUT, CUT);

  expect(await download(clientOf([], { dedupeStrategy: "cancel", dedupeKey: "k" }), server.url)).toEqual(
    WHOLE,
  );
});

test("a body that has changed is fetched from its start by retry", async () => {
  const other = { file: bytesOf("two"), etag: '"v2"' };
  const server = await serveFile(CUT, other, other);

  expect(await download(clientOf([], { retryAttempts: 1, retryDelay: 0 }), server.url)).toEqual({
    hash: hashOf(other.file),
    status: 200,
  });
  expect(sent(server, "if-range")).toEqual([undefined, '"v1"', undefined]);
});

test.each([
  ["breaks, and its stand-in has the same version", [CUT], '"v1"', ['"v1"'], "arrayBuffer"],
  ["breaks, and its stand-in has another", [CUT], '"mirror"', ['"v1"', undefined], "arrayBuffer"],
  ["stalls", [{ stall: 5000 }], '"v1"', ['"v1"'], "arrayBuffer"],
  ["never answers a part", [CUT, hang], '"v1"', ['"v1"'], "stream"],
])("a download moves when its base %s", async (_, fates, etag, conditions, type) => {
  const [home, standIn] = [await serveFile(...fates), await serveFile({ etag }, { etag })];
  const api = clientOf([plugins.failoverPlugin({ baseURLs: [standIn.url] })], { baseURL: home.url });

  expect(await download(api, "/file", type, { resume: { stallTimeout: 300 } })).toEqual(WHOLE);
  expect(sent(standIn, "if-range")).toEqual(conditions);
});

test.each([
  ["cut", CUT],
  ["stalled", { stall: 5000 }],
])("the breaker counts each %s request, and an open circuit ends the tries", async (_, fate) => {
  const server = await serveFile(fate, fate);
  const api = clientOf([plugins.circuitBreakerPlugin({ failureThreshold: 2 })]);

  expect((await download(api, server.url, "arrayBuffer", { resume: { stallTimeout: 200 } })).kind).toMatch(
    /network|timeout/,
  );
  expect((await download(api, server.url)).error.name).toBe("CircuitOpenError");
  expect(server.requests).toHaveLength(2);
});

test("a slow part is hedged", async () => {
  const server = await serve((request, response) => {
    const parts = server.requests.filter(({ headers }) => headers.range).length;
    if (!request.headers.range || parts > 1) sendFile(request, response, request.headers.range ? {} : CUT);
  });

  expect(await download(clientOf([plugins.hedgePlugin({ delay: 30 })]), server.url, "stream")).toEqual(WHOLE);
  await vi.waitFor(() => expect(server.requests.every(({ closed }) => closed)).toBe(true));
});

test("a download that was cut and stalled replays from a recording", async () => {
  const fates = [CUT, { stall: 5000 }];
  const { recorded, replayed, entries } = await recordAndReplay(
    (request, response, index) => sendFile(request, response, fates[index]),
    (api) => download(api, "/file", "stream"),
    { options: () => ({ plugins: [resume({ stallTimeout: 300 })] }) },
  );

  expect({ recorded, replayed, entries: entries.length }).toEqual({
    recorded: WHOLE,
    replayed: WHOLE,
    entries: 3,
  });
});

test("in any order of the list, the same requests leave, under one id", async () => {
  const makers = [
    resume,
    cachePlugin,
    plugins.retryPlugin,
    plugins.circuitBreakerPlugin,
    plugins.requestIdPlugin,
    plugins.progressPlugin,
    () => plugins.dedupePlugin({ dedupeStrategy: "defer" }),
    () => plugins.hedgePlugin({ delay: 60_000 }),
    () => rateLimitPlugin({ maxConcurrent: 1 }),
    () => authPlugin({ getToken: () => "old", refreshToken: () => "new" }),
  ];

  for (const order of fc.sample(fc.shuffledSubarray(makers, { minLength: makers.length }), {
    seed: 1,
    numRuns: 8,
  })) {
    const server = await serveFile(CUT, [401], CUT);
    const api = createFetchClient({ plugins: order.map((make) => make()) });

    expect({
      results: await Promise.all([download(api, server.url), download(api, server.url)]),
      tokens: sent(server, "authorization"),
      ids: new Set(sent(server, "x-request-id")).size,
    }).toEqual({
      results: [WHOLE, WHOLE],
      tokens: ["Bearer old", "Bearer old", "Bearer new", "Bearer new"],
      ids: 1,
    });
  }
});
