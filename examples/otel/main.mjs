// Prints the span of each attempt, and the traceparent that the server got for it.
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import { createFetchClient } from "callapi";
import { otelPlugin } from "callapi/otel";
import { serve } from "../serve.mjs";

const exporter = new InMemorySpanExporter();
const tracerProvider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });

const received = [];
const server = await serve(({ headers }) => [received.push(headers.traceparent) === 1 ? 503 : 200, {}]);

const api = createFetchClient({
  baseURL: server.url,
  retryAttempts: 1,
  plugins: [otelPlugin({ tracerProvider })],
});
await api("/users/:id", { params: { id: 7 }, query: { api_key: "secret" } });

for (const [index, { name, attributes }] of exporter.getFinishedSpans().entries())
  console.log(name, received[index], attributes);
server.close();
