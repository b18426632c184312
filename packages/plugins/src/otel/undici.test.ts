import * as otel from "@opentelemetry/api";
import { UndiciInstrumentation } from "@opentelemetry/instrumentation-undici";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
import { createFetchClient } from "callapi";
import { otelPlugin } from "callapi/otel";
import { undiciFetch } from "callapi/undici";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "#test/server";

class Reader extends MetricReader {
  async onShutdown() {}
  async onForceFlush() {}
}

// In the first row the instrumentation listens before the plugin does, and in the others after it.
test.each([
  ["fetch", true, () => undefined, {}],
  ["undici with a queue for its one connection", true, () => undiciFetch({ connections: 1 }), {}],
  ["fetch and propagate: false", true, () => undefined, { propagate: false }],
  ["fetch alone", false, () => undefined, {}],
])(
  "on %s, each request has one traceparent and one measurement",
  async (_, isInstrumented, transport, settings) => {
    const reader = new Reader();
    new NodeTracerProvider().register();
    otel.metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
    const instrumentation = isInstrumented && new UndiciInstrumentation();
    onTestFinished(() => {
      for (const part of [
        instrumentation || undefined,
        otel.trace,
        otel.context,
        otel.propagation,
        otel.metrics,
      ])
        part?.disable();
    });

    const server = await serve();
    const api = createFetchClient({ customFetchImpl: transport(), plugins: [otelPlugin(settings)] });
    await Promise.all([1, 2, 3].map(() => api(server.url)));

    const { scopeMetrics } = (await reader.collect()).resourceMetrics;
    const points = scopeMetrics.flatMap(({ metrics }) => metrics.flatMap(({ dataPoints }) => dataPoints));
    expect(server.requests.map(({ headers }) => headers.traceparent)).toEqual(
      Array(3).fill(
        settings.propagate === false ? undefined : expect.stringMatching(/^00-\w{32}-\w{16}-01$/),
      ),
    );
    expect(points.reduce((sum, { value }) => sum + value.count, 0)).toBe(3);
  },
);
