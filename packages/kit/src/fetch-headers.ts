// Headers as fetch reads them (Fetch Standard §5.1), as a record.
import { type HeaderRecord, type HeadersInit, secretTest } from "@callapi/core";

/** A method or a header's name (RFC 9110 §5.6.2). */
export const TOKEN: RegExp = /^[\w!#$%&'*+.^`|~-]+$/;
/** A value that fetch would neither trim nor refuse. */
const PLAIN_VALUE = /^[!-~](?:[ -~]*[!-~])?$/;

/** A program uses few names, and looking one up is quicker than testing and lower-casing it. */
const knownNames = /* @__PURE__ */ new Map<string, string>();
const MAX_KNOWN_NAMES = 500;

/** A header's name in lower case, and nothing for an invalid one. */
function lowerName(name: string): string | undefined {
  let lower = knownNames.get(name);
  if (lower === undefined && TOKEN.test(name)) {
    lower = name.toLowerCase();
    if (knownNames.size < MAX_KNOWN_NAMES) knownNames.set(name, lower);
  }
  return lower;
}

/** True for a record in which fetch would change nothing. */
function isPlain(headers: object): headers is HeaderRecord {
  if (!headers || (headers as Partial<Headers>)[Symbol.iterator] || typeof headers !== "object") return false;

  const seen: string[] = [];
  for (const name in headers) {
    const value = (headers as HeaderRecord)[name];
    const lower = lowerName(name);
    if (!lower || seen.includes(lower) || typeof value !== "string" || !PLAIN_VALUE.test(value)) return false;
    seen.push(lower);
  }
  // fetch leaves out inherited names.
  return !seen.length || seen.length === Object.keys(headers).length;
}

/** The host's own error quotes the value, which must not happen to a credential. */
function refusal(error: unknown, pairs: unknown[][]): unknown {
  const isSecret = secretTest({});
  const [name] =
    pairs.find(([name, value]) => isSecret(`${name}`) && /[\0\r\n]/.test(`${value}`.trim())) ?? [];

  return name
    ? new TypeError(`Header "${name}" has a line break or another character that HTTP forbids`)
    : error;
}

/** Trims, joins and refuses as fetch does, and keeps the spelling of each name. A plain record is returned itself. */
export function readHeaders(given: HeadersInit = {}): HeaderRecord {
  if (isPlain(given)) return given;

  const isIterable = typeof given === "object" && given && Symbol.iterator in given;
  // An iterator can be read only once.
  const list = isIterable ? [...(given as Iterable<[string, string]>)] : undefined;
  const pairs = list?.filter(Array.isArray) ?? Object.entries(given ?? {});
  let headers: Headers;
  try {
    headers = new Headers(list ?? given);
  } catch (error) {
    throw refusal(error, pairs);
  }

  const spellings = new Map(pairs.reverse().map(([name]) => [`${name}`.toLowerCase(), `${name}`]));
  // `get` joins `Set-Cookie` too, which the iterator gives one by one.
  return Object.fromEntries(
    [...headers].map(([name]) => [spellings.get(name) ?? name, `${headers.get(name)}`]),
  );
}
