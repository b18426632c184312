import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import { createFetchClient, delay } from "callapi";
import { otelPlugin } from "callapi/otel";
import { hedgePlugin, rateLimitPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { stubFetch, useFakeClock } from "#test/clock";
import { hang, inTurn, serve } from "#test/server";

/** `script(index)` gives the milliseconds and the status of each request. Status 0 is a network error. */
function setUp(script, settings = { delay: 50 }, more = []) {
  useFakeClock();
  const fetch = stubFetch(async (index, _, { signal }) => {
    const [ms, status] = script(index);
    await delay(ms, signal);
    return status ? Response.json(index, { status }) : Promise.reject(new TypeError("fetch failed"));
  });
  const api = createFetchClient({
    baseURL: "http://h",
    customFetchImpl: fetch,
    plugins: [...more, hedgePlugin(settings)],
  });
  const call = (options) =>
    Promise.all([api("/", options), vi.runAllTimersAsync()]).then(([result]) => result);
  return { fetch, api, call };
}

test.each([
  ["a quick answer needs no copy", [[49, 200]], 0],
  ["nor does a quick failure", [[10, 503]], 503],
  [
    "the copy wins",
    [
      [900, 200],
      [10, 200],
    ],
    1,
  ],
  [
    "the first still wins",
    [
      [70, 200],
      [900, 200],
    ],
    0,
  ],
  [
    "a bad answer waits for the other",
    [
      [900, 200],
      [10, 503],
    ],
    0,
  ],
  [
    "and so does an error",
    [
      [60, 0],
      [900, 200],
    ],
    1,
  ],
  [
    "a response beats an error",
    [
      [60, 0],
      [900, 503],
    ],
    503,
  ],
  [
    "a 404 is a good answer to a read",
    [
      [900, 200],
      [10, 404],
    ],
    404,
  ],
  [
    "but not to a write",
    [
      [900, 200],
      [10, 404],
    ],
    0,
    { method: "DELETE", hedge: { methods: ["DELETE"] } },
  ],
  ["a POST gets no copy", [[900, 200]], 0, { method: "POST" }],
  [
    "unless it has a key",
    [
      [900, 200],
      [10, 200],
    ],
    1,
    { method: "POST", headers: { "Idempotency-Key": "k" } },
  ],
  ["a stream gets none", [[900, 200]], 0, { method: "PUT", body: () => new ReadableStream() }],
])("%s", async (_, script, expected, options = {}) => {
  const { call, fetch } = setUp((index) => script[index]);
  const { data, response } = await call(options);
  expect([data ?? response.status, fetch.times()]).toEqual([expected, [0, 50].slice(0, script.length)]);
});

test("copies stay within the budget", async () => {
  const { call, fetch } = setUp(() => [100, 200]);
  for (let count = 0; count < 100; count++) await call();
  expect(fetch.calls).toHaveLength(114);
});

test("each copy spends a slot, and time in the queue is not slowness", async () => {
  const { api, fetch } = setUp((index) => [index === 1 ? 5000 : 10, 200], { delay: 50 }, [
    rateLimitPlugin({ maxRequests: 1, perMilliseconds: 130 }),
  ]);
  const calls = [api("/"), api("/")];
  await vi.runAllTimersAsync();
  expect([(await calls[1]).data, fetch.times()]).toEqual([2, [0, 130, 260]]);
});

test("an abort ends both, and leaves no timer", async () => {
  const { api, fetch } = setUp(() => [900, 200]);
  const call = api("/", { totalTimeout: 60 });
  await vi.advanceTimersByTimeAsync(60);
  expect([
    (await call).error.kind,
    fetch.calls.map(({ init }) => init.signal.aborted),
    vi.getTimerCount(),
  ]).toEqual(["timeout", [true, true], 0]);
});

test("the loser's connection is closed, and each copy has a span with no error", async () => {
  const server = await serve(inTurn(hang, [200, "copy"]));
  const exporter = new InMemorySpanExporter();
  const tracerProvider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });

  expect(
    (
      await createFetchClient({ plugins: [otelPlugin({ tracerProvider }), hedgePlugin({ delay: 300 })] })(
        server.url,
      )
    ).data,
  ).toBe("copy");
  await vi.waitFor(() =>
    expect([server.requests[0].closed, exporter.getFinishedSpans().map(({ status }) => status.code)]).toEqual(
      [true, [0, 0]],
    ),
  );
});
