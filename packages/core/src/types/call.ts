// The call signatures of a client. There are two kinds, because TypeScript infers either all of a call's
// type arguments or none: `InferredCall` serves `api(url)`, and `ExplicitCalls` serves `api<Data>(url)`.
import type { ClientTypes } from "./client";
import type { CommonOptions, DataOf, FormatsOf, PluginsGiven, ResponseTypeOf, ThrowOnError } from "./config";
import type {
  Empty,
  Endpoint,
  EndpointOfRoutes,
  Intersect,
  MethodName,
  MethodOf,
  PathOf,
  RoutesOf,
  RouteURLs,
} from "./endpoint";
import type { EndpointOfPaths } from "./openapi";
import type { HTTPMethod, InputOptions } from "./options";
import type { CallApiPlugin } from "./plugin";
import type { CallApiResult, ResponseType, ResultMode } from "./result";
import type { OutputOf, RouteSchema } from "./schema";

type SchemaOf<Plugin> = Plugin extends { schema?: infer Schema } ? Schema : never;

/** Leaves out the schema of a plugin that is typed only as `CallApiPlugin`, whose routes are not known. */
type Known<Schema> = Schema extends { routes: infer Routes }
  ? string extends keyof Routes
    ? never
    : Schema
  : never;

type SchemasOf<Types extends ClientTypes> = Known<Types["schema"] | SchemaOf<Types["plugin"]>>;

type RouteTable<Types extends ClientTypes> = Intersect<RoutesOf<SchemasOf<Types>>>;

type OpenAPIPaths<Schema> = Schema extends unknown
  ? "~paths" extends keyof Schema
    ? NonNullable<Schema["~paths"]>
    : never
  : never;

type AnyURL = (string & {}) | URL | Request;

/** The URLs that a client offers, and whether it takes others. */
type URLs<Types extends ClientTypes, Method extends string> = [OpenAPIPaths<Types["schema"]>] extends [never]
  ?
      | RouteURLs<keyof RouteTable<Types>, Method>
      | ([Extract<Types["schema"] | SchemasOf<Types>, { config: { strict: true } }>] extends [never]
          ? AnyURL
          : never)
  : keyof OpenAPIPaths<Types["schema"]> | (string extends Method ? `@${MethodName}/${string}` : never);

type EndpointOf<Types extends ClientTypes, URL, Method extends string, Own> = [
  OpenAPIPaths<Types["schema"]>,
] extends [never]
  ? EndpointOfRoutes<RouteTable<Types>, PathOf<URL>, Method, Own>
  : WithOwnData<EndpointOfPaths<OpenAPIPaths<Types["schema"]>, PathOf<URL>, Method>, Own>;

type WithOwnData<Found extends Endpoint, Own> = "data" extends keyof Own
  ? Endpoint<Found["input"], OutputOf<Own["data"]>, Found["errorData"]>
  : Found;

/** The options from which a call's types are inferred. */
interface Choices<Inherited, Added, Listed, Method, Own, Checked, Mode, Type, Throws> {
  /** An array adds to the client's plugins. A function of `{ basePlugins }` returns the whole list. */
  plugins?: Added | ((context: { basePlugins: Inherited[] }) => Listed) | null;
  /** @default "GET", or that of a URL such as `@post/users` */
  method?: Method | null;
  /** Validators for this call, over those of its route. */
  schema?: Own | null;
  /** The same as `schema: { data }`. */
  responseValidator?: (data: unknown) => Checked;
  /** The shape of the result. @default "all" */
  resultMode?: Mode;
  /** How to read the body. @default by its content type */
  responseType?: Type;
  /** Throws the original error instead of returning it. @default false */
  throwOnError?: Throws | ThrowOnError;
}

/** The options may be left out unless the endpoint needs one. */
type Arguments<Input, Options> = Empty extends Input ? [options?: Options] : [options: Options];

type Payload<Checked, Data> = [Checked] extends [never] ? Data : Awaited<Checked>;

