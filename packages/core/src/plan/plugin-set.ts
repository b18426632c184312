import type { Hooks, Middlewares, RequestContext } from "../types/context";
import type { Config } from "../types/options";
import type { CallApiPlugin } from "../types/plugin";
import type { ClientSchema, Validator } from "../types/schema";
import { mergeOptions } from "./merge";
import { LAYERS } from "./plugin";

/** Something that a plugin brings, with that plugin's id. Without an id, it comes from the options. */
export interface Sourced<Value> {
  id: string | undefined;
  value: Value;
}

/** A plugin may give its hooks and middleware as a function of the call. */
export type PerCall<Value> = Value | ((context: RequestContext) => Value | void | Promise<Value | void>);

/** All that follows from a list of plugins alone, sorted by when it is needed. */
export interface PluginSet {
  /** One for each id, in order. */
  plugins: CallApiPlugin[];
  defaults: Config;
  /** The names of the options that have defaults. */
  declared: Sourced<string>[];
  optionSchemas: Sourced<Validator>[];
  checks: Sourced<NonNullable<CallApiPlugin["checkOptions"]>>[];
  setups: Sourced<NonNullable<CallApiPlugin["setup"]>>[];
  hooks: Sourced<PerCall<Hooks>>[];
  /** Innermost first. */
  middlewares: Sourced<PerCall<Middlewares>>[];
  schemas: ClientSchema[];
}

/** The name of every hook starts with `on`. */
export function hasAnyHook(config: object): boolean {
  for (const key in config) if (key.startsWith("on")) return true;
  return false;
}

export function isDeclared(declared: PluginSet["declared"], option: string, besides?: string): boolean {
  return declared.some(({ id, value }) => value === option && id !== besides);
}

function pluck<Key extends keyof CallApiPlugin>(
  plugins: CallApiPlugin[],
  key: Key,
): Sourced<NonNullable<CallApiPlugin[Key]>>[] {
  const found = [];
  for (const plugin of plugins) {
    const value = plugin[key];
    if (value) found.push({ id: plugin.id, value });
  }
  return found;
}

/** `extraOptions` holds each `defineExtraOptions` to one run for a client. */
export function compilePlugins(
  plugins: CallApiPlugin[],
  extraOptions: WeakMap<CallApiPlugin, object>,
): PluginSet {
  const declared: PluginSet["declared"] = [];
  const optionSchemas: PluginSet["optionSchemas"] = [];
  let defaults: Config = {};
  const all = [...plugins];

  // The loop also visits what it adds.
  for (const { brings = [] } of all)
    for (const brought of brings) if (!all.some(({ id }) => id === brought.id)) all.push(brought);

  let running = all;
  for (const plugin of all) {
    const { id, instrument } = plugin;
    if (instrument) running = running.map((each) => (each.id === id ? each : instrument(each)));
    if (!plugin.defineExtraOptions) continue;

    const extra: object = extraOptions.get(plugin) ?? plugin.defineExtraOptions() ?? {};
    extraOptions.set(plugin, extra);
    if ("~standard" in extra) {
      optionSchemas.push({ id, value: extra as Validator });
    } else {
      defaults = mergeOptions(defaults, extra);
      for (const value in extra) declared.push({ id, value });
    }
  }

  const layered = running
    .filter(({ middlewares }) => middlewares)
    .sort((a, b) => LAYERS.indexOf(a.layer) - LAYERS.indexOf(b.layer) || (a.rank ?? 0) - (b.rank ?? 0));
  return {
    plugins,
    defaults,
    declared,
    optionSchemas,
    checks: pluck(running, "checkOptions"),
    setups: pluck(running, "setup"),
    hooks: pluck(running, "hooks"),
    middlewares: pluck(layered, "middlewares"),
    schemas: pluck(running, "schema").map(({ value }) => value),
  };
}

/** Has each plugin refuse bad options. */
export function checkOptions(
  { checks }: PluginSet,
  options: Config,
  context: Pick<RequestContext, "isDeclared">,
): void {
  // The list of plugins is core's to check.
  if (Object.keys(options).some((key) => key !== "plugins"))
    for (const { value: check } of checks) check(options, context);
}

/** Whether a plugin can be put after those of a set without changing their options or their places. */
export function isAddition(
  { plugins }: PluginSet,
  { id, defineExtraOptions, checkOptions, schema, instrument, layer, rank, brings }: CallApiPlugin,
): boolean {
  return !(
    defineExtraOptions ||
    checkOptions ||
    schema ||
    instrument ||
    layer ||
    rank ||
    brings ||
    plugins.some((each) => each.id === id || each.instrument || (!each.layer && each.rank))
  );
}

/** The set with such plugins added. */
export function withAdditions(set: PluginSet, added: CallApiPlugin[]): PluginSet {
  return {
    ...set,
    plugins: [...set.plugins, ...added],
    setups: [...set.setups, ...pluck(added, "setup")],
    hooks: [...set.hooks, ...pluck(added, "hooks")],
    middlewares: [...set.middlewares, ...pluck(added, "middlewares")],
  };
}
