/** In rising order of importance. */
export const LEVELS = ["debug", "info", "warn", "error"] as const;

/** How important a line is. */
export type LogLevel = (typeof LEVELS)[number];

/** What a line says, for loggers that keep structure. */
export interface LogFields {
  /** What the line reports. `failure` is the call's final error. */
  event: "request" | "response" | "retry" | "failure";
  /** The request's method. */
  method: string;
  /** The request's URL, with its secrets masked. */
  url: string;
  /** Counts from 0, as in hooks. */
  attempt: number;
  /** The id from `requestIdPlugin`. */
  requestId?: string;
  /** Milliseconds since the call began. */
  durationMs?: number;
  /** The response's status, if there is a response. */
  status?: number;
  /** How `cachePlugin` has answered. */
  cacheStatus?: string;
  /** For a retry, the milliseconds until the next attempt. */
  retryDelayMs?: number;
  /** For a retry, why it is made. */
  retryReason?: string;
  /** For a retry or a failure, the error, with secrets masked in its message. */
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
