export type { Auth, AuthOptions, AuthValue } from "./auth/option";
export { type DedupeOptions, type DedupePlugin, type DedupeStrategy, dedupePlugin } from "./dedupe";
export { type LoggerOptions, type LoggerSettings, loggerPlugin } from "./logger";
export type { LogFields, Logger, LogLevel } from "./logger/sink";
export { type ProgressContext, type ProgressOptions, progressPlugin } from "./progress";
export type { ProgressEvent } from "./progress/meter";
export {
  type RequestIdContext,
  type RequestIdOptions,
  type RequestIdSettings,
  requestIdPlugin,
} from "./request-id";
export { type RetryPluginOptions, retryPlugin } from "./retry";
export type { RetryBudget } from "./retry/budget";
export type { RetryOptions } from "./retry/options";
