// All that can be worked out before a call. A plan is never changed, so any number of calls can share it.
import { hasAnyHook } from "./hooks";
import { checkOptions, compilePlugins, type PluginSet, type Plugins, withPlugins } from "./plugin-set";
import { pickRequest } from "./request";
import type { Level } from "./types/context";
import type { BaseConfigContext, Config } from "./types/options";
import type { CallApiPlugin, PluginsOption } from "./types/plugin";

export type BaseConfig = Config | ((context: BaseConfigContext) => Config);

export interface Plan {
  pluginSet: PluginSet;
  /** That of the built-ins and the plugins' defaults, then those of the clients. */
  levels: Level[];
  /** As the last of `levels` has them. */
  options: Config;
  baseConfig: Config;
  /** The clients' options that have hooks or a middleware. */
  configs: Config[];
  /** Those that the call lists, if this plan is for such a call. */
  callPlugins: Plugins;
  /** This plan itself, unless the call has plugins of its own or a client's config is a function. */
  forCall(initURL: string, config: Config): Plan;
}

const isSame = (a: Plugins, b: Plugins) =>
  a.length === b.length && a.every((plugin, index) => plugin === b[index]);

function complete(plan: Plan): Plan {
  if (plan.pluginSet.lack) throw new TypeError(plan.pluginSet.lack);
  return plan;
}

/** Makes the plans of one client. */
export function createPlanner(features: Plugins, builtIns: Plugins): (bases: BaseConfig[]) => Plan {
  const extraOptions = new WeakMap<CallApiPlugin, object>();
  /** Calls tend to have the plugins of the call before. */
  let recent: [key: Plugins, set: PluginSet] | undefined;

  function setOf(plugins: Plugins, named: Plugins): PluginSet {
    const key = [...named, ...plugins];
    if (!recent || !isSame(recent[0], key))
      recent = [key, compilePlugins(features, plugins, named, extraOptions)];
    return recent[1];
  }

  /** The plan for these configs, and for a call with this `plugins` option. */
  function createPlan(configs: Config[], forCall: Plan["forCall"], callOption?: PluginsOption | null): Plan {
    const named: CallApiPlugin[] = [];
    let listed: Plugins = [];
    let ofSchema: CallApiPlugin | undefined;

    /** Applies a `plugins` option, and returns those that it lists, as against those that it only passes on. */
    function apply(option: PluginsOption | null = []): Plugins {
      const before = listed;
      const isWhole = typeof option === "function" || !option;
      const given = [
        typeof option === "function" ? option({ basePlugins: [...before] }) : option || [],
      ].flat();

      named.push(...given);
      listed = withPlugins(isWhole ? [] : before, given);
      return isWhole ? listed.filter((plugin) => !before.includes(plugin)) : given;
    }

    const lists = configs.map((config) => {
      ofSchema = config?.schema === null ? undefined : (config?.schema?.["~plugin"] ?? ofSchema);
      return apply(config?.plugins);
    });
    const callPlugins = apply(callOption);
    const set = setOf(withPlugins(builtIns, ofSchema ? [...listed, ofSchema] : listed), named);
    let options = set.defaults;
    const levels: Level[] = [{ config: {}, plugins: builtIns, options }];

    for (const config of configs) {
      options = set.seams.merge(options, config);
      levels.push({ config, plugins: lists.shift() as Plugins, options });
    }
    checkOptions(set, options, set);
    return {
      pluginSet: set,
      levels,
      options,
      forCall,
      callPlugins,
      baseConfig: Object.assign({}, ...configs),
      configs: configs.filter((config) => config.fetchMiddleware || hasAnyHook(config)),
    };
  }

  return (bases) => {
    const objects = bases.filter((base) => typeof base !== "function");
    const isFixed = objects.length === bases.length;

    /** That of the latest call with a list of plugins. */
    let last: Plan | undefined;

    function forCall(initURL: string, options: Config): Plan {
      const { plugins } = options;
      if (isFixed && plugins === undefined) return plan;
      if (isFixed && Array.isArray(plugins) && last && isSame(last.callPlugins, plugins)) return last;

      const configs = bases.map((base) =>
        typeof base === "function" ? base({ initURL, options, request: pickRequest(options) }) : base,
      );
      const made = complete(createPlan(configs, forCall, plugins));
      if (Array.isArray(plugins)) last = made;
      return made;
    }

    // With a function among the bases no call runs on this plan, but making it refuses bad settings at once.
    const plan = createPlan(
      objects.filter((base) => isFixed || typeof base.plugins !== "function"),
      forCall,
    );
    return isFixed ? complete(plan) : plan;
  };
}
