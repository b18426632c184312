import { type HeaderRecord, type HeadersInput, mergeHeaders } from "../http/headers";
import { toQueryObject } from "../http/query";
import { extend } from "../runtime/objects";

export type Dictionary = Record<string, unknown>;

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
    if (typeof value === "object" && isPlainObject(value) && !WHOLE.has(key)) copy[key] = extend(value);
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
