import { METHOD_PREFIX } from "../http/url";
import { type Dictionary, mergeOptions } from "../plan/merge";
import type { Plan } from "../plan/plan";
import { checkLevel } from "../plan/settings";
import type { Config, ResolvedOptions } from "../types/options";
import type { Call } from "./call";
import { normalizeMethod, pickRequest, REQUEST_KEYS } from "./request";
import { watchSignals } from "./signals";

/** The options that a `Request` stands for. Its body is read anew for each attempt. */
function optionsOf(request: Request, config: Config): Config {
  const blank = new Request(request.url);
  const options: Dictionary = { method: request.method };

  for (const key of REQUEST_KEYS) {
    const value = Reflect.get(request, key);
    if (value !== Reflect.get(blank, key)) options[key] = value;
  }
  // What the `Request` has said of its own body is not true of another.
  if (config.body !== undefined) {
    const isMadeUp = /^multipart\/|;charset=UTF-8$/.test(request.headers.get("content-type") ?? "");
    options.headers = [...request.headers].filter(
      ([name]) => name !== "content-length" && !(isMadeUp && name === "content-type"),
    );
  }
  // Firefox has no `request.body`.
  if (request.body !== null && !/^(GET|HEAD)$/.test(request.method)) {
    options.body = () => request.clone().arrayBuffer();
  }
  return options;
}

/** Points the call at a URL as the user wrote it, which may start with a method. */
export function aim(call: Call, initURL: string): void {
  const { options, request, config } = call.context;
  const [prefix = "", method] = (initURL[0] === "@" && METHOD_PREFIX.exec(initURL)) || [];

  options.initURL = options.fullURL = request.url = initURL;
  call.target = initURL.slice(prefix.length);
  if (method && !config.method) request.method = method;
  normalizeMethod(request);
}

/** Merges the call's options over the plan's, and makes the request that they describe. */
export function configure(call: Call, plan: Plan): void {
  const { context, input, target } = call;
  let inherited = plan.options;
  checkLevel(context.config);

  if (typeof input !== "string") {
    if ((input as Request)?.url)
      inherited = mergeOptions(inherited, optionsOf(input as Request, context.config));
    else if (!(input as URL)?.href)
      throw new TypeError(`Expected a string, a URL or a Request, not ${target}`);
  }

  // A name in the call's own URL beats the same name in an inherited query.
  if (inherited.query && target.includes("?")) {
    const names = [...new URLSearchParams(target.replace(/^.*?\?|#.*/gs, "")).keys()];
    inherited = mergeOptions(inherited, { query: Object.fromEntries(names.map((name) => [name, null])) });
  }

  call.declared = plan.declared;
  call.baseHeaders = plan.options.headers as Call["baseHeaders"];
  context.baseConfig = plan.baseConfig;
  context.options = mergeOptions(inherited, context.config) as ResolvedOptions;
  context.options.meta ??= {};
  context.levels = [
    ...plan.levels,
    { config: context.config, plugins: plan.callPlugins, options: context.options },
  ];
  Object.assign(context.request, pickRequest(context.options));
  if (Object.keys(context.config).length) for (const check of plan.checks) check(context.config, context);
  aim(call, target);
  watchSignals(call);
}
