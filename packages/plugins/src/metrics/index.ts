import {
  type CallApiPlugin,
  type CallOutcome,
  type ErrorKind,
  type RequestContext,
  secretTest,
} from "@callapi/core";
import { notify } from "../shared/observer";
import { routeOf } from "../shared/route";
import { redactURL, withoutPathSecrets } from "../shared/secrets";
import { checkedSettings, checkFunctions, type Switchable, settingsFor } from "../shared/settings";
import { Histogram } from "./histogram";

/** One finished call. */
export interface Metric {
  /** In full, with secret parameters masked. */
  url: string;
  /** As the caller wrote it, such as `/users/:id`. */
  route: string;
  /** The request's method. */
  method: string;
  /** `null` if there was no response. */
  status: number | null;
  /** Of the whole call: queues, attempts and waits. */
  durationMs: number;
  /** How many attempts the call made, the first included. */
  attempts: number;
  /** Whether the call ended with no error. */
  success: boolean;
  /** The `kind` of the error, or `null` for a success. */
  errorKind: ErrorKind | null;
}

/** All calls so far. Durations are milliseconds, and percentiles are within 1%. */
export interface MetricsSnapshot {
  /** How many calls have ended. */
  total: number;
  /** How many of them ended with no error. */
  succeeded: number;
  /** How many of them ended with an error. */
  failed: number;
  /** The attempts of all calls, first ones included. */
  attempts: number;
  /** The mean duration of a call, or 0 before the first. */
  mean: number;
  /** The median duration of a call. */
  p50: number;
  /** The duration within which 95% of calls ended. */
  p95: number;
  /** The duration within which 99% of calls ended. */
  p99: number;
}

/** The settings of `metricsPlugin`. A listener that throws fails no call. */
export interface MetricsSettings {
  /** Gets each call's metric when it ends. */
  onMetric?: (metric: Metric) => void;
  /** Gets a new snapshot when a call ends. */
  onMetricsUpdate?: (snapshot: MetricsSnapshot) => void;
}

/** The option that `metricsPlugin` adds. */
export interface MetricsOptions {
  /** Listeners for this client or call, or `false` to leave a call uncounted. */
  metrics?: Switchable<MetricsSettings>;
}

/** The metrics plugin, which also keeps totals. */
export interface MetricsPlugin extends CallApiPlugin<MetricsOptions> {
  /** Gives the totals and percentiles of all calls so far. */
  snapshot(): MetricsSnapshot;
}

function toMetric(call: RequestContext & CallOutcome): Metric {
  const { request, response, error, durationMs, attempt } = call;

  return {
    url: redactURL(withoutPathSecrets(request.url, request), secretTest(call)),
    route: routeOf(call),
    method: request.method,
    status: response?.status ?? null,
    durationMs,
    attempts: attempt + 1,
    success: !error,
    errorKind: error?.kind ?? null,
  };
}

/**
 * Measures each call, and keeps totals and percentiles in bounded memory.
 *
 * @example
 * const metrics = metricsPlugin();
 * const api = createFetchClient({ plugins: [metrics] });
 * metrics.snapshot().p99;
 */
export function metricsPlugin(factory: MetricsSettings = {}): MetricsPlugin {
  const durations = new Histogram();
  const sums = { total: 0, failed: 0, attempts: 0, ms: 0 };

  function snapshot(): MetricsSnapshot {
    const { total, failed, attempts, ms } = sums;
    const [p50, p95, p99] = [durations.percentile(50), durations.percentile(95), durations.percentile(99)];
    return { total, succeeded: total - failed, failed, attempts, mean: total && ms / total, p50, p95, p99 };
  }

  function record(call: RequestContext & CallOutcome, { onMetric, onMetricsUpdate }: MetricsSettings): void {
    durations.record(call.durationMs);
    sums.total++;
    sums.failed += call.error ? 1 : 0;
    sums.attempts += call.attempt + 1;
    sums.ms += call.durationMs;

    if (onMetric) notify(() => onMetric(toMetric(call)));
    if (onMetricsUpdate) notify(() => onMetricsUpdate(snapshot()));
  }

  return {
    id: "callapi:metrics",
    name: "Metrics",
    optionNames: ["metrics"],
    keepsState: true,
    checkOptions: checkedSettings(factory, "metrics", ["onMetric", "onMetricsUpdate"], (settings, prefix) =>
      checkFunctions(settings, ["onMetric", "onMetricsUpdate"], prefix),
    ),
    snapshot,

    hooks(context) {
      const settings = settingsFor(factory, context, "metrics");
      if (settings) context.onCallEnd((call) => record(call, settings));
    },
  };
}
