import { context, propagation, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { W3CBaggagePropagator } from "@opentelemetry/core";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import * as names from "@opentelemetry/semantic-conventions";
import { createFetchClient } from "callapi";
import { otelPlugin } from "callapi/otel";
import { cachePlugin, rateLimitPlugin } from "callapi/plugins";
import { expect, onTestFinished, test } from "vitest";
import { closedPort, inTurn, serve } from "#test/server";

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

class Reader extends MetricReader {
  async onShutdown() {}
  async onForceFlush() {}
}

async function setUp(handler, ...plugins) {
  const exporter = new InMemorySpanExporter();
  const reader = new Reader();
  const server = await serve(handler);
  const meterProvider = new MeterProvider({ readers: [reader] });
  const api = createFetchClient({
    baseURL: server.url,
    plugins: [...plugins, otelPlugin({ meterProvider })],
  });

  trace.setGlobalTracerProvider(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
  );
  onTestFinished(() => trace.disable());
  const spans = () => exporter.getFinishedSpans().filter(({ kind }) => kind === SpanKind.CLIENT);
  return { api, server, spans, reader };
}

test("a span and a measurement for each attempt, by the conventions", async () => {
  const { api, server, spans, reader } = await setUp(inTurn([503], [200]));
  await api("/users/:id", {
    params: { id: 7 },
    query: { page: 2 },
    auth: { type: "ApiKey", query: "k", value: "s3cret" },
    retry: 1,
    retryDelay: 0,
  });

  const target = {
    [names.ATTR_HTTP_REQUEST_METHOD]: "GET",
    [names.ATTR_SERVER_ADDRESS]: "127.0.0.1",
    [names.ATTR_SERVER_PORT]: Number(new URL(server.url).port),
    "url.template": "/users/:id",
  };
  const failed = { ...target, [names.ATTR_HTTP_RESPONSE_STATUS_CODE]: 503, [names.ATTR_ERROR_TYPE]: "503" };
  const passed = { ...target, [names.ATTR_HTTP_RESPONSE_STATUS_CODE]: 200 };
  const url = { [names.ATTR_URL_FULL]: `${server.url}/users/7?page=2&k=REDACTED` };

  expect(spans().map(({ name, status, attributes }) => [name, status.code, attributes])).toEqual([
    ["GET /users/:id", SpanStatusCode.ERROR, { ...failed, ...url }],
    [
      "GET /users/:id",
      SpanStatusCode.UNSET,
      { ...passed, ...url, [names.ATTR_HTTP_REQUEST_RESEND_COUNT]: 1 },
    ],
  ]);
  expect(server.requests.map(({ headers }) => headers.traceparent)).toEqual(
    spans().map((span) => `00-${span.spanContext().traceId}-${span.spanContext().spanId}-01`),
  );

  const [{ descriptor, dataPoints }] = (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics;
  expect([descriptor.name, descriptor.unit]).toEqual([names.METRIC_HTTP_CLIENT_REQUEST_DURATION, "s"]);
  expect(dataPoints.map(({ attributes, value }) => [attributes, value.count])).toEqual([
    [failed, 1],
    [passed, 1],
  ]);
});

test("error.type names a refused connection and a stalled body, but not an abort", async () => {
  const controller = new AbortController();
  const { api, spans } = await setUp(
    inTurn(
      (_, response) => response.write("x"),
      () => controller.abort(),
    ),
  );
  await api(await closedPort());
  await api("/users/7", { timeout: 200 });
  await api("/", { signal: controller.signal, method: "PURGE" });

  expect(spans().map(({ name, attributes }) => [name, attributes["error.type"]])).toEqual([
    ["GET", "ECONNREFUSED"],
    ["GET", "TimeoutError"],
    ["HTTP", undefined],
  ]);
});

test("a call that queued keeps its own parent, and its span leaves the wait out", async () => {
  const { api, spans } = await setUp(undefined, rateLimitPlugin({ maxRequests: 1, perMilliseconds: 200 }));
  const inSpan = (name) =>
    trace.getTracer("test").startActiveSpan(name, (span) => api("/").then(() => span.spanContext().spanId));
  const parents = await Promise.all([inSpan("a"), inSpan("b"), inSpan("c")]);

  const [first, second] = spans().map(
    ({ startTime: [seconds, nanoseconds] }) => seconds * 1000 + nanoseconds / 1e6,
  );
  expect(spans().map(({ parentSpanContext }) => parentSpanContext.spanId)).toEqual(parents);
  expect(second - first).toBeGreaterThan(150);
});

test("a cache hit and otel: false make no span", async () => {
  const { api, spans, server } = await setUp(undefined, cachePlugin());
  await api("/");
  await api("/");
  await api("/off", { otel: false });
  expect([spans().length, server.requests[1].headers.traceparent]).toEqual([1, undefined]);
});

test("a registered propagator writes the headers, where propagate allows", async () => {
  const { api, server } = await setUp();
  propagation.setGlobalPropagator(new W3CBaggagePropagator());
  onTestFinished(() => propagation.disable());

  await context.with(
    propagation.setBaggage(context.active(), propagation.createBaggage({ a: { value: "1" } })),
    async () => {
      await api("/");
      await api("/", { otel: { propagate: () => false } });
    },
  );
  expect(server.requests.map(({ headers }) => headers.baggage)).toEqual(["a=1", undefined]);
});
