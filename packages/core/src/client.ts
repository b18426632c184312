import { type Dictionary, extend } from "./merge";
import { runCall } from "./pipeline";
import { type BaseConfig, createPlanner, type Plan } from "./plan";
import type { Plugins } from "./plugin-set";
import type { CallInput } from "./seams";
import type { CallApiClient, ClientFactory } from "./types/client";
import type { Config } from "./types/options";
import type { CallApiPlugin } from "./types/plugin";

/** What every client from a factory has without asking. */
export interface Preset<Plugin, Methods> {
  /** The built-in plugins. */
  plugins: readonly Plugin[];
  /** More methods for the client. `current` gives its plugins, and its options unless they depend on the call. */
  methods?: (current: () => { plugins: readonly CallApiPlugin[]; options?: Config }) => Methods;
}

/** Gives the client the methods of these plugins in place of those in `added`, and returns the new ones. */
function setMethods(client: object, plugins: Plugins, added: object): object {
  const methods = {};

  for (const plugin of plugins) {
    const own = plugin.methods?.(client as CallApiClient) as object;
    for (const name in own) {
      // With `then`, a client would pass for a promise.
      if (name in methods || name === "then" || (name in client && !(name in added)))
        throw new TypeError(`Plugin "${plugin.id}" cannot add the method "${name}": that name is taken`);
    }
    Object.assign(methods, own);
  }
  for (const name in added) delete (client as Dictionary)[name];
  Object.assign(client, methods);
  return methods;
}

function createClient(
  features: Plugins,
  createPreset: () => Preset<CallApiPlugin, unknown>,
  inherited: BaseConfig[],
): unknown {
  const preset = createPreset();
  const planOf = createPlanner(features, preset.plugins);
  let bases: BaseConfig[];
  let plan: Plan;
  let added = {};

  const client = (input: CallInput, config?: Config): Promise<unknown> =>
    runCall(client as CallApiClient, plan, input, config ?? {});

  function setBases(next: BaseConfig[]): void {
    const nextPlan = planOf(next);
    added = setMethods(client, nextPlan.pluginSet.plugins, added);
    bases = next;
    plan = nextPlan;
  }

  for (const name of ["get", "post", "put", "patch", "delete", "head"]) {
    const fixed = { method: name.toUpperCase() };
    (client as object as Dictionary)[name] = (input: CallInput, config?: Config) =>
      client(input, extend(config, fixed));
  }
  Object.assign(
    client,
    preset.methods?.(() => ({
      plugins: plan.pluginSet.plugins,
      options: bases.some((base) => typeof base === "function") ? undefined : plan.options,
    })),
    {
      create: (more: BaseConfig = {}) => createClient(features, createPreset, [...bases, more]),
      use(plugin: CallApiPlugin) {
        const base = { plugins: [plugin] };
        setBases([...bases, base]);
        return () => setBases(bases.filter((each) => each !== base));
      },
    },
  );
  setBases(inherited);
  return client;
}

/**
 * Makes a `createFetchClient`. Its clients run `features`, which are not among `ctx.plugins` and must between them
 * fill the seams `url`, `encode` and `read`. `createPreset` runs once for each client, derived ones included.
 */
export function createFactory<Plugin extends CallApiPlugin = never, Methods = unknown>(
  features: readonly Omit<CallApiPlugin, "name">[],
  createPreset: () => Preset<Plugin, Methods> = () => ({ plugins: [] }),
): ClientFactory<Plugin, Methods> {
  // The one place where the untyped client meets its inferred type.
  return ((base: BaseConfig = {}) =>
    createClient(features as Plugins, createPreset, [base])) as ClientFactory<Plugin, Methods>;
}
