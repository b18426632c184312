import {
  type CallApiPlugin,
  type CallOutcome,
  type Hooks,
  type RequestContext,
  secretTest,
} from "@callapi/core";
import { checkChoice, checkTypes } from "@callapi/kit";
import { notify } from "../shared/observer";
import { createRedactor, escapeControls } from "../shared/redaction";
import { redactURL } from "../shared/secrets";
import { checkedSettings, type Switchable, settingsFor } from "../shared/settings";
import { LEVELS, type LogFields, type Logger, type LogLevel, write } from "./sink";

/** The settings of `loggerPlugin`. */
export interface LoggerSettings {
  /** With `false`, nothing is logged. @default true */
  enabled?: boolean;
  /** The least level written. Requests and responses are `info`, retries `warn`, failures `error`. @default "info" */
  logLevel?: LogLevel;
  /** `verbose` adds headers and capped bodies. @default "basic" */
  mode?: "basic" | "verbose";
  /** Where lines go. @default console */
  logger?: Logger;
  /** More names of headers, query parameters and body fields to mask. @default [] */
  redact?: readonly string[];
}

/** The option that `loggerPlugin` adds. */
export interface LoggerOptions {
  /** Settings for the logger, or `false` to log nothing. */
  logger?: Switchable<LoggerSettings>;
}

type Context = RequestContext &
  Partial<CallOutcome> &
  Pick<LogFields, "requestId" | "cacheStatus" | "retryDelayMs" | "retryReason">;

const LEVEL_OF = { request: "info", response: "info", retry: "warn", failure: "error" } as const;

function toFields(event: LogFields["event"], context: Context, { mode, redact }: LoggerSettings): LogFields {
  const { request, response, error, durationMs, attempt, requestId, cacheStatus, retryDelayMs, retryReason } =
    context;
  const isSecret = secretTest(context, redact);
  const { text, value } = createRedactor(request, isSecret, context.requests);

  const fields: LogFields = {
    event,
    method: request.method,
    url: text(redactURL(request.url, isSecret)),
    attempt,
    requestId,
    durationMs: durationMs && Math.round(durationMs),
    status: response?.status,
    cacheStatus: response ? cacheStatus : undefined,
    retryDelayMs,
    retryReason,
  };

  if (error && event !== "response")
    fields.error = { name: error.name, kind: error.kind, message: text(error.message) };
  if (mode === "verbose" && (event === "request" || event === "response")) {
    fields.headers = value(response ? response.headers : request.headers);
    fields.body = value(response ? (error?.kind === "http" ? error.errorData : context.data) : request.body);
  }
  return fields;
}

function toLine(fields: LogFields): string {
  const { event, error, requestId, durationMs, headers, body } = fields;
  const notes = [
    requestId && `id ${requestId}`,
    `attempt ${fields.attempt + 1}`,
    durationMs !== undefined && `${durationMs} ms`,
    fields.cacheStatus && `cache ${fields.cacheStatus}`,
  ];

  const parts = [
    { request: "→", response: "←", retry: "↻", failure: "✗" }[event],
    fields.method,
    fields.url,
    fields.status,
    event === "retry" && `retry in ${fields.retryDelayMs} ms after ${fields.retryReason}`,
    event === "failure" && `${error?.name}: ${error?.message}`,
    `(${notes.filter(Boolean).join(", ")})`,
    headers !== undefined && `headers ${JSON.stringify(headers)}`,
    body != null && `body ${JSON.stringify(body)}`,
  ];
  return escapeControls(parts.filter(Boolean).join(" "));
}

function loggingHooks(settings: LoggerSettings): Hooks {
  const { logger = console, logLevel = "info" } = settings;

  const log = (event: LogFields["event"]) => {
    if (LEVELS.indexOf(LEVEL_OF[event]) < LEVELS.indexOf(logLevel)) return;

    return (context: Context) =>
      notify(() => {
        const fields = toFields(event, context, settings);
        return write(logger, LEVEL_OF[event], toLine(fields), fields);
      });
  };

  return {
    onRequestReady: log("request"),
    onResponse: log("response"),
    onRetry: log("retry"),
    onError: log("failure"),
  };
}

function check(settings: LoggerSettings, prefix: string): void {
  const { logLevel, mode } = settings;

  checkTypes(
    settings,
    { enabled: "boolean", logger: "function or object", redact: "array or string" },
    prefix,
  );
  if (typeof Object(settings).info === "function")
    throw new TypeError(`${prefix}logger is where a logger goes: write { logger: yours }`);
  checkChoice(`${prefix}logLevel`, logLevel, LEVELS);
  checkChoice(`${prefix}mode`, mode, ["basic", "verbose"]);
}

/**
 * Logs a line for each request, response, retry and failure, with credentials masked.
 *
 * @example
 * createFetchClient({ plugins: [loggerPlugin({ logger: pino(), logLevel: "warn" })] });
 */
export function loggerPlugin(factory: LoggerSettings = {}): CallApiPlugin<LoggerOptions> {
  function hooksFor(context: RequestContext<LoggerOptions>): Hooks | undefined {
    const settings = settingsFor(factory, context, "logger");
    if (settings && (settings.enabled !== false || context.options.logger === true))
      return loggingHooks(settings);
  }

  return {
    id: "callapi:logger",
    name: "Logger",
    optionNames: ["logger"],
    checkOptions: checkedSettings(
      factory,
      "logger",
      ["enabled", "logLevel", "mode", "logger", "redact"],
      check,
    ),

    hooks(context) {
      const hooks = hooksFor(context);
      return hooks && { ...hooks, onRequestReady: undefined };
    },
    // A plugin that is brought comes last, so the line shows the request as all others have left it.
    brings: [
      {
        id: "callapi:logger-request",
        name: "Logger",
        hooks(context) {
          const onRequestReady = hooksFor(context)?.onRequestReady;
          if (onRequestReady) return { onRequestReady };
        },
      },
    ],
  };
}
