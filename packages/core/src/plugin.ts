import type { Dictionary } from "./merge";
import { LAYERS } from "./plugin-set";
import type { CallApiPlugin, DefinedPlugin, DefinePlugin, PluginDefinition } from "./types/plugin";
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

/** Throws a `TypeError` that names the first field of a plugin that is malformed. */
export function checkPlugin(plugin: CallApiPlugin): void {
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
 * Declares a plugin with these `Options`, and these fields of the `Context`. Its methods and routes are inferred,
 * which takes a second call: TypeScript infers all of one call's type arguments or none.
 *
 * @example
 * const tenant = definePlugin<{ tenant?: string }>()({
 *   id: "tenant",
 *   name: "Tenant",
 *   methods: (client) => ({ visit: (tenant: string) => client("/home", { tenant }) }),
 * });
 */
export function definePlugin<Options = Record<never, never>, Context = unknown>(): DefinePlugin<
  Options,
  Context
>;
/**
 * Declares a plugin, checks its shape, and infers its options from `defineExtraOptions`. Beside a type argument its
 * methods and routes cannot be inferred: write `definePlugin<Options>()({ … })` for that.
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
  // Typing the `client` of `methods` settles this one, and leaves `Input` open for a later `defineExtraOptions`.
  Given = Input,
>(
  plugin: PluginDefinition<Options, Context, Schema, Input, Methods, Given>,
): DefinedPlugin<Options, Context, Schema, Input, Methods>;
export function definePlugin(...given: unknown[]): unknown {
  // Counted, since `undefined` is a malformed plugin.
  if (given.length === 0) return definePlugin;

  checkPlugin(given[0] as CallApiPlugin);
  return given[0];
}
