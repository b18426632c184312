// From a URL and a method to an Endpoint: what the call must be given, and what it gives back.
import type { InputOptions } from "./options";
import type { InputOf, OutputOf } from "./schema";

export type Empty = Record<never, never>;

export interface Endpoint<Input = unknown, Data = unknown, ErrorData = unknown, Item = Data> {
  /** What is known of each item, when a plugin reads the body as a series. */
  item: Item;
  input: Input;
  data: Data;
  errorData: ErrorData;
}

/** `Later` over `Earlier`, key by key. The usual cases skip the cost of `Omit`. */
export type Overlay<Earlier, Later> = [keyof Earlier & keyof Later] extends [never]
  ? Earlier & Later
  : Omit<Earlier, keyof Later> & Later;

export type Intersect<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

export type MethodName = "get" | "post" | "put" | "patch" | "delete" | "head" | "options";

/** The method that a call uses: the one given, else that of `@post/…`, else the client's. */
export type MethodOf<URL, Given extends string, Default extends string> = string extends Given
  ? URL extends `@${infer Method extends MethodName}/${string}`
    ? Method
    : Default
  : Lowercase<Given>;

export type PathOf<URL> = Before<URL extends `@${MethodName}/${infer Rest}` ? `/${Rest}` : URL, "?">;

// Parameters named in a path

type Before<Text, Stop extends string> = Text extends `${infer Head}${Stop}${string}` ? Head : Text;

type NameAt<Text> = Before<Before<Before<Before<Text, "/">, ".">, ":">, "-">;

type ColonNames<Path> = Path extends `${string}/:${infer Rest}` ? [NameAt<Rest>, ...ColonNames<Rest>] : [];

type BraceNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? [Name, ...BraceNames<Rest>]
  : [];

type ParamValue = string | number | bigint | boolean | Date;

type ParamsNamed<Names extends unknown[]> = Names extends []
  ? Pick<InputOptions, "params">
  : {
      /** Values for the parameters in the path, by name or in order. */
      params:
        | { [Name in Names[number] & string]: ParamValue }
        | Readonly<{ [Index in keyof Names]: ParamValue }>;
    };

type Named<Path> = ParamsNamed<[...ColonNames<Path>, ...BraceNames<Path>]>;

/** An absolute URL without `params` is a link, and is sent as it is. */
type PathParams<Path> = Path extends `http${"" | "s"}://${string}` ? Partial<Named<Path>> : Named<Path>;

// Routes with validators

type Prefixed<Routes, Prefix extends string> = {
  [Key in keyof Routes & string as Key extends `@${infer Method}/${infer Rest}`
    ? `@${Method}${Prefix extends `/${string}` ? "" : "/"}${Prefix}/${Rest}`
    : `${Prefix}${Key}`]: Routes[Key];
};

/** The routes of one `schema`, under the URLs that reach them. */
export type RoutesOf<Schema> = Schema extends { routes: infer Routes }
  ? Schema extends { config: { prefix: infer Prefix extends string } }
    ? Prefixed<Routes, Prefix>
    : Schema extends { config: { baseURL: infer BaseURL extends string } }
      ? Routes & Prefixed<Routes, BaseURL>
      : Routes
  : Empty;

type At<Table, Key> = Key extends keyof Table ? Table[Key] : Empty;

export type RouteKey<Path, Method extends string> = Path extends `/${string}`
  ? `@${Method}${Path}`
  : `@${Method}/${Path & string}`;

type Fallback<Routes> = Overlay<At<Routes, "@default">, At<Routes, "*">>;

type RouteAt<Routes, Path extends string, Method extends string> = Overlay<
  Overlay<Fallback<Routes>, At<Routes, Path>>,
  At<Routes, RouteKey<Path, Method>>
>;

type Validated<Route, Key extends keyof InputOptions> = Key extends keyof Route
  ? Key extends "headers" | "meta"
    ? { [Name in Key]?: Partial<InputOf<Route[Key]>> }
    : InputField<Key, InputOf<Route[Key]>>
  : Pick<InputOptions, Key>;

/** Required, unless the validator accepts what it sees when the option is left out. */
type InputField<Key extends string, Value> = undefined extends Value
  ? { [Name in Key]?: Value }
  : [Key, Empty] extends ["query", Value]
    ? { [Name in Key]?: Value }
    : { [Name in Key]: Value };

type RouteEndpoint<Route, Path> = Endpoint<
  ("params" extends keyof Route ? { params: InputOf<Route["params"]> } : PathParams<Path>) &
    ([keyof Route & ("body" | "query" | "headers" | "meta")] extends [never]
      ? Omit<InputOptions, "params">
      : Validated<Route, "body"> &
          Validated<Route, "query"> &
          Validated<Route, "headers"> &
          Validated<Route, "meta">),
  "data" extends keyof Route
    ? OutputOf<Route["data"]>
    : "response" extends keyof Route
      ? OutputOf<Route["response"]>
      : unknown,
  "errorData" extends keyof Route ? OutputOf<Route["errorData"]> : unknown
>;

export type EndpointOfRoutes<Routes, Path, Method extends string, Own> = Path extends string
  ? RouteEndpoint<Overlay<RouteAt<Routes, Path, Method>, Own>, Path>
  : RouteEndpoint<Overlay<Fallback<Routes>, Own>, "">;

/** The URLs that `api.post` and its like can take: plain routes, and that method's without their prefix. */
export type RouteURLs<Keys, Method extends string> = string extends Method
  ? Exclude<Keys, "*" | "@default"> | (Keys extends `@${MethodName}/${infer Rest}` ? `/${Rest}` : never)
  : Keys extends `@${infer Own extends MethodName}/${infer Rest}`
    ? Own extends Method
      ? `/${Rest}`
      : never
    : Exclude<Keys, "*" | "@default">;
