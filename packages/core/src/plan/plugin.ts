import type { CallApiPlugin, DefinedPlugin, PluginDefinition, PluginsOption } from "../types/plugin";
import type { ClientSchema } from "../types/schema";
import type { Dictionary } from "./merge";

/** The `typeof` that each field may have. */
const FIELDS: Record<string, RegExp> = {
  id: /string/,
  name: /string/,
  defineExtraOptions: /function|undefined/,
  checkOptions: /function|undefined/,
  setup: /function|undefined/,
  hooks: /function|object|undefined/,
  middlewares: /function|object|undefined/,
  schema: /object|undefined/,
};

/** Middleware layers, innermost first. */
export const LAYERS: CallApiPlugin["layer"][] = ["network", "queue", "gate", "share", "cache", undefined];

function checkPlugin(plugin: CallApiPlugin): void {
  if (typeof plugin === "function") {
    throw new TypeError(`Plugin "${(plugin as () => void).name}" is a factory: call it`);
  }

  const check = (field: string, isValid: unknown) => {
    if (!isValid) throw new TypeError(`Plugin "${plugin?.id ?? plugin?.name}" has an invalid "${field}"`);
  };

  check("id", plugin?.id);
  check("layer", LAYERS.includes(plugin.layer));
  for (const [field, type] of Object.entries(FIELDS))
    check(field, type.test(typeof (plugin as unknown as Dictionary)[field]));
  for (const field of ["hooks", "middlewares"] as const) {
    for (const [name, value] of Object.entries(
      typeof plugin[field] === "object" ? { ...plugin[field] } : {},
    )) {
      check(
        `${field}.${name}`,
        [value].flat().every((each) => !each || typeof each === "function"),
      );
    }
  }
}

/**
 * Declares a plugin, checks its shape, and infers its options from `defineExtraOptions`.
 *
 * @example
 * const tenant = definePlugin({
 *   id: "tenant",
 *   name: "Tenant",
 *   defineExtraOptions: () => ({ tenant: "public" }),
 *   hooks: { onRequest: (ctx) => { ctx.request.headers["X-Tenant"] = ctx.options.tenant; } },
 * });
 */
export function definePlugin<
  Options = Record<never, never>,
  Context = unknown,
  const Schema extends ClientSchema | undefined = undefined,
  Input = Options,
>(plugin: PluginDefinition<Options, Context, Schema, Input>): DefinedPlugin<Options, Context, Schema, Input> {
  checkPlugin(plugin as CallApiPlugin);
  return plugin as DefinedPlugin<Options, Context, Schema, Input>;
}

/** One plugin for each id: a later one takes the place of an earlier one. */
export function uniquePlugins(plugins: readonly CallApiPlugin[]): CallApiPlugin[] {
  return [...new Map(plugins.map((plugin) => [plugin.id, plugin])).values()];
}

/** Applies a `plugins` option to the inherited list. */
export function resolvePlugins(
  basePlugins: CallApiPlugin[],
  option: PluginsOption | null = [],
): CallApiPlugin[] {
  const plugins =
    typeof option === "function"
      ? option({ basePlugins: [...basePlugins] })
      : option
        ? basePlugins.concat(option)
        : [];

  plugins.forEach(checkPlugin);
  return uniquePlugins(plugins);
}
