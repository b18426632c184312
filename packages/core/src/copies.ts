/** One value for all the copies of this package in a realm, such as an imported and a required one. */
export function acrossCopies<Value>(name: string, create: () => Value): Value {
  const key = Symbol.for(`callapi.${name}`);
  const value = Reflect.get(globalThis, key) ?? create();

  Reflect.set(globalThis, key, value);
  return value;
}
