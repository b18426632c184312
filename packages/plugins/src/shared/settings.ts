import { isPlainObject, type RequestContext } from "@callapi/core";

/** A plugin's option: settings over those of its factory, `true` for just those, `false` to switch it off. */
export type Switchable<Settings> = Settings | boolean;

/** A plugin's settings for one call, or nothing if it is switched off. */
export function settingsFor<Settings extends object>(
  factory: Settings,
  { baseConfig, options }: RequestContext,
  option: string,
): Settings | undefined {
  const value = Reflect.get(options, option);
  if (value === false) return;
  if (value === undefined) return factory;

  // `true`, or a mode's name, has replaced the client's settings in `options` without meaning to drop them.
  const given = isPlainObject(value) ? value : Reflect.get(baseConfig, option);
  return isPlainObject(given) ? { ...factory, ...given } : factory;
}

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
