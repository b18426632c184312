// The errors that the iterators of the stream and paginate plugins throw.
import { inspect } from "node:util";
import { createFetchClient } from "callapi";
import { paginatePlugin, streamPlugin } from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { inTurn, serve } from "#test/server";

const TOKEN = "s3cret-token";
const SSE = { "content-type": "text/event-stream" };
const api = createFetchClient({
  plugins: [streamPlugin(), paginatePlugin()],
  headers: { Authorization: `Bearer ${TOKEN}` },
  query: { api_key: TOKEN },
  resultMode: "onlyData",
});

async function errorIn(items, onItem) {
  try {
    for await (const _ of await items) onItem?.();
  } catch (error) {
    return error;
  }
}

function expectDescribed(error, url, fields) {
  const expected = { ...fields, request: { method: "GET", url: `${url}` } };

  expect(error).toMatchObject(expected);
  expect(error.toJSON()).toMatchObject(expected);
  expect(inspect(error) + JSON.stringify(error)).not.toContain(TOKEN);
}

const open = (text) => (_, response) => void response.writeHead(200, SSE).write(text);

describe("a stream", () => {
  test.each(["sse", "ndjson"])("of %s that breaks fails as the network does", async (responseType) => {
    const { url, sockets } = await serve(open(responseType === "sse" ? "data: 1\n\n" : "1\n"));
    const error = await errorIn(api(url, { responseType }), () => [...sockets][0].destroy());

    expectDescribed(error, url, { name: "TypeError", kind: "network", status: 200 });
    expect(error.message).toContain(`GET ${url}: terminated (`);
    expect(error.stack).toContain("errorIn");
  });

  const schema = { data: z.number() };

  test.each([
    ["bad JSON", open("data: {\n\n"), { schema }, "SyntaxError", "parse"],
    ["bad bytes", open(Buffer.from("data: \xff\n\n", "latin1")), { schema }, "SyntaxError", "parse"],
    ["no events", () => [200, { echo: TOKEN }], {}, "SyntaxError", "parse"],
    ["an error event", open(`event: error\ndata: ${TOKEN}\n\n`), { schema }, "StreamError", "other"],
    ["too long a line", open("data: 12345"), { stream: { maxItemSize: 5 } }, "RangeError", "other"],
    ["silence", open(":\n"), { stream: { idleTimeout: 20 } }, "TimeoutError", "timeout"],
    [
      "fruitless reconnections",
      () => [200, "", SSE],
      { stream: { reconnect: { maxAttempts: 1, delay: 0 } } },
      "StreamError",
      "other",
    ],
  ])("describes %s", async (_, reply, options, name, kind) => {
    const { url } = await serve(reply);
    const error = await errorIn(api(url, { responseType: "sse", ...options }));

    expectDescribed(error, url, { name, kind, status: 200 });
    expect(error.message).toContain(`GET ${url}`);
  });

  test("describes an item that fails its schema", async () => {
    const { url } = await serve(open('data: "a"\n\n'));
    const error = await errorIn(api(url, { responseType: "sse", schema }));

    expectDescribed(error, url, { name: "ValidationError", kind: "validation", status: 200 });
  });

  test("masks the token of a reconnection, and keeps the server's errorData", async () => {
    const { url } = await serve(inTurn([200, "", SSE], open("event: error\ndata: newer-token\n\n")));
    const tokens = ["older-token", "newer-token"];
    const onRequest = ({ request }) => Object.assign(request.headers, { "X-Token": tokens.shift() });
    const stream = { reconnect: { delay: 0 } };
    const error = await errorIn(api(url, { responseType: "sse", schema, onRequest, stream }));

    expect(error.errorData).toBe("newer-token");
    expect(inspect(error) + JSON.stringify(error)).not.toContain("newer-token");
  });

  test("throws the error of a failed reconnection as that call did", async () => {
    const { url } = await serve(inTurn([200, "", SSE], [404]));
    const options = { responseType: "sse", stream: { reconnect: { delay: 0 } } };

    expectDescribed(await errorIn(api(url, options)), url, { kind: "http", status: 404 });
    const mapped = await errorIn(api(url, { ...options, mapError: () => new RangeError("Gone") }));
    expect({ ...mapped }).toEqual({});
  });

  test("throws the reason of an abort untouched", async () => {
    const { url } = await serve(open("data: 1\n\n"));
    const [controller, reason] = [new AbortController(), new Error("Enough")];
    const items = api(url, { responseType: "sse", signal: controller.signal });

    expect(await errorIn(items, () => setTimeout(() => controller.abort(reason)))).toBe(reason);
    expect(Object.getOwnPropertyNames(reason)).toEqual(["stack", "message"]);
  });
});

describe("paginate", () => {
  test.each([
    ["a loop", { next: () => "/" }, "Error"],
    ["a page without items", { items: () => 5 }, "TypeError"],
    ["a link that is not HTTP", { next: () => "ftp://127.0.0.1/" }, "TypeError"],
    ["a link that is no URL", { next: () => `http://[?key=${TOKEN}` }, "TypeError"],
    ["changes that cannot be merged", { next: () => ({ query: 5 }) }, "TypeError"],
  ])("describes %s", async (_, options, name) => {
    const { url } = await serve(() => [200, [1]]);
    const error = await errorIn(api.paginate(url, options));

    expectDescribed(error, url, { name, kind: "other", status: 200 });
    expect(error.message).toContain(`GET ${url}`);
    expect(error.stack).toContain("errorIn");
  });

  test.each(["items", "next"])("describes what %s throws, as a call does for a hook", async (option) => {
    const { url } = await serve(() => [200, [1]]);
    const thrown = new RangeError("Mine");

    expect(await errorIn(api.paginate(url, { [option]: () => Promise.reject(thrown) }))).toBe(thrown);
    expectDescribed(thrown, url, { message: "Mine", kind: "other" });
    expect(thrown).not.toHaveProperty("status");
  });

  test("describes a bad option, and sends nothing", async () => {
    const { url, requests } = await serve();
    const error = await errorIn(api.paginate(url, { items: "data" }));

    expectDescribed(error, url, { name: "TypeError", kind: "other" });
    expect(error.message).toMatch(/^GET http.*: items must be/);
    expect(requests).toEqual([]);
  });
});
