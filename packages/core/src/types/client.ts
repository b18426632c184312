import type { ExplicitCalls, InferredCall } from "./call";
import type { CommonOptions, PluginsGiven, ResponseTypeOf, ThrowOnError } from "./config";
import type { BaseConfigContext, Clearable, HTTPMethod, InputOptions } from "./options";
import type { CallApiPlugin } from "./plugin";
import type { ResultMode } from "./result";
import type { ClientSchema } from "./schema";

/** What the types know about a client. Each field is as `createFetchClient` inferred it. */
export interface ClientTypes {
  /** A union of the built-in plugins. */
  builtIn: unknown;
  /** A union of the listed plugins. */
  plugin: unknown;
  /** A union of the client's own schemas. */
  schema: unknown;
  method: string;
  resultMode: unknown;
  responseType: unknown;
  throwOnError: unknown;
  /** Methods that came with the built-ins. */
  methods: unknown;
}

/** The types of a client. */
export interface Typed<BuiltIn, Plugin, Schema, Method extends string, Mode, Type, Throws, Methods> {
  builtIn: BuiltIn;
  plugin: Plugin;
  schema: Schema;
  method: Method;
  resultMode: Mode;
  responseType: Type;
  throwOnError: Throws;
  methods: Methods;
}

/** The types of a client that was given no option. */
export type DefaultTypes<BuiltIn, Methods> = Typed<
  BuiltIn,
  never,
  never,
  "get",
  "all",
  "json",
  false,
  Methods
>;

/** `api`, `api.get` and the rest. `Method` is `string` where the call may choose it. */
export type Caller<Types extends ClientTypes, Method extends string> = ExplicitCalls<Types, Method> &
  InferredCall<Types, Method>;

/** The options of a client that adds to `Types`. */
export type ClientOptions<
  Types extends ClientTypes,
  Added extends readonly unknown[],
  Listed extends readonly unknown[],
  Schema,
  Method,
  Mode,
  Type,
  Throws,
> = {
  /** An array adds to the inherited plugins. A function of `{ basePlugins }` returns the whole list. */
  plugins?: Added | ((context: { basePlugins: Types["plugin"][] }) => Listed) | null;
  /** Routes and their validators, or `openAPISchema<paths>()`. */
  schema?: Schema | null;
  /** @default "GET" */
  method?: Method | null;
  /** The shape of a result. @default "all" */
  resultMode?: Mode | null;
  /** How to read a body. @default by its content type */
  responseType?: Type | null;
  /** Throws the original error instead of returning it. @default false */
  throwOnError?: Throws | ThrowOnError | null;
  /** The same as `schema: { data }`. */
  responseValidator?: (data: unknown) => unknown;
} & InputOptions &
  NoInfer<CommonOptions<Types["builtIn"], PluginsGiven<Types["plugin"], Added, Listed>, unknown, unknown>>;

/** Makes a client on top of what `Types` describes: `createFetchClient` and `api.create`. */
export interface Derive<Types extends ClientTypes> {
  <
    const Added extends readonly CallApiPlugin[] = [],
    const Listed extends readonly CallApiPlugin[] = never,
    const Schema extends ClientSchema = never,
    Method extends HTTPMethod = Types["method"],
    Mode extends ResultMode = Types["resultMode"] & ResultMode,
    Type extends ResponseTypeOf<PluginsGiven<Types["plugin"], Added, Listed>> = never,
    Throws extends boolean = Types["throwOnError"] & boolean,
  >(
    base?:
      | ClientOptions<Types, Added, Listed, Schema, Method, Mode, Type, Throws>
      | ((
          context: BaseConfigContext,
        ) => ClientOptions<Types, Added, Listed, Schema, Method, Mode, Type, Throws>),
  ): CallApiClient<
    NoInfer<
      Typed<
        Types["builtIn"],
        PluginsGiven<Types["plugin"], Added, Listed>,
        Types["schema"] | Schema,
        Lowercase<Method>,
        Mode,
        [Type] extends [never] ? Types["responseType"] : Type,
        Throws,
        Types["methods"]
      >
    >
  >;
}

interface ClientMembers<Types extends ClientTypes> {
  get: Caller<Types, "get">;
  post: Caller<Types, "post">;
  put: Caller<Types, "put">;
  patch: Caller<Types, "patch">;
  delete: Caller<Types, "delete">;
  head: Caller<Types, "head">;
  /** Derives a client that inherits this one's options, hooks and plugins. */
  create: Derive<Types>;
  /** Adds a plugin to this client, and returns a function that removes it. */
  use(plugin: CallApiPlugin): () => void;
}

/** A client: call it, or one of its methods. */
export type CallApiClient<Types extends ClientTypes = DefaultTypes<never, unknown>> = Caller<Types, string> &
  ClientMembers<Types> &
  Types["methods"];

/** A `createFetchClient` with the given built-in plugins and methods. */
export type ClientFactory<BuiltIn, Methods> = Derive<DefaultTypes<BuiltIn, Methods>>;

/** The options of a call that leaves the shape of its result to the client. `Plugin` is a union of plugins. */
export type CallApiConfig<
  Data = unknown,
  ErrorData = unknown,
  Plugin = never,
  BuiltIn = never,
> = InputOptions & CommonOptions<BuiltIn, Plugin, Data, ErrorData> & Clearable<{ method: HTTPMethod }>;
