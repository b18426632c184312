// Merges a call's options over its client's, and makes the request that they describe.
import { METHOD_PREFIX } from "../http/url";
import { type Dictionary, mergeOptions } from "../plan/merge";
import { checkOptions } from "../plan/plugin-set";
import { normalizeMethod, pickRequest, REQUEST_KEYS } from "../plan/request-keys";
import { checkLevel } from "../plan/settings";
import type { CallRequest } from "../types/context";
import type { Config, ResolvedOptions } from "../types/options";
import type { Call } from "./call";
import type { Context } from "./context";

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
  if (request.body !== null && !/^(GET|HEAD)$/.test(request.method))
    options.body = () => request.clone().arrayBuffer();
  return options;
}

/** The client's options, with what the call's first argument says of them. */
function inheritedBy({
  input,
  plan,
  context: {
    config,
    request: { url },
  },
}: Call): Config {
  let inherited = plan.options;

  if (typeof input !== "string") {
    if ((input as Request)?.url) inherited = mergeOptions(inherited, optionsOf(input as Request, config));
    else if (!(input as URL)?.href) throw new TypeError(`Expected a string, a URL or a Request, not ${url}`);
  }
  // A name in the call's own URL beats the same name in an inherited query.
  if (inherited.query && url.includes("?")) {
    const names = [...new URLSearchParams(url.replace(/^.*?\?|#.*/gs, "")).keys()];
    inherited = mergeOptions(inherited, { query: Object.fromEntries(names.map((name) => [name, null])) });
  }
  return inherited;
}

/** Points the call at a URL as the user wrote it, which may start with a method. */
export function aim({ options, request, config }: Context, initURL: string): void {
  const method = initURL[0] === "@" && METHOD_PREFIX.exec(initURL)?.[1];

  options.initURL = options.fullURL = request.url = initURL;
  if (method && !config.method) request.method = method;
  normalizeMethod(request);
}

export function mergeCallOptions(call: Call): void {
  const { context, lifetime } = call;
  const { config, request } = context;

  lifetime.adopt(config.body);
  try {
    checkLevel(config);
    call.plan = call.plan.forCall(request.url, config);
    context.options = mergeOptions(inheritedBy(call), config) as ResolvedOptions;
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

  const { plan } = call;
  const { options } = context;
  options.meta ??= {};
  context.baseConfig = plan.baseConfig;
  context.plugins = plan.set.plugins;
  context.levels = [...plan.levels, { config, plugins: plan.callPlugins, options }];
  pickRequest(options, request as CallRequest & Dictionary);
  aim(context, request.url);
  checkOptions(plan.set, config, context);
  lifetime.watch(context);
}
