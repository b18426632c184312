import type { Dictionary } from "./merge";
import { LAYERS } from "./plugin-set";
import type { CallApiPlugin, DefinedPlugin, PluginDefinition } from "./types/plugin";
import type { ClientSchema } from "./types/schema";

/** The `typeof` that each optional field may have. */
const FIELDS: Record<string, string> = {
  defineExtraOptions: "function",
  checkOptions: "function",
  setup: "function",
  methods: "function",
  instrument: "function",
  hooks: "function or object",
  middlewares: "function or object",
  seams: "function or object",
  schema: "object",
  requires: "object",
  brings: "object",
  rank: "number",
};

const isHook = (value: unknown) => !value || typeof value === "function";

function checkPlugin(plugin: CallApiPlugin): void {
  if (typeof plugin === "function") {
    throw new TypeError(`Plugin "${(plugin as () => void).name}" is a factory: call it`);
  }

  const check = (field: string, isValid: unknown) => {
    if (!isValid) throw new TypeError(`Plugin "${plugin?.id ?? plugin?.name}" has an invalid "${field}"`);
  };

  check("id", plugin?.id && typeof plugin.id === "string");
  check("name", typeof plugin.name === "string");
  check("layer", LAYERS.includes(plugin.layer));
  for (const field in plugin) {
    const value = (plugin as unknown as Dictionary)[field];
    check(field, value === undefined || (FIELDS[field]?.includes?.(typeof value) ?? true));
    if ((field === "hooks" || field === "middlewares") && typeof value === "object") {
      for (const name in value) {
        const entry = (value as Dictionary)[name];
        if (!(Array.isArray(entry) ? entry.every(isHook) : isHook(entry))) check(`${field}.${name}`, false);
      }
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
  Methods = unknown,
>(
  plugin: PluginDefinition<Options, Context, Schema, Input, Methods>,
): DefinedPlugin<Options, Context, Schema, Input, Methods> {
  checkPlugin(plugin as CallApiPlugin);
  return plugin as DefinedPlugin<Options, Context, Schema, Input, Methods>;
}
