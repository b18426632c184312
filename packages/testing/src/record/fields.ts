// What makes two requests equal: the method, the URL and the body, field by field and in any order.
import { type RecordedRequest, typeOf } from "./messages";
import { PLACEHOLDER, REDACTED } from "./secrets";
import { replacePorts } from "./stable";

/** The names are `method`, `origin`, `path`, `query page`, and `body` or such as `body.user.name`. */
export type Fields = Map<string, string>;

export const isBodyField = (name: string): boolean => name.startsWith("body");

/** A number as it was written, since JavaScript cannot tell long ones apart. */
const exactly = (json: string) =>
  json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) =>
    token[0] === '"' ? `"s${token.slice(1)}` : `"n${token}"`,
  );

function* leavesOf(value: unknown, name: string): Generator<[string, string]> {
  if (typeof value === "string") {
    const text = value.slice(1);
    yield [name, value[0] === "n" ? text : `"${text}"`];
  } else if (!value || typeof value !== "object" || !Object.keys(value).length) {
    yield [name, JSON.stringify(value)];
  } else {
    for (const [key, item] of Object.entries(value))
      yield* leavesOf(item, Array.isArray(value) ? `${name}[${key}]` : `${name}.${key.slice(1)}`);
  }
}

const parametersOf = (query: string, prefix: string) =>
  Array.from(new URLSearchParams(query), ([name, value]): [string, string] => [prefix + name, value]);

function bodyFieldsOf(request: RecordedRequest): [string, string][] {
  const { text } = request.body;
  if (!text) return [];
  if (/urlencoded/i.test(typeOf(request))) return parametersOf(text, "body.");

  try {
    if (/^\s*[[{]/.test(text)) return [...leavesOf(JSON.parse(exactly(text)), "body")];
  } catch {}
  return [["body", text]];
}

/** Escapes that change no meaning are undone. */
function decodePath(path: string): string {
  return path.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURI(escapes.toUpperCase());
    } catch {
      return escapes;
    }
  });
}

export function fieldsOf(request: RecordedRequest): Fields {
  const [, origin = "", path = "", query = ""] =
    /^([^/]*\/\/[^/?#]*)?([^?#]*)\??([^#]*)/.exec(request.url) ?? [];
  const pairs: [string, string][] = [
    ["method", request.method],
    ["origin", origin.replace(/\/\/.*@/, "//")],
    ["path", decodePath(path)],
    ...parametersOf(query, "query "),
    ...bodyFieldsOf(request),
  ];
  const fields: Fields = new Map();
  const repeats = new Map<string, number>();

  for (const [name, value] of pairs) {
    const count = repeats.get(name) ?? 0;
    const plain = replacePorts(value, () => "*").replace(PLACEHOLDER, REDACTED);
    repeats.set(name, count + 1);
    fields.set(count ? `${name}[${count}]` : name, plain === `"${REDACTED}"` ? REDACTED : plain);
  }
  return fields;
}

const RANKS = ["origin", "path", "method"];

/** The same for equal requests, whatever their credentials. The file is sorted by it. */
export function keyOf(fields: Fields): string {
  const rest = [...fields].filter(([name, value]) => !RANKS.includes(name) && value !== REDACTED);
  return [...RANKS.map((name) => fields.get(name)), ...rest.map((pair) => pair.join("=")).sort()].join("\n");
}

/** Whether `text` is `pattern` with anything in the place of each placeholder. */
export function fits(pattern: string, text: string): boolean {
  const [first = "", ...parts] = pattern.split(REDACTED);
  const last = parts.pop();
  if (last === undefined) return pattern === text;
  if (!text.startsWith(first)) return false;

  let at = first.length;
  for (const part of parts) {
    const found = text.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return text.length - last.length >= at && text.endsWith(last);
}
