import { type IssueCause, ValidationError } from "../errors/validation-error";
import type { Dictionary } from "../plan/merge";
import { REQUEST_KEYS } from "../plan/request-keys";
import { abortable } from "../runtime/abort";
import type { Pending } from "../runtime/steps";
import type { RouteSchema, Validator } from "../types/schema";
import type { Attempt } from "./attempt";
import type { Context } from "./context";

/** Runs a Standard Schema or a function on `value`. Returns its output, or throws a `ValidationError`. */
export async function validate(
  validator: Validator,
  value: unknown,
  issueCause: IssueCause,
  response?: Response,
): Promise<unknown> {
  let issues: ValidationError["issues"] | undefined;

  // A Standard Schema may itself be a function, so it is asked first.
  if ("~standard" in validator) {
    const result = await validator["~standard"].validate(value);
    if (!result.issues) return result.value;
    issues = result.issues;
  } else {
    try {
      return await validator(value);
    } catch (error) {
      issues = Object(error).issues ?? [{ message: Object(error).message ?? `${error}` }];
    }
  }
  throw new ValidationError({ issues: issues ?? [], issueCause, response });
}

/** Replaces each part of the request that has a validator with that validator's output. */
export function validateInput({ call }: Attempt): Pending {
  const { route, context, lifetime } = call;
  if (route?.refusal) throw route.refusal;
  return context.schema && (abortable(validateParts(context, context.schema), lifetime.signal) as Pending);
}

async function validateParts(context: Context, schema: RouteSchema): Promise<void> {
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
export function validateOutput(attempt: Attempt): Pending {
  const {
    data,
    call: { context, lifetime },
  } = attempt;
  const { responseType, resultMode } = context.options;
  const response = attempt.response as Response;
  const key = response.ok ? "data" : "errorData";
  const validator = context.schema?.[key];
  if (!validator || resultMode === "fetchApi" || (responseType === "stream" && response.ok)) return;

  return Promise.resolve(abortable(validate(validator, data, key, response), lifetime.signal)).then(
    (output) => {
      attempt.data = output;
    },
    (error) => {
      if (typeof data === "string" && !responseType && ValidationError.isError(error)) {
        try {
          JSON.parse(data);
          error.message += '. The body is JSON under another content type: set responseType to "json"';
        } catch {}
      }
      throw error;
    },
  );
}
