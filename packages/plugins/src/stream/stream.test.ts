import { createFetchClient } from "callapi";
import { snakeToCamelCase, streamPlugin, transformPlugin } from "callapi/plugins";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { inTurn, serve } from "#test/server";

const api = createFetchClient({ plugins: [streamPlugin()], resultMode: "onlyData", throwOnError: true });
const SSE = { "content-type": "text/event-stream" };

async function collect(call, items = []) {
  for await (const item of await call) items.push(item);
  return items;
}

function fromChunks(responseType, chunks, options, type = "") {
  const customFetchImpl = () =>
    new Response(ReadableStream.from(chunks.map((chunk) => Buffer.from(chunk))), {
      headers: { "content-type": type },
    });
  return api("/", { responseType, customFetchImpl, ...options });
}

/** However `bytes` are cut into chunks, the items are the same. */
const survivesAnySplit = (responseType, bytes, expected, type) =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.nat(bytes.length), { maxLength: 40, size: "max" }), async (cuts) => {
      const edges = [0, ...cuts.sort((a, b) => a - b), bytes.length];
      const chunks = edges.slice(1).map((end, index) => bytes.subarray(edges[index], end));
      expect(await collect(fromChunks(responseType, chunks, {}, type))).toEqual(expected);
    }),
    { seed: 5, numRuns: 30 },
  );

describe("sse", () => {
  test.each(["\n", "\r\n", "\r"])("with line ends %j gives the same events wherever chunks end", (end) => {
    const text =
      "\ufeff: hi\nevent: tick\nid: 1\ndata: é😀\ndata: two\n\ndata:{}\n\nid: 2\n\ndata\n\ndata: cut";
    return survivesAnySplit("sse", Buffer.from(text.replaceAll("\n", end)), [
      { event: "tick", data: "é😀\ntwo", id: "1" },
      { event: "message", data: "{}", id: "1" },
      { event: "message", data: "", id: "2" },
    ]);
  });

  test("with schema.data each payload is parsed and validated", async () => {
    const items = [];
    const call = fromChunks("sse", ['data: {"n":1}\n\ndata: {"n":"x"}\n\n'], {
      schema: { data: z.object({ n: z.number() }) },
    });

    await expect(collect(call, items)).rejects.toMatchObject({ name: "ValidationError" });
    expect(items).toMatchObject([{ data: { n: 1 } }]);
  });

  test("a response that is no event stream says so", async () => {
    await expect(collect(fromChunks("sse", ["{}"], {}, "application/json"))).rejects.toThrow(
      "not an event stream",
    );
  });

  test("resumes with Last-Event-ID and a current token, until a 204", async () => {
    const server = await serve(
      inTurn(
        (_, response) =>
          response
            .writeHead(200, SSE)
            .write("retry: 1\nid: é1\ndata: a\n\nid: 2\ndata: cut", () => response.socket.end()),
        [503],
        [200, "data: b\n\n", SSE],
        [204],
      ),
    );
    const items = await collect(
      api(server.url, {
        responseType: "sse",
        stream: { reconnect: true },
        auth: () => `t${server.requests.length}`,
      }),
    );

    expect(items.map(({ data }) => data)).toEqual(["a", "b"]);
    expect(server.requests[2].headers).toMatchObject({
      "last-event-id": Buffer.from("é1").toString("latin1"),
      accept: "text/event-stream",
      authorization: "Bearer t2",
    });
  });

  test.each([
    [503, 3],
    [404, 2],
  ])("gives up resuming on %i after %i requests", async (status, count) => {
    const server = await serve(inTurn([200, "", SSE], [status]));
    const call = api(server.url, {
      responseType: "sse",
      stream: { reconnect: { delay: 1, maxAttempts: 2 } },
    });

    await expect(collect(call)).rejects.toMatchObject({ name: "HTTPError" });
    expect(server.requests).toHaveLength(count);
  });
});

describe("ndjson", () => {
  const text = '{"a":"é€"}\r\n\r\n  \nnull\n2';
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16],
    ["UTF-16BE", Buffer.from(utf16).swap16()],
    [
      "windows-1252",
      Buffer.from(text.replace("€", "\x80"), "latin1"),
      "application/x-ndjson; charset=windows-1252",
    ],
  ])("in %s gives the same items wherever chunks end", (_, bytes, type) =>
    survivesAnySplit("ndjson", bytes, [{ a: "é€" }, null, 2], type),
  );

  test("a broken line is named, and invalid UTF-8 is never garbled", async () => {
    await expect(collect(fromChunks("ndjson", ["1\n\n{oops\n"]))).rejects.toThrow(
      "a line (3) that is not valid JSON",
    );
    await expect(collect(fromChunks("ndjson", [[0x22, 0xe9, 0x22]]))).rejects.toThrow("not valid utf-8");
  });

  test.each([false, true])(
    "items are transformed in either order of the plugins (reversed: %s)",
    async (reversed) => {
      const list = [streamPlugin(), transformPlugin({ response: snakeToCamelCase })];
      const plugins = () => (reversed ? list.toReversed() : list);
      expect(await collect(fromChunks("ndjson", ['{"a_b":1}\n'], { plugins }))).toEqual([{ aB: 1 }]);
    },
  );

  test("no body is no items", async () => {
    expect(await collect(api((await serve(() => [204])).url, { responseType: "ndjson" }))).toEqual([]);
  });
});

test.each([
  ["ndjson", ["1\n", "x".repeat(60), "x".repeat(60)]],
  ["sse", ["data: 1\n\n", `data: ${"x".repeat(200)}\n\n`]],
  ["sse", ["data: 1\n\n", "data: 0123456789\n".repeat(20)]],
])("%s past maxItemSize is an error that names it, after the items before", async (responseType, chunks) => {
  const items = [];
  await expect(
    collect(fromChunks(responseType, chunks, { stream: { maxItemSize: 100 } }), items),
  ).rejects.toThrow("stream.maxItemSize (100");
  expect(items).toHaveLength(1);
});

test.each([
  ["leaving the loop", (items) => items.next().then(() => items.return())],
  ["leaving before the first item", (items) => items.return()],
  [
    "an abort",
    (items, controller) =>
      expect(items.next().then(() => controller.abort() ?? items.next())).rejects.toMatchObject({
        name: "AbortError",
      }),
  ],
])("%s closes the connection", async (_, leave) => {
  const controller = new AbortController();
  const server = await serve((_request, response) => response.writeHead(200, SSE).write("data: 1\n\n"));

  await leave(await api(server.url, { responseType: "sse", signal: controller.signal }), controller);
  await vi.waitFor(() => expect(server.requests[0].closed).toBe(true));
});

test("without the plugin, its response types are refused by name", async () => {
  await expect(fromChunks("sse", [""], { plugins: null })).rejects.toThrow(
    'responseType "sse" needs a plugin',
  );
});
