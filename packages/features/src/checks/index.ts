import { type CallApiPlugin, type Config, checkPluginShape } from "@callapi/core";
import { checkChoice, checkNumbers, checkTypes, decoderFor } from "@callapi/kit";
import type { Feature } from "../feature";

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

/** Refuses what is wrong with one client's or one call's own options, as far as they are not a plugin's. */
function checkOwnOptions(config: Config): void {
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

export const checks: Feature = {
  id: "callapi:checks",
  seams: (inner, { named }) => {
    named.forEach(checkPluginShape);
    return {
      merge(inherited, given, input) {
        checkOwnOptions(given);
        return inner.merge(inherited, given, input);
      },
      validate(context, reply) {
        // By now a plugin that adds a type has put one of these in its place.
        const { responseType, resultMode } = context.options;
        if (
          responseType &&
          resultMode !== "fetchApi" &&
          !/^(json|text|blob|arrayBuffer|formData|stream)$/.test(responseType)
        )
          throw new TypeError(`responseType "${responseType}" needs a plugin that adds it`);
        return inner.validate(context, reply);
      },
    };
  },
};

/** Refuses a malformed plugin, or an option of the wrong type, by name. */
export const checksPlugin = (): CallApiPlugin => ({ ...checks, name: "Checks" });
