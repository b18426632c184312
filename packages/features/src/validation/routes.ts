import {
  type ClientSchema,
  type Config,
  describeRequest,
  type RequestContext,
  type RouteSchema,
  type Routes,
  type SchemaConfig,
  type SchemaContext,
  ValidationError,
  withoutMethod,
} from "@callapi/core";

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

/** What the schemas make of a call's URL. */
export interface Route {
  /** The URL without its method, and with a schema's `prefix` replaced. */
  target: string;
  /** Why `schema.config.strict` refuses the call, if it does. */
  refusal?: Error;
}

/** Whether `url` starts with `start` as a whole, and not in the middle of a name. */
function startsWith(url: string, start: string | undefined): boolean {
  return !!start && url.startsWith(start) && !/^\w[\w.-]/.test(url.slice(start.length - 1));
}

/** The routes of one source that apply to the call, least specific first. Applies the source's `prefix` too. */
function matchRoutes(
  route: Route,
  target: string,
  method: string,
  { routes = {}, config = {} }: ClientSchema,
): (RouteSchema | undefined)[] {
  const { prefix, baseURL = "" } = config;
  const start = [prefix, baseURL].find((text) => startsWith(target, text)) ?? "";
  if (prefix && !start) return [];

  const rest = target.slice(start.length);
  const [path = ""] = rest.split(/[?#]/);
  const forPath = routes[path];
  const forMethod = routes[`@${method.toLowerCase()}${path.replace(/^\/?/, "/")}`];

  if (start || forPath || forMethod) route.target = baseURL + rest;
  return [{ ...routes["@default"], ...routes["*"] }, forPath, forMethod];
}

/** Refuses a `schema` whose checks would never run. */
function checked(schema: ClientSchema): ClientSchema {
  if (typeof schema !== "object" || "~standard" in schema || "then" in schema)
    throw new TypeError("schema must be an object such as { data, body } or { routes }");
  for (const [key, value] of Object.entries(schema)) {
    if (/^[/@*]/.test(key)) throw new TypeError(`schema["${key}"] belongs under schema.routes`);
    if (
      value &&
      /^(data|response|errorData|body|query|params|headers|method|meta)$/.test(key) &&
      typeof value !== "function" &&
      !value["~standard"]
    )
      throw new TypeError(`schema.${key} must be a Standard Schema or a function`);
  }
  return schema;
}

/** The schemas that one config gives. */
function schemasOf({ responseValidator, schema }: Config): ClientSchema[] {
  return [responseValidator && { data: responseValidator }, schema].filter((each) => !!each);
}

/** Gathers the validators of a call from every source, later over earlier, and provides them as `ctx.schema`. */
export function findRoute(context: RequestContext, ofPlugins: ClientSchema[]): Route | undefined {
  const { config, request, levels } = context;
  let inherited = ofPlugins;

  for (const { config: given } of levels.slice(0, -1)) {
    if (given.schema === null) inherited = [];
    if (given.schema || given.responseValidator) inherited = [...inherited, ...schemasOf(given)];
  }
  if (config.schema === null || !(inherited.length || config.schema || config.responseValidator)) return;

  const target = withoutMethod(context.options.initURL);
  const route: Route = { target };
  const { schema } = config;
  // A Standard Schema may be a function too.
  const choose =
    typeof schema === "function" &&
    !("~standard" in schema) &&
    (schema as (context: SchemaContext) => RouteSchema);
  let found: RouteSchema = {};
  const settings: SchemaConfig = {};
  let isKnown = false;

  for (const source of [...inherited, ...schemasOf(choose ? { ...config, schema: undefined } : config)]) {
    const { routes: _, config: own, "~plugin": __, ...validators } = checked(source);
    const [fallback, ...matches] = matchRoutes(route, target, request.method, source);

    isKnown ||= matches.some(Boolean);
    Object.assign(settings, own);
    for (const layer of [fallback, ...matches, validators])
      Object.assign(found, layer?.response && { data: layer.response }, layer && checked(layer));
  }

  // Settings of @zayne-labs/callapi. To ignore one would send another body than it does.
  const { schemaConfig } = config as { schemaConfig?: object };
  for (const [key, value] of Object.entries({ ...settings, ...schemaConfig, schemaConfig }))
    if (value && /Transform|Output|schemaConfig/.test(key)) throw new TypeError(`${key} is not known here`);

  if (settings.strict && !isKnown) {
    const message = `${describeRequest({ method: request.method, url: target })} is not in schema.routes, and schema.config.strict is on`;
    route.refusal = new ValidationError({ issues: [{ message }], issueCause: "route" });
  }
  if (choose) {
    const chosen = checked(
      choose({
        baseSchemaRoutes: Object.assign({}, ...inherited.map(({ routes }) => routes)),
        currentRouteSchema: found,
      }) ?? {},
    );
    found = { data: chosen.response, ...chosen };
  }

  const disabled = settings.disableRuntimeValidation;
  for (const key in found)
    if (typeof disabled === "object" ? { data: disabled.response, ...disabled }[key as "data"] : disabled)
      delete found[key as "data"];
  context.provide({ schema: found });
  return route;
}
