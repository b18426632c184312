import type { CallInput } from "./call/call";
import { runCall } from "./call/pipeline";
import { pickRequest } from "./call/request";
import { createPlan, type Plan, type PlanSource } from "./plan/plan";
import { extend } from "./runtime/objects";
import type { ClientFactory } from "./types/client";
import type { RequestContext } from "./types/context";
import type { BaseConfigContext, Config } from "./types/options";
import type { CallApiPlugin } from "./types/plugin";

type BaseConfig = Config | ((context: BaseConfigContext) => Config);

/** What every client from a factory has without asking. */
export interface Preset<Plugin, Methods> {
  plugins: readonly Plugin[];
  /** More methods for the client. `current` gives its plugins, and its options unless they depend on the call. */
  methods?: (current: () => { plugins: readonly CallApiPlugin[]; options?: Config }) => Methods;
}

function createClient(createPreset: () => Preset<CallApiPlugin, unknown>, inherited: BaseConfig[]): unknown {
  const { plugins: builtIns, methods } = createPreset();
  const source: PlanSource = { builtIns, extraOptions: new WeakMap() };
  let bases: BaseConfig[];
  let plan: Plan;
  let isFixed: boolean;

  const setBases = (next: BaseConfig[]) => {
    const objects = next.filter((base) => typeof base !== "function");
    isFixed = objects.length === next.length;
    // With a function among the bases this plan is never used, but making it refuses bad settings at once.
    plan = createPlan(
      source,
      isFixed ? objects : objects.filter((base) => typeof base.plugins !== "function"),
    );
    bases = next;
  };

  const planFor = ({ config, options: { initURL } }: RequestContext): Plan => {
    if (isFixed && config.plugins === undefined) return plan;

    const configs = bases.map((base) =>
      typeof base === "function" ? base({ initURL, options: config, request: pickRequest(config) }) : base,
    );
    return createPlan(source, configs, config.plugins);
  };

  const client = (input: CallInput, config?: Config) => runCall(planFor, input, config ?? {});
  setBases(inherited);

  for (const method of ["get", "post", "put", "patch", "delete", "head"]) {
    Object.assign(client, {
      [method]: (input: CallInput, config?: Config) =>
        client(input, extend(config, { method: method.toUpperCase() })),
    });
  }

  return Object.assign(
    client,
    methods?.(() => ({ plugins: plan.plugins, options: isFixed ? plan.options : undefined })),
    {
      create: (more: BaseConfig = {}) => createClient(createPreset, [...bases, more]),
      use(plugin: CallApiPlugin) {
        const added = { plugins: [plugin] };
        setBases([...bases, added]);
        return () => setBases(bases.filter((base) => base !== added));
      },
    },
  );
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
