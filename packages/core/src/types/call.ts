// The call signatures of a client. There are two kinds, because TypeScript infers either all of a call's
// type arguments or none: `InferredCall` serves `api(url)`, and `ExplicitCalls` serves `api<Data>(url)`.
import type { ClientTypes } from "./client";
import type {
  BasePlugin,
  CommonOptions,
  DataOf,
  FormatsOf,
  Formatted,
  PluginsGiven,
  ResponseTypeOf,
  ThrowOnError,
} from "./config";
import type { Empty, Endpoint, Intersect, MethodOf } from "./endpoint";
import type { EndpointOf, URLs } from "./lookup";
import type { HTTPMethod, InputOptions } from "./options";
import type { PluginEntry, PluginsOption } from "./plugin";
import type { CallApiResult, ResponseType, ResultMode } from "./result";
import type { RouteSchema, SchemaContext } from "./schema";

/** The options from which a call's types are inferred. */
interface Choices<Inherited, Added, Listed, Method, Own, Checked, Mode, Type, Throws> {
  /** An array adds to the client's plugins. A function of `{ basePlugins }` returns the whole list. */
  plugins?: Added | ((context: { basePlugins: BasePlugin<Inherited>[] }) => Listed) | null | undefined;
  /** The HTTP method. @default "GET", or that of a URL such as `@post/users` */
  method?: Method | null | undefined;
  /** Validators for this call, over those of its route. */
  schema?: Own | ((context: SchemaContext) => Own) | null | undefined;
  /** The same as `schema: { data }`. */
  responseValidator?: ((data: unknown) => Checked) | undefined;
  /** The shape of the result. @default "all" */
  resultMode?: Mode | undefined;
  /** How to read the body. @default by its content type */
  responseType?: Type | undefined;
  /** Throws the original error instead of returning it. @default false */
  throwOnError?: Throws | ThrowOnError | undefined;
}

/** The options may be left out unless the endpoint needs one. `exactOptionalPropertyTypes` applies to a tuple too. */
type Arguments<Input, Options> = Empty extends Input ? [options?: Options | undefined] : [options: Options];

type Payload<Checked, Data> = [Checked] extends [never] ? Data : Awaited<Checked>;

/** `api.get` refuses a method that is spelled out, but takes a `CallApiConfig`, whose `method` it overrules. */
type OneMethod<Fixed, Method> = string extends Fixed | Method ? unknown : { method?: never };

type RequiredKeys<Input> = {
  [Key in keyof Input]-?: Empty extends Pick<Input, Key> ? never : Key;
}[keyof Input];

type NeedsOf<Types extends ClientTypes, Fixed extends string, URL> = [URL] extends [URLs<Types, Fixed>]
  ? RequiredKeys<
      EndpointOf<
        Types,
        URL,
        string extends Fixed ? MethodOf<URL, string, Types["method"]> : Fixed,
        Empty
      >["input"]
    >
  : never;

/** Never matches. It names what a call without options lacks, where the error would only count arguments.
 * Three type parameters have no default, so that `api<Data, ErrorData>` can never mean this one. */
export interface MissingInput<out Types extends ClientTypes, in out Fixed extends string> {
  <URL extends string, _Unused, _Either, Needs = NeedsOf<Types, Fixed, URL>>(
    url: URL & NoInfer<{ "this call needs the option": Needs }>,
    ...rest: [Needs] extends [never] ? [never, never, never] : []
  ): never;
}

/** The first three type parameters have no default, so that `api<Data, ErrorData>` can never mean this one. */
export interface InferredCall<out Types extends ClientTypes, in out Fixed extends string> {
  <
    URL extends URLs<Types, Fixed>,
    Method extends HTTPMethod,
    const Added extends readonly PluginEntry[],
    const Listed extends readonly PluginEntry[] = never,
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
      Payload<Checked, Found[[Type] extends [ResponseType] ? "data" : "item"]>
    >,
  >(
    url: URL,
    ...options: Arguments<
      NoInfer<Found["input"]>,
      Choices<Types["plugin"], Added, Listed, Method, Own, Checked, Mode, Type, Throws> &
        NoInfer<
          Found["input"] &
            OneMethod<Fixed, Method> &
            CommonOptions<Types["builtIn"], Plugin, Data, Found["errorData"]>
        >
    >
  ): NoInfer<Promise<CallApiResult<Data, Found["errorData"], Mode, Throws>>>;
}

