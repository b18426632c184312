import { createFetchClient } from "callapi";
import { authPlugin } from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { reset, truncate } from "#test/faults";
import { pluginOf } from "#test/middleware";
import { inTurn, serve } from "#test/server";

const linesAt = ({ requests }) => requests.map(({ method, url }) => `${method} ${url}`);
const refreshing = () => authPlugin({ getToken: () => "old", refreshToken: () => "new" });

/** Makes a request of its own before the caller's. */
const first = (method, headers = {}) =>
  pluginOf((context) => async (url, init) => {
    const own = { ...init, method, headers: { ...init.headers, ...headers } };
    await (await context.fetchImpl(new URL("/first", url), own)).text();
    return context.fetchImpl(url, init);
  });

describe("after a 401 for the request that follows a redirect", () => {
  async function post(status) {
    const server = await serve(({ url, headers }) =>
      url === "/pay"
        ? [status, "", { location: "/next" }]
        : [headers.authorization === "Bearer new" ? 200 : 401],
    );
    const api = createFetchClient({ baseURL: server.url, plugins: [refreshing()] });
    return { server, ...(await api.post("/pay", { body: {} })) };
  }

  test.each([301, 302, 303])("a POST that was answered by a %i is not replayed", async (status) => {
    const { server, response } = await post(status);

    expect(linesAt(server)).toEqual(["POST /pay", "GET /next"]);
    expect(response.status).toBe(401);
  });

  test.each([307, 308])("a POST that was passed on by a %i is replayed", async (status) => {
    const { server, error } = await post(status);

    expect(linesAt(server)).toEqual(["POST /pay", "POST /next", "POST /pay", "POST /next"]);
    expect(error).toBeNull();
  });
});

describe.each([
  ["a 503", [503]],
  ["a reset", reset],
  ["a broken body", truncate],
])("after %s", (_name, failure) => {
  async function call(firstReply, options) {
    const server = await serve(inTurn(firstReply, failure, firstReply, [200, {}]));
    const api = createFetchClient({ baseURL: server.url, retryAttempts: 1, retryDelay: 0 });
    const { error } = await api("/report", options);
    return { lines: linesAt(server), error };
  }

  test.each(["POST", "PATCH"])("a GET whose middleware has made a %s is not retried", async (method) => {
    const { lines, error } = await call([200], { plugins: [first(method)] });

    expect(lines).toEqual([`${method} /first`, "GET /report"]);
    expect(error).not.toBeNull();
  });

  test.each([
    ["a PUT", first("PUT")],
    ["a POST with a key", first("POST", { "Idempotency-Key": "k1" })],
  ])("a GET whose middleware has made %s is retried", async (_name, plugin) => {
    expect((await call([200], { plugins: [plugin] })).error).toBeNull();
  });

  test("a POST is not retried for the sake of the GET that followed its 303", async () => {
    const options = { method: "POST", auth: { type: "ApiKey", value: "key" } };
    const { lines } = await call([303, "", { location: "/next" }], options);

    expect(lines).toEqual(["POST /report", "GET /next"]);
  });
});

test("a GET that a middleware has turned into a POST is not retried", async () => {
  const server = await serve(() => [503]);
  const fetchMiddleware = (context) => (url, init) => context.fetchImpl(url, { ...init, method: "POST" });
  await createFetchClient({ baseURL: server.url, retryAttempts: 1, retryDelay: 0 })("/", { fetchMiddleware });

  expect(linesAt(server)).toEqual(["POST /"]);
});

test("a GET is not replayed after a 401 if its middleware's POST was accepted", async () => {
  const server = await serve(inTurn([200], [401], [200]));
  await createFetchClient({ baseURL: server.url, plugins: [refreshing(), first("POST")] })("/report");

  expect(linesAt(server)).toEqual(["POST /first", "GET /report"]);
});
