import { toQueryObject } from "@callapi/core";
import { tagOf } from "./fallbacks";
import { fromCollection, toJSON } from "./json";

/** The text of one value in a path, a query or a form: dates are ISO, other objects JSON. `option` names it in an error. */
export function toText(value: unknown, option: string): string {
  const plain = (value as Date).toJSON ? (value as Date).toJSON() : value;

  if (plain === null || typeof plain === "function" || typeof plain === "symbol")
    throw new TypeError(`${option} is an invalid date, a function or a symbol`);
  // Half of a surrogate pair, as when text is cut inside an emoji, would make `encodeURIComponent` throw.
  return typeof plain === "object" ? toJSON(plain, option) : `${plain}`.replace(/\p{Cs}/gu, "\ufffd");
}

/** An array or a `Set` repeats its key; `undefined` and `null` are left out. */
function forEachPair(given: object, visit: (name: string, value: unknown) => void): void {
  const fields = toQueryObject(given);

  for (const name of Object.keys(fields)) {
    const values = fromCollection(fields[name]);
    for (const value of Array.isArray(values) ? values : [values]) if (value != null) visit(name, value);
  }
}

/**
 * Encodes a query, without the `?`. Arrays repeat the key, dates are ISO, objects are JSON, a space is `%20`.
 *
 * @example
 * toQueryString({ tag: ["a", "b c"] }); // "tag=a&tag=b%20c"
 */
export function toQueryString(query: object): string {
  let text = "";
  forEachPair(query, (name, value) => {
    text += `${text && "&"}${encodeURIComponent(name)}=${encodeURIComponent(toText(value, `query.${name}`))}`;
  });
  return text;
}

/** Builds a multipart body. Blobs and bytes go as files, arrays repeat the key, dates are ISO, objects are JSON. */
export function toFormData(fields: object): FormData {
  const form = new FormData();
  forEachPair(fields, (name, value) => {
    // React Native takes a file as `{ uri, name, type }`.
    const isFile = /^(Blob|File)$/.test(tagOf(value)) || ("getParts" in form && Object(value).uri);
    if (ArrayBuffer.isView(value) || tagOf(value) === "ArrayBuffer")
      form.append(name, new Blob([value as ArrayBuffer]));
    else form.append(name, isFile ? (value as Blob) : toText(value, `The form's ${name}`));
  });
  return form;
}
