import type { HeaderRecord } from "../headers";
import type { RequestDetails, RequestRecord } from "../record";
import type { ConfigWith } from "./config";
import type { Config, FetchOptions, RegisteredOptions, ResolvedOptions } from "./options";
import type { CallApiPlugin } from "./plugin";
import type { PluginClient } from "./plugin-client";
import type { CallApiError, HTTPFailure, RequestFailure, ValidationFailure } from "./result";
import type { RouteSchema } from "./schema";
import type { BodyInit, CacheMode, HostInit } from "./web";

/** The request of one attempt. What hooks change here is sent. */
export interface CallRequest extends FetchOptions {
  /** The full URL. Final from `onRequestReady` on. */
  url: string;
  /** The HTTP method. */
  method: string;
  /** A plain object. Use `getHeader` and `setHeader`, which ignore the case of a name. */
  headers: HeaderRecord;
  /** As it was given until `onRequestReady`, and from then on as it is sent. */
  body?: unknown;
  /** The `cache` option: one of fetch's modes, or what a plugin takes there. */
  cache?: unknown;
  /** Credentials that no name gives away, such as one in the path. They are masked wherever they appear. */
  secrets?: readonly string[];
}

/** One source of options: a client, a client derived from it, an `api.use`, or the call. */
export interface Level {
  /** What it was given. For a config function, what that returned. */
  readonly config: Config;
  /** The plugins that it lists, without those that it only passes on. */
  readonly plugins: readonly CallApiPlugin[];
  /** The options as merged up to and including this level. */
  readonly options: Config;
}

/** What every hook, `setup` and middleware gets. `Options` are those that plugins add. */
export interface RequestContext<Options = unknown> {
  /** The client that this call was made on. It has its own `resultMode` and `throwOnError`, so set those that you need. */
  readonly client: PluginClient<Options>;
  /** The client's options, as given. */
  readonly baseConfig: Config & Partial<Options>;
  /** The call's options, as given. */
  readonly config: Config & Partial<Options>;
  /** Where the options came from: the built-ins with all plugins' defaults, each client from the first parent on, and the call. */
  readonly levels: readonly Level[];
  /** The plugins of this call, in order. */
  readonly plugins: readonly CallApiPlugin[];
  /** The plugins' defaults, the client's options and the call's, merged. */
  readonly options: ResolvedOptions & RegisteredOptions & Options;
  /** The request of the current attempt. What a hook changes here is sent. */
  readonly request: CallRequest;
  /** Counts from 0. */
  readonly attempt: number;
  /** When the call began, as `Date.now()` gave it. */
  readonly startedAt: number;
  /** The validators that apply to this call. Set after every `setup`. */
  readonly schema: RouteSchema | undefined;
  /** Where `defineCallState` keeps plugins' state. */
  readonly state: Record<symbol, unknown>;
  /** The record of each request that this call has made or shared so far, over all its attempts. */
  readonly requests: readonly RequestRecord[];
  /** Adds fields to the contexts that this call makes from now on. A later value replaces an earlier one, and `providedAs` gives them all. */
  provide(fields: object): void;
  /** Runs `listener` once, when the call has ended in any way. What it throws is dropped. */
  onCallEnd(listener: (context: RequestContext & CallOutcome) => void): void;
  /** Whether a plugin, the client or the call has a hook of this name, which must start with `on`. */
  hasHooks(name: string): boolean;
  /** Runs the hooks of this name with `fields` added to their context, and returns that context. */
  runHooks<Fields extends object>(name: string, fields: Fields): Promise<Fields>;
  /** Makes a new call with the same client and URL, and `config` in place of this call's options. */
  callAgain(config: ConfigWith<Options>): Promise<unknown>;
  /** Whether some plugin, `besides` the one with this id, declares this option in its `defineExtraOptions`. */
  isDeclared(option: string, besides?: string): boolean;
  /** Whether the request has this header from the client, rather than from the call or a hook. */
  isInherited(header: string): boolean;
}

