import { isPlainObject } from "@callapi/core";

type Container = Record<string, unknown>;

/** Copies plain objects and arrays with their keys renamed. It loops, since JSON can nest deeper than the stack. */
function renameKeys(root: unknown, rename: (key: string) => string): unknown {
  const copies = new Map<Container, Container>();

  function copyOf(value: unknown): unknown {
    if (!Array.isArray(value) && !isPlainObject(value)) return value;
    if (!copies.has(value as Container))
      copies.set(value as Container, (Array.isArray(value) ? [] : {}) as Container);
    return copies.get(value as Container);
  }

  const result = copyOf(root);
  // A Map's iterator also visits what is added on the way.
  for (const [source, copy] of copies) {
    for (const [key, value] of Object.entries(source)) {
      const renamed = key === "toJSON" ? key : rename(key);
      // Where two keys would become one, this one keeps its name, so that no value is lost.
      const name = Object.hasOwn(source, renamed) || Object.hasOwn(copy, renamed) ? key : renamed;
      // Defined and not assigned, so that `__proto__` is a key like any other.
      Object.defineProperty(copy, name, {
        value: copyOf(value),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
  }
  return result;
}

const toCamel = (key: string) => key.replace(/(?<=[a-z\d])_([a-z])/g, (_, letter) => letter.toUpperCase());

const toSnake = (key: string) =>
  /^_*[a-z]\w*$/.test(key)
    ? key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_").toLowerCase()
    : key;

/** A deep copy with `first_name` as `firstName`. Leading underscores, `line_1` and `ALL_CAPS` stay. */
export function snakeToCamelCase(value: unknown): unknown {
  return renameKeys(value, toCamel);
}

/** A deep copy with `firstName` as `first_name` and `userID` as `user_id`. Keys such as `USD` or `en-US` stay. */
export function camelToSnakeCase(value: unknown): unknown {
  return renameKeys(value, toSnake);
}
