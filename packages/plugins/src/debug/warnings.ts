// What a call would otherwise let pass in silence.
import type { CallApiPlugin, RequestContext } from "@callapi/core";
import { closest, didYouMean } from "../shared/spelling";

const HOOKS =
  /* @__PURE__ */
  "onRequest onSerialize onRequestReady onParse onResponse onSuccess onRequestError onResponseError onValidationError onRetry onError onRequestStream onResponseStream".split(
    " ",
  );
const CORE =
  /* @__PURE__ */
  `baseURL allowAbsoluteURLs credentialOrigins method params query querySerializer pathSerializer headers body bodySerializer meta
  customFetchImpl extraFetchOptions fetchMiddleware timeout totalTimeout signal rethrow responseType responseEncoding responseParser
  maxResponseSize cloneResponse schema responseValidator resultMode throwOnError mapError defaultHTTPErrorMessage hooksExecutionMode
  plugins asFetch cache credentials duplex integrity keepalive mode priority redirect referrer referrerPolicy window dispatcher agent
  proxy decompress next cf`.split(/\s+/);

/** For a hint, when a plugin is missing: these plugins' options start with their names, as `rateLimit` does. */
const FIRST_PARTY =
  /^(auth|retry|dedupe|progress|cache|rateLimit|circuitBreaker|requestId|logger|metrics|transform|stream|otel|debug|cookie|hedge|failover|resume|xsrf)(?![a-z])/;

/** Other clients' names for things. */
const FOREIGN = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries({
    beforeRequest: "onRequest",
    afterResponse: "onResponse",
    beforeRetry: "onRetry",
    beforeError: "onError",
    prefixUrl: "baseURL",
    searchParams: "query",
    json: "body",
    data: "body",
    parseResponse: "responseParser",
    paramsSerializer: "querySerializer",
    withCredentials: "credentials",
    fetch: "customFetchImpl",
    onUploadProgress: "onRequestStream",
    onDownloadProgress: "onResponseStream",
    throwHttpErrors: "throwOnError",
    hooks: "onRequest",
  }),
);

const CHOICES = {
  resultMode: ["all", "withoutResponse", "onlyData", "onlySuccess", "onlyResponse", "fetchApi"],
  cache: ["default", "no-store", "reload", "no-cache", "force-cache", "only-if-cached"],
};

type Warn = (message: string) => void;

const suggest = (name: string, known: string[]) => FOREIGN.get(name) ?? closest(name, known);

export function checkHookName(name: string, id: string, warn: Warn): void {
  const meant = suggest(name, HOOKS);
  // A plugin may run hooks of its own, whose names start with `on`.
  if (!HOOKS.includes(name) && (meant || !name.startsWith("on")))
    warn(`Plugin "${id}" has a hook ${JSON.stringify(name)}, which never runs.${didYouMean(meant)}`);
}

export function checkOptionNames(
  { levels, plugins, options, isDeclared }: RequestContext,
  more: readonly string[],
  warn: Warn,
): void {
  const known = [...CORE, ...HOOKS, ...more, ...plugins.flatMap(({ optionNames = [] }) => optionNames)];
  // Such a plugin may read options that it has declared only in its types.
  const hasStrangers = plugins.some(({ id, optionNames }) => !optionNames && !id.startsWith("callapi:"));

  for (const [name, value] of levels.flatMap(({ config }) => Object.entries(config))) {
    if (known.includes(name) || isDeclared(name) || !value) continue;

    const owner = FIRST_PARTY.exec(name)?.[0].replace(/[A-Z]/, "-$&").toLowerCase();
    const meant = suggest(name, known);
    if (owner && !plugins.some(({ id }) => id === `callapi:${owner}`))
      warn(`The option "${name}" does nothing without the plugin callapi:${owner}.`);
    else if (meant || !hasStrangers) warn(`There is no option ${JSON.stringify(name)}.${didYouMean(meant)}`);
  }
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = Reflect.get(options, name);
    if (typeof value === "string" && !choices.includes(value) && !isDeclared(name))
      warn(`There is no ${name} ${JSON.stringify(value)}.${didYouMean(closest(value, choices))}`);
  }
}

const seen = new WeakSet<CallApiPlugin>();
/** For each client, known by its list of built-ins: how many calls in a row have had a new plugin of an id. */
const streaks = new WeakMap<object, Map<string, number>>();

export function checkStatefulPlugins({ levels, plugins }: RequestContext, warn: Warn): void {
  const client = levels[0]?.plugins ?? plugins;
  const streak = streaks.get(client) ?? new Map<string, number>();

  streaks.set(client, streak);
  for (const { plugins: listed } of levels) {
    const twice = listed.find(({ id }, index) => listed.findIndex((other) => other.id === id) < index)?.id;
    if (twice)
      warn(
        `Plugin "${twice}" is listed twice, and the second replaces the first.${twice === "callapi:rate-limit" ? ' Did you mean "windows"?' : ""}`,
      );
  }
  for (const plugin of plugins.filter(({ keepsState }) => keepsState)) {
    const count = seen.has(plugin) ? 0 : (streak.get(plugin.id) ?? 0) + 1;

    seen.add(plugin);
    streak.set(plugin.id, count);
    if (count > 1)
      warn(
        `Plugin "${plugin.id}" is made anew for each call, so it remembers nothing. Call its factory once, outside the call and any config function.`,
      );
  }
}
