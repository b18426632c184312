/** In rising order of importance. */
export const LEVELS = ["debug", "info", "warn", "error"] as const;

/** How important a line is. */
export type LogLevel = (typeof LEVELS)[number];

/** What a line says, for loggers that keep structure. */
export interface LogFields {
  event: "request" | "response" | "retry" | "failure";
  method: string;
  url: string;
  /** Counts from 0, as in hooks. */
  attempt: number;
  requestId?: string;
  durationMs?: number;
  status?: number;
  cacheStatus?: string;
  retryDelayMs?: number;
  retryReason?: string;
  error?: { name: string; kind: string; message: string };
  /** Only in verbose mode. */
  headers?: unknown;
  /** Only in verbose mode. */
  body?: unknown;
}

type Write = (line: string, fields: LogFields) => unknown;
type WriteFieldsFirst = (fields: LogFields, line: string) => unknown;

/** A function, or an object with methods named for the levels, such as `console`, pino or winston. */
export type Logger =
  | Write
  | { [Level in LogLevel | "log"]?: Write }
  | ({ levels: object; bindings(): unknown } & { [Level in LogLevel]: WriteFieldsFirst });

export function write(logger: Logger, level: LogLevel, line: string, fields: LogFields): unknown {
  if (typeof logger === "function") return logger(line, fields);
  if (logger === console) return console[level](line);
  // pino, alone among them, takes the fields first.
  if ("bindings" in logger) return logger[level](fields, line);
  return (logger[level] ?? logger.log)?.call(logger, line, fields);
}
