import { createFetchClient } from "callapi";
import { eventSchemas, streamPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { inTurn, serve } from "#test/server";

const SSE = { "content-type": "text/event-stream" };
const chunk = z.object({ text: z.string() });
const A = 'data: {"text":"a"}\n\n';
const events = (text) => [200, text, SSE];

/** The data of the items, followed by the error that ended the loop if there was one. */
async function read(replies, options) {
  const server = await serve(inTurn(...replies));
  const api = createFetchClient({ plugins: [streamPlugin()], throwOnError: true });
  const items = [];
  try {
    for await (const { data } of (await api(server.url, { responseType: "sse", ...options })).data)
      items.push(data);
  } catch (error) {
    items.push(error);
  }
  return Object.defineProperty(items, "requests", { value: server.requests });
}

test("with a schema, pings and empty data are skipped, and [DONE] ends the stream for good", async () => {
  const items = await read(
    [events(`event: ping\ndata: {"type":"ping"}\n\ndata:\n\n${A}data: [DONE]\n\n${A}`)],
    { schema: { data: chunk }, stream: { reconnect: true } },
  );
  expect([items, items.requests.length]).toEqual([[{ text: "a" }], 1]);
});

test.each([
  ['event: error\ndata: {"error":{"message":"Overloaded"}}', { schema: { data: chunk } }],
  ['data: {"error":{"message":"Overloaded"}}', { schema: { data: chunk } }],
  ["event: error\ndata: Overloaded", { stream: { events: ["message"] } }],
])("%j ends the stream with the server's words", async (text, options) => {
  expect((await read([events(`${A}${text}\n\n`)], options))[1]).toMatchObject({
    name: "StreamError",
    message: expect.stringMatching(/error: Overloaded$/),
    errorData: expect.anything(),
  });
});

test("events can be chosen, or each given its schema", async () => {
  const reply = events(`event: n\ndata: 1\n\nevent: other\ndata: ?\n\nevent: note\ndata: plain\n\n${A}`);
  expect(await read([reply], { stream: { events: ["n", "note"] } })).toEqual(["1", "plain"]);
  expect(
    await read([reply], { schema: { data: eventSchemas({ n: z.number(), note: true, message: chunk }) } }),
  ).toEqual([1, "plain", { text: "a" }]);
});

test("idleTimeout ends a silent stream and closes it, or resumes it", async () => {
  const silent = (_, response) => response.writeHead(200, SSE).write("data: a\n\n");
  const ended = await read([silent], { stream: { idleTimeout: 300 } });
  const resumed = await read([silent, events("data: b\n\n"), [204]], {
    stream: { idleTimeout: 300, reconnect: { delay: 1 } },
  });

  expect([ended, resumed]).toEqual([
    [
      "a",
      expect.objectContaining({
        name: "TimeoutError",
        message: expect.stringContaining("stream.idleTimeout"),
      }),
    ],
    ["a", "b"],
  ]);
  await vi.waitFor(() =>
    expect([ended.requests[0].closed, resumed.requests[0].closed]).toEqual([true, true]),
  );
});

test("a heartbeat counts as life, and giving up is an error", async () => {
  const items = await read([...Array(4).fill(events(": alive\n\n")), events("data: late\n\n"), events("")], {
    stream: { reconnect: { delay: 1, maxAttempts: 2 } },
  });
  expect([items, items.requests.length]).toEqual([
    ["late", expect.objectContaining({ message: expect.stringContaining("maxAttempts (2)") })],
    7,
  ]);
});

test.each([
  ["application/json", '{"error":"quota"}', { error: "quota" }],
  ["application/x-ndjson", "1\n2\n", "1\n2\n"],
  ["text/plain", "Try later", "Try later\n"],
])("%s is an error that keeps the body", async (type, body, errorData) => {
  expect(await read([[200, body, { "content-type": type }]])).toMatchObject([
    { name: "SyntaxError", errorData },
  ]);
});

test("events under a plain or a Latin-1 label are still read, as UTF-8", async () => {
  expect(await read([[200, "data: é\n\n", { "content-type": "text/plain; charset=iso-8859-1" }]])).toEqual([
    "é",
  ]);
});

test("Last-Event-ID starts as the caller's, and an empty id clears it", async () => {
  const { requests } = await read([events("data: a\n\n"), events("id\ndata: b\n\n"), [204]], {
    headers: { "Last-Event-ID": "7" },
    stream: { reconnect: { delay: 1 } },
  });
  expect(requests.map(({ headers }) => headers["last-event-id"])).toEqual(["7", "7", undefined]);
});
