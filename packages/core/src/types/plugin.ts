import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { HeadersInput } from "../headers";
import type { PluginSeams } from "../seams";
import type { Callback, CallRequest, Hooks, Middlewares, RequestContext } from "./context";
import type { Clearable, Config } from "./options";
import type { PluginClient } from "./plugin-client";
import type { ClientSchema, InputOf, OutputOf } from "./schema";

type Awaitable<Value> = Value | Promise<Value>;

/** What `setup` gets. */
export interface SetupContext<Options = unknown> extends RequestContext<Options> {
  /** The URL as the caller gave it, or as an earlier `setup` has replaced it. */
  readonly initURL: string;
}

/** What `setup` may return. It merges as a call's options do. */
export interface SetupResult<Options = unknown> {
  /** Replaces the URL that the caller gave. */
  initURL?: string | URL;
  /** Changes to the request, such as its method, headers or body. */
  request?: Clearable<Omit<CallRequest, "headers">> & {
    headers?: HeadersInput;
    extraFetchOptions?: Record<string, unknown>;
  };
  /** Changes to the call's options. */
  options?: Config & Clearable<Options>;
}

/** A plugin's `hooks`: core's, and any that stand among its options, such as `onResponseStream`. */
export type PluginHooks<Options = unknown, Context = unknown> = Hooks<Options, Context> &
  Partial<Pick<Options, keyof Options & `on${string}`>>;

/** A plugin's `middlewares`. */
export type PluginMiddlewares<Options = unknown, Context = unknown> = Middlewares<Options, Context>;

/** The methods of each plugin in a union, as an intersection. */
export type MethodsOf<Plugins> = (
  Plugins extends unknown
    ? (methods: Plugins extends { methods?: (client: never) => infer Methods } ? Methods : unknown) => void
    : never
) extends (methods: infer All) => void
  ? All
  : never;

/** The fields of a plugin. `Given` are its options as the client of `methods` takes them. */
export interface PluginDefinition<Options, Context, Schema, Input, Methods = unknown, Given = Input> {
  /** A later plugin with the same id replaces this one, in its place. */
  id: string;
  /** A name for people to read. */
  name: string;
  /** The plugin's own version, for people to read. */
  version?: string;
  /** What the plugin does, for people to read. */
  description?: string;
  /** The ids of plugins that must be in the list too, in any place. */
  requires?: readonly string[];
  /** Plugins that come with this one. Each runs once however many bring it, and is not among `ctx.plugins`. */
  brings?: readonly CallApiPlugin[];
  /** Methods for each client that has the plugin. `client` is that very client, with its own `resultMode`. */
  methods?(client: PluginClient<NoInfer<Given>>): Methods;
  /** For debuggers and profilers: gets each other plugin, and returns one to run in its place. */
  instrument?(plugin: CallApiPlugin): CallApiPlugin;
  /** Defaults for the plugin's options, or a schema that validates them on each call. Runs once for a client. */
  defineExtraOptions?: () => Options | StandardSchemaV1<Input, Options>;
  /** The options that it reads and has no default for, so that the debugger knows them. */
  optionNames?: readonly string[];
  /** True if it remembers things between calls, so that the debugger warns when it is made anew for each. */
  keepsState?: boolean;
  /** Throws to refuse bad settings. Gets the client's options when it is made, and each call's own. */
  checkOptions?(
    options: Config & Partial<NoInfer<Options>>,
    context?: Pick<RequestContext, "isDeclared">,
  ): void;
  /** Runs once for each call, in list order, before any hook. */
  setup?: Callback<SetupContext<NoInfer<Options>>, Awaitable<SetupResult<NoInfer<Options>> | void>>;
  /** A function is asked once for each call, after every `setup`, and may return nothing to sit the call out. */
  hooks?:
    | PluginHooks<NoInfer<Options>, Context>
    | Callback<
        RequestContext<NoInfer<Options>> & Context,
        Awaitable<PluginHooks<NoInfer<Options>, Context> | void>
      >;
  /** A function is asked once for each call, after `hooks`. */
  middlewares?:
    | Middlewares<NoInfer<Options>, Context>
    | Callback<
        RequestContext<NoInfer<Options>> & Context,
        Awaitable<Middlewares<NoInfer<Options>, Context> | void>
      >;
  /** Replaces or wraps whole jobs of the pipeline, such as reading a body. */
  seams?: PluginSeams;
  /** Routes that the plugin brings. */
  schema?: Schema;
  /**
   * Where the middleware sits, whatever the order of the list. From the inside out: `sign` sees a request
   * exactly as it leaves, `network` sees only real requests, `queue` makes them wait, `gate` turns them away before they wait, `share` and then `cache`
   * see a request as all other middleware has left it, and then come all others.
   */
  layer?: "sign" | "network" | "queue" | "gate" | "share" | "cache";
  /** Within a layer, a higher rank is further out. Only between equal ranks does the list decide. @default 0 */
  rank?: number;
}

