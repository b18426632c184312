import { createFetchClient, toFormData } from "callapi";
import { loggerPlugin, requestIdPlugin } from "callapi/plugins";
import pino from "pino";
import { expect, test, vi } from "vitest";
import { inTurn, serve } from "#test/server";

async function logged(handler, settings, options) {
  const server = await serve(handler);
  const lines = [];
  const fields = [];
  const logger = (line, more) =>
    lines.push(line.replace(server.url, "").replace(/, \d+ ms/, ", N ms")) && fields.push(more);
  const plugins = [loggerPlugin({ logger, ...settings }), requestIdPlugin({ generate: () => "r1" })];

  const result = await createFetchClient({
    baseURL: server.url,
    plugins,
    retryDelay: 0,
    defaultHTTPErrorMessage: "No",
  })("/x", options);
  return { ...result, lines, all: JSON.stringify([lines, fields]) };
}

test("a line for each request, response, retry and failure", async () => {
  expect((await logged(inTurn([503], [404]), {}, { retry: 1 })).lines).toEqual([
    "→ GET /x (id r1, attempt 1)",
    "← GET /x 503 (id r1, attempt 1, N ms)",
    "↻ GET /x 503 retry in 0 ms after 5xx (id r1, attempt 1, N ms)",
    "→ GET /x (id r1, attempt 2)",
    "← GET /x 404 (id r1, attempt 2, N ms)",
    "✗ GET /x 404 HTTPError: No (id r1, attempt 2, N ms)",
  ]);
});

test.each([
  [{ logLevel: "warn" }, {}, 2],
  [{ logLevel: "warn" }, { logger: { logLevel: "error" } }, 1],
  [{ enabled: false }, {}, 0],
  [{ enabled: false }, { logger: true }, 6],
  [{}, { logger: false }, 0],
])("%j and %j give %i lines", async (settings, options, count) => {
  expect((await logged(() => [503], settings, { retry: 1, ...options })).lines).toHaveLength(count);
});

test.each([
  ["a token", { auth: "s3cret" }],
  ["a cookie", { headers: { Cookie: "a=s3cret" } }],
  ["an API key under any header", { auth: { type: "ApiKey", header: "X-Odd", value: "s3cret" } }],
  ["an API key under any parameter", { auth: { type: "ApiKey", query: "odd", value: "s3cret" } }],
  ["a query", { query: { access_token: "s3cret" } }],
  ["a JSON body", { body: { user: [{ password: "s3cret" }] } }],
  ["an NDJSON body", { body: '{"a":1}\n{"token":"s3cret"}' }],
  ["a form", { body: "a=1&client_secret=s3cret" }],
  ["FormData", { body: toFormData({ password: "s3cret" }) }],
  ["a name in redact", { body: { pin: "s3cret" } }],
])("verbose mode masks %s", async (_, options) => {
  const { all } = await logged(
    () => [401, { refresh_token: "s3cret", author: "Ann" }, { "set-cookie": "s3cret" }],
    { mode: "verbose", redact: ["PIN"] },
    { method: "POST", ...options },
  );
  expect([all.includes("s3cret"), all.includes("REDACTED"), all.includes("Ann")]).toEqual([
    false,
    true,
    true,
  ]);
});

test("a token that the server echoes is masked too", async () => {
  const { all } = await logged(
    () => [401, { message: "Bad key s3cret" }],
    { mode: "verbose" },
    { auth: "s3cret" },
  );
  expect([all.includes("s3cret"), all.includes("Bad key REDACTED")]).toEqual([false, true]);
});

test("bodies are capped, and the caller still gets all", async () => {
  const body = Array.from({ length: 5000 }, () => "x".repeat(100));
  const { lines, data } = await logged(() => [200, body], { mode: "verbose" });
  expect([lines[1].length < 5000, data.length]).toEqual([true, 5000]);
});

test("control characters are escaped", async () => {
  const { lines } = await logged(() => [400, { message: "a\nb\u001b[31m\u202e" }]);
  expect(lines.at(-1)).toContain("a\\u000ab\\u001b[31m\\u202e");
});

test("console gets lines, and pino gets fields", async () => {
  const info = vi.spyOn(console, "info").mockImplementation(() => {});
  await logged(undefined, { logger: undefined });
  expect(info.mock.calls[0]).toEqual([expect.stringContaining("→ GET")]);

  const records = [];
  await logged(undefined, { logger: pino({}, { write: (json) => records.push(JSON.parse(json)) }) });
  expect(records[1]).toMatchObject({
    event: "response",
    status: 200,
    requestId: "r1",
    msg: expect.stringContaining("← GET"),
  });
});

test.each([() => null.oops, async () => null.oops])("a logger that throws fails no call", async (logger) => {
  expect((await logged(undefined, { logger })).data).toEqual({ ok: true });
});
