import type { ExplicitCalls, InferredCall, MissingInput } from "./call";
import type { BasePlugin, CommonOptions, PluginsGiven, ResponseTypeOf, ThrowOnError } from "./config";

import type { BaseConfigContext, Clearable, HTTPMethod, InputOptions } from "./options";
import type { CallApiPlugin, MethodsOf, PluginEntry } from "./plugin";
import type { ResultMode } from "./result";
import type { ClientSchema } from "./schema";

/** What the types know about a client, as `createFetchClient` inferred it. You should not need to write one. */
export interface ClientTypes<
  BuiltIn = unknown,
  Plugin = unknown,
  Schema = unknown,
  Method extends string = string,
  Mode = unknown,
  Type = unknown,
  Throws = unknown,
  Methods = unknown,
> {
  /** A union of the built-in plugins. */
  builtIn: BuiltIn;
  /** A union of the listed plugins. */
  plugin: Plugin;
  /** A union of the client's own schemas. */
  schema: Schema;
  /** The method of a call that names none. */
  method: Method;
  /** The client's `resultMode`. */
  resultMode: Mode;
  /** The client's `responseType`. */
  responseType: Type;
  /** The client's `throwOnError`. */
  throwOnError: Throws;
  /** Methods that came with the built-ins and the plugins. */
  methods: Methods;
}

/** The types of a client that was given no option. */
export type DefaultTypes<BuiltIn, Methods> = ClientTypes<
  BuiltIn,
  CallApiPlugin,
  Record<never, never>,
  "get",
  "all",
  "json",
  false,
  Methods
>;

/** `api`, `api.get` and the rest. `Method` is `string` where the call may choose it. */
export type Caller<Types extends ClientTypes, Method extends string> = ExplicitCalls<Types, Method> &
  MissingInput<Types, Method> &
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
  plugins?: Added | ((context: { basePlugins: BasePlugin<Types["plugin"]>[] }) => Listed) | null | undefined;
  /** Routes and their validators, or `openAPISchema<paths>()`. */
  schema?: Schema | null | undefined;
  /** The method of a call that names none. @default "GET" */
  method?: Method | null | undefined;
  /** The shape of a result. @default "all" */
  resultMode?: Mode | null | undefined;
  /** How to read a body. @default by its content type */
  responseType?: Type | null | undefined;
  /** Throws the original error instead of returning it. @default false */
  throwOnError?: Throws | ThrowOnError | null | undefined;
  /** The same as `schema: { data }`. */
  responseValidator?: ((data: unknown) => unknown) | undefined;
} & InputOptions &
  NoInfer<CommonOptions<Types["builtIn"], PluginsGiven<Types["plugin"], Added, Listed>, unknown, unknown>>;

/** Only to see whether these are given: an OpenAPI client that has either may be sending required headers itself. */
interface HeaderSources<Headers, Hook> {
  headers?: Headers | undefined;
  onRequest?: Hook | undefined;
}

/** Infers `Value` and asks nothing of it, which keeps it out of error messages. */
type Noted<Value> = [Value] extends [never] ? Value : unknown;

type Dropped<Types extends ClientTypes> = [keyof MethodsOf<Types["plugin"]>] extends [never]
  ? Types["methods"]
  : Omit<Types["methods"], keyof MethodsOf<Types["plugin"]>>;

/** `Fixed` is the `plugins` option of a config that is no function. The plugins of one that is add no methods. */
type MethodsAfter<
  Types extends ClientTypes,
  Added extends readonly unknown[],
  Listed extends readonly unknown[],
  Fixed,
> = [Fixed] extends [null]
  ? Dropped<Types>
  : unknown extends Fixed
    ? Types["methods"]
    : [Listed] extends [never]
      ? Types["methods"] & MethodsOf<Added[number]>
      : Dropped<Types> & MethodsOf<Listed[number]>;

