import { Readable } from "node:stream";
import { callApi, createFetchClient, toFormData, toQueryString } from "callapi";
import { expect, test } from "vitest";
import { stubFetch } from "#test/clock";
import { inTurn, serve } from "#test/server";

const JSON_TYPE = "application/json";
const FORM = "application/x-www-form-urlencoded";
const TEXT = "text/plain;charset=UTF-8";
const streamOf = (text) => new Blob([text]).stream();

class Point {
  x = 1;
}

test.each([
  ["an object", { body: { a: 1 } }, '{"a":1}', JSON_TYPE],
  ["an array", { body: [1] }, "[1]", JSON_TYPE],
  ["a class instance", { body: new Point() }, '{"x":1}', JSON_TYPE],
  ["a thing with toJSON", { body: new Date(0) }, '"1970-01-01T00:00:00.000Z"', JSON_TYPE],
  ["false", { body: false }, "false", JSON_TYPE],
  ["an own type", { body: {}, headers: { "content-type": "a/b+json" } }, "{}", "a/b+json"],
  ["a form type", { body: { a: "x y" }, headers: { "Content-Type": FORM } }, "a=x%20y", FORM],
  ["a serializer", { body: { a: 1 }, bodySerializer: () => "[9]" }, "[9]", JSON_TYPE],
  ["a form serializer", { body: { a: 1 }, bodySerializer: toQueryString }, "a=1", FORM],
  ["a query string", { body: "a=1&b=2" }, "a=1&b=2", FORM],
  ["a JSON string", { body: ' {"a":1}' }, ' {"a":1}', JSON_TYPE],
  ["prose", { body: "{so} a = b" }, "{so} a = b", TEXT],
  ["a Buffer", { body: Buffer.from("raw") }, "raw", undefined],
  ["a web stream", { body: () => streamOf("web") }, "web", undefined],
  ["a Node.js stream", { body: () => Readable.from([Buffer.from("node")]) }, "node", undefined],
])("%s is sent with the right type", async (_, options, body, type) => {
  const server = await serve();
  await callApi.post(server.url, options);
  expect([server.requests[0].body, server.requests[0].headers["content-type"]]).toEqual([body, type]);
});

test("FormData drops an inherited content type and keeps its boundary", async () => {
  const server = await serve();
  await createFetchClient({ headers: { "Content-Type": JSON_TYPE } }).post(server.url, {
    body: toFormData({ a: 1 }),
  });

  const { bytes, headers } = server.requests[0];
  expect((await new Response(bytes, { headers }).formData()).get("a")).toBe("1");
});

test("a Request is whole on each attempt, and stays usable", async () => {
  const server = await serve(inTurn([503], [200]));
  const request = new Request(server.url, { method: "PUT", headers: { "x-a": "1" }, body: "payload" });
  await callApi(request, { retryAttempts: 1, retryDelay: 0, headers: { "x-b": "2" } });

  const whole = { method: "PUT", body: "payload", headers: { "x-a": "1", "x-b": "2" } };
  expect(server.requests).toMatchObject([whole, whole]);
  expect(await request.text()).toBe("payload");
});

test("a stream is never resent, but a function's stream is", async () => {
  const server = await serve(() => [503]);
  const api = createFetchClient({ retryAttempts: 1, retryDelay: 0 });

  expect((await api.put(server.url, { body: streamOf("once") })).error.kind).toBe("http");
  await api.put(server.url, { body: () => streamOf("again") });
  expect(server.requests.map(({ body }) => body)).toEqual(["once", "again", "again"]);
});

test("a stream reaches the transport unread", async () => {
  const body = streamOf("x");
  const customFetchImpl = stubFetch();
  await callApi.post("/", { body, customFetchImpl });

  const { init } = customFetchImpl.calls[0];
  expect([init.body === body, body.locked, init.duplex]).toEqual([true, false, "half"]);
});

test("a stream follows a 303 only on request, since Node.js then buffers it", async () => {
  const server = await serve(({ url }) => (url === "/" ? [303, "", { location: "/done" }] : [200, "done"]));

  expect((await callApi.post(server.url, { body: streamOf("x") })).error.message).toContain(
    "unexpected redirect",
  );
  expect((await callApi.post(server.url, { body: streamOf("x"), redirect: "follow" })).data).toBe("done");
});
