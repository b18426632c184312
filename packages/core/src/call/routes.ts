import { ValidationError } from "../errors/validation-error";
import { describeRequest } from "../http/url";
import { type Plan, schemasOf } from "../plan/plan";
import type { ClientSchema, RouteSchema, Routes, SchemaConfig } from "../types/schema";
import type { Call } from "./call";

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

/** Whether `url` starts with `start` as a whole, and not in the middle of a name. */
function startsWith(url: string, start: string | undefined): boolean {
  return !!start && url.startsWith(start) && !/^\w[\w.-]/.test(url.slice(start.length - 1));
}

/** The routes of one source that apply to the call, least specific first. Applies the source's `prefix` too. */
function matchRoutes(
  call: Call,
  target: string,
  { routes = {}, config = {} }: ClientSchema,
): (RouteSchema | undefined)[] {
  const { prefix, baseURL = "" } = config;
  const start = [prefix, baseURL].find((text) => startsWith(target, text)) ?? "";
  if (prefix && !start) return [];

  const rest = target.slice(start.length);
  const [path = ""] = rest.split(/[?#]/);
  const forPath = routes[path];
  const forMethod = routes[`@${call.context.request.method.toLowerCase()}${path.replace(/^\/?/, "/")}`];

  if (start || forPath || forMethod) call.target = baseURL + rest;
  return [routes["*"], forPath, forMethod];
}

/** Gathers the validators of a call from every source, later over earlier. */
export function findRoute(call: Call, plan: Plan): void {
  const { context, target } = call;
  const { config, request } = context;
  if (config.schema === null || !(plan.schemas.length || config.schema || config.responseValidator)) return;

  const found: RouteSchema = {};
  const settings: SchemaConfig = {};
  let isKnown = false;

  for (const source of [...plan.schemas, ...schemasOf(config)]) {
    const { routes: _, config: own, ...validators } = source;
    const [fallback, ...matches] = matchRoutes(call, target, source);

    isKnown ||= matches.some(Boolean);
    Object.assign(settings, own);
    for (const layer of [fallback, ...matches, validators])
      Object.assign(found, layer?.response && { data: layer.response }, layer);
  }

  if (settings.strict && !isKnown) {
    const message = `${describeRequest({ method: request.method, url: target })} is not in schema.routes, and schema.config.strict is on`;
    call.unknownRoute = new ValidationError({ issues: [{ message }], issueCause: "route" });
  }
  context.schema = settings.disableRuntimeValidation ? {} : found;
}
