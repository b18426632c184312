// Lays the body that `next` gives over the first page's.
import { isPlainObject, isStream, toQueryObject } from "@callapi/core";
import { tagOf, toFormData, toQueryString } from "@callapi/kit";

type Fields = Record<string, unknown>;

const isForm = (body: unknown) => /^(FormData|URLSearchParams)$/.test(tagOf(body));

/** A `Map` or a `Set` as it is sent in JSON. */
function fromCollection(value: unknown): unknown {
  if (tagOf(value) === "Set") return [...(value as Set<unknown>)];
  return tagOf(value) === "Map" ? Object.fromEntries(value as Map<string, unknown>) : value;
}

/** The fields of a body that would be sent as a JSON object: a literal, a class's instance or a `Map`. */
function fieldsOf(body: unknown): Fields | undefined {
  const given = Object(body);
  if (typeof given.pipe === "function" || isStream(body) || ArrayBuffer.isView(body)) return;

  const data = fromCollection(typeof given.toJSON === "function" ? given.toJSON() : body);
  if (isPlainObject(data) || tagOf(data) === "Object") return { ...(data as Fields) };
}

function isJSONObject(text: string): boolean {
  try {
    return isPlainObject(JSON.parse(text));
  } catch {
    return false;
  }
}

const STRING_OR_MARK = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],]/g;

/** The text of each member of a JSON object, by its name. */
function membersOf(text: string): Map<string, string> {
  const members = new Map<string, string>();
  let name: string | undefined;
  let start = 0;
  let depth = 0;

  for (const { 0: token, index } of text.matchAll(STRING_OR_MARK)) {
    if (name === undefined && token.startsWith('"')) {
      name = JSON.parse(token);
      start = index;
    } else if (name !== undefined && depth === 1 && (token === "," || token === "}")) {
      members.set(name, text.slice(start, index).trimEnd());
      name = undefined;
    }
    if (token === "{" || token === "[") depth++;
    if (token === "}" || token === "]") depth--;
  }
  return members;
}

/** The other members keep their text, since parsing would round a big integer. */
function changeJSON(text: string, changes: Fields): string {
  const members = membersOf(text);

  for (const [name, value] of Object.entries(changes))
    members.set(name, JSON.stringify({ [name]: value }, (_, each) => fromCollection(each)).slice(1, -1));
  return `{${[...members.values()].filter(Boolean).join()}}`;
}

/** A body with fields is changed field by field, and keeps its form. Any other is replaced. */
export function joinBodies(earlier: unknown, later: unknown): unknown {
  if ([earlier, later].some((body) => typeof body === "function" || body instanceof Promise)) {
    const resolve = (body: unknown) => (typeof body === "function" ? body() : body);
    return async () => {
      const changes = await resolve(later);
      // The earlier one may open a stream, so it is called only if it could be needed.
      return isForm(changes) || fieldsOf(changes) ? joinBodies(await resolve(earlier), changes) : changes;
    };
  }

  const changes = isForm(later) ? toQueryObject(later) : fieldsOf(later);
  if (!changes) return later;
  if (isForm(earlier)) {
    const fields = { ...toQueryObject(earlier), ...changes };
    return tagOf(earlier) === "FormData" ? toFormData(fields) : new URLSearchParams(toQueryString(fields));
  }
  // A form is not made into JSON.
  if (isForm(later)) return later;
  if (typeof earlier !== "string") {
    const fields = fieldsOf(earlier);
    return fields ? { ...fields, ...changes } : later;
  }

  if (isJSONObject(earlier)) return changeJSON(earlier, changes);
  return /^[^\s=]+=\S*$/.test(earlier) ? toQueryString({ ...toQueryObject(earlier), ...changes }) : later;
}
