import type { CallInput } from "./call/call";
import { runCall } from "./call/pipeline";
import { type BaseConfig, createPlanner, type Plan } from "./plan/plan";
import { extend } from "./runtime/objects";
import type { CallApiClient, ClientFactory } from "./types/client";
import type { Config } from "./types/options";
import type { CallApiPlugin } from "./types/plugin";

/** What every client from a factory has without asking. */
export interface Preset<Plugin, Methods> {
  plugins: readonly Plugin[];
  /** More methods for the client. `current` gives its plugins, and its options unless they depend on the call. */
  methods?: (current: () => { plugins: readonly CallApiPlugin[]; options?: Config }) => Methods;
}

/** Gives the client the methods of these plugins in place of those in `added`, and returns their names. */
function setMethods(client: object, plugins: CallApiPlugin[], added: string[]): string[] {
  const methods = new Map<string, unknown>();

  for (const plugin of plugins) {
    for (const [name, method] of Object.entries(plugin.methods?.(client as CallApiClient) ?? {})) {
      // With `then`, a client would pass for a promise.
      if (methods.has(name) || name === "then" || (name in client && !added.includes(name)))
        throw new TypeError(`Plugin "${plugin.id}" cannot add the method "${name}": that name is taken`);
      methods.set(name, method);
    }
  }
  for (const name of added) Reflect.deleteProperty(client, name);
  Object.assign(client, Object.fromEntries(methods));
  return [...methods.keys()];
}

function createClient(createPreset: () => Preset<CallApiPlugin, unknown>, inherited: BaseConfig[]): unknown {
  const { plugins: builtIns, methods } = createPreset();
  const planOf = createPlanner(builtIns);
  let bases = inherited;
  let plan: Plan = planOf(bases);
  let added: string[] = [];

  const client = (input: CallInput, config?: Config) => runCall(plan, input, config ?? {});
  const isFixed = () => bases.every((base) => typeof base !== "function");

  function setBases(next: BaseConfig[]): void {
    const nextPlan = planOf(next);
    added = setMethods(client, nextPlan.set.plugins, added);
    bases = next;
    plan = nextPlan;
  }

  for (const name of ["get", "post", "put", "patch", "delete", "head"]) {
    const fixed = { method: name.toUpperCase() };
    Object.assign(client, {
      [name]: (input: CallInput, config?: Config) => client(input, extend(config, fixed)),
    });
  }
  Object.assign(
    client,
    methods?.(() => ({ plugins: plan.set.plugins, options: isFixed() ? plan.options : undefined })),
    {
      create: (more: BaseConfig = {}) => createClient(createPreset, [...bases, more]),
      use(plugin: CallApiPlugin) {
        const base = { plugins: [plugin] };
        setBases([...bases, base]);
        return () => setBases(bases.filter((each) => each !== base));
      },
    },
  );
  added = setMethods(client, plan.set.plugins, added);
  return client;
}

/**
 * Makes a `createFetchClient` whose clients have built-in plugins, which a `plugins` function cannot drop.
 * `createPreset` runs once for each client, derived ones included.
 */
export function createClientFactory<Plugin extends CallApiPlugin = never, Methods = unknown>(
  createPreset: () => Preset<Plugin, Methods>,
): ClientFactory<Plugin, Methods> {
  // The one place where the untyped client meets its inferred type.
  return ((base: BaseConfig = {}) => createClient(createPreset, [base])) as ClientFactory<Plugin, Methods>;
}

/**
 * Makes a client with no plugin but those that it is given.
 *
 * @example
 * const api = createFetchClient({ baseURL: "https://api.example.com", plugins: [retryPlugin()] });
 * const { data, error } = await api("/users/:id", { params: { id: 1 } });
 */
export const createFetchClient: ClientFactory<never, unknown> = /* @__PURE__ */ createClientFactory(() => ({
  plugins: [],
}));
