// Which URLs a client offers, and which Endpoint one of them leads to: by its routes, or by its OpenAPI paths.
import type { ClientTypes } from "./client";
import type {
  Endpoint,
  EndpointOfRoutes,
  Intersect,
  MethodName,
  PathOf,
  RouteKey,
  RoutesOf,
  RouteURLs,
} from "./endpoint";
import type { EndpointOfPaths } from "./openapi";
import type { OutputOf } from "./schema";

type SchemaOf<Plugin> = Plugin extends { schema?: infer Schema } ? Schema : never;

/** Leaves out the schema of a plugin that is typed only as `CallApiPlugin`, whose routes are not known. */
type Known<Schema> = Schema extends { routes: infer Routes }
  ? string extends keyof Routes
    ? never
    : Schema
  : never;

type SchemasOf<Types extends ClientTypes> = Known<Types["schema"] | SchemaOf<Types["plugin"]>>;

type RouteTable<Types extends ClientTypes> = Intersect<RoutesOf<SchemasOf<Types>>>;

type IsStrict<Types extends ClientTypes> = [
  Extract<Types["schema"] | SchemasOf<Types>, { config: { strict: true } }>,
] extends [never]
  ? false
  : true;

type OpenAPIPaths<Schema> = Schema extends unknown
  ? "~paths" extends keyof Schema
    ? NonNullable<Schema["~paths"]>
    : never
  : never;

type AnyURL = (string & {}) | URL | Request;

/** `Method` is `string` where the call may choose it. */
export type URLs<Types extends ClientTypes, Method extends string> = [OpenAPIPaths<Types["schema"]>] extends [
  never,
]
  ? RouteURLs<keyof RouteTable<Types>, Method> | (IsStrict<Types> extends true ? never : AnyURL)
  : keyof OpenAPIPaths<Types["schema"]> | (string extends Method ? `@${MethodName}/${string}` : never);

/** `Own` are the validators given on the call itself. */
export type EndpointOf<Types extends ClientTypes, URL, Method extends string, Own> = [
  OpenAPIPaths<Types["schema"]>,
] extends [never]
  ? [IsStrict<Types>, IsRoute<RouteTable<Types>, PathOf<URL>, Method>] extends [true, false]
    ? Endpoint<{ "no route has this path and the method": Uppercase<Method> }>
    : EndpointOfRoutes<RouteTable<Types>, PathOf<URL>, Method, Own>
  : WithOwnData<
      EndpointOfPaths<OpenAPIPaths<Types["schema"]>, PathOf<URL>, Method, SuppliesHeaders<Types>>,
      Own
    >;

type SuppliesHeaders<Types extends ClientTypes> = [Extract<Types["schema"], { "~headers": true }>] extends [
  never,
]
  ? false
  : true;

type IsRoute<Routes, Path, Method extends string> = Path extends keyof Routes
  ? true
  : RouteKey<Path, Method> extends keyof Routes
    ? true
    : false;

type WithOwnData<Found extends Endpoint, Own> = "data" extends keyof Own
  ? Endpoint<Found["input"], OutputOf<Own["data"]>, Found["errorData"]>
  : Found;