/** How an attempt, or a whole call, turned out. */
export interface CallOutcome {
  /** The parsed body of a success, and otherwise `null`. */
  data: unknown;
  /** The failure, or `null` for a success. */
  error: CallApiError | null;
  /** `null` if there was no response. */
  response: Response | null;
  /** Since the call began. */
  durationMs: number;
  /** Since the last attempt began. */
  attemptDurationMs: number;
}

/** The context of `onParse`. Assign to `data` to replace the parsed body before it is validated. */
export interface ParseContext<Options = unknown> extends RequestContext<Options> {
  /** The parsed body. */
  data: unknown;
  /** The response, of any status. */
  response: Response;
}

/** The context of `onSuccess`. */
export interface SuccessContext<Data = unknown, Options = unknown> extends RequestContext<Options> {
  /** The parsed and validated body. */
  data: Data;
  /** Always `null`, so that a test of `error` tells a success from a failure. */
  error: null;
  /** The response that `data` was read from. */
  response: Response;
  /** Milliseconds since the call began. */
  durationMs: number;
  /** Milliseconds since this attempt began. */
  attemptDurationMs: number;
}

interface FailureContext<Failure, Reply, Options> extends RequestContext<Options> {
  /** Always `null`. The body of a response that is not 2xx is `error.errorData`. */
  data: null;
  /** What went wrong. */
  error: Failure;
  /** The response, if there was one. */
  response: Reply;
  /** Milliseconds since the call began. */
  durationMs: number;
  /** Milliseconds since this attempt began. */
  attemptDurationMs: number;
}

/** The context of `onResponse`: a success or a failure that has a response. */
export type ResponseContext<Data = unknown, ErrorData = unknown, Options = unknown> =
  SuccessContext<Data, Options> | FailureContext<CallApiError<ErrorData>, Response, Options>;

/** The context of `onError`. */
export type ErrorContext<ErrorData = unknown, Options = unknown> = FailureContext<
  CallApiError<ErrorData>,
  Response | null,
  Options
>;

/** The context of `onResponseError`. */
export type ResponseErrorContext<ErrorData = unknown, Options = unknown> = FailureContext<
  HTTPFailure<ErrorData>,
  Response,
  Options
>;

/** The context of `onRequestError`. It has a response if the failure came while reading the body. */
export type RequestErrorContext<Options = unknown> = FailureContext<RequestFailure, Response | null, Options>;

/** The context of `onValidationError`. */
export type ValidationErrorContext<Options = unknown> = FailureContext<
  ValidationFailure,
  Response | null,
  Options
>;

/** The context of `onRetry`. */
export interface RetryContext<ErrorData = unknown, Options = unknown>
  extends ErrorContext<ErrorData, Options> {
  /** Which retry is about to be made, from 1. */
  retryAttemptCount: number;
  /** How many retries the hook that asked may have. */
  maxAttempts: number;
  /** Milliseconds until the next attempt. */
  retryDelayMs: number;
  /** The `reason` that the hook gave, or else the error's kind. */
  retryReason: string;
  /** The `source` that the hook gave, or else `"hook"`. */
  retrySource: string;
}

/** What an error hook returns to ask for another attempt. */
export interface RetryRequest {
  /** Only `true` asks for another attempt. */
  shouldRetry: boolean;
  /** Milliseconds to wait first. @default 0 */
  delay?: number;
  /** Becomes `retryReason`. @default the error's kind */
  reason?: string;
  /** Becomes `retrySource`. @default "hook" */
  source?: string;
  /** How often this hook is obeyed in one call. @default 3 */
  limit?: number;
}

/** Written as a method so that a plugin with options of its own still fits where any plugin may stand. */
export type Callback<Context, Result = unknown> = { call(context: Context): Result }["call"];

/** A function, or an array of them. */
export type Hook<Context> = Callback<Context> | readonly (Callback<Context> | undefined)[] | null | undefined;

