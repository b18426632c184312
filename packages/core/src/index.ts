export {
  abortable,
  abortError,
  abortWith,
  delay,
  forwardAbort,
  onAbort,
  type QuickController,
  quickSignal,
  throwIfAborted,
  withTimeout,
} from "./abort";
export { type ByteStream, discardBody, isStream } from "./bodies";
export { defineCallState, providedAs } from "./call";
export { createFactory, type Preset } from "./client";
export { acrossCopies } from "./copies";
export { isTrustedOrigin, originOf } from "./credentials";
export { kindOf, maskFor, withKind } from "./errors";
export {
  getHeader,
  type HeaderRecord,
  type HeadersInput,
  mergeHeaders,
  PREFER_JSON,
  setHeader,
} from "./headers";
export { HTTPError } from "./http-error";
export { type Dictionary, isPlainObject, mergeOptions, toQueryObject } from "./merge";
export { checkPlugin as checkPluginShape, definePlugin } from "./plugin";
export type { RequestDetails, RequestOutcome, RequestRecord } from "./record";
export { pickRequest, REQUEST_KEYS, withoutMethod } from "./request";
export type { BodyEndListener, CallInput, Failure, PluginList, PluginSeams, Reply, Seams } from "./seams";
export { describeRequest, queryOf, type SecretTest, secretMask, secretTest, withoutSecrets } from "./secrets";
export { after, inTurn, isThenable, type Pending } from "./steps";
export { globalFetch, UNDERLYING } from "./transport";
export type {
  CallApiClient,
  CallApiConfig,
  Caller,
  ClientFactory,
  ClientTypes,
  ClientWith,
  DefaultTypes,
  Derive,
} from "./types/client";
export type {
  CallOutcome,
  CallRequest,
  ErrorContext,
  FetchHandler,
  FetchInit,
  FetchMiddleware,
  Hook,
  Hooks,
  Level,
  MiddlewareContext,
  Middlewares,
  ParseContext,
  RequestContext,
  RequestErrorContext,
  ResponseContext,
  ResponseErrorContext,
  RetryContext,
  RetryRequest,
  Sending,
  SuccessContext,
  ValidationErrorContext,
} from "./types/context";
export type {
  CallApiMeta,
  Config,
  MergedOptions,
  Register,
  ResolvedOptions,
  SharedOptions,
} from "./types/options";
export type {
  CallApiPlugin,
  DefinedPlugin,
  InferPluginExtraOptions,
  PluginHooks,
  PluginMiddlewares,
  ResponseFormat,
  SetupContext,
  SetupResult,
} from "./types/plugin";
export type { ClientTaking, PluginClient } from "./types/plugin-client";
export type {
  CallApiError,
  CallApiResult,
  ErrorKind,
  HTTPFailure,
  RequestFailure,
  ResponseType,
  ResultMode,
  ValidationFailure,
} from "./types/result";
export type {
  ClientSchema,
  RouteSchema,
  Routes,
  SchemaConfig,
  SchemaContext,
  Validator,
} from "./types/schema";
export type { BodyInit, CacheMode, HeadersInit } from "./types/web";
export { type IssueCause, ValidationError, type ValidationIssue } from "./validation-error";
