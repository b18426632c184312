import {
  abortable,
  type Dictionary,
  type PluginList,
  REQUEST_KEYS,
  type Reply,
  type RequestContext,
  type RouteSchema,
  ValidationError,
} from "@callapi/core";
import { validate } from "@callapi/kit";

/** Replaces each part of the request that has a validator with that validator's output. */
export async function validateParts(context: RequestContext, schema: RouteSchema): Promise<void> {
  for (const key of ["method", "params", "query", "headers", "body", "meta"] as const) {
    const validator = schema[key];
    if (!validator) continue;

    const holder = (REQUEST_KEYS.has(key) ? context.request : context.options) as unknown as Dictionary;
    const value = holder[key];
    holder[key] = await validate(validator, value, key).catch((error) => {
      // No query is an empty query, which lets a schema fill in its defaults.
      if (key === "query" && !value) return validate(validator, {}, key);
      throw error;
    });
  }
}

/** Validates a response's body. If that is JSON under another content type, the error says what to set. */
export async function validateReply({ options, schema }: RequestContext, reply: Reply): Promise<void> {
  const { data, response } = reply;
  const { responseType, resultMode } = options;
  const key = response.ok ? "data" : "errorData";
  const validator = schema?.[key];
  if (!validator || resultMode === "fetchApi" || (responseType === "stream" && response.ok)) return;

  try {
    reply.data = await validate(validator, data, key, response);
  } catch (error) {
    if (typeof data === "string" && !responseType && ValidationError.isError(error)) {
      try {
        JSON.parse(data);
        error.message += '. The body is JSON under another content type: set responseType to "json"';
      } catch {}
    }
    throw error;
  }
}

/** Validates the options that a plugin has declared by a schema. */
export async function validateOptions(
  { id, value }: PluginList["optionSchemas"][number],
  context: RequestContext,
): Promise<void> {
  const { options, request, isDeclared } = context;
  const output = (await abortable(validate(value, options, "options"), request.signal)) as Dictionary;

  // A schema that passes unknown keys through does not tell which ones it declares.
  if (!output.initURL) {
    context.provide({
      isDeclared: (option: string, besides?: string) =>
        (Object.hasOwn(output, option) && id !== besides) || isDeclared(option, besides),
    });
  }
  Object.assign(options, output);
}