/** The first three type parameters have no default, so that `api<Data, ErrorData>` can never mean this one. */
export interface InferredCall<Types extends ClientTypes, Fixed extends string> {
  <
    URL extends URLs<Types, Fixed>,
    Method extends string extends Fixed ? HTTPMethod : never,
    const Added extends readonly CallApiPlugin[],
    const Listed extends readonly CallApiPlugin[] = never,
    Own extends RouteSchema = Empty,
    Checked = never,
    Mode extends ResultMode = Types["resultMode"] & ResultMode,
    Type extends ResponseTypeOf<PluginsGiven<Types["plugin"], Added, Listed>> = never,
    Throws extends boolean = Types["throwOnError"] & boolean,
    // The rest are never inferred: they name what the others work out to.
    Plugin = PluginsGiven<Types["plugin"], Added, Listed>,
    Found extends Endpoint = EndpointOf<
      Types,
      URL,
      string extends Fixed ? MethodOf<URL, Method, Types["method"]> : Fixed,
      Own
    >,
    Data = DataOf<
      Plugin,
      [Type] extends [never] ? Types["responseType"] : Type,
      Payload<Checked, Found["data"]>
    >,
  >(
    url: URL,
    ...options: Arguments<
      NoInfer<Found["input"]>,
      Choices<Types["plugin"], Added, Listed, Method, Own, Checked, Mode, Type, Throws> &
        NoInfer<Found["input"] & CommonOptions<Types["builtIn"], Plugin, Data, Found["errorData"]>>
    >
  ): Promise<NoInfer<CallApiResult<Data, Found["errorData"], Mode, Throws>>>;
}

// With explicit type arguments nothing is inferred, so each shape of result needs a signature of its own.

type ExplicitOptions<Types extends ClientTypes, Data, ErrorData> = InputOptions &
  CommonOptions<Types["builtIn"], Types["plugin"], Data, ErrorData> & {
    method?: HTTPMethod | null;
    schema?: RouteSchema | null;
    responseValidator?: (data: unknown) => unknown;
  };

/** The options of a call's own plugins cannot be inferred here, so such a call may have any. */
type WithPlugins<Types extends ClientTypes, Options> =
  | (Options & { plugins?: null })
  | (Options & {
      plugins:
        | readonly CallApiPlugin[]
        | ((context: { basePlugins: Types["plugin"][] }) => readonly CallApiPlugin[]);
      [option: string]: unknown;
    });

/** Without type arguments `Data` is `never`, and no call has the five arguments that this then asks for. */
interface Explicit<Types extends ClientTypes, Fixed extends string, Type, Choice, Mode, Throws> {
  <Data = never, ErrorData = unknown>(
    ...call: [Data] extends [never]
      ? [never, never, never, never, never]
      : NoInfer<
          [
            url: URLs<Types, Fixed>,
            ...Arguments<
              Choice,
              WithPlugins<
                Types,
                Choice & ExplicitOptions<Types, DataOf<Types["plugin"], Type, Data>, ErrorData>
              >
            >,
          ]
        >
  ): Promise<NoInfer<CallApiResult<DataOf<Types["plugin"], Type, Data>, ErrorData, Mode, Throws>>>;
}

/** One signature for a call that overrides the client's `throwOnError`, and one for a call that keeps it. */
type ByThrowing<
  Types extends ClientTypes,
  Fixed extends string,
  Type,
  Choice,
  Mode,
> = Types["throwOnError"] extends true
  ? Explicit<Types, Fixed, Type, Choice & { throwOnError: false | ThrowOnError }, Mode, false> &
      Explicit<Types, Fixed, Type, Choice & { throwOnError?: true }, Mode, true>
  : Explicit<Types, Fixed, Type, Choice & { throwOnError: true }, Mode, true> &
      Explicit<Types, Fixed, Type, Choice & { throwOnError?: boolean | ThrowOnError }, Mode, false>;

type ByMode<Types extends ClientTypes, Fixed extends string, Type, Choice> = ByThrowing<
  Types,
  Fixed,
  Type,
  Choice & { resultMode: "onlyData" | "onlySuccess" },
  "onlyData"
> &
  ByThrowing<Types, Fixed, Type, Choice & { resultMode: "onlyResponse" | "fetchApi" }, "onlyResponse"> &
  ByThrowing<Types, Fixed, Type, Choice & { resultMode: "withoutResponse" }, "withoutResponse"> &
  ByThrowing<Types, Fixed, Type, Choice & { resultMode: "all" }, "all"> &
  ByThrowing<Types, Fixed, Type, Choice & { resultMode?: undefined }, Types["resultMode"]>;

type ByPluginFormat<Types extends ClientTypes, Fixed extends string, Type> = Intersect<
  Type extends unknown ? ByMode<Types, Fixed, Type, { responseType: Type }> : never
>;

/** With a built-in `responseType`, `Data` is taken at its word. */
export type ExplicitCalls<Types extends ClientTypes, Fixed extends string> = ByPluginFormat<
  Types,
  Fixed,
  keyof FormatsOf<Types["plugin"]>
> &
  ByMode<Types, Fixed, "json", { responseType?: ResponseType }>;
