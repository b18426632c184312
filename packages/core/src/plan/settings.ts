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
