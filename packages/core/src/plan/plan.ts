import type { Level } from "../types/context";
import type { BaseConfigContext, Config } from "../types/options";
import type { CallApiPlugin, PluginsOption } from "../types/plugin";
import type { ClientSchema } from "../types/schema";
import { mergeOptions } from "./merge";
import { resolvePlugins, withPlugins } from "./plugin";
import {
  checkOptions,
  compilePlugins,
  hasAnyHook,
  isAddition,
  isDeclared,
  type PluginSet,
  withAdditions,
} from "./plugin-set";
import { pickRequest } from "./request-keys";
import { checkLevel } from "./settings";

export type BaseConfig = Config | ((context: BaseConfigContext) => Config);

/** All that can be worked out before a call. It is never changed, so any number of calls can share it. */
export interface Plan {
  set: PluginSet;
  /** That of the built-ins and the plugins' defaults, then those of the clients. */
  levels: Level[];
  baseConfig: Config;
  /** As the last level has them. */
  options: Config;
  /** The clients' options that have hooks or a middleware. */
  configs: Config[];
  schemas: ClientSchema[];
  /** Those that the call lists, if this plan is for such calls. */
  callPlugins: readonly CallApiPlugin[];
  /** This plan itself, unless the call has plugins of its own or a client's config is a function. */
  forCall(initURL: string, config: Config): Plan;
}

const NONE: readonly CallApiPlugin[] = [];

const isSame = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** The schemas that one config brings. */
export function schemasOf({ responseValidator, schema }: Config): ClientSchema[] {
  return [responseValidator && { data: responseValidator }, schema].filter((each) => !!each);
}

/** The plugins that a `plugins` option lists, as against those that it only passes on. */
function listedBy(
  option: PluginsOption | null | undefined,
  before: readonly CallApiPlugin[],
  after: readonly CallApiPlugin[],
): readonly CallApiPlugin[] {
  return Array.isArray(option) ? [...option] : after.filter((plugin) => !before.includes(plugin));
}

function checkRequirements(plan: Plan): Plan {
  const { plugins } = plan.set;

  for (const { id, requires } of plugins) {
    const missing = requires?.find((required) => !plugins.some((plugin) => plugin.id === required));
    if (missing) throw new TypeError(`Plugin "${id}" requires "${missing}", which is not among the plugins`);
  }
  return plan;
}

/** Makes the plans of one client. */
export function createPlanner(builtIns: readonly CallApiPlugin[]): (bases: BaseConfig[]) => Plan {
  const extraOptions = new WeakMap<CallApiPlugin, object>();
  /** Calls tend to have the plugins of the call before. */
  let recent: PluginSet | undefined;

  function setOf(listed: readonly CallApiPlugin[], schemas: ClientSchema[]): PluginSet {
    const plugins = withPlugins(builtIns, listed);
    for (const { "~plugin": plugin } of schemas)
      if (plugin && !plugins.some(({ id }) => id === plugin.id)) plugins.push(plugin);

    if (!recent || !isSame(recent.plugins, plugins)) recent = compilePlugins(plugins, extraOptions);
    return recent;
  }

  /** The plan for these configs, and for a call with this `plugins` option. */
  function createPlan(
    configs: Config[],
    option: PluginsOption | null | undefined,
    forCall: Plan["forCall"],
  ): Plan {
    const lists = [builtIns];
    let listed = NONE;
    let own: ClientSchema[] = [];

    for (const config of configs) {
      const before = listed;
      checkLevel(config);
      listed = resolvePlugins(listed, config.plugins, recent?.plugins);
      lists.push(listedBy(config.plugins, before, listed));
      if (config.schema === null) own = [];
      if (config.schema || config.responseValidator) own.push(...schemasOf(config));
    }

    const all = resolvePlugins(listed, option, recent?.plugins);
    const set = setOf(all, own);
    let options = set.defaults;
    const levels = lists.map((plugins, index) => {
      const config = configs[index - 1] ?? {};
      if (index) options = mergeOptions(options, config);
      return { config, plugins, options };
    });

    checkOptions(set, options, { isDeclared: (name, besides) => isDeclared(set.declared, name, besides) });
    return {
      set,
      levels,
      options,
      forCall,
      callPlugins: listedBy(option, listed, all),
      baseConfig: Object.assign({}, ...configs),
      configs: configs.filter((config) => config.fetchMiddleware || hasAnyHook(config)),
      schemas: configs.some(({ schema }) => schema === null) ? own : [...set.schemas, ...own],
    };
  }

  return (bases) => {
    const objects = bases.filter((base) => typeof base !== "function");
    const isFixed = objects.length === bases.length;
    let latest: Plan | undefined;

    function forCall(initURL: string, config: Config): Plan {
      const { plugins } = config;
      if (isFixed && plugins === undefined) return plan;
      if (isFixed && Array.isArray(plugins)) {
        if (latest && isSame(latest.callPlugins, plugins)) return latest;
        const callPlugins = resolvePlugins(NONE, plugins) as CallApiPlugin[];
        const isSimple = callPlugins.every((plugin) => isAddition(plan.set, plugin));
        latest = checkRequirements(
          isSimple
            ? { ...plan, callPlugins, set: withAdditions(plan.set, callPlugins) }
            : createPlan(objects, plugins, forCall),
        );
        return latest;
      }

      const configs = bases.map((base) =>
        typeof base === "function" ? base({ initURL, options: config, request: pickRequest(config) }) : base,
      );
      return checkRequirements(createPlan(configs, plugins, forCall));
    }

    // With a function among the bases no call runs on this plan, but making it refuses bad settings at once.
    const plan = createPlan(
      isFixed ? objects : objects.filter((base) => typeof base.plugins !== "function"),
      undefined,
      forCall,
    );
    return isFixed ? checkRequirements(plan) : plan;
  };
}
