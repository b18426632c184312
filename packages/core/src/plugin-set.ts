// All that follows from a list of plugins alone.
import { mergeOptions } from "./merge";
import { composeSeams, type Seams } from "./seams";
import type { RequestContext } from "./types/context";
import type { Config } from "./types/options";
import type { CallApiPlugin } from "./types/plugin";
import type { Validator } from "./types/schema";

export type Plugins = readonly CallApiPlugin[];

/** Something that a plugin gives, with that plugin's id. Without an id, it comes from the options. */
export interface Sourced<Value> {
  id?: string | undefined;
  part: Value;
}

type Given<Key extends keyof CallApiPlugin> = Sourced<NonNullable<CallApiPlugin[Key]>>[];

export interface PluginSet {
  /** The built-in and the listed ones: one for each id, in order. */
  plugins: Plugins;
  seams: Seams;
  defaults: Config;
  isDeclared: RequestContext["isDeclared"];
  /** Why no call can run on this list, if none can. */
  lack: string | undefined;
  checkOptions: Given<"checkOptions">;
  setup: Given<"setup">;
  hooks: Given<"hooks">;
  /** Innermost first. */
  middlewares: Given<"middlewares">;
}

/** Middleware layers, innermost first. */
export const LAYERS: CallApiPlugin["layer"][] = [
  "sign",
  "network",
  "queue",
  "gate",
  "share",
  "cache",
  undefined,
];

function pluck<Key extends keyof CallApiPlugin>(plugins: Plugins, key: Key): Given<Key> {
  return plugins
    .filter((plugin) => plugin[key])
    .map((plugin) => ({ id: plugin.id, part: plugin[key] })) as Given<Key>;
}

/** `list` and then `added`, with one plugin for each id: a later one takes the place of an earlier one. */
export function withPlugins(list: Plugins, added: Plugins): CallApiPlugin[] {
  const plugins = [...list];

  for (const plugin of added) {
    const index = plugins.findIndex((each) => each?.id === plugin?.id);
    plugins[index < 0 ? plugins.length : index] = plugin;
  }
  return plugins;
}

/** `extraOptions` holds each `defineExtraOptions` to one run for a client. */
export function compilePlugins(
  features: Plugins,
  plugins: Plugins,
  named: Plugins,
  extraOptions: WeakMap<CallApiPlugin, object>,
): PluginSet {
  const all = withPlugins(features, plugins);
  const declared: Sourced<string>[] = [];
  const optionSchemas: { id: string; value: Validator }[] = [];
  let running = all;
  let defaults: Config = {};
  let lack: string | undefined;

  // The loop also visits what it adds.
  for (const plugin of all)
    for (const brought of plugin?.brings ?? [])
      if (!all.some((each) => each?.id === brought.id)) all.push(brought);

  // First, so that a feature can refuse a malformed plugin before anything else fails on it.
  const seams = composeSeams({ plugins: all, named, optionSchemas });

  for (const plugin of all) {
    const { id, instrument, requires } = plugin;
    const missing = requires?.find((required) => !all.some((each) => each.id === required));
    const extra = (extraOptions.get(plugin) ?? plugin.defineExtraOptions?.()) as object | undefined;

    if (missing) lack ??= `Plugin "${id}" requires "${missing}", which is not among the plugins`;
    if (instrument)
      running = running.map((each) => (each.id === id || features.includes(each) ? each : instrument(each)));
    if (!extra) continue;

    extraOptions.set(plugin, extra);
    if ("~standard" in extra) {
      optionSchemas.push({ id, value: extra as Validator });
    } else {
      defaults = mergeOptions(defaults, extra);
      for (const part in extra) declared.push({ id, part });
    }
  }

  const layered = [...running].sort(
    (a, b) => LAYERS.indexOf(a.layer) - LAYERS.indexOf(b.layer) || (a.rank ?? 0) - (b.rank ?? 0),
  );
  return {
    plugins,
    seams,
    defaults,
    lack,
    isDeclared: (option, besides) => declared.some(({ id, part }) => part === option && id !== besides),
    checkOptions: pluck(running, "checkOptions"),
    setup: pluck(running, "setup"),
    hooks: pluck(running, "hooks"),
    middlewares: pluck(layered, "middlewares"),
  };
}

/** Has each plugin refuse bad options. */
export function checkOptions(
  set: PluginSet,
  options: Config,
  context: Pick<RequestContext, "isDeclared">,
): void {
  if (Object.keys(options).some((key) => key !== "plugins"))
    for (const { part: check } of set.checkOptions) check(options, context);
}
