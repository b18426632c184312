import { isPlainObject, type RequestContext } from "@callapi/core";

/** A plugin's option: settings over those of its factory, `true` for just those, `false` to switch it off. */
export type Switchable<Settings> = Settings | boolean;

/** Lists of secrets add up, so that no level can unmask what another has named. */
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

  // `true`, `false` or a mode's name has replaced the farther settings in `options` without meaning to drop them.
  let settings = extend(factory);
  for (const given of [...levels.map(({ config }) => Reflect.get(config, option)), value]) {
    if (given === null) settings = extend(factory);
    if (!isPlainObject(given)) continue;

    for (const name in given) {
      const [own, farther] = [given[name] ?? Reflect.get(factory, name), settings[name]];
      settings[name] = own && farther && ADDITIVE.includes(name) ? [...new Set([farther, own].flat())] : own;
    }
  }
  return settings as Settings;
}

const extend = (settings: object): Record<string, unknown> =>
  Object.assign({} as Record<string, unknown>, settings);

/** Checks a factory's settings now, and returns the `checkOptions` that checks a client's and a call's. */
export function checkedSettings<Settings extends object>(
  factory: Settings,
  option: string,
  check: (settings: Settings, prefix: string) => void,
): (options: object) => void {
  check(factory, `${option}.`);

  return (options) => {
    const value = Reflect.get(options, option);
    if (isPlainObject(value)) check(value as Settings, `${option}.`);
  };
}

/** Refuses, by name, a value that is set and is not one of `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (value != null && !choices.includes(value as string)) {
    throw new TypeError(`${name} must be one of ${choices.join(", ")}, not ${value}`);
  }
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
