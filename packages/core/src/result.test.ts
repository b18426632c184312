import { createRequire } from "node:module";
import { inspect } from "node:util";
import {
  callApi,
  createFetchClient,
  HTTPError,
  isHTTPError,
  isHTTPErrorInstance,
  isValidationError,
  ValidationError,
} from "callapi";
import { describe, expect, test, vi } from "vitest";
import { status } from "#test/clock";
import { closedPort, serve } from "#test/server";

const okOrMissing = () =>
  serve(({ url }) => (url === "/ok" ? [200, { a: 1 }] : [404, { message: "No such thing" }]));

describe("resultMode", () => {
  test("each has its shape, and none throws", async () => {
    const api = createFetchClient({ baseURL: (await okOrMissing()).url });
    const both = (resultMode) => Promise.all([api("/ok", { resultMode }), api("/no", { resultMode })]);
    const error = expect.objectContaining({ name: "HTTPError" });
    const response = expect.any(Response);

    expect(await both("all")).toEqual([
      { data: { a: 1 }, error: null, response },
      { data: null, error, response },
    ]);
    expect(await both("withoutResponse")).toEqual([
      { data: { a: 1 }, error: null },
      { data: null, error },
    ]);
    expect(await both("onlyData")).toEqual([{ a: 1 }, null]);
    expect(await both("onlySuccess")).toEqual([{ a: 1 }, null]);
    for (const mode of ["onlyResponse", "fetchApi"]) {
      expect(await Promise.all((await both(mode)).map((each) => each.json()))).toEqual([
        { a: 1 },
        { message: "No such thing" },
      ]);
    }
  });

  test("fetchApi validates nothing", async () => {
    const data = vi.fn();
    await callApi(`${(await okOrMissing()).url}/ok`, { resultMode: "fetchApi", schema: { data } });
    expect(data).not.toHaveBeenCalled();
  });
});

test("throwOnError throws the original error and leaves a success alone", async () => {
  const api = createFetchClient({ baseURL: (await okOrMissing()).url, throwOnError: true });

  await expect(api("/no")).rejects.toBeInstanceOf(HTTPError);
  expect((await api("/ok")).data).toEqual({ a: 1 });
  expect((await api("/no", { throwOnError: ({ response }) => response.status >= 500 })).error.kind).toBe(
    "http",
  );
});

describe("HTTPError", () => {
  test.each([
    [405, undefined, null],
    [502, "<html>Bad gateway</html>", "<html>Bad gateway</html>"],
    [400, '{"message":["a list"]}', { message: ["a list"] }],
  ])("%i with body %j", async (status, body, errorData) => {
    const server = await serve(() => [status, body, { "content-type": "application/json" }]);
    const { error } = await callApi(`${server.url}/x`);

    expect(error).toMatchObject({ name: "HTTPError", kind: "http", errorData });
    expect(error.message).toContain(`GET ${server.url}/x failed with ${status}`);
    expect(error.response.status).toBe(status);
  });

  test("the body's message beats defaultHTTPErrorMessage", async () => {
    const server = await serve(({ url }) => [400, url === "/said" ? { message: "Said" } : { code: 7 }]);
    const api = createFetchClient({ baseURL: server.url, defaultHTTPErrorMessage: "Default" });
    const defaultHTTPErrorMessage = ({ response, errorData }) => `${response.status}/${errorData.code}`;

    const results = [await api("/said"), await api("/"), await api("/", { defaultHTTPErrorMessage })];
    expect(results.map(({ error }) => error.message)).toEqual(["Said", "Default", "400/7"]);
  });

  test("the guards hold across two copies of the package", async () => {
    vi.resetModules();
    // Node.js itself holds the CommonJS build.
    const { cache } = createRequire(import.meta.url);
    for (const file of Object.keys(cache)) if (/dist.[\w-]+\.cjs$/.test(file)) delete cache[file];
    const again = await import("callapi");
    const other = again.HTTPError === HTTPError ? createRequire(import.meta.url)("callapi") : again;
    const { error } = await other.callApi((await okOrMissing()).url);

    expect(other.HTTPError).not.toBe(HTTPError);
    expect([
      HTTPError.isError(error.originalError),
      isHTTPError(error),
      isHTTPErrorInstance(error.originalError),
    ]).toEqual([true, true, true]);
    expect([isHTTPErrorInstance(error), isValidationError(error), isHTTPError(null)]).toEqual([
      false,
      false,
      false,
    ]);
    expect(ValidationError.isError(new other.ValidationError({ issues: [], issueCause: "data" }))).toBe(true);
  });
});

