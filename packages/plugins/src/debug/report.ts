import { type CallOutcome, describeRequest, type RequestContext, secretTest } from "@callapi/core";
import { wasSent } from "../shared/records";
import { createRedactor, escapeControls } from "../shared/redaction";
import { withoutPathSecrets } from "../shared/secrets";
import { toCurl } from "./curl";
import { type DebugStep, traceOf } from "./trace";

/** All that `debugPlugin` has to say of one call. Secrets are masked. */
export interface DebugReport {
  /** Such as `GET https://host/path → 200`. */
  summary: string;
  /** Milliseconds for the whole call. */
  durationMs: number;
  /** In list order. `from` names the client or call that lists it, and `replaced` those whose plugin of that id it displaced. */
  plugins: { id: string; from: string; layer?: string; replaced: string[] }[];
  /** The ids of the plugins whose middleware ran, outermost first. */
  middleware: string[];
  /** `from` names each client or call that gives it, parents first. */
  options: { name: string; value: unknown; from: string[] }[];
  /** What the plugins did, in order. */
  steps: DebugStep[];
  /** The last request, as it went to the transport, or as it would have. */
  curl: string;
}

function levelName(index: number, count: number): string {
  if (index === count - 1) return "call";
  return ["built-in", "client"][index] ?? `derived client ${index - 1}`;
}

export function createReport(
  call: RequestContext & CallOutcome,
  redact: readonly string[] | undefined,
): DebugReport {
  const { levels, request, response, error } = call;
  const isSecret = secretTest(call, redact);
  const sent = call.requests.findLast(wasSent);
  const { text, value } = createRedactor(request, isSecret, call.requests);
  const { steps } = traceOf(call);
  const namesOf = (test: (level: (typeof levels)[number]) => unknown) =>
    levels.flatMap((level, index) => (test(level) ? levelName(index, levels.length) : []));

  const plugins = call.plugins.map((plugin) => ({
    id: plugin.id,
    layer: plugin.layer,
    from: namesOf((level) => level.plugins.includes(plugin)).at(-1) ?? "schema",
    replaced: namesOf((level) => level.plugins.some((each) => each.id === plugin.id && each !== plugin)),
  }));
  const options = Object.entries(call.options)
    .filter(([name, given]) => given !== undefined && !/^(initURL|fullURL|plugins)$/.test(name))
    .map(([name, given]) => {
      const from = namesOf(({ config }) => Reflect.get(config, name) !== undefined);
      const shown = typeof given === "function" ? "[function]" : Object(value({ [name]: given }))[name];
      return {
        name,
        value: shown,
        from:
          name in (levels[0]?.options ?? {}) ? ["plugin default", ...from] : from.length ? from : ["plugin"],
      };
    })
    .filter(({ name, value }) => name !== "meta" || Object.keys(Object(value)).length);

  return {
    summary: `${text(describeRequest(request))} → ${error ? `${error.kind} error${error.plugin ? ` of ${error.plugin}` : ""}: ${text(error.message)}` : response?.status}`,
    durationMs: call.durationMs,
    plugins,
    options,
    steps,
    middleware: [...new Set(steps.filter(({ step }) => step === "middleware").map(({ plugin }) => plugin))],
    curl: toCurl(withoutPathSecrets(sent?.url ?? request.url, request), sent?.init ?? request, isSecret),
  };
}

/** A step that changed nothing is shown only if it took this long. */
const SLOW_MS = 1;

export function toText({
  summary,
  durationMs,
  plugins,
  middleware,
  options,
  steps,
  curl,
}: DebugReport): string {
  const shown = steps.filter(({ changes, ms }) => changes.length || ms >= SLOW_MS);

  return [
    `${summary} (${Math.round(durationMs)} ms)`,
    "  plugins",
    ...plugins.map(
      ({ id, from, replaced }) =>
        `    ${id} (${from}${replaced.length ? `, replacing that of ${replaced.join(" and ")}` : ""})`,
    ),
    ...(middleware.length ? [`  middleware, from the outside in: ${middleware.join(", ")}`] : []),
    "  options",
    ...options.map(
      ({ name, value, from }) => `    ${name}: ${JSON.stringify(value)} (${from.join(", then ")})`,
    ),
    "  steps",
    ...shown.map(
      ({ plugin, step, ms, changes }) =>
        `    ${plugin} ${step}, ${ms.toFixed(1)} ms${changes.length ? `: ${changes.join(", ")}` : ""}`,
    ),
    `  ${curl}`,
  ]
    .map(escapeControls)
    .join("\n");
}
