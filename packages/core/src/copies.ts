/** One value for all the copies of this package in a realm, such as an imported and a required one: the first given. */
export function acrossCopies<Value>(name: string, value: Value): Value {
  const shared = globalThis as Record<symbol, unknown>;
  const key = Symbol.for(`callapi.${name}`);

  shared[key] ??= value;
  return shared[key] as Value;
}
