import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import { createFetchClient } from "callapi";
import { otelPlugin } from "callapi/otel";
import { circuitBreakerPlugin, failoverPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { truncate } from "#test/faults";
import { waysToEndBody } from "#test/middleware";
import { inTurn, serve } from "#test/server";

function traced({ url }, ...plugins) {
  const exporter = new InMemorySpanExporter();
  const tracerProvider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  return {
    api: createFetchClient({ baseURL: url, plugins: [otelPlugin({ tracerProvider }), ...plugins] }),
    ended: (name) => exporter.getFinishedSpans().map(({ attributes }) => attributes[name]),
  };
}

test("a move and each hop have a span, with their own URL, method and status", async () => {
  const home = await serve(() => [503, "down"]);
  const standIn = await serve(inTurn([303, "moved", { location: "/next" }], [200, {}]));
  const { api, ended } = traced(home, failoverPlugin({ baseURLs: [standIn.url] }));
  await api.put("/doc");

  expect(ended("url.full")).toEqual([`${home.url}/doc`, `${standIn.url}/doc`, `${standIn.url}/next`]);
  expect(ended("http.request.method")).toEqual(["PUT", "PUT", "GET"]);
  expect(ended("http.response.status_code")).toEqual([503, 303, 200]);
  expect(ended("http.request.resend_count")).toEqual([undefined, 1, 2]);
});

test("a broken body is an error of its own span, and not of the redirect before it", async () => {
  const server = await serve(inTurn([302, "moved", { location: "/next" }], truncate));
  const { api, ended } = traced(server, circuitBreakerPlugin());
  await api("/");

  expect(ended("error.type")).toEqual([undefined, expect.any(String)]);
});

test.each(waysToEndBody)("a span ends when a middleware ends its body by %s", async (_name, end) => {
  const { api, ended } = traced(await serve(inTurn([202, {}], [200, {}])));
  const fetchMiddleware = (context) => async (url, init) => {
    await end(await context.fetchImpl(url, init));
    await vi.waitFor(() => expect(ended("http.response.status_code")).toEqual([202]), { interval: 5 });
    return context.fetchImpl(url, init);
  };

  expect((await api("/", { fetchMiddleware })).error).toBeNull();
  expect(ended("http.response.status_code")).toEqual([202, 200]);
});
