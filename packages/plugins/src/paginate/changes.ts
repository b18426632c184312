// Lays the changes that `next` gives over the first page's options.
import { type HeaderRecord, type HeadersInput, isPlainObject, setHeader, toQueryObject } from "@callapi/core";
import { tagOf, toFormData, toQueryString } from "@callapi/kit";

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

const isForm = (body: unknown) => /^(FormData|URLSearchParams)$/.test(tagOf(body));

function fieldsInJSON(text: string): Options | undefined {
  try {
    const fields: unknown = JSON.parse(text);
    if (isPlainObject(fields)) return fields;
  } catch {}
}

/** A body with fields is changed field by field, and keeps its form. Any other is replaced. */
function joinBodies(earlier: unknown, later: unknown): unknown {
  if ([earlier, later].some((body) => typeof body === "function" || body instanceof Promise)) {
    const resolve = (body: unknown) => (typeof body === "function" ? body() : body);
    return async () => {
      const changes = await resolve(later);
      // The earlier one may open a stream, so it is called only if it could be needed.
      return isPlainObject(changes) || isForm(changes)
        ? joinBodies(await resolve(earlier), changes)
        : changes;
    };
  }
  if (!isPlainObject(later) && !isForm(later)) return later;

  const changes = toQueryObject(later);
  if (isForm(earlier)) {
    const fields = { ...toQueryObject(earlier), ...changes };
    return tagOf(earlier) === "FormData" ? toFormData(fields) : new URLSearchParams(toQueryString(fields));
  }
  // A form is not made into JSON.
  if (isForm(later)) return later;
  if (isPlainObject(earlier)) return { ...earlier, ...changes };
  if (typeof earlier !== "string") return later;

  const fields = fieldsInJSON(earlier);
  if (fields) return JSON.stringify({ ...fields, ...changes });
  return /^[^\s=]+=\S*$/.test(earlier) ? toQueryString({ ...toQueryObject(earlier), ...changes }) : later;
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
    else if (name === "body") options.body = joinBodies(earlier, later);
    else if (name === "query" || name === "params")
      options[name] = joinFields(name, earlier, later, inherited[name]);
    else options[name] = isPlainObject(earlier) && isPlainObject(later) ? { ...earlier, ...later } : later;
  }
  return options;
}