/**
 * A plugin. `Options` are the options that it adds, and `Context` the fields that it adds to hooks' contexts
 * through `ctx.provide`.
 */
export interface CallApiPlugin<Options = unknown, Context = unknown, Input = Options, Methods = unknown>
  extends PluginDefinition<Options, Context, ClientSchema | undefined, unknown, Methods, Input> {
  /** Never set: it carries types. */
  readonly "~types"?: { options: Options; context: Context; input: Input };
}

/** What `definePlugin` returns. */
export interface DefinedPlugin<
  Options,
  Context,
  Schema extends ClientSchema | undefined,
  Input,
  Methods = unknown,
> extends CallApiPlugin<Options, Context, Input, Methods> {
  schema?: Schema;
  /** Never set. It stops an array's type from collapsing two plugins into the one with fewer options. */
  readonly "~exact"?: (options: Options) => void;
}

/** What `definePlugin<Options, Context>()` returns. It infers the rest of a plugin's types. */
export type DefinePlugin<Options, Context> = <
  const Schema extends ClientSchema | undefined = undefined,
  Input = Options,
  Methods = unknown,
  Given = Input,
>(
  plugin: PluginDefinition<Options, Context, Schema, Input, Methods, Given>,
) => DefinedPlugin<Options, Context, Schema, Input, Methods>;

/**
 * Types a `responseType` that a plugin adds, listed under `"~responseTypes"` in its options.
 * `payload` is the caller's data type, and `data` what the result then holds.
 *
 * @example
 * interface Lines extends ResponseFormat { data: AsyncIterable<this["payload"]> }
 */
export interface ResponseFormat {
  /** The data type that the caller has named. */
  payload: unknown;
  /** The type of the result's `data`, written in terms of `this["payload"]`. */
  data: unknown;
}

/** An array adds to the inherited plugins. A function returns the whole list. */
export type PluginsOption =
  readonly CallApiPlugin[] | Callback<{ basePlugins: CallApiPlugin[] }, readonly CallApiPlugin[]>;

/**
 * Nothing has this type. The compiler explains a mismatch by the closest member of a union, so beside
 * `CallApiPlugin` it puts its advice in the error for a function, and in no other.
 * No entry exports it, so it is no interface: a consumer's declarations can spell out only an alias.
 */
export type NoFactory = {
  (...settings: never[]): "Call the factory, as in retryPlugin()";
  /** Refuses a factory that returns `any` too. */
  new (): never;
};

/** What a list of plugins holds. */
export type PluginEntry = CallApiPlugin | NoFactory;

/** A plain object has only its `defineExtraOptions` to go by. */
type TypesOf<Plugin> = "~types" extends keyof Plugin
  ? NonNullable<Plugin["~types"]>
  : Plugin extends { defineExtraOptions: () => infer Extra }
    ? Extra extends StandardSchemaV1
      ? { options: OutputOf<Extra>; input: InputOf<Extra> }
      : { options: Extra; input: Extra }
    : unknown;

/** One of the types of each plugin in a union, as an intersection. */
export type PluginTypes<Plugins, Key extends "options" | "input" | "context"> = (
  Plugins extends unknown
    ? (types: TypesOf<Plugins> extends Record<Key, infer Types> ? Types : unknown) => void
    : never
) extends (types: infer All) => void
  ? All
  : never;

/** The options that a plugin, a plugin factory or an array of plugins adds, as a caller gives them. */
export type InferPluginExtraOptions<Plugins> = Plugins extends readonly (infer Plugin)[]
  ? PluginTypes<Plugin, "input">
  : Plugins extends (...settings: never[]) => infer Plugin
    ? PluginTypes<Plugin, "input">
    : PluginTypes<Plugins, "input">;
