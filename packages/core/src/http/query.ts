import { toQueryObject } from "../plan/merge";
import { tagOf } from "../runtime/fallbacks";

/** The text of one value in a path, a query or a form: dates are ISO, other objects JSON. */
export function toText(value: unknown): string {
  const plain = (value as Date).toJSON?.() ?? value;
  // Half of a surrogate pair, as when text is cut inside an emoji, would make `encodeURIComponent` throw.
  return typeof plain === "object" ? JSON.stringify(plain) : `${plain}`.replace(/\p{Cs}/gu, "\ufffd");
}

/** An array repeats its key; `undefined` and `null` are left out. */
function toPairs(fields: object): [string, unknown][] {
  const pairs: [string, unknown][] = [];
  for (const [name, values] of Object.entries(toQueryObject(fields))) {
    for (const value of Array.isArray(values) ? values : [values])
      if (value != null) pairs.push([name, value]);
  }
  return pairs;
}

/**
 * Encodes a query, without the `?`. Arrays repeat the key, dates are ISO, objects are JSON, a space is `%20`.
 *
 * @example
 * toQueryString({ tag: ["a", "b c"] }); // "tag=a&tag=b%20c"
 */
export function toQueryString(query: object): string {
  return toPairs(query)
    .map(([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(toText(value))}`)
    .join("&");
}

/** Builds a multipart body. Blobs go as they are, arrays repeat the key, dates are ISO, objects are JSON. */
export function toFormData(fields: object): FormData {
  const form = new FormData();
  for (const [name, value] of toPairs(fields)) {
    // React Native takes a file as `{ uri, name, type }`.
    const isFile = /^(Blob|File)$/.test(tagOf(value)) || ("getParts" in form && Object(value).uri);
    form.append(name, isFile ? (value as Blob) : toText(value));
  }
  return form;
}

/** Joins two encoded queries. A name in `later` replaces that name in `earlier`; no pair is re-encoded. */
export function joinQueries(earlier?: string, later?: string): string | undefined {
  if (!earlier || !later) return earlier || later;

  const replaced = new URLSearchParams(later);
  const kept = earlier
    .split("&")
    .filter((pair) => ![...new URLSearchParams(pair).keys()].some((name) => replaced.has(name)));
  return [...kept, later].join("&");
}
