// The options that a client or a call accepts, given its plugins.

import type { ErrorContext, Hooks, Middlewares } from "./context";
import type { Overlay } from "./endpoint";
import type { Clearable, Config, RegisteredOptions, SharedOptions } from "./options";
import type { CallApiPlugin, DefinedPlugin, PluginTypes, ResponseFormat } from "./plugin";
import type { BodyFormats, ResponseType } from "./result";
import type { CacheMode } from "./web";

export type ThrowOnError = (context: ErrorContext) => boolean;

/** The union of plugins after a `plugins` option, which is an array (`Added`) or returns one (`Listed`). */
export type PluginsGiven<Inherited, Added extends readonly unknown[], Listed extends readonly unknown[]> = [
  Listed,
] extends [never]
  ? Inherited | Added[number]
  : Listed[number];

/** Beside a plain `CallApiPlugin`, the other elements of an array would lose their own types. */
export type BasePlugin<Plugin> = Plugin extends unknown
  ? CallApiPlugin extends Plugin
    ? DefinedPlugin<Record<never, never>, unknown, undefined, Record<never, never>>
    : Plugin
  : never;

/** An option that is a plain object merges by key, so any part of it may be given. */
type Mergeable<Value> = Value extends Record<string, unknown> ? Clearable<Value> : Value;

type PluginInput<Options> = {
  [Key in keyof Options as Key extends `~${string}` ? never : Key]?:
    | Mergeable<Options[Key]>
    | null
    | undefined;
};

/** A call's options, with or without a plugin's own. `Config` stands alone for a plugin whose options are generic. */
export type ConfigWith<Options> = Config | Overlay<Config, PluginInput<Options>>;

interface CoreInput extends Clearable<SharedOptions> {
  /** fetch's cache mode. */
  cache?: CacheMode | null | undefined;
}

/** A listed plugin may take over the name of a built-in's option, or of `cache`. */
type Settings<BuiltIn, Plugin> = Overlay<
  CoreInput & Clearable<PluginTypes<BuiltIn, "input">> & Clearable<RegisteredOptions>,
  PluginInput<PluginTypes<Plugin, "input">>
>;

type Resolved<BuiltIn, Plugin> = Overlay<PluginTypes<BuiltIn, "options">, PluginTypes<Plugin, "options">>;

/** Every option whose type depends on neither the URL nor another option. */
export type CommonOptions<BuiltIn, Plugin, Data, ErrorData> = Settings<BuiltIn, Plugin> &
  Middlewares<Resolved<BuiltIn, Plugin>, PluginTypes<Plugin, "context">> &
  Hooks<Resolved<BuiltIn, Plugin>, PluginTypes<Plugin, "context">, Data, ErrorData>;

/** The response types that plugins add, by name. */
export type FormatsOf<Plugin> =
  PluginTypes<Plugin, "options"> extends infer Options
    ? "~responseTypes" extends keyof Options
      ? NonNullable<Options["~responseTypes"]>
      : unknown
    : never;

export type ResponseTypeOf<Plugin> = ResponseType | (keyof FormatsOf<Plugin> & string);

/** What `data` holds, when the body is read as `Type` and the caller or a schema says that it is a `Payload`. */
export type DataOf<Plugin, Type, Payload> = Type extends "json"
  ? Payload
  : Type extends keyof BodyFormats
    ? Payload extends BodyFormats[Type]
      ? Payload
      : BodyFormats[Type]
    : Formatted<FormatsOf<Plugin>[Type & keyof FormatsOf<Plugin>], Payload>;

/** Applies a plugin's `ResponseFormat`, if `Format` is one. */
export type Formatted<Format, Payload> = Format extends ResponseFormat
  ? (Format & { payload: Payload })["data"]
  : Payload;
