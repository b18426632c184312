import type { HeaderRecord, HeadersInput } from "../headers";
import type { ErrorContext, FetchInit, Hooks, Middlewares } from "./context";
import type { PluginsOption } from "./plugin";
import type { ResultMode } from "./result";
import type { ClientSchema } from "./schema";
import type { BodyInit } from "./web";

/**
 * Augment this to type `meta`, or to add options to every client.
 *
 * @example
 * declare module "callapi" {
 *   interface Register {
 *     meta: { userId?: string };
 *     options: { audit?: boolean };
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface Register {}

/** The type of `meta`: the registered one, else any object. */
export type CallApiMeta = Register extends { meta: infer Meta } ? Meta : Record<string, unknown>;

export type RegisteredOptions = Register extends { options: infer Options } ? Options : unknown;

export type HTTPMethod = "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "HEAD" | "OPTIONS" | (string & {});

/** Each option may be left out, or set to `null` to clear an inherited value. */
export type Clearable<Options> = { [Key in keyof Options]?: Options[Key] | null | undefined };

type BodyValue = BodyInit | object | number | boolean;

/** The parts of a request that a route's schema can give a type of its own. */
export interface InputOptions {
  /**
   * Objects and arrays are sent as JSON. A function is called for each attempt, which lets a stream be resent.
   */
  body?: BodyValue | Promise<BodyValue> | (() => BodyValue | Promise<BodyValue>) | null | undefined;
  /** Values for `:name` and `{name}` in the path, by name or in order. Each is encoded as one segment. */
  params?: object | null | undefined;
  /** Merged by name with inherited values and with the URL's own query. Also a string, pairs or a `Map`. */
  query?: object | string | null | undefined;
  /** Merged by name, whatever the case. A function gets the inherited headers and returns all that are sent. */
  headers?: HeadersInput | ((context: { baseHeaders: HeaderRecord }) => HeadersInput) | null | undefined;
  /** Your own data about the call, for hooks. Merged by key, and never sent. */
  meta?: Clearable<CallApiMeta> | null | undefined;
}

/** Options that reach fetch unchanged. */
export interface FetchOptions
  extends Omit<RequestInit, "method" | "headers" | "body" | "cache" | "dispatcher" | "cf"> {
  /** What fetch requires of a request whose body is a stream. */
  duplex?: "half";
  /** An undici dispatcher (Node.js). */
  dispatcher?: unknown;
  /** An HTTP agent (node-fetch). */
  agent?: unknown;
  /** A proxy's URL, `{ url, headers }`, or `false` for none (`undiciFetch`, Bun). */
  proxy?: unknown;
  /** With `false`, a compressed body is given as it came (`undiciFetch`, Bun). @default true */
  decompress?: boolean;
  /** Caching (Next.js). */
  next?: { revalidate?: number | false; tags?: string[] };
  /** Request properties (Cloudflare Workers). */
  cf?: unknown;
}

/** Options that have the same type on every client and call. */
export interface SharedOptions extends FetchOptions {
  /** Joined to the path with one slash; its own path and query are kept. */
  baseURL?: string | URL;
  /** Whether an absolute URL may override `baseURL`. @default true */
  allowAbsoluteURLs?: boolean;
  /** Origins besides that of `baseURL` that may receive the client's credentials. @default [] */
  credentialOrigins?: readonly string[];
  /** Encodes `query`. @default toQueryString */
  querySerializer?(query: Record<string, unknown>): string;
  /** Fills a path's parameters, and encodes them. @default `:name` and `{name}`, each as one segment */
  pathSerializer?(path: string, params: Record<string, unknown> | unknown[]): string;
  /** The encoding of a text response that names none, such as `windows-1252`. @default "utf-8" */
  responseEncoding?: string;
  /** Encodes an object or array `body`. @default JSON.stringify */
  bodySerializer?(body: object): BodyInit;
  /** Parses the text of a JSON response. @default JSON.parse */
  responseParser?(text: string): unknown;
  /** The most decoded bytes of a body that are held in memory. @default 268435456 (256 MiB) */
  maxResponseSize?: number;
  /** Leaves `response` readable after its body was parsed. @default false */
  cloneResponse?: boolean;
  /** The message of an `HTTPError` whose body has no `message`. @default the method, URL and status */
  defaultHTTPErrorMessage?: string | ((context: { response: Response; errorData: unknown }) => string);
  /** Milliseconds for one request, from when the transport gets it until its body is read. @default no limit */
  timeout?: number;
  /** Milliseconds for the whole call: hooks, queues, every attempt and the waits between. @default no limit */
  totalTimeout?: number;
  /**
   * Accepts the values that your framework throws as control flow, such as a redirect. They leave the call as they
   * are, with no retry and no error hook. @default only those of Next.js, which always pass
   */
  rethrow?(thrown: unknown): boolean;
  /** Chooses what `throwOnError` throws. If it returns nothing, that is the original error. */
  mapError?(context: ErrorContext): unknown;
  /** Used in place of fetch. @default globalThis.fetch, looked up at each call */
  customFetchImpl?: (url: string, init: FetchInit) => Response | Promise<Response>;
  /** More keys for fetch's second argument. */
  extraFetchOptions?: Record<string, unknown>;
  /** How the hooks of one array run. @default "parallel" */
  hooksExecutionMode?: "parallel" | "sequential";
}

/** The options whose types inference narrows, at their widest. */
interface WideOptions {
  /** The HTTP method. @default "GET", or that of a URL such as `@post/users` */
  method?: string;
  /** One of fetch's cache modes, or what a plugin takes there. */
  cache?: unknown;
  /** The shape of the result. @default "all" */
  resultMode?: ResultMode;
  /** How to read the body. @default by its content type */
  responseType?: string;
  /** Throws the original error instead of returning it. @default false */
  throwOnError?: boolean | ((context: ErrorContext) => boolean);
  /** The same as `schema: { data }`. */
  responseValidator?: (data: unknown) => unknown;
  /** Validators for the request and the response. */
  schema?: ClientSchema;
  /** An array adds to the inherited plugins. A function of `{ basePlugins }` returns the whole list. */
  plugins?: PluginsOption;
}

/** A client's or a call's options as they were given. */
export interface Config
  extends Clearable<SharedOptions>,
    Clearable<WideOptions>,
    InputOptions,
    Hooks,
    Middlewares {}

/** The options of a call, after merging. */
export interface ResolvedOptions extends SharedOptions, WideOptions {
  /** The URL as the caller gave it. */
  initURL: string;
  /** True for a call through `toFetch`, whose caller expects fetch's own behaviour. */
  asFetch?: boolean;
  /** With `baseURL`, `params` and `query` applied. Final from `onRequestReady` on. */
  fullURL: string;
  /** The values of the path's parameters, by name or in order. */
  params?: Record<string, unknown> | unknown[];
  /** The client's query and the call's, merged by name. */
  query?: Record<string, unknown>;
  /** The client's `meta` and the call's, merged by key. */
  meta: CallApiMeta;
}

/** `ctx.options`, for a plugin that adds `Options`. */
export type MergedOptions<Options = unknown> = ResolvedOptions & RegisteredOptions & Options;

/** What a base config that is a function learns about the call. */
export interface BaseConfigContext {
  initURL: string;
  /** The call's own options. */
  options: Config;
  /** Those of them that describe the request. */
  request: Pick<Config, "method" | "headers" | "body" | keyof FetchOptions>;
}
