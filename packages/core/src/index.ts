export { abortable, delay, forwardAbort, onAbort, withTimeout } from "./abort";
export { isStream } from "./body";
export { discardBody, type QuickBody, quickBody, readBytes, withBody } from "./bytes";
export { defineCallState } from "./call";
export { createClientFactory, createFetchClient, type Preset } from "./client";
export { isTrustedOrigin } from "./credentials";
export {
  isHTTPError,
  isHTTPErrorInstance,
  isValidationError,
  isValidationErrorInstance,
  kindOf,
  withKind,
} from "./errors";
export { getHeader, type HeaderRecord, type HeadersInput, setHeader } from "./headers";
export { HTTPError } from "./http-error";
export { isPlainObject } from "./merge";
export { type OpenAPISchema, openAPISchema } from "./openapi";
export { definePlugin } from "./plugin";
export { toFormData, toQueryString } from "./query";
export { followRedirects } from "./redirects";
export { defineSchema } from "./routes";
export { validate } from "./schema";
export { checkNumbers } from "./settings";
export { createDecoder } from "./text";
export type {
  CallApiClient,
  CallApiConfig,
  Caller,
  ClientFactory,
  ClientTypes,
  DefaultTypes,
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
  MiddlewareContext,
  Middlewares,
  ParseContext,
  RequestContext,
  RequestErrorContext,
  ResponseContext,
  ResponseErrorContext,
  RetryContext,
  RetryRequest,
  SuccessContext,
  ValidationErrorContext,
} from "./types/context";
export type { CallApiMeta, Register } from "./types/options";
export type {
  CallApiPlugin,
  DefinedPlugin,
  InferPluginExtraOptions,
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
export type { ClientSchema, RouteSchema, Routes, SchemaConfig, Validator } from "./types/schema";
export { describeRequest } from "./url";
export { type IssueCause, ValidationError, type ValidationIssue } from "./validation-error";