// A client with more plugins may stand in for one with fewer. The compiler cannot prove that of `create`, and
// without `out` it spends seconds on trying. The directive is a doc comment so that it reaches the declarations.
// biome-ignore lint/suspicious/noTsIgnore: not every version of TypeScript reports it
/** @ts-ignore Makes a client on top of what `Types` describes: `createFetchClient` and `api.create`. */
export interface Derive<out Types extends ClientTypes> {
  <
    const Added extends readonly PluginEntry[] = readonly CallApiPlugin[],
    const Listed extends readonly PluginEntry[] = never,
    const Schema extends ClientSchema = never,
    Method extends HTTPMethod = Types["method"],
    Mode extends ResultMode = Types["resultMode"] & ResultMode,
    Type extends ResponseTypeOf<PluginsGiven<Types["plugin"], Added, Listed>> = never,
    Throws extends boolean = Types["throwOnError"] & boolean,
    Headers = unknown,
    Hook = unknown,
    Fixed = unknown,
  >(
    base?:
      | (ClientOptions<Types, Added, Listed, Schema, Method, Mode, Type, Throws> &
          HeaderSources<Headers, Hook> & { plugins?: Noted<Fixed> | undefined })
      | ((
          context: BaseConfigContext,
        ) => ClientOptions<Types, Added, Listed, Schema, Method, Mode, Type, Throws> &
          HeaderSources<Headers, Hook>),
  ): NoInfer<
    CallApiClient<
      ClientTypes<
        Types["builtIn"],
        PluginsGiven<Types["plugin"], Added, Listed>,
        Types["schema"] | Schema | (unknown extends Headers & Hook ? never : { "~headers": true }),
        Lowercase<Method>,
        Mode,
        [Type] extends [never] ? Types["responseType"] : Type,
        Throws,
        MethodsAfter<Types, Added, Listed, Fixed>
      >
    >
  >;
}

interface ClientMembers<Types extends ClientTypes> {
  /** Makes a call with the method GET. */
  get: Caller<Types, "get">;
  /** Makes a call with the method POST. */
  post: Caller<Types, "post">;
  /** Makes a call with the method PUT. */
  put: Caller<Types, "put">;
  /** Makes a call with the method PATCH. */
  patch: Caller<Types, "patch">;
  /** Makes a call with the method DELETE. */
  delete: Caller<Types, "delete">;
  /** Makes a call with the method HEAD. */
  head: Caller<Types, "head">;
  /** Derives a client that inherits this one's options, hooks and plugins. */
  create: Derive<Types>;
  /** Adds a plugin to this client, and returns a function that removes it. */
  use(plugin: PluginEntry): () => void;
}

/** A client: call it, or one of its methods. */
export type CallApiClient<Types extends ClientTypes = DefaultTypes<never, unknown>> = Caller<Types, string> &
  ClientMembers<Types> &
  Types["methods"];

type Chosen<Choices, Key, Default> = Key extends keyof Choices ? Choices[Key] : Default;

/**
 * The type of a client, to write by hand. `Plugin` is a union of its plugins, and `Choices` has those of `schema`,
 * `resultMode`, `responseType` and `throwOnError` that it sets.
 */
export type ClientWith<Plugin = never, Choices = unknown, BuiltIn = never, Methods = unknown> = CallApiClient<
  ClientTypes<
    BuiltIn,
    CallApiPlugin | Plugin,
    Record<never, never> | Chosen<Choices, "schema", never>,
    "get",
    Chosen<Choices, "resultMode", "all">,
    Chosen<Choices, "responseType", "json">,
    Chosen<Choices, "throwOnError", false>,
    Methods & MethodsOf<Plugin>
  >
>;

/** A `createFetchClient` with the given built-in plugins and methods. */
export type ClientFactory<BuiltIn, Methods> = Derive<DefaultTypes<BuiltIn, Methods>>;

/** The options of a call that leaves the shape of its result to the client. `Plugin` is a union of plugins. */
export type CallApiConfig<
  Data = unknown,
  ErrorData = unknown,
  Plugin = never,
  BuiltIn = never,
> = InputOptions & CommonOptions<BuiltIn, Plugin, Data, ErrorData> & Clearable<{ method: HTTPMethod }>;
