import { createFetchClient, toFetch } from "callapi";
import { cachePlugin, rateLimitPlugin, resumePlugin } from "callapi/plugins";
import { undiciFetch } from "callapi/undici";
import { describe, expect, test, vi } from "vitest";
import { collectGarbage } from "#test/collect";
import { serve } from "#test/server";

const rewrap =
  ({ fetchImpl }) =>
  async (url, init) => {
    const response = await fetchImpl(url, init);
    return new Response(response.body.pipeThrough(new TransformStream()), response);
  };

/** A server whose body stays open until `finish` is called. */
async function slowServer() {
  let finish = () => {};
  const server = await serve((_, response) => {
    response.writeHead(200, { "cache-control": "max-age=60" }).write("first");
    finish = () => response.end("last");
  });
  return { ...server, finish: () => finish() };
}

describe.each([
  ["no plugin", () => ({})],
  [
    "timeouts and a signal",
    () => ({ timeout: 60_000, totalTimeout: 60_000, signal: new AbortController().signal }),
  ],
  ["a rate limit and retries", () => ({ retry: 1, plugins: [rateLimitPlugin({ maxConcurrent: 1 })] })],
  ["the cache", () => ({ plugins: [cachePlugin()] })],
  ["download progress", () => ({ onResponseStream() {} })],
  ["a middleware that makes its own response", () => ({ fetchMiddleware: rewrap })],
])("through toFetch with %s", (_, options) => {
  test("a response that is dropped frees its connection", async () => {
    const server = await slowServer();
    const fetch = toFetch(createFetchClient(options()));
    await fetch(server.url).then(() => {});

    await vi.waitFor(async () => {
      await collectGarbage();
      expect(server.requests[0].closed).toBe(true);
    }, 8000);
    expect(fetch).toBeTypeOf("function");
  });

  test.each([
    ["a response", (response) => () => response.text()],
    [
      "a reading that has begun",
      (response) =>
        (
          (text) => () =>
            text
        )(response.text()),
    ],
  ])("%s that is kept can be read to its end", async (_, keep) => {
    const server = await slowServer();
    const read = await toFetch(createFetchClient(options()))(server.url).then(keep);

    await collectGarbage();
    server.finish();
    expect(await read()).toBe("firstlast");
  });
});

test.each([rateLimitPlugin, resumePlugin])(
  "a call's own response that is dropped frees its connection under %o",
  async (factory) => {
    const server = await slowServer();
    const api = createFetchClient({ customFetchImpl: undiciFetch(), plugins: [factory()] });
    await api(server.url, { resultMode: "fetchApi" }).then(() => {});

    await vi.waitFor(async () => {
      await collectGarbage();
      expect(server.requests[0].closed).toBe(true);
    }, 8000);
  },
);
