// What happens once for a call: its options are merged, and each plugin's `setup` runs.
import { type Call, type Context, snapshot } from "./call";
import { runAs } from "./hooks";
import { type Dictionary, mergeOptions } from "./merge";
import { checkOptions, type PluginSet } from "./plugin-set";
import { copyRequest, draftURL, METHOD_PREFIX, pickRequest } from "./request";
import { inTurn, type Pending } from "./steps";
import type { CallRequest } from "./types/context";
import type { ResolvedOptions } from "./types/options";
import type { SetupResult } from "./types/plugin";

/** Points the call at a URL as the user wrote it, which may start with a method. */
function aim({ options, request, config }: Context, initURL: string): void {
  const method = !config.method && METHOD_PREFIX.exec(initURL)?.[1];

  options.initURL = options.fullURL = request.url = initURL;
  request.method = (method || request.method).toUpperCase();
}

/** Merges a call's options over its client's, and makes the request that they describe. */
export function mergeCallOptions(call: Call): void {
  const { context } = call;
  const { config, request } = context;

  try {
    call.plan = call.plan.forCall(request.url, config);
    context.options = call.plan.pluginSet.seams.merge(call.plan.options, config, [
      call.input,
    ]) as ResolvedOptions;
  } catch (thrown) {
    // The failure is still reported as the client and the call have asked.
    context.options = {
      ...call.plan.options,
      ...config,
      initURL: request.url,
      fullURL: request.url,
      meta: {},
    } as ResolvedOptions;
    throw thrown;
  }

  const { pluginSet, levels, baseConfig, callPlugins } = call.plan;
  const { options } = context;
  options.meta ??= {};
  context.baseConfig = baseConfig;
  context.plugins = pluginSet.plugins;
  context.levels = [...levels, { config, plugins: callPlugins, options }];
  pickRequest(options, request as CallRequest & Dictionary);
  aim(context, request.url);
  checkOptions(pluginSet, config, context);
  call.lifespan.watch(context);
}

function applySetup(call: Call, result: SetupResult | void): void {
  const { context, plan } = call;
  const { initURL, request, options } = result || {};

  if (options) {
    // A setup may spread the options that it was given, and those hooks must not run twice.
    const changes = Object.fromEntries(
      Object.entries(options).filter(
        ([key, value]) => value !== context.options[key as keyof ResolvedOptions],
      ),
    );
    call.plan = { ...plan, configs: [...plan.configs, changes] };
    context.request = mergeOptions(context.request, pickRequest(changes));
    context.options = mergeOptions(context.options, changes);
  }
  if (request) context.request = mergeOptions(context.request, request);
  if (initURL) aim(context, `${initURL}`);
  call.lifespan.watch(context);
}

function runSetup({ id, part }: PluginSet["setup"][number], call: Call): Pending {
  draftURL(call);
  return runAs(call, id, part, snapshot(call, { initURL: call.context.options.initURL }), (result) =>
    applySetup(call, result),
  );
}

export function runSetups(call: Call): Pending {
  const setups = call.plan.pluginSet.setup;
  if (setups.length) call.context.request = copyRequest(call.context.request);
  return inTurn(setups, runSetup, call);
}
