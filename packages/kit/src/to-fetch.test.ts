import { createFetchClient, delay, openAPISchema, toFetch } from "callapi";
import { cachePlugin, rateLimitPlugin, transformPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { closedPort, hang, inTurn, serve } from "#test/server";

const opinionated = {
  throwOnError: true,
  resultMode: "onlyData",
  mapError: () => "mapped",
  responseType: "json",
  params: { id: 1 },
  method: "PUT",
  schema: openAPISchema(),
  plugins: [transformPlugin({ request: () => "changed" })],
};

test.each([
  ["a string body", (url) => [`${url}/:id/{x}?a=%20+b&a`, { method: "POST", body: "a=1" }]],
  ["no init", (url) => [new URL(url)]],
  ["a form", (url) => [url, { method: "POST", body: new URLSearchParams("a=1"), headers: [["x-a", "1"]] }]],
  ["a Request", (url) => [new Request(url, { method: "POST", body: '{"a":1}', headers: { "x-a": "1" } })]],
  [
    "a Request under an init",
    (url) => [
      new Request(url, { method: "POST", body: "a", headers: { "x-a": "1" } }),
      { headers: { "x-b": "2" }, body: "b" },
    ],
  ],
])("%s goes as it does through fetch, and any status resolves to a real response", async (_, given) => {
  const server = await serve(() => [404, "gone"]);
  const response = await toFetch(createFetchClient(opinionated))(...given(server.url));
  await fetch(...given(server.url));

  const [ours, theirs] = server.requests.map(({ method, url, body, headers }) => ({
    method,
    url,
    body,
    headers,
  }));
  expect(ours).toEqual(theirs);
  expect([response.status, await Response.prototype.text.call(response)]).toEqual([404, "gone"]);
});

test("failures reject as those of fetch do", async () => {
  const fetch = toFetch(createFetchClient(opinionated));
  const { url } = await serve(hang);

  await expect(fetch(await closedPort())).rejects.toMatchObject({
    name: "TypeError",
    cause: { code: "ECONNREFUSED" },
  });
  await expect(fetch(url, { signal: AbortSignal.abort("why") })).rejects.toBe("why");
  await expect(fetch(new Request(url, { signal: AbortSignal.timeout(10) }), {})).rejects.toMatchObject({
    name: "TimeoutError",
  });
});

test("a slow body streams through the cache, and is stored once it has been read", async () => {
  let finish = () => {};
  const server = await serve((_, response) => {
    response.write("first");
    finish = () => response.end("last");
  });
  const fetch = toFetch(createFetchClient({ plugins: [cachePlugin()] }));
  const reader = (await fetch(server.url)).body.pipeThrough(new TextDecoderStream()).getReader();

  expect((await reader.read()).value).toBe("first");
  finish();
  while (!(await reader.read()).done);
  expect([await (await fetch(server.url)).text(), server.requests.length]).toEqual(["firstlast", 1]);
});

test("in a page, equal calls do not cancel each other", async () => {
  vi.stubGlobal("document", {});
  const { url } = await serve(() => delay(10).then(() => [200]));
  const fetch = toFetch(createFetchClient());
  expect((await Promise.all([fetch(url), fetch(url)])).map(({ status }) => status)).toEqual([200, 200]);
});

test.each([false, true])(
  "as the global fetch it runs the plugins once (wrapped again: %s)",
  async (isWrapped) => {
    const server = await serve(inTurn([503], [200]));
    const onRequest = vi.fn();
    const api = createFetchClient({
      retry: 1,
      retryDelay: 0,
      onRequest,
      plugins: [rateLimitPlugin({ maxConcurrent: 1 })],
    });
    const ours = toFetch(api);

    vi.stubGlobal("fetch", isWrapped ? (url, init) => ours(url, { ...init }) : ours);
    expect([(await fetch(server.url)).status, onRequest.mock.calls.length]).toEqual([200, 2]);
    if (!isWrapped) expect([(await api(server.url)).error, onRequest.mock.calls.length]).toEqual([null, 3]);
  },
);