/** `Options` and `Fields` are what plugins add to `ctx.options` and to `ctx`. */
export interface Hooks<Options = unknown, Fields = unknown, Data = unknown, ErrorData = unknown> {
  /** Before each attempt. Changes to `request`, `options.query`, `options.params` and `options.baseURL` are sent. */
  onRequest?: Hook<RequestContext<Options> & Fields>;
  /** After the input is validated, before the URL and the body are encoded. */
  onSerialize?: Hook<RequestContext<Options> & Fields>;
  /** When the request is as it will be sent. */
  onRequestReady?: Hook<RequestContext<Options> & Fields>;
  /** After a body is parsed, before it is validated. May replace `ctx.data`. */
  onParse?: Hook<ParseContext<Options> & Fields>;
  /** For every response, whatever its status. */
  onResponse?: Hook<ResponseContext<Data, ErrorData, Options> & Fields>;
  /** For a 2xx response that passed validation. */
  onSuccess?: Hook<SuccessContext<Data, Options> & Fields>;
  /** For a failure that is neither a status nor a schema's. May return a {@link RetryRequest}. */
  onRequestError?: Hook<RequestErrorContext<Options> & Fields>;
  /** For a status that is not 2xx. May return a {@link RetryRequest}. */
  onResponseError?: Hook<ResponseErrorContext<ErrorData, Options> & Fields>;
  /** For a request or a response that failed its schema. May return a {@link RetryRequest}. */
  onValidationError?: Hook<ValidationErrorContext<Options> & Fields>;
  /** Before the wait for another attempt. */
  onRetry?: Hook<RetryContext<ErrorData, Options> & Fields>;
  /** Once, for the final failure. */
  onError?: Hook<ErrorContext<ErrorData, Options> & Fields>;
}

/** The second argument of fetch, as middleware and transports get it. */
export interface FetchInit extends FetchOptions {
  /** The HTTP method. */
  method: string;
  /** A plain object, and never a `Headers`. */
  headers: HeaderRecord;
  /** The encoded body. */
  body?: BodyInit | null;
  /** One of fetch's cache modes. */
  cache?: HostInit<"cache", CacheMode>;
  dispatcher?: HostInit<"dispatcher", unknown>;
  cf?: HostInit<"cf", unknown>;
  /** For a transport that can see its upload, to report to whoever listens. A rejection must fail the request. */
  onUploadProgress?: (loaded: number, total: number) => Promise<void>;
}

/** One layer on the way to the network. */
export type FetchHandler = (url: string, init: FetchInit) => Promise<Response>;

/** A request that a middleware has sent. */
export interface Sending {
  /** What `fetchImpl` would have returned. */
  response: Promise<Response>;
  /** Its record, and then those of the requests that it leads to further in, such as hops and copies, as they are made. */
  requests: readonly [RequestRecord, ...RequestRecord[]];
}

/** What a fetch middleware gets: once for each attempt, and again for a request that overlaps another or goes to another origin. */
export interface MiddlewareContext<Options = unknown> extends RequestContext<Options> {
  /** The next layer inward. */
  fetchImpl(url: string | URL, init?: RequestInit): Promise<Response>;
  /** `fetchImpl` for a middleware that wants the records of its request, or has something to say of it. */
  send(url: string | URL, init?: RequestInit, details?: RequestDetails): Sending;
  /** The record of the request that is passing through this middleware. */
  passing(): RequestRecord;
  /** Counts requests that another call made as this call's too, when it takes their answer. */
  join(requests: readonly RequestRecord[]): void;
  /** The requests that this attempt has handed to the transport so far, as the innermost layer left them, and `at` what `performance.now()`. */
  readonly sent: readonly { url: string; init: FetchInit; at: number }[];
  /** Runs `cleanup` when this attempt's body has been read, has been handed over as a stream, or has failed with `error`. */
  afterBody(cleanup: (error?: unknown) => void): void;
  /** Keeps `timeout` in force, and holds back `afterBody`, for work that may outlive this attempt. */
  waitUntil(work: Promise<unknown>): void;
}

/** Wraps the way to the network: `(ctx) => (url, init) => ctx.fetchImpl(url, init)`. */
export type FetchMiddleware<Options = unknown, Fields = unknown> = Callback<
  MiddlewareContext<Options> & Fields,
  FetchHandler
>;

/** The middleware of a plugin, a client or a call. */
export interface Middlewares<Options = unknown, Fields = unknown> {
  /** Wraps the way to the network. A call's is outermost, then the client's, then the plugins' from last to first. */
  fetchMiddleware?: FetchMiddleware<Options, Fields> | null | undefined;
}
