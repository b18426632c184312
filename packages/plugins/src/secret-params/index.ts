import { type CallApiPlugin, type Dictionary, isPlainObject, type RequestContext } from "@callapi/core";
import { checkLists } from "../shared/settings";
import { warnOfUnknown } from "../shared/spelling";

/** The settings of `secretParamsPlugin`. */
export interface SecretParamsSettings {
  /** The names in `params` whose values are credentials. @default [] */
  names?: readonly string[];
}

/** Masking leaves alone anything shorter than this, which could stand in a text by chance. */
const MIN_SECRET = 6;
const MARK = "callapi-secret";

/** The values that the call, or any client above it, has for these parameters. In an array, any may be meant. */
function valuesOf({ levels, options }: RequestContext, names: readonly string[]): string[] {
  return [...levels.map((level) => level.options.params), options.params]
    .flatMap((params) => (Array.isArray(params) ? params : names.map((name) => Object(params)[name])))
    .flatMap((value) => (value == null || value === "" ? [] : `${value}`));
}

/** Each value that is too short to be masked by itself, with the characters that come before it in the URL. */
function withLeadIns(
  context: RequestContext,
  names: readonly string[],
  build: (context: RequestContext) => string,
): string[] {
  const params: Dictionary = Object(context.options.params);

  return names.flatMap((name) => {
    if (params[name] == null || `${params[name]}`.length >= MIN_SECRET) return [];

    const options = { ...context.options, params: { ...params, [name]: MARK } };
    const leadIns = build({ ...context, options } as RequestContext)
      .split(MARK)
      .slice(0, -1);
    return leadIns.map((text) => text.slice(1 - MIN_SECRET) + encodeURIComponent(`${params[name]}`));
  });
}

/**
 * Names the path parameters that are credentials, as a bot's token may be. Their values are then masked in errors,
 * logs, metrics, spans, recordings and the cache's keys. The names of several of these plugins add up.
 *
 * @example
 * createFetchClient({ baseURL: "https://api.example.com/bot{token}", params: { token }, plugins: [secretParamsPlugin({ names: ["token"] })] });
 */
export function secretParamsPlugin(settings: SecretParamsSettings = {}): CallApiPlugin {
  if (!isPlainObject(settings as unknown))
    throw new TypeError('The settings of secretParamsPlugin must be an object, such as { names: ["token"] }');
  checkLists(settings, ["names"], "string", "secretParams.");
  warnOfUnknown(settings, ["names"], "secretParamsPlugin");
  const names = settings.names ?? [];

  return {
    id: `callapi:secret-params:${names}`,
    name: "Secret params",
    seams: (inner) => ({
      url(context, target, isText) {
        const build = (each: RequestContext) => inner.url(each, target, isText);
        const url = build(context);
        // A `pathSerializer` may encode less than the client does.
        const values = valuesOf(context, names).flatMap((value) => [value, encodeURI(value)]);
        const { request } = context;

        request.secrets = [
          ...new Set([...(request.secrets ?? []), ...values, ...withLeadIns(context, names, build)]),
        ];
        return url;
      },
    }),
  };
}
