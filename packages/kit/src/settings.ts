/**
 * Refuses, by name, any of `names` that is set to something other than a number of at least `min`.
 *
 * @example
 * checkNumbers(settings, ["ttl"], "cache."); // RangeError: cache.ttl must be a number of 0 or more, not -1
 */
export function checkNumbers<Settings extends object>(
  settings: Settings,
  names: readonly (keyof Settings & string)[],
  prefix = "",
  min = 0,
): void {
  for (const name of names) {
    const value = settings[name];
    if (value != null && !(typeof value === "number" && value >= min)) {
      throw new RangeError(`${prefix}${name} must be a number of ${min} or more, not ${value}`);
    }
  }
}

/** Refuses, by name, a value that is set and is not one of `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (value != null && !choices.includes(value as string))
    throw new TypeError(`${name} must be one of ${choices.join(", ")}, not ${value}`);
}

/**
 * Refuses, by name, a setting of the wrong type. A rule lists what `typeof` may say, with `array` for arrays.
 * A falsy value always passes, so that `isOn && value` does.
 *
 * @example
 * checkTypes(settings, { key: "string or function" }, "rateLimit.");
 */
export function checkTypes(settings: object, rules: Record<string, string>, prefix = ""): void {
  for (const name in settings) {
    const rule = rules[name];
    const value: unknown = typeof rule === "string" && settings[name as keyof object];
    if (!value || !rule) continue;

    // As from an environment variable.
    const isTrue = rule === "boolean" && (value === 1 || value === "true");
    const type = Array.isArray(value) ? "array" : value instanceof Promise ? "promise" : typeof value;
    if (!isTrue && !rule.includes(type))
      throw new TypeError(`${prefix}${name} must be of type ${rule}, not ${type}`);
  }
}
