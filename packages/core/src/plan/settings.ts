import { decoderFor } from "../http/text";
import type { Config } from "../types/options";

/**
 * Refuses, by name, any of `names` that is set to something other than a number of at least `min`.
 *
 * @example
 * checkNumbers(settings, ["ttl"], "cache."); // RangeError: cache.ttl must be a number of 0 or more, not -1
 */
export function checkNumbers<Settings extends object>(
  settings: Settings,
  names: readonly (keyof Settings & string)[],
  prefix = "",
  min = 0,
): void {
  for (const name of names) {
    const value = settings[name];
    if (value != null && !(typeof value === "number" && value >= min)) {
      throw new RangeError(`${prefix}${name} must be a number of ${min} or more, not ${value}`);
    }
  }
}

/** Refuses, by name, a value that is set and is not one of `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (value != null && !choices.includes(value as string))
    throw new TypeError(`${name} must be one of ${choices.join(", ")}, not ${value}`);
}

/**
 * Refuses, by name, a setting of the wrong type. A rule lists what `typeof` may say, with `array` for arrays.
 * A falsy value always passes, so that `isOn && value` does.
 *
 * @example
 * checkTypes(settings, { key: "string or function" }, "rateLimit.");
 */
export function checkTypes(settings: object, rules: Record<string, string>, prefix = ""): void {
  for (const name in settings) {
    const rule = rules[name];
    const value: unknown = typeof rule === "string" && settings[name as keyof object];
    if (!value || !rule) continue;

    // These two have always meant `true`.
    const isTrue = rule === "boolean" && (value === 1 || value === "true");
    const type = Array.isArray(value) ? "array" : value instanceof Promise ? "promise" : typeof value;
    if (!isTrue && !rule.includes(type))
      throw new TypeError(`${prefix}${name} must be of type ${rule}, not ${type}`);
  }
}

const NUMBERS = ["timeout", "totalTimeout", "maxResponseSize"] as const;

const NAMES_BY_TYPE = {
  function:
    "querySerializer pathSerializer bodySerializer responseParser responseValidator customFetchImpl fetchMiddleware rethrow mapError",
  "function or array":
    "onRequest onSerialize onRequestReady onParse onResponse onSuccess onRequestError onResponseError onValidationError onRetry onError",
  boolean: "allowAbsoluteURLs cloneResponse",
  string: "method responseEncoding",
  object: "signal extraFetchOptions",
  "string or object": "baseURL",
  array: "credentialOrigins",
  "boolean or function": "throwOnError",
  "string or function": "defaultHTTPErrorMessage",
};

const CORE_TYPES = /* @__PURE__ */ (() =>
  Object.fromEntries(
    Object.entries(NAMES_BY_TYPE).flatMap(([type, names]) => names.split(" ").map((name) => [name, type])),
  ))();

/** Refuses what is wrong with one client's or one call's own options, as far as they are core's. */
export function checkLevel(config: Config): void {
  if (typeof config !== "object" || config instanceof Promise)
    throw new TypeError("The options must be an object, and not a promise");

  const { signal, responseEncoding } = config;
  checkTypes(config, CORE_TYPES);
  checkNumbers(config, NUMBERS);
  checkChoice("hooksExecutionMode", config.hooksExecutionMode, ["parallel", "sequential"]);
  if (signal && !("aborted" in signal)) throw new TypeError("signal must be an AbortSignal");
  if (responseEncoding && !decoderFor(responseEncoding, false))
    throw new TypeError(`responseEncoding "${responseEncoding}" is not known here`);
}
