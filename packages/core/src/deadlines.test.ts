import { getEventListeners } from "node:events";
import { callApi, createFetchClient, delay } from "callapi";
import { bodyWatchPlugin } from "callapi/kit";
import { cachePlugin, memoryCacheStore } from "callapi/plugins";
import { undiciFetch } from "callapi/undici";
import { Agent, interceptors } from "undici";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { stubFetch, useFakeClock } from "#test/clock";
import { truncate, unanswered } from "#test/faults";
import { gate } from "#test/gate";
import { pluginOf, resumedDownload, waysToEndBody } from "#test/middleware";
import { inTurn, serve } from "#test/server";

const baseURL = "https://api.test";
const never = () => new Promise(() => {});
const endless = () => new Response(new ReadableStream({ pull: never, cancel: never }));

function abortedAfter(ms) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), ms);
  return controller.signal;
}

const limits = [
  ["timeout", "timeout", (ms) => ({ timeout: ms })],
  ["totalTimeout", "timeout", (ms) => ({ totalTimeout: ms })],
  ["signal", "abort", (ms) => ({ signal: abortedAfter(ms) })],
];
const answersOne = { customFetchImpl: () => Response.json(1) };

describe.each(limits)("%s ends a call", (name, kind, limit) => {
  const through = (change) => ({
    customFetchImpl: (_url, init) => unanswered(init),
    fetchMiddleware: (context) => (url, init) => context.fetchImpl(url, change(init)),
  });

  test.each([
    ["transport ignores its signal", { customFetchImpl: never }],
    ["transport gives a body that ignores its signal", { customFetchImpl: async () => endless() }],
    ["middleware drops the signal", through(({ signal, ...init }) => init)],
    ["middleware passes a signal of its own", through((init) => ({ ...init, signal: abortedAfter(1e6) }))],
    [
      "middleware reads a body that never ends",
      {
        customFetchImpl: async () => endless(),
        plugins: [bodyWatchPlugin()],
        fetchMiddleware: (context) => async (url, init) =>
          new Response(await (await context.fetchImpl(url, init)).text()),
      },
    ],
    // `timeout` bounds a request, and these middlewares have none under way.
    ...(name === "timeout"
      ? []
      : [
          [
            "middleware swallows the failure and never returns",
            {
              customFetchImpl: (_url, init) => unanswered(init),
              fetchMiddleware: (context) => (url, init) => context.fetchImpl(url, init).catch(never),
            },
          ],
          ["middleware never returns", { customFetchImpl: never, fetchMiddleware: () => never }],
          ["middleware gives an endless body", { customFetchImpl: never, fetchMiddleware: () => endless }],
        ]),
  ])("whose %s", async (_name, options) => {
    useFakeClock();
    const ended = vi.fn();
    createFetchClient({ baseURL, ...options })("/", limit(100)).then(({ error }) => ended(error?.kind));

    await vi.advanceTimersByTimeAsync(99);
    expect(ended).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(2);
    expect(ended).toHaveBeenCalledWith(kind);
  });

  test("whose dispatcher finishes with no response", async () => {
    // undici's retry interceptor does so after a 103.
    const server = await serve((_request, response) => {
      response.writeEarlyHints({ link: "</a.css>; rel=preload" });
      return [200, {}];
    });
    const agent = new Agent();
    onTestFinished(() => agent.destroy());
    const customFetchImpl = undiciFetch({ dispatcher: agent.compose(interceptors.retry()) });
    const ended = vi.fn();
    createFetchClient({ customFetchImpl })(server.url, limit(250)).then(ended);

    await vi.waitFor(() => expect(ended).toHaveBeenCalled(), { timeout: 3000, interval: 10 });
  });
});

test.each([
  ["the cache's store is asked", (wait) => cachePlugin({ store: { ...memoryCacheStore(), get: wait } })],
  [
    "a middleware waits",
    (wait) => pluginOf((context) => (url, init) => wait().then(() => context.fetchImpl(url, init))),
  ],
])("a call that is aborted while %s sends nothing and leaves no timer", async (_name, pluginFor) => {
  useFakeClock();
  const [waiting, release, controller, fetch] = [gate(), gate(), new AbortController(), stubFetch()];
  function wait() {
    waiting.open();
    return release.passed;
  }
  const plugins = [pluginFor(wait)];
  const api = createFetchClient({ baseURL, customFetchImpl: fetch, timeout: 30_000, plugins });
  const call = api("/doc", { signal: controller.signal });
  await waiting.passed;
  controller.abort();

  expect((await call).error.kind).toBe("abort");
  release.open();
  await vi.advanceTimersByTimeAsync(100);
  expect(vi.getTimerCount()).toBe(0);
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  expect(fetch.calls).toEqual([]);
});

test.each(waysToEndBody)(
  "a request's timeout stops when a middleware ends its body by %s",
  async (_, end) => {
    useFakeClock();
    const fetchMiddleware = (context) => async (url, init) => {
      await end(await context.fetchImpl(url, init));
      await delay(500);
      return context.fetchImpl(url, init);
    };
    const customFetchImpl = stubFetch(() => Response.json({ ok: true }));
    const call = createFetchClient({ baseURL, customFetchImpl, fetchMiddleware })("/", { timeout: 100 });
    await vi.advanceTimersByTimeAsync(600);

    expect(await call).toMatchObject({ data: { ok: true }, error: null });
    expect(vi.getTimerCount()).toBe(0);
  },
);

test("timeout does not cut a stream that was handed over, and that a middleware then resumes", async () => {
  const { server, plugin } = await resumedDownload(() => delay(900));
  const api = createFetchClient({ baseURL: server.url, plugins: [plugin] });
  const { data } = await api("/file", { responseType: "stream", timeout: 700 });

  expect(await new Response(data).text()).toBe("aaaaabbbbb");
});

test.each(waysToEndBody.filter(([name]) => !name.includes("cancel")))(
  "a body that breaks while a middleware reads it by %s is a network error, and no fault of the plugin",
  async (_name, end) => {
    const reading = pluginOf((context) => async (url, init) => {
      await end(await context.fetchImpl(url, init));
      return Response.json({});
    });
    const { error } = await createFetchClient({ plugins: [reading] })((await serve(truncate)).url);

    expect(error.kind).toBe("network");
    expect(error.plugin).toBeUndefined();
  },
);

test("sent lists a middleware's follow-ups, and afterBody runs once, after the last body", async () => {
  const server = await serve(inTurn([202, {}], [200, {}]));
  const events = [];
  const fetchMiddleware = (context) => async (url, init) => {
    context.afterBody(() => events.push(context.sent.map((request) => new URL(request.url).pathname)));
    await (await context.fetchImpl(url, init)).text();
    events.push("first read");
    return context.fetchImpl(`${server.url}/status`, init);
  };
  await createFetchClient({ baseURL: server.url, fetchMiddleware })("/job");

  expect(events).toEqual(["first read", ["/job", "/status"]]);
});

test("totalTimeout ends the wait for a parser", async () => {
  expect(
    (await callApi("/", { ...answersOne, totalTimeout: 20, responseParser: () => new Promise(() => {}) }))
      .error.kind,
  ).toBe("timeout");
});
