export { authPlugin } from "./auth";
export { SessionChangedError, TokenRefreshError } from "./auth/error";
export type { AuthLock } from "./auth/lock";
export { type OAuth2Settings, oauth2ClientCredentials, type TokenSource } from "./auth/oauth2";
export type { Auth, AuthOptions, AuthValue } from "./auth/option";
export type { AuthPluginOptions, AuthSettings } from "./auth/settings";
export { type CachePlugin, cachePlugin } from "./cache";
export { type MemoryCacheLimits, memoryCacheStore } from "./cache/memory-store";
export type { CacheContext, CacheOptions, CacheSettings, CacheStatus } from "./cache/settings";
export type { CacheEntry, CacheStore } from "./cache/store";
export {
  type CircuitBreakerOptions,
  type CircuitBreakerSettings,
  circuitBreakerPlugin,
} from "./circuit-breaker";
export type { CircuitState } from "./circuit-breaker/circuit";
export { CircuitOpenError } from "./circuit-breaker/error";
export { type CookieJar, type CookieOptions, type CookieSettings, cookiePlugin } from "./cookie";
export { type DebugOptions, type DebugSettings, debugPlugin } from "./debug";
export type { DebugReport } from "./debug/report";
export type { DebugStep } from "./debug/trace";
export { type DedupeOptions, type DedupePlugin, type DedupeStrategy, dedupePlugin } from "./dedupe";
export {
  type FailoverContext,
  type FailoverOptions,
  type FailoverSettings,
  failoverPlugin,
} from "./failover";
export { type HedgeOptions, type HedgeSettings, hedgePlugin } from "./hedge";
export { type KeyValueCacheSettings, keyValueCacheStore } from "./key-value-store";
export type { KeyValueStorage } from "./key-value-store/storage";
export { type LoggerOptions, type LoggerSettings, loggerPlugin } from "./logger";
export type { LogFields, Logger, LogLevel } from "./logger/sink";
export {
  type Metric,
  type MetricsOptions,
  type MetricsPlugin,
  type MetricsSettings,
  type MetricsSnapshot,
  metricsPlugin,
} from "./metrics";
export { paginatePlugin } from "./paginate";
export type { NextPage, Page, PaginateMethods, PaginateOptions } from "./paginate/options";
export { type ProgressContext, type ProgressOptions, progressPlugin } from "./progress";
export type { ProgressEvent } from "./progress/meter";
export { rateLimitPlugin } from "./rate-limit";
export { RateLimitError } from "./rate-limit/error";
export { memoryRateLimitStore } from "./rate-limit/memory-store";
export type { Quota, QuotaReader, QuotaRequest } from "./rate-limit/reader";
export type { RateLimitOptions, RateLimitSettings } from "./rate-limit/settings";
export type { QuotaClaim, QuotaStore, Rate, RateLimitStore, RateSlot } from "./rate-limit/store";
export { anthropicQuota, discordQuota, githubQuota, openAIQuota, shopifyQuota } from "./rate-limit/vendors";
export {
  type RequestIdContext,
  type RequestIdOptions,
  type RequestIdSettings,
  requestIdPlugin,
} from "./request-id";
export { resumePlugin } from "./resume";
export type { ResumeOptions, ResumePoint, ResumeSettings } from "./resume/settings";
export { resumeValidatorOf } from "./resume/version";
export { type RetryPluginOptions, retryPlugin } from "./retry";
export type { RetryOptions } from "./retry/options";
export { type SecretParamsSettings, secretParamsPlugin } from "./secret-params";
export type { RetryBudget } from "./shared/budget";
export { streamPlugin } from "./stream";
export { StreamError } from "./stream/error";
export type { ServerSentEvent } from "./stream/events";
export type { ReconnectSettings } from "./stream/resume";
export { eventSchemas, type NamedEvent } from "./stream/schemas";
export type { StreamOptions, StreamSettings } from "./stream/settings";
export { type TransformOptions, type TransformSettings, transformPlugin } from "./transform";
export { type CaseSettings, camelToSnakeCase, caseConverter, snakeToCamelCase } from "./transform/case";
export { type XsrfOptions, type XsrfSettings, xsrfPlugin } from "./xsrf";
