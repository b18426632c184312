import {
  type CallApiPlugin,
  type FetchHandler,
  type HeaderRecord,
  kindOf,
  type MiddlewareContext,
  type RequestRecord,
  secretTest,
  setHeader,
} from "@callapi/core";
import { bodyWatchPlugin } from "@callapi/features";
import { checkTypes, perCallHeaders } from "@callapi/kit";
import * as otel from "@opentelemetry/api";
import { context as contexts } from "@opentelemetry/api";
import { isNetworkFailure } from "../shared/failure";
import { whenEnded } from "../shared/records";
import { redactURL, withoutPathSecrets } from "../shared/secrets";
import { checkedSettings, type Switchable, settingsFor } from "../shared/settings";
import { describeTarget, errorTypeOf } from "./attributes";
import { sendWatched, type Watch } from "./undici";

/** The settings of `otelPlugin`. */
export interface OtelSettings {
  /** Makes the spans. @default the global one */
  tracerProvider?: otel.TracerProvider;
  /** Records the metrics. @default the global one */
  meterProvider?: otel.MeterProvider;
  /** Whether to send trace headers, to all URLs or to those that a function accepts. @default true */
  propagate?: boolean | ((url: string) => boolean);
  /** More attributes for each span. */
  attributes?: otel.Attributes;
  /** More query parameters to mask in `url.full`, besides those that look secret. @default [] */
  redact?: readonly string[];
}

/** The option that `otelPlugin` adds. */
export interface OtelOptions {
  /** Settings for tracing, or `false` for no span, header or metric. */
  otel?: Switchable<OtelSettings>;
}

const SCOPE = "callapi";
const histograms = new WeakMap<otel.MeterProvider, otel.Histogram>();

/** Looked up for each request, since the global provider may be registered after the plugin is made. */
function histogramOf(provider: otel.MeterProvider): otel.Histogram {
  const histogram =
    histograms.get(provider) ??
    provider.getMeter(SCOPE).createHistogram("http.client.request.duration", {
      description: "Duration of HTTP client requests.",
      unit: "s",
      advice: {
        explicitBucketBoundaries: [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10],
      },
    });
  histograms.set(provider, histogram);
  return histogram;
}

/** Through the global propagator, or as a plain `traceparent` if none is registered. */
function inject(context: otel.Context, span: otel.SpanContext, headers: HeaderRecord): void {
  if (otel.propagation.fields().length) {
    otel.propagation.inject(context, headers, { set: setHeader });
  } else if (otel.isSpanContextValid(span)) {
    setHeader(
      headers,
      "traceparent",
      `00-${span.traceId}-${span.spanId}-${span.traceFlags.toString(16).padStart(2, "0")}`,
    );
  }
}

/** `nextCount` gives the number of requests that the call has made so far. */
function traced(
  call: MiddlewareContext,
  settings: OtelSettings,
  parent: otel.Context,
  nextCount: () => number,
): FetchHandler {
  const {
    tracerProvider = otel.trace.getTracerProvider(),
    meterProvider = otel.metrics.getMeterProvider(),
    propagate = true,
  } = settings;

  return async (url, init) => {
    const [name, attributes] = describeTarget(call, url, init.method);
    const resends = nextCount();
    const start = performance.now();

    const spanOnly = {
      ...settings.attributes,
      "url.full": redactURL(withoutPathSecrets(url, call.request), secretTest(call, settings.redact)),
      ...(resends && { "http.request.resend_count": resends }),
      ...(attributes["http.request.method"] !== init.method && {
        "http.request.method_original": init.method,
      }),
    };
    const span = tracerProvider
      .getTracer(SCOPE)
      .startSpan(name, { kind: otel.SpanKind.CLIENT, attributes: { ...spanOnly, ...attributes } }, parent);
    const active = otel.trace.setSpan(parent, span);

    const watch: Watch = { own: new Set(), isInstrumented: false };

    function end(error?: unknown): void {
      // A request that its caller cancelled has not failed.
      if (error && kindOf(error, init.signal) !== "abort") attributes["error.type"] = errorTypeOf(error);
      if (attributes["error.type"]) span.setStatus({ code: otel.SpanStatusCode.ERROR });

      span.setAttributes(attributes).end();
      if (!watch.isInstrumented)
        histogramOf(meterProvider).record((performance.now() - start) / 1000, attributes, active);
    }

    try {
      const headers = { ...init.headers };
      if (typeof propagate === "function" ? propagate(url) : propagate)
        inject(active, span.spanContext(), headers);

      let requests: readonly RequestRecord[] = [];
      const response = await sendWatched(watch, active, headers, () => {
        const sending = call.send(url, { ...init, headers });
        requests = sending.requests;
        return sending.response;
      });
      attributes["http.response.status_code"] = response.status;
      if (response.status >= 400) attributes["error.type"] = `${response.status}`;

      whenEnded(requests, response, (request) =>
        end(isNetworkFailure(request?.error) ? request?.error : undefined),
      );
      return response;
    } catch (error) {
      end(error);
      throw error;
    }
  };
}

/**
 * A client span for each request that goes out, trace headers, and the `http.client.request.duration` histogram.
 *
 * @example
 * createFetchClient({ plugins: [otelPlugin()] });
 */
export function otelPlugin(factory: OtelSettings = {}): CallApiPlugin<OtelOptions> {
  return {
    id: "callapi:otel",
    name: "OpenTelemetry",
    optionNames: ["otel"],
    layer: "network",
    brings: [bodyWatchPlugin()],
    checkOptions: checkedSettings(
      factory,
      "otel",
      ["tracerProvider", "meterProvider", "propagate", "attributes", "redact"],
      (settings, prefix) =>
        checkTypes(
          settings,
          {
            tracerProvider: "object",
            meterProvider: "object",
            propagate: "boolean or function",
            attributes: "object",
            redact: "array or string",
          },
          prefix,
        ),
    ),

    middlewares(call) {
      const settings = settingsFor(factory, call, "otel");
      // Taken now: a request that has waited in a queue starts in the context of whoever woke the queue.
      const parent = contexts.active();
      let count = 0;
      perCallHeaders(call).push(...otel.propagation.fields());

      if (settings) return { fetchMiddleware: (context) => traced(context, settings, parent, () => count++) };
    },
  };
}
