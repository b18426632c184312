import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { CallApiPlugin } from "./plugin";

/** Any Standard Schema, or a function that returns the value or throws. Its output replaces its input. */
export type Validator = StandardSchemaV1 | { check(value: unknown): unknown }["check"];

/** Validators for the parts of one call. */
export interface RouteSchema {
  /** The body of a success. */
  data?: Validator;
  /** Another name for `data`. */
  response?: Validator;
  /** The body of a response that is not 2xx. */
  errorData?: Validator;
  /** The request's body, before it is encoded. */
  body?: Validator;
  /** The `query` option. */
  query?: Validator;
  /** The path's parameters. */
  params?: Validator;
  /** The request's headers. */
  headers?: Validator;
  /** The request's method. */
  method?: Validator;
  /** The `meta` option. */
  meta?: Validator;
}

/** Keys are paths (`/users/:id`), paths with a method (`@post/users`), or `*` (also `@default`) for what lies under every route. */
export type Routes = Record<string, RouteSchema>;

/** How a table of routes applies. */
export interface SchemaConfig {
  /** Where these routes live. A URL that starts with it matches them too. */
  baseURL?: string;
  /** These routes apply only to URLs that start with it. It is replaced with `baseURL`, or removed. */
  prefix?: string;
  /** Refuses a URL that matches no route. @default false */
  strict?: boolean;
  /** Keeps the types, and runs no validator, or none for the keys that are `true`. @default false */
  disableRuntimeValidation?: boolean | { [Key in keyof RouteSchema]?: boolean };
}

/** The `schema` of a client or a plugin. */
export interface ClientSchema extends RouteSchema {
  /** Validators for each route. */
  routes?: Routes;
  /** How `routes` apply. */
  config?: SchemaConfig;
  /** Comes with the schema. `openAPISchema` brings its way of sending like this. */
  readonly "~plugin"?: CallApiPlugin;
}

/** What a call's `schema` gets if it is a function. What it returns replaces `currentRouteSchema`. */
export interface SchemaContext {
  /** The client's table of routes. */
  baseSchemaRoutes: Routes;
  /** The validators that would otherwise apply to this call. */
  currentRouteSchema: RouteSchema;
}

export type InputOf<Check> = Check extends { "~standard": { types?: { input: infer Input } | undefined } }
  ? Input
  : Check extends (value: infer Input) => unknown
    ? Input
    : unknown;

export type OutputOf<Check> = Check extends { "~standard": { types?: { output: infer Output } | undefined } }
  ? Output
  : Check extends (value: never) => infer Output
    ? Awaited<Output>
    : unknown;
