export { defineCallState } from "./call/context";
export { isTrustedOrigin } from "./call/credentials";
export type { RequestDetails, RequestOutcome, RequestRecord } from "./call/record";
export { defineSchema } from "./call/routes";
export { validate } from "./call/schema";
export { createClientFactory, createFetchClient, type Preset } from "./client";
export { controlFlowIn } from "./errors/control-flow";
export { HTTPError } from "./errors/http-error";
export {
  isHTTPError,
  isHTTPErrorInstance,
  isValidationError,
  isValidationErrorInstance,
  kindOf,
  withKind,
} from "./errors/kinds";
export { type IssueCause, ValidationError, type ValidationIssue } from "./errors/validation-error";
export { discardBody, type QuickBody, quickBody, readBytes, withBody } from "./http/bytes";
export { getHeader, type HeaderRecord, type HeadersInput, setHeader } from "./http/headers";
export { toFormData, toQueryObject, toQueryString } from "./http/query";
export { createQuerySerializer, type QueryStyle } from "./http/query-styles";
export { followRedirects } from "./http/redirects";
export { type SecretTest, secretMask, secretTest } from "./http/secrets";
export { createDecoder } from "./http/text";
export { describeRequest } from "./http/url";
export { isPlainObject } from "./plan/merge";
export { type OpenAPISchema, openAPISchema } from "./plan/openapi";
export { definePlugin } from "./plan/plugin";
export { checkChoice, checkNumbers, checkTypes } from "./plan/settings";
export {
  abortable,
  abortWith,
  delay,
  forwardAbort,
  onAbort,
  type QuickController,
  quickSignal,
  withTimeout,
} from "./runtime/abort";
export { abortError, throwIfAborted, uuid } from "./runtime/fallbacks";
export { hasResponseStreams } from "./runtime/responses";
export { type ByteStream, bodyOf, type ChunkReader, isStream, readerOf } from "./runtime/streams";
export { encodeText } from "./runtime/utf8";
export type { CacheMode } from "./runtime/web-types";
export { toFetch } from "./to-fetch";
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
export type { CallApiMeta, MergedOptions, Register } from "./types/options";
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
