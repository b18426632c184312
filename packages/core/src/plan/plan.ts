import { hasAnyHook } from "../call/hooks";
import type { Hooks, Level, Middlewares, RequestContext } from "../types/context";
import type { Config } from "../types/options";
import type { CallApiPlugin, PluginsOption } from "../types/plugin";
import type { ClientSchema, Validator } from "../types/schema";
import { mergeOptions } from "./merge";
import { LAYERS, resolvePlugins, uniquePlugins } from "./plugin";
import { checkLevel, checkNumbers } from "./settings";

/** A plugin may give its hooks and middleware as a function of the call. */
export type PerCall<Value> = Value | ((context: RequestContext) => Value | void | Promise<Value | void>);

/** All that can be worked out before a call, so that it is done once for a client. */
export interface Plan {
  plugins: CallApiPlugin[];
  baseConfig: Config;
  /** Those of the clients. */
  levels: Level[];
  /** Those that the call lists, if this plan is for one call. */
  callPlugins: readonly CallApiPlugin[];
  /** The plugins' defaults under the client's options. */
  options: Config;
  /** The options that plugins gave defaults for, each with its plugin's id. */
  declared: { option: string; id: string }[];
  optionSchemas: { schema: Validator; id: string }[];
  checks: NonNullable<CallApiPlugin["checkOptions"]>[];
  setups: NonNullable<CallApiPlugin["setup"]>[];
  /** In the order they run. */
  hooks: PerCall<Hooks>[];
  /** Innermost first. */
  middlewares: PerCall<Middlewares>[];
  schemas: ClientSchema[];
}

/** What outlives a client's plans. */
export interface PlanSource {
  builtIns: readonly CallApiPlugin[];
  /** Holds each `defineExtraOptions` to one run for a client. */
  extraOptions: WeakMap<CallApiPlugin, object>;
}

const NUMBERS = ["timeout", "totalTimeout", "maxResponseSize"] as const;

const checkCoreOptions = (options: Config) => checkNumbers(options, NUMBERS);

const pluck = <Item, Key extends keyof Item>(items: Item[], key: Key) =>
  items.flatMap((item) => item[key] ?? []) as NonNullable<Item[Key]>[];

export function isDeclared(declared: Plan["declared"], name: string, besides?: string): boolean {
  return declared.some(({ option, id }) => option === name && id !== besides);
}

/** The schemas that one config brings. */
export function schemasOf({ responseValidator, schema }: Config): ClientSchema[] {
  return [responseValidator && { data: responseValidator }, schema].filter((each) => !!each);
}

export function createPlan(
  { builtIns, extraOptions }: PlanSource,
  configs: Config[],
  callPlugins?: PluginsOption | null,
): Plan {
  configs.forEach(checkLevel);

  const schemas = configs.reduce<ClientSchema[]>(
    (inherited, config) => (config.schema === null ? [] : inherited).concat(schemasOf(config)),
    [],
  );
  let listed: CallApiPlugin[] = [];
  const added = [...configs.map((config) => config.plugins), callPlugins].map((option) => {
    const inherited = listed;
    listed = resolvePlugins(inherited, option);
    return Array.isArray(option) ? option : listed.filter((plugin) => !inherited.includes(plugin));
  });
  const plugins = uniquePlugins([...builtIns, ...listed, ...pluck(schemas, "~plugin")]);
  const defaults: Config[] = [];
  const declared: Plan["declared"] = [];
  const optionSchemas: Plan["optionSchemas"] = [];

  for (const plugin of plugins) {
    const extra: object = extraOptions.get(plugin) ?? plugin.defineExtraOptions?.() ?? {};
    extraOptions.set(plugin, extra);
    if ("~standard" in extra) optionSchemas.push({ schema: extra as Validator, id: plugin.id });
    else {
      defaults.push(extra);
      for (const option in extra) declared.push({ option, id: plugin.id });
    }
  }

  let options = defaults.reduce(mergeOptions, {});
  const levels = configs.map((config, index) => {
    options = mergeOptions(options, config);
    return { config, options, plugins: added[index] as CallApiPlugin[] };
  });
  const checks = [checkCoreOptions, ...pluck(plugins, "checkOptions")];
  for (const check of checks)
    check(options, { isDeclared: (option, besides) => isDeclared(declared, option, besides) });

  const layered = LAYERS.flatMap((layer) => plugins.filter((plugin) => plugin.layer === layer));
  return {
    plugins,
    levels,
    callPlugins: added.at(-1) as CallApiPlugin[],
    baseConfig: Object.assign({}, ...configs),
    options,
    declared,
    optionSchemas,
    checks,
    setups: pluck(plugins, "setup"),
    hooks: [...pluck(plugins, "hooks"), ...configs.filter(hasAnyHook)],
    middlewares: [...pluck(layered, "middlewares"), ...configs.filter((config) => config.fetchMiddleware)],
    schemas: [...(configs.some(({ schema }) => schema === null) ? [] : pluck(plugins, "schema")), ...schemas],
  };
}
