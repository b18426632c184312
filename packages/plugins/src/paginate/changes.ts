// Lays the changes that `next` gives over the first page's options.
import { type HeaderRecord, type HeadersInput, isPlainObject, setHeader, toQueryObject } from "@callapi/core";
import { joinBodies } from "./bodies";

export type Options = Record<string, unknown>;

/** Headers in any of fetch's forms as an object. One that is an object already keeps its `null`s. */
export const toHeaderObject = (headers: unknown): Options =>
  isPlainObject(headers) ? headers : Object.fromEntries(new Headers(headers as Headers));

/** The headers after one `headers` option. */
function applyHeaders(baseHeaders: HeaderRecord, option: unknown): HeaderRecord {
  const isWhole = typeof option === "function" || option === null;
  const headers = isWhole ? {} : { ...baseHeaders };
  const given: HeadersInput = typeof option === "function" ? option({ baseHeaders }) : option;

  for (const [name, value] of Object.entries(toHeaderObject(given ?? {}))) setHeader(headers, name, value);
  return headers;
}

/** One `headers` option that does what these two do in turn. */
export function joinHeaders(earlier: unknown, later: unknown): unknown {
  if (earlier === undefined) return later;
  if (earlier === null || typeof earlier === "function" || typeof later === "function")
    return ({ baseHeaders }: { baseHeaders: HeaderRecord }) =>
      applyHeaders(applyHeaders(baseHeaders, earlier), later);

  const changes = toHeaderObject(later);
  const changed = Object.keys(changes).map((name) => name.toLowerCase());
  const kept = Object.entries(toHeaderObject(earlier)).filter(
    ([name]) => !changed.includes(name.toLowerCase()),
  );
  return { ...Object.fromEntries(kept), ...changes };
}

/** `query` or `params`, by name. Where the first page has cleared the `inherited` ones, they stay cleared. */
function joinFields(name: string, earlier: unknown, later: unknown, inherited: unknown): unknown {
  if (name === "params" && (Array.isArray(earlier) || Array.isArray(later))) return later;

  const cleared = earlier === null ? Object.keys(inherited ?? {}).map((key) => [key, null]) : [];
  return {
    ...Object.fromEntries(cleared),
    ...toQueryObject(earlier || {}, name),
    ...toQueryObject(later || {}, name),
  };
}

/** As with any options, `undefined` changes nothing and `null` clears. `inherited` are the client's options. */
export function withChanges(first: Options, changes: object, inherited: Options): Options {
  const options = { ...first };

  for (const [name, later] of Object.entries(changes)) {
    const earlier = first[name];

    if (later === undefined) continue;
    if (later === null) options[name] = null;
    else if (name === "headers") options.headers = joinHeaders(earlier, later);
    else if (name === "body")
      options.body = joinBodies(earlier === undefined ? inherited.body : earlier, later);
    else if (name === "query" || name === "params")
      options[name] = joinFields(name, earlier, later, inherited[name]);
    else options[name] = isPlainObject(earlier) && isPlainObject(later) ? { ...earlier, ...later } : later;
  }
  return options;
}