// With explicit type arguments nothing is inferred, so each shape of result needs a signature of its own.

/** `PluginsOption`, with the advice for a factory that was not called. */
type PluginEntries = readonly PluginEntry[] | Exclude<PluginsOption, readonly unknown[]>;

type ExplicitOptions<Types extends ClientTypes, Data, ErrorData> = InputOptions &
  CommonOptions<Types["builtIn"], Types["plugin"], Data, ErrorData> & {
    plugins?: PluginEntries | null | undefined;
    method?: HTTPMethod | null | undefined;
    schema?: RouteSchema | ((context: SchemaContext) => RouteSchema) | null | undefined;
    responseValidator?: ((data: unknown) => unknown) | undefined;
  };

/**
 * `Probe` keeps its default only when type arguments are given. Otherwise it is inferred from the URL, and the
 * signature asks for too many arguments. It then drops out quietly, and errors speak of `InferredCall` alone.
 * `_Tag` lets the compiler tell these signatures apart without comparing their parameters.
 */
interface Explicit<
  out Types extends ClientTypes,
  in out Fixed extends string,
  in out Format,
  in out Choice,
  in out Mode,
  in out Throws,
> {
  <Data = unknown, ErrorData = unknown, Probe = never, _Tag = Choice>(
    url: [Probe] extends [never] ? URLs<Types, Fixed> : Probe,
    ...options: [Probe] extends [never]
      ? Arguments<Choice, NoInfer<Choice & ExplicitOptions<Types, Formatted<Format, Data>, ErrorData>>>
      : [never, never]
  ): NoInfer<Promise<CallApiResult<Formatted<Format, Data>, ErrorData, Mode, Throws>>>;
}

/** One signature for a call that overrides the client's `throwOnError`, and one for a call that keeps it. */
type ByThrowing<
  Types extends ClientTypes,
  Fixed extends string,
  Format,
  Choice,
  Mode,
> = Types["throwOnError"] extends true
  ? Explicit<Types, Fixed, Format, Choice & { throwOnError: false | ThrowOnError }, Mode, false> &
      Explicit<Types, Fixed, Format, Choice & { throwOnError?: true | undefined }, Mode, true>
  : Explicit<Types, Fixed, Format, Choice & { throwOnError: true }, Mode, true> &
      Explicit<
        Types,
        Fixed,
        Format,
        Choice & { throwOnError?: boolean | ThrowOnError | undefined },
        Mode,
        false
      >;

type ByMode<Types extends ClientTypes, Fixed extends string, Format, Choice> = ByThrowing<
  Types,
  Fixed,
  Format,
  Choice & { resultMode: "onlyData" | "onlySuccess" },
  "onlyData"
> &
  ByThrowing<Types, Fixed, Format, Choice & { resultMode: "onlyResponse" | "fetchApi" }, "onlyResponse"> &
  ByThrowing<Types, Fixed, Format, Choice & { resultMode: "withoutResponse" }, "withoutResponse"> &
  ByThrowing<Types, Fixed, Format, Choice & { resultMode: "all" }, "all"> &
  ByThrowing<Types, Fixed, Format, Choice & { resultMode?: undefined }, Types["resultMode"]>;

/** Any one member of a union. */
type OneOf<Union> =
  Intersect<Union extends unknown ? () => Union : never> extends () => infer One ? One : never;

type ByPluginFormat<Types extends ClientTypes, Fixed extends string, Names, Name = OneOf<Names>> = [
  Names,
] extends [never]
  ? unknown
  : ByMode<
      Types,
      Fixed,
      FormatsOf<Types["plugin"]>[Name & keyof FormatsOf<Types["plugin"]>],
      { responseType: Name }
    > &
      ByPluginFormat<Types, Fixed, Exclude<Names, Name>>;

/** The options of a call's own plugins cannot be inferred here, so a call that has plugins may have any. */
interface OwnPlugins {
  plugins: PluginEntries;
  resultMode?: undefined;
  responseType?: ResponseType | undefined;
  [option: string]: unknown;
}

/** With a built-in `responseType`, `Data` is taken at its word. */
export type ExplicitCalls<Types extends ClientTypes, Fixed extends string> = ByPluginFormat<
  Types,
  Fixed,
  keyof FormatsOf<Types["plugin"]>
> &
  ByThrowing<Types, Fixed, undefined, OwnPlugins, Types["resultMode"]> &
  ByMode<Types, Fixed, undefined, { responseType?: ResponseType | undefined }>;
