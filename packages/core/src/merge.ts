// How one source of options is laid over another.
import { type HeaderRecord, type HeadersInput, mergeHeaders } from "./headers";

export type Dictionary = Record<string, unknown>;

/**
 * `{ ...base, ...more }` for hot paths. In Node.js 20, a literal that starts with a spread is ten times slower
 * to add a key to, then or later, than one that starts with anything else.
 */
export function extend<Base, More = unknown>(base: Base, more?: More): Base & More {
  return { __proto__: Object.prototype, ...base, ...more } as Base & More;
}

/** True for an object literal, from any realm, and for an object without a prototype. */
export function isPlainObject(value: unknown): value is Dictionary {
  if (!value || typeof value !== "object") return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Options that are one value even when written as an object literal. */
const WHOLE = new Set(["body", "schema", "dispatcher", "agent", "proxy"]);

/** Gives a shallow copy of options its own copies of those that can be merged, so that hooks may change them. */
export function unshareOptions<Options extends object>(copy: Options): Options {
  for (const key in copy) {
    const value = copy[key];
    if (isPlainObject(value) && !WHOLE.has(key)) copy[key] = extend(value);
  }
  return copy;
}

/** Lays `given` over `inherited`. The result shares no mergeable object with either. */
export function mergeOptions<Options extends object>(inherited: Options, given?: object): Options {
  const merged = unshareOptions(extend(inherited)) as Dictionary;

  for (const key in given) {
    const value = (given as Dictionary)[key];
    if (value !== undefined) merged[key] = value === null ? undefined : mergeOption(key, merged[key], value);
  }
  return merged as Options;
}

function mergeOption(key: string, inherited: unknown, value: unknown): unknown {
  if (key === "headers") {
    return typeof value === "function"
      ? mergeHeaders({}, value({ baseHeaders: inherited ?? {} }))
      : mergeHeaders(inherited as HeaderRecord, value as HeadersInput);
  }

  const given = key === "query" && value ? toQueryObject(value) : value;
  if (!isPlainObject(given) || WHOLE.has(key)) return given;

  const merged = extend(isPlainObject(inherited) ? inherited : {}, given);
  for (const name in given) if (given[name] == null) delete merged[name];
  return merged;
}

const notAQuery = (option: string) => new TypeError(`${option} must be an object, a string or pairs`);

/**
 * A query in any of its forms as an object: a string, pairs, a `Map` or `URLSearchParams`. A repeated name gets a list.
 * `option` names it in an error.
 */
export function toQueryObject(query: unknown, option = "query"): Record<string, unknown> {
  const given = typeof query === "string" ? new URLSearchParams(query) : query;

  if (typeof given !== "object" || given instanceof Promise) throw notAQuery(option);
  if (!(Symbol.iterator in Object(given))) return given as Record<string, unknown>;

  const fields = new Map<string, unknown>();
  for (const pair of given as Iterable<unknown>) {
    if (!Array.isArray(pair) || pair.length !== 2) throw notAQuery(option);
    const [name, value] = pair;
    fields.set(name, fields.has(name) ? [fields.get(name), value].flat() : value);
  }
  return Object.fromEntries(fields);
}
