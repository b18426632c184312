import { isPlainObject } from "@callapi/core";
import { checkChoice, checkTypes } from "@callapi/kit";

type Container = Record<string, unknown>;

/** Copies plain objects and arrays with their keys renamed. It loops, since JSON can nest deeper than the stack. */
function renameKeys(
  root: unknown,
  rename: (key: string) => string,
  isOpaque?: (key: string) => boolean,
): unknown {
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
        value: isOpaque?.(key) ? value : copyOf(value),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
  }
  return result;
}

const toCamel = (key: string) => key.replace(/(?<=[a-z\d])_([a-z])/g, (_, letter) => letter.toUpperCase());

/** Between an acronym and the next word, but not before the `s` of a plural, as in `IDs`. `IDIsValid` has no plural. */
const AFTER_ACRONYM =
  /(?<=[A-Z])(?=[A-Z][a-z])(?![A-Z]s(?![a-z]))|(?<=[A-Z]{2})(?<!AP|UR|KP)(?=Is[A-Z])|(?<=[A-Z]{2})(?=As[A-Z])/g;

const toSnake = (key: string) =>
  /^_*[a-z]\w*$/.test(key)
    ? key
        .replace(AFTER_ACRONYM, "_")
        .replace(/(?<=[a-z\d])(?=[A-Z])/g, "_")
        .toLowerCase()
    : key;

type KeyMatcher = string | RegExp | ((key: string) => boolean);

/** What a case converter leaves alone. A key is matched under both its spellings. */
export interface CaseSettings {
  /** Keys that keep their names, such as ids. What is under them is still converted. @default [] */
  exclude?: readonly KeyMatcher[];
  /** Keys whose values are left whole, such as `metadata`. @default [] */
  stopAt?: readonly KeyMatcher[];
}

/**
 * Makes a converter like `snakeToCamelCase` or `camelToSnakeCase` that leaves some keys and subtrees alone.
 *
 * @example
 * transformPlugin({ response: caseConverter("camel", { exclude: [/^cus_/], stopAt: ["metadata"] }) });
 */
export function caseConverter(
  to: "camel" | "snake",
  settings: CaseSettings = {},
): (value: unknown) => unknown {
  checkChoice("The case", to ?? "", ["camel", "snake"]);
  checkTypes(settings, { exclude: "array", stopAt: "array" });

  const { exclude = [], stopAt = [] } = settings;
  const rename = to === "camel" ? toCamel : toSnake;
  const isIn = (matchers: readonly KeyMatcher[], key: string) =>
    matchers.some((matcher) =>
      [key, rename(key)].some((name) =>
        typeof matcher === "function"
          ? matcher(name)
          : typeof matcher === "string"
            ? matcher === name
            : name.search(matcher) >= 0,
      ),
    );

  return (value) =>
    renameKeys(
      value,
      (key) => (isIn(exclude, key) ? key : rename(key)),
      (key) => isIn(stopAt, key),
    );
}

/** A deep copy with `first_name` as `firstName`. Leading underscores, `line_1` and `ALL_CAPS` stay. */
export function snakeToCamelCase(value: unknown): unknown {
  return renameKeys(value, toCamel);
}

/** A deep copy with `firstName` as `first_name` and `userID` as `user_id`. Keys such as `USD` or `en-US` stay. */
export function camelToSnakeCase(value: unknown): unknown {
  return renameKeys(value, toSnake);
}
