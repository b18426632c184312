import { isPlainObject, type RequestContext } from "@callapi/core";
import { warnOfUnknown } from "./spelling";

/** A plugin's option: settings over those of its factory, `true` for just those, `false` to switch it off. */
export type Switchable<Settings> = Settings | boolean;

/** Lists of secrets add up, so that a call's list does not unmask what its client has named. */
const ADDITIVE = ["credentialNames", "redact"];

/** A plugin's settings for one call, or nothing if it is switched off. */
export function settingsFor<Settings extends object>(
  factory: Settings,
  { levels, options }: RequestContext,
  option: string,
): Settings | undefined {
  const value = Reflect.get(options, option);
  if (value === false) return;
  if (value === undefined) return factory;

  // `true`, `false` or a mode's name has replaced the inherited settings in `options` without meaning to drop them.
  let settings = extend(factory);
  for (const given of [...levels.map(({ config }) => Reflect.get(config, option)), value]) {
    if (given === null) settings = extend(factory);
    if (!isPlainObject(given)) continue;

    for (const name in given) {
      // `null` clears a setting, the factory's too.
      const own = given[name] === undefined ? Reflect.get(factory, name) : (given[name] ?? undefined);
      const inherited = ADDITIVE.includes(name) && settings[name];
      settings[name] = inherited ? [...new Set([inherited, own || []].flat())] : own;
    }
  }
  return settings as Settings;
}

const extend = (settings: object): Record<string, unknown> =>
  Object.assign({} as Record<string, unknown>, settings);

type Declarations = Pick<RequestContext, "isDeclared">;

/**
 * Checks a factory's settings now, and returns the `checkOptions` that checks a client's and a call's.
 * A setting that is not among `names` gets a warning. `others` are the types that the option may have besides settings and a boolean.
 */
export function checkedSettings<Settings extends object>(
  factory: Settings,
  option: string,
  names: readonly (keyof Settings & string)[],
  check: (settings: Settings, prefix: string) => void,
  others = "",
): (options: object, context?: Declarations) => void {
  if (Object(factory) !== factory || typeof factory === "function" || Array.isArray(factory))
    throw new TypeError(`The settings of ${option}Plugin must be an object`);
  const checkAll = (settings: Settings) => {
    check(settings, `${option}.`);
    warnOfUnknown(settings, names, `${option}Plugin`);
  };
  checkAll(factory);

  return (options, context) => {
    const value = Reflect.get(options, option);
    if (value == null || typeof value === "boolean" || context?.isDeclared(option)) return;
    if (isPlainObject(value)) checkAll(value as Settings);
    else if (!others.includes(typeof value))
      throw new TypeError(`${option} must be a boolean or a plain object of settings`);
  };
}

/** `options` without those of `names` that another plugin than `id` declares, and so owns. */
export function ownOptions<Options extends object>(
  options: Options,
  context: Declarations | undefined,
  id: string,
  names: readonly string[],
): Options {
  let own = options;
  for (const name in options)
    if (names.includes(name) && context?.isDeclared(name, id)) own = { ...own, [name]: undefined };
  return own;
}

/** Refuses, by name, any of `names` that is set to something other than a list of `type`. */
export function checkLists<Settings extends object>(
  settings: Settings,
  names: readonly (keyof Settings & string)[],
  type: "string" | "number",
  prefix = "",
): void {
  for (const name of names) {
    const list = settings[name];
    if (list && !(Array.isArray(list) && list.every((item) => typeof item === type)))
      throw new TypeError(`${prefix}${name} must be an array of ${type}s`);
  }
}

/** Refuses, by name, a store that lacks one of its methods. */
export function checkStore(store: unknown, methods: string[], prefix: string): void {
  const missing = store && methods.find((name) => typeof Object(store)[name] !== "function");
  if (missing) throw new TypeError(`${prefix}store must have a method "${missing}"`);
}

/** Refuses, by name, any of `names` that is set to something other than a function. */
export function checkFunctions<Settings extends object>(
  settings: Settings,
  names: readonly (keyof Settings & string)[],
  prefix: string,
): void {
  for (const name of names) {
    if (settings[name] != null && typeof settings[name] !== "function")
      throw new TypeError(`${prefix}${name} must be a function`);
  }
}
