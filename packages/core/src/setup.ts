import { abortable } from "./abort";
import type { Call } from "./call";
import { extend } from "./extend";
import { type Dictionary, mergeOptions } from "./merge";
import { type PerCall, type Plan, schemasOf } from "./plan";
import { pickRequest, REQUEST_KEYS, refreshURL } from "./request";
import { resolveSchema, validate } from "./schema";
import { watchSignals } from "./signals";
import type { Hooks, RequestContext } from "./types/context";
import type { Config, ResolvedOptions } from "./types/options";
import { METHOD_PREFIX } from "./url";

/** The options that a `Request` stands for. Its body is read anew for each attempt. */
function optionsOf(request: Request): Config {
  const blank = new Request(request.url) as unknown as Dictionary;
  const options: Dictionary = {};

  for (const key of REQUEST_KEYS) {
    const value = (request as unknown as Dictionary)[key];
    if (value !== blank[key]) options[key] = value;
  }
  // Firefox has no `request.body`.
  if (request.body !== null && !/^(GET|HEAD)$/.test(request.method))
    options.body = () => request.clone().arrayBuffer();
  options.method = request.method;
  return options;
}

function aim(call: Call, initURL: string): void {
  const { options, request, config } = call.context;
  const [prefix = "", method] = METHOD_PREFIX.exec(initURL) ?? [];

  options.initURL = options.fullURL = request.url = initURL;
  call.target = initURL.slice(prefix.length);
  request.method = ((!config.method && method) || request.method).toUpperCase();
}

/** Merges the call's options over the plan's, and makes the request that they describe. */
export function configure(call: Call, plan: Plan): void {
  const { context, input } = call;
  const { initURL } = context.options;
  let inherited = plan.options;

  // A name in the call's own URL beats the same name in an inherited query.
  if (inherited.query && initURL.includes("?")) {
    const names = [...new URLSearchParams(initURL.replace(/^.*?\?|#.*/gs, "")).keys()];
    inherited = mergeOptions(inherited, { query: Object.fromEntries(names.map((name) => [name, null])) });
  }
  if ((input as Request).url) inherited = mergeOptions(inherited, optionsOf(input as Request));

  call.declared = plan.declared;
  call.baseHeaders = plan.options.headers as Call["baseHeaders"];
  context.baseConfig = plan.baseConfig;

  const options = mergeOptions(inherited, context.config) as ResolvedOptions;
  options.meta ??= {};
  context.options = options;
  Object.assign(context.request, pickRequest(options));
  aim(call, initURL);

  for (const check of plan.checks) check(context.config);
  watchSignals(call);
}

/** Validates the options that plugins declared by schema, then runs each plugin's `setup`. */
export async function runSetups(call: Call, plan: Plan): Promise<void> {
  const { context } = call;

  for (const schema of plan.optionSchemas) {
    const output = (await validate(schema, context.options, "options")) as Dictionary;
    // A schema that passes unknown keys through does not tell which ones it declares.
    if (!output.initURL) call.declared = [...call.declared, ...Object.keys(output)];
    Object.assign(context.options, output);
  }

  for (const setup of plan.setups) {
    refreshURL(call, true);
    const { initURL, request, options } =
      (await abortable(
        setup(extend(context, { initURL: context.options.initURL })),
        context.request.signal,
      )) ?? {};

    if (options) {
      context.request = mergeOptions(context.request, pickRequest(options, context.options));
      context.options = mergeOptions(context.options, options);
    }
    if (request) context.request = mergeOptions(context.request, request);
    if (initURL) aim(call, `${initURL}`);
    call.urlIsCurrent = false;
    watchSignals(call);
  }
}

async function resolveAll<Value>(pending: (Value | void | Promise<Value | void>)[]): Promise<Value[]> {
  return (await Promise.all(pending)).filter((value) => !!value) as Value[];
}

/** Asks each plugin what it brings to this call. The result is a promise only if one of the answers was. */
export function activate<Value>(
  sources: PerCall<Value>[],
  context: RequestContext,
  own: Value | undefined,
): Value[] | PromiseLike<Value[]> {
  const active: Value[] = [];
  let isAsync = false;

  for (const source of sources) {
    const value =
      typeof source === "function" ? (source as (context: RequestContext) => Value)(context) : source;
    if (value) active.push(value);
    isAsync ||= value instanceof Promise;
  }
  if (own) active.push(own);
  return isAsync ? abortable(resolveAll(active), context.request.signal) : active;
}

/** After a failure in setup, so that a plugin that logs or counts failures hears of this one too. */
export async function activateLate(call: Call, plan: Plan): Promise<void> {
  const { context } = call;
  // What is left if a plugin's `hooks` function cannot do without its setup.
  call.hooks = [...(plan.hooks as Hooks[]), context.config];

  try {
    call.hooks = await activate(plan.hooks, context, context.config);
  } catch {}
}

/** Finds the call's route and validators, and gives the request its URL. */
export function locate(call: Call, plan: Plan): void {
  const { config } = call.context;

  if (config.schema !== null && (plan.schemas.length || config.schema || config.responseValidator)) {
    resolveSchema(call, [...plan.schemas, ...schemasOf(config)]);
  }
  refreshURL(call, true);
}
