import type { Call } from "./call";
import type { Dictionary } from "./merge";
import { REQUEST_KEYS } from "./request";
import type { ClientSchema, RouteSchema, Routes, SchemaConfig, Validator } from "./types/schema";
import { type IssueCause, ValidationError } from "./validation-error";

/**
 * Declares routes for a client or a plugin, keeping their exact types.
 *
 * @example
 * defineSchema({ "/users/:id": { data: user }, "@post/users": { body: newUser } }, { strict: true });
 */
export function defineSchema<
  const Table extends Routes,
  const Config extends SchemaConfig = Record<never, never>,
>(routes: Table, config?: Config): { routes: Table; config: Config } {
  return { routes, config: config ?? ({} as Config) };
}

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

/** Gathers the validators of a call from every source, later over earlier, and applies a route `prefix`. */
export function resolveSchema(call: Call, sources: ClientSchema[]): void {
  const { context, target } = call;
  const { method } = context.request;
  const found: RouteSchema = {};
  let strict: boolean | undefined;
  let disabled: boolean | undefined;
  let known = false;

  for (const { routes = {}, config = {}, ...own } of sources) {
    const { prefix, baseURL = "" } = config;
    const start = [prefix, baseURL].find((text) => text && target.startsWith(text)) ?? "";
    strict = config.strict ?? strict;
    disabled = config.disableRuntimeValidation ?? disabled;

    const layers: (RouteSchema | undefined)[] = [own];
    if (start || !prefix) {
      const rest = target.slice(start.length);
      const path = rest.split(/[?#]/)[0] as string;
      const matches = [routes[path], routes[`@${method.toLowerCase()}${path.replace(/^\/?/, "/")}`]];

      if (baseURL && (start || matches.some(Boolean))) call.target = baseURL + rest;
      else if (start) call.target = rest;
      known ||= matches.some(Boolean);
      layers.unshift(routes["*"], ...matches);
    }
    for (const layer of layers) Object.assign(found, layer?.response && { data: layer.response }, layer);
  }

  if (strict && !known) {
    const message = `${method} ${target.split("?")[0]} is not in schema.routes, and schema.config.strict is on`;
    call.unknownRoute = new ValidationError({ issues: [{ message }], issueCause: "route" });
  }
  context.schema = disabled ? {} : found;
}

/** Replaces each part of the request that has a validator with that validator's output. */
export async function validateInput(call: Call, schema: RouteSchema): Promise<void> {
  const { context } = call;
  if (call.unknownRoute) throw call.unknownRoute;
  call.urlIsCurrent = false;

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
