import { createFetchClient, delay } from "callapi";
import { circuitBreakerPlugin, failoverPlugin } from "callapi/plugins";
import { expect, test } from "vitest";
import { pluginOf, resumedDownload } from "#test/middleware";
import { inTurn, serve } from "#test/server";

const BODY = "x".repeat(200_000);

/** Makes a call, and checks the events that `hook` gets. Returns the last, and the call's data. */
async function expectSteadyProgress(hook, { url }, options) {
  const events = [];
  const api = createFetchClient({ baseURL: url, responseType: "text" });
  const { data, error } = await api("/file", {
    ...options,
    [hook]: ({ event }) => events.push({ ...event }),
  });
  const percents = events.map(({ progress }) => progress);

  expect(error).toBeNull();
  expect(percents).toEqual(percents.toSorted((a, b) => a - b));
  expect(percents.indexOf(100)).toBe(percents.length - 1);
  expect(percents[0]).toBe(0);
  return { data, last: events.at(-1) };
}

test("a download that a middleware resumes never falls, and is 100 only at its end", async () => {
  const { server, plugin } = await resumedDownload(() => delay(10));
  const { data } = await expectSteadyProgress("onResponseStream", server, { plugins: [plugin] });

  expect(data).toBe("aaaaabbbbb");
});

const askingTwice = (end) =>
  pluginOf((context) => async (url, init) => {
    await end(await context.fetchImpl(url, init));
    return context.fetchImpl(url, init);
  });

test.each([
  ["reads", (response) => response.text()],
  ["cancels", (response) => response.body.cancel()],
])("a download never falls if a middleware first %s another response", async (_name, end) => {
  const server = await serve(inTurn([419, "stale"], [200, BODY]));
  const { last } = await expectSteadyProgress("onResponseStream", server, { plugins: [askingTwice(end)] });

  expect(last.loaded).toBeGreaterThanOrEqual(BODY.length);
});

test("the bodies of a redirect and of a base that is down are no part of a download", async () => {
  const standIn = await serve(inTurn([302, "moved", { location: "/next" }], [200, BODY]));
  const plugins = [failoverPlugin({ baseURLs: [standIn.url] })];
  const { last } = await expectSteadyProgress("onResponseStream", await serve(() => [503, "down"]), {
    plugins,
  });

  expect(last).toMatchObject({ loaded: BODY.length, total: BODY.length });
});

test.each([
  ["a 307", [307, "", { location: "/next" }], () => circuitBreakerPlugin()],
  ["a move to a stand-in", [503], ({ url }) => failoverPlugin({ baseURLs: [url] })],
  ["a middleware", [419, "stale"], () => askingTwice((response) => response.text())],
])("an upload that is sent again by %s never falls, and arrives whole", async (_name, first, pluginFor) => {
  const [server, standIn] = [await serve(inTurn(first, [200])), await serve()];
  await expectSteadyProgress("onRequestStream", server, {
    method: "PUT",
    body: BODY,
    plugins: [pluginFor(standIn)],
  });

  expect([...server.requests, ...standIn.requests].map(({ body }) => body.length)).toEqual([
    200_000, 200_000,
  ]);
});
