import { callApi, createFetchClient, definePlugin, delay } from "callapi";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";
import { inTurn, serve } from "#test/server";

const NAMES =
  "onRequest onSerialize onRequestReady onParse onResponse onSuccess onRequestError onResponseError onValidationError onRetry onError".split(
    " ",
  );
const fail = () => {
  throw new Error("boom");
};

async function trace(reply, options) {
  const seen = [];
  const hooks = Object.fromEntries(NAMES.map((name) => [name, () => seen.push(name.slice(2))]));
  await createFetchClient({ ...hooks, customFetchImpl: stubFetch(reply) })("/", options);
  return seen.join(" ").replaceAll("Request Serialize RequestReady", "send");
}

test("each outcome runs its hooks in order", async () => {
  expect(await trace(() => status(200))).toBe("send Parse Response Success");
  expect(await trace(() => status(404))).toBe("send Parse Response ResponseError Error");
  expect(await trace(fail)).toBe("send RequestError Error");
  expect(await trace(() => status(200), { schema: { data: fail } })).toBe(
    "send Parse Response ValidationError Error",
  );
  expect(await trace(() => new Response("{"), { responseType: "json" })).toBe(
    "send Response RequestError Error",
  );
  expect(await trace(() => status(503), { retryAttempts: 1, retryDelay: 0 })).toBe(
    "send Parse Response ResponseError Retry send Parse Response ResponseError Error",
  );
});

test.each([
  [undefined, "plugin base fast slow call"],
  ["sequential", "plugin base slow fast call"],
])("sources run in turn, and an array runs in mode %s", async (hooksExecutionMode, expected) => {
  const seen = [];
  const note = (name, ms) => () => delay(ms).then(() => seen.push(name));
  const plugins = [definePlugin({ id: "p", name: "P", hooks: { onRequest: note("plugin", 20) } })];
  const api = createFetchClient({
    plugins,
    hooksExecutionMode,
    customFetchImpl: stubFetch(),
    onRequest: note("base", 10),
  });

  await api.create({ onRequest: [note("slow", 20), note("fast", 0)] })("/", { onRequest: note("call", 0) });
  expect(seen.join(" ")).toBe(expected);
});

test("a context has the configs, the merged options, the request and the timing", async () => {
  const [onRequest, onSuccess] = [vi.fn(), vi.fn()];
  const base = { baseURL: "http://h", customFetchImpl: stubFetch(), onRequest, onSuccess };
  const config = { params: { id: 1 }, meta: { a: 1 } };
  await createFetchClient(base)("/u/:id", config);

  expect(onRequest.mock.calls[0][0]).toMatchObject({
    baseConfig: base,
    config,
    options: { initURL: "/u/:id", fullURL: "http://h/u/1", meta: { a: 1 } },
    request: { url: "http://h/u/1", method: "GET", headers: {} },
    attempt: 0,
    startedAt: expect.closeTo(Date.now(), -4),
  });
  expect(onSuccess.mock.calls[0][0]).toMatchObject({
    data: {},
    response: { status: 200 },
    durationMs: expect.any(Number),
  });
});

test("what onRequest changes is sent", async () => {
  const server = await serve();
  await callApi.post("/u/:id", {
    headers: { "x-a": "old" },
    onRequest({ options, request }) {
      Object.assign(options, { baseURL: server.url, params: { id: 7 }, query: { q: 1 } });
      request.headers = { ...request.headers, "X-A": "new" };
      request.body = { b: 2 };
    },
  });
  expect(server.requests[0]).toMatchObject({ url: "/u/7?q=1", body: '{"b":2}', headers: { "x-a": "new" } });
});

test("onParse replaces the data before it is validated", async () => {
  const onParse = (context) => Object.assign(context, { data: context.data.inner });
  const { data } = await callApi("/", {
    customFetchImpl: () => Response.json({ inner: 2 }),
    onParse,
    schema: { data: (n) => n * 2 },
  });
  expect(data).toBe(4);
});

describe("asking for another attempt", () => {
  test.each([
    [undefined, 4],
    [1, 2],
  ])("with limit %s makes %i requests", async (limit, count) => {
    const customFetchImpl = stubFetch(() => status(400));
    const onRetry = vi.fn();
    await callApi.post("/", {
      customFetchImpl,
      onRetry,
      onResponseError: () => ({ shouldRetry: true, limit, reason: "mine" }),
    });

    expect(customFetchImpl.calls).toHaveLength(count);
    expect(onRetry.mock.lastCall[0]).toMatchObject({
      retryAttemptCount: count - 1,
      maxAttempts: count - 1,
      retryDelayMs: 0,
      retryReason: "mine",
      retrySource: "hook",
    });
  });

  test("starts from the request as setup left it, plus the error hooks' header changes", async () => {
    const server = await serve(inTurn([400], [200]));
    await callApi(server.url, {
      headers: { gone: "1", grown: "x" },
      query: { n: 1 },
      onRequest({ options, request }) {
        options.query.n++;
        request.headers.grown += "x";
      },
      onResponseError({ request }) {
        request.headers.fresh = "1";
        delete request.headers.gone;
        return { shouldRetry: true };
      },
      onRetry: ({ request }) => Object.assign(request.headers, { later: "1" }),
    });

    expect(server.requests[1]).toMatchObject({
      url: "/?n=2",
      headers: { grown: "xx", fresh: "1", later: "1" },
    });
    expect(server.requests[1].headers).not.toHaveProperty("gone");
  });
});

test.each(["onRequest", "onParse", "onResponse", "onResponseError", "onRetry"])(
  "a throw in %s ends the call with that error",
  async (name) => {
    const customFetchImpl = stubFetch(() => status(503));
    const [onError, onRequestError] = [vi.fn(fail), vi.fn()];
    const { error } = await callApi("/", {
      customFetchImpl,
      retryAttempts: 2,
      onError,
      onRequestError,
      [name]: fail,
    });

    expect(error).toMatchObject({ message: "boom", kind: "other" });
    expect([
      customFetchImpl.calls.length < 2,
      onError.mock.calls.length,
      onRequestError.mock.calls.length,
    ]).toEqual([true, 1, 0]);
  },
);

test("a throw in onError leaves the first error standing", async () => {
  expect((await callApi("/", { customFetchImpl: () => status(404), onError: fail })).error.name).toBe(
    "HTTPError",
  );
});

test("a context has the duration of the call and of its last attempt", async () => {
  useFakeClock();
  const onError = vi.fn();
  callApi("/", {
    customFetchImpl: () => delay(10).then(() => status(503)),
    retry: 1,
    retryDelay: () => 100,
    onError,
  });
  await vi.runAllTimersAsync();
  expect(onError.mock.lastCall[0]).toMatchObject({ durationMs: 120, attemptDurationMs: 10 });
});
