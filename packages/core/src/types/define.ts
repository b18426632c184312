// The forms of `definePlugin` that take type arguments.
import type { DefinedPlugin, PluginDefinition } from "./plugin";
import type { ClientSchema } from "./schema";

/** What `definePlugin<Options, Context>()` returns. It infers the rest of a plugin's types. */
export type DefinePlugin<Options, Context> = <
  const Schema extends ClientSchema | undefined = undefined,
  Input = Options,
  Methods = unknown,
  Given = Input,
>(
  plugin: PluginDefinition<Options, Context, Schema, Input, Methods, Given>,
) => DefinedPlugin<Options, Context, Schema, Input, Methods>;

/** Methods whose names and types are not known. */
// biome-ignore lint/suspicious/noExplicitAny: no other type can be called under `noUncheckedIndexedAccess`
export type UncheckedMethods = Record<string, any>;

/**
 * A definition that has methods. `Probe` is `never` only when one to four type arguments are given. Otherwise it is
 * inferred from the id, or is the fifth, and the signature drops out by asking for one more argument.
 */
export type UncheckedDefinition<Definition, Probe> = [Probe] extends [never]
  ? Definition & { methods: unknown }
  : { id: Probe };
