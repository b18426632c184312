// Sends what an OpenAPI description means, in its default styles: `simple` in a path, and `form` and `deepObject`
// in a query.
import { getHeader, isPlainObject, PREFER_JSON, type RequestContext } from "@callapi/core";
import { checkSegment, createQuerySerializer, fromCollection, toText } from "@callapi/kit";

/** The `schema` of a client that is typed from an OpenAPI description. */
export interface OpenAPISchema<Paths> {
  /** Only for the types: it carries the description's `paths`. */
  readonly "~paths"?: Paths;
  /** Never set, since the routes come from the description. */
  readonly routes?: never;
}

/** RFC 6570: `{name}`, `{.name}` or `{;name}`, each with an optional `*`. */
function expand(value: unknown, name: string, operator: string, explodes: boolean): string {
  const encode = (part: unknown) => encodeURIComponent(toText(part, `params.${name}`));
  const start = operator === ";" ? `${name}=` : "";
  const pairs = isPlainObject(value) && Object.entries(value).filter(([, field]) => field != null);
  const items = pairs ? pairs.flat() : [value].flat();

  if (!explodes) return start + items.map(encode);
  return (
    pairs ? pairs.map((pair) => pair.map(encode).join("=")) : items.map((item) => start + encode(item))
  ).join(operator || ",");
}

function pathSerializer(path: string, params: object): string {
  return path.replace(/\{([^{}]+)\}|\/:(\w+)/g, (match, inBraces?: string, afterColon = "") => {
    // A description has no `:name`, but a `baseURL` may.
    if (!inBraces && !Object.hasOwn(params, afterColon)) return match;

    const whole = inBraces ?? afterColon;
    const [, operator = "", name = whole, star] = Object.hasOwn(params, whole)
      ? []
      : (/^([.;]?)(.*?)(\*?)$/s.exec(whole) ?? []);
    const value = Object.hasOwn(params, name) ? fromCollection(Reflect.get(params, name)) : undefined;
    const text = value == null ? "" : operator + expand(value, name, operator, !!star);
    return (inBraces ? "" : "/") + checkSegment(text, name, path);
  });
}

function onSerialize({ config, options, request }: RequestContext): void {
  if (config.schema === null) return;

  const { headers, body, method } = request;
  const type = getHeader(headers, "content-type");
  const isNull = config.body === null && body == null && !/^(GET|HEAD)$/i.test(method);

  if ((isNull || typeof body === "string") && (type === undefined || /[/+]json\s*(;|$)/i.test(type))) {
    request.body = JSON.stringify(body ?? null);
    if (!type) headers["Content-Type"] = "application/json";
  }
  // Where a response may be JSON or XML, the types say JSON.
  if (!options.responseType && !getHeader(headers, "accept")) headers.Accept = PREFER_JSON;
}

/**
 * Types a client from the `paths` that openapi-typescript generates, and has it send parameters and bodies as
 * OpenAPI means them. Nothing is validated.
 *
 * @example
 * const github = createFetchClient({ baseURL, schema: openAPISchema<paths>() });
 */
export function openAPISchema<Paths>(): OpenAPISchema<Paths> {
  const defaults = { querySerializer: createQuerySerializer(), pathSerializer };
  return {
    "~plugin": {
      id: "callapi:openapi",
      name: "OpenAPI",
      defineExtraOptions: () => defaults,
      hooks: { onSerialize },
    },
  } as OpenAPISchema<Paths>;
}
