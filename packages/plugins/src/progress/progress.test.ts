import { gzipSync } from "node:zlib";
import { callApi, toFormData } from "callapi";
import { createFetchClient } from "callapi/core";
import { progressPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { inTurn, serve } from "#test/server";

const SIZE = 500_000;
const text = "x".repeat(SIZE);

async function watch(hook, url, options) {
  const events = [];
  const result = await callApi(url, { ...options, [hook]: ({ event }) => events.push(event) });
  const steps = events.map(({ progress }) => progress);

  expect(steps).toEqual(steps.toSorted((a, b) => a - b));
  expect([steps[0], steps.indexOf(100)]).toEqual([0, steps.length - 1]);
  return { ...result, events, between: steps.filter((step) => step % 100).length };
}

test("a download rises to 100 and keeps its status, headers and URL", async () => {
  const server = await serve(() => [201, text, { "x-a": "1" }]);
  const { data, response, events, between } = await watch("onResponseStream", `${server.url}/file`);

  expect([data === text, response.status, response.headers.get("x-a"), response.url]).toEqual([
    true,
    201,
    "1",
    `${server.url}/file`,
  ]);
  expect([between > 1, Buffer.concat(events.map(({ chunk }) => chunk)).length]).toEqual([true, SIZE]);
  expect(events.at(-1)).toMatchObject({ loaded: SIZE, total: SIZE });
});

test.each([
  ["empty", [200, ""], 0],
  ["204", [204], 0],
  ["compressed", [200, gzipSync(text), { "content-encoding": "gzip" }], SIZE],
])("a download that is %s ends on 100", async (_, reply, loaded) => {
  const { events, error } = await watch("onResponseStream", (await serve(() => reply)).url);
  expect([error, events.at(-1).loaded]).toEqual([null, loaded]);
});

test("an upload rises to 100, keeps its length and type, and follows a redirect", async () => {
  const server = await serve(inTurn([307, "", { location: "/next" }], [200]));
  const { between } = await watch("onRequestStream", server.url, { method: "POST", body: text });

  expect(between).toBeGreaterThan(1);
  expect(server.requests[1].headers).toMatchObject({
    "content-length": `${SIZE}`,
    "content-type": "text/plain;charset=UTF-8",
  });
  expect(server.requests[1].body === text).toBe(true);
});

test("an upload of FormData, a stream or nothing arrives whole", async () => {
  const server = await serve();
  await watch("onRequestStream", server.url, { method: "POST", body: toFormData({ a: "1" }) });
  await watch("onRequestStream", server.url, { method: "POST", body: new Blob(["streamed"]).stream() });
  await watch("onRequestStream", server.url, { method: "POST", body: "" });

  const [form, stream, empty] = server.requests;
  expect([(await new Response(form.bytes, form).formData()).get("a"), stream.body, empty.body]).toEqual([
    "1",
    "streamed",
    "",
  ]);
});

test("a hook that throws ends the call, unretried", async () => {
  const server = await serve(() => [200, text]);
  const { error } = await callApi(server.url, {
    retry: 2,
    onResponseStream: ({ event }) => event.loaded && null.oops,
  });
  expect([error.kind, server.requests.length]).toEqual(["other", 1]);
});

test("progressPlugin takes hooks, and progress: false silences them", async () => {
  const onResponseStream = vi.fn();
  const api = createFetchClient({
    baseURL: (await serve()).url,
    plugins: [progressPlugin({ onResponseStream })],
  });

  await api("/", { progress: false });
  expect(onResponseStream).not.toHaveBeenCalled();
  await api("/");
  expect(onResponseStream.mock.lastCall[0].event.progress).toBe(100);
});