test("a refused connection is a network error that names its cause, and onError runs", async () => {
  const onError = vi.fn();
  const { error, response } = await callApi(await closedPort(), { onError });

  expect(error).toMatchObject({
    kind: "network",
    errorData: false,
    message: expect.stringContaining("ECONNREFUSED"),
  });
  expect([response, onError.mock.calls.length]).toEqual([null, 1]);
});

test("a body cut short is a network error", async () => {
  const server = await serve((_, response) =>
    response.writeHead(200, { "content-length": 99 }).write("{", () => response.destroy()),
  );
  expect((await callApi(server.url)).error.kind).toBe("network");
});

test.each([
  ["a relative URL", "/nowhere", {}],
  ["a GET with a body", undefined, { body: "x" }],
  ["a bad header name", undefined, { headers: { "a b": "1" } }],
])("%s is the caller's mistake, and is not retried", async (_, url, options) => {
  const onRetry = vi.fn();
  const { error } = await callApi(url ?? (await serve()).url, { ...options, retryAttempts: 2, onRetry });
  expect([error.name, error.kind, onRetry.mock.calls.length]).toEqual(["TypeError", "other", 0]);
});

test("no kind of error shows a credential when printed or serialised", async () => {
  const server = await serve(({ url }) =>
    url.startsWith("/slow")
      ? undefined
      : [
          url.startsWith("/bad") ? 200 : 401,
          "{",
          { "content-type": "application/json", "set-cookie": "s=s3cret" },
        ],
  );
  const api = createFetchClient({ auth: "s3cret", query: { api_key: "s3cret" }, timeout: 100 });
  const urls = [
    server.url,
    `${server.url}/bad`,
    `${server.url}/slow`,
    await closedPort(),
    "/relative",
    server.url.replace("//", "//me:s3cret@"),
  ];

  for (const url of urls) {
    const { error } = await api(url);
    expect(error).not.toBeNull();
    for (const each of [error, error.originalError])
      expect(inspect(each, { depth: 9 }) + JSON.stringify(each)).not.toContain("s3cret");
  }
});

test("mapError chooses what is thrown, and only that", async () => {
  class NotFound extends Error {}
  const mapError = vi.fn(({ response, error }) =>
    response.status === 404 ? new NotFound(error.message) : undefined,
  );
  const api = createFetchClient({
    customFetchImpl: (url) => status(Number(url)),
    throwOnError: true,
    mapError,
  });

  await expect(api("404")).rejects.toBeInstanceOf(NotFound);
  await expect(api("500")).rejects.toMatchObject({ name: "HTTPError" });
  expect([(await api("404", { throwOnError: false })).error.name, mapError.mock.calls.length]).toEqual([
    "HTTPError",
    2,
  ]);
});

test("a bad option of a call is reported as the client has asked", async () => {
  await expect(createFetchClient({ throwOnError: true })("/", { headers: 5 })).rejects.toThrow("headers");
});

test.each([
  [{ title: "No credit", detail: "The balance is 30" }, "The balance is 30"],
  [{ title: "No credit" }, "No credit"],
  [{ error: { message: "Bad model" } }, "Bad model"],
])("the body %j gives the message %s", async (errorData, message) => {
  const response = Response.json(errorData, { status: 403 });
  expect([
    new HTTPError({ errorData, response }).message,
    (await callApi("/", { customFetchImpl: () => response })).error.message,
  ]).toEqual([message, message]);
});
