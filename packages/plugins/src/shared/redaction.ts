import {
  type CallRequest,
  isPlainObject,
  type RequestRecord,
  type SecretTest,
  secretMask,
} from "@callapi/core";
import { REDACTED, redactQuery } from "./secrets";

const MAX_TEXT = 2000;
const MAX_PARSED = 1_000_000;
const MAX_VALUES = 200;
const MAX_DEPTH = 8;
/** In any text: a parameter of a URL's query or fragment, and a URL's user and password. */
const PARAMETER = /([?&#](?:amp;)?)([^\s=?&#"'<>]{1,100})=[^\s?&#"'<>]*/g;
const USER_INFO = /(:\/\/)[^\s/?#@"'<>]{1,500}@/g;

/** Prepares what one request and its response have to say for a log. */
export interface Redactor {
  /** Masks the request's own secrets, which a server may echo, and caps the length. */
  text(text: string): string;
  /** The whole text of a body, with those secrets and its secret fields masked. */
  body(text: string): string;
  /** A bounded copy of headers or a body, with secret fields masked. */
  value(value: unknown): unknown;
}

/** Masks the secrets of the URLs in a text, those in a URL's encoded parameter (`?next=…`) included. */
function maskURLs(text: string, isSecret: SecretTest): string {
  return text.replace(USER_INFO, `$1${REDACTED}@`).replace(PARAMETER, (pair, start, name) => {
    const inner = [...pair.matchAll(/%(?:3f|26|23)([\w.-]{1,100})%3d/gi)];
    return isSecret(name) || inner.some(([, each = ""]) => isSecret(each))
      ? `${start}${name}=${REDACTED}`
      : pair;
  });
}

/** The fields of a body that is still encoded, so that they can be masked by name. */
function decode(text: string, isSecret: SecretTest): unknown {
  if (text.length > MAX_PARSED) return `[${text.length} characters]`;
  if (/^[^\s=&?]+=\S*$/.test(text) && !/^[[{]/.test(text)) return redactQuery(text, isSecret);

  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : text;
  } catch {
    return maskFields(text, isSecret);
  }
}

/** For NDJSON, or JSON cut short. */
function maskFields(text: string, isSecret: SecretTest): string {
  return text.replace(/"([^"\\]{1,100})"\s*:\s*"(?:[^"\\]|\\.)*"?/g, (pair, name) =>
    isSecret(name) ? `"${name}":"${REDACTED}"` : pair,
  );
}

export function createRedactor(
  request: CallRequest,
  isSecret: SecretTest,
  sent?: readonly RequestRecord[],
): Redactor {
  const mask = secretMask(request, isSecret, sent);

  function text(raw: string): string {
    const masked = maskURLs(mask(raw).slice(0, 2 * MAX_TEXT), isSecret);
    return masked.length > MAX_TEXT ? `${masked.slice(0, MAX_TEXT)}…` : masked;
  }

  function value(root: unknown): unknown {
    let room = MAX_VALUES;
    let characters = MAX_TEXT;

    function copy(item: unknown, depth: number): unknown {
      if (room-- <= 0 || characters <= 0 || depth > MAX_DEPTH) return "…";
      if (typeof item === "bigint") return `${item}`;
      if (typeof item === "string") {
        const shown = text(item);
        characters -= shown.length;
        return shown;
      }
      if (Object(item) !== item) return item;
      if (item instanceof Date) return item.toJSON();
      if (item instanceof URL) return text(item.href);

      const isList = Array.isArray(item);
      const hasEntries = !isList && Symbol.iterator in Object(item) && "append" in Object(item);
      if (!isList && !hasEntries && !isPlainObject(item)) return `[${Object(item).constructor?.name}]`;

      const entries: [string, unknown][] = [];
      for (const [key, field] of hasEntries
        ? (item as Headers)
        : isList
          ? item.entries()
          : Object.entries(item as object)) {
        const isLast = room <= 0 || characters <= 0;
        entries.push([text(`${key}`), copy(isSecret(`${key}`) ? REDACTED : field, depth + 1)]);
        if (isLast) break;
      }
      return isList ? entries.map(([, field]) => field) : Object.fromEntries(entries);
    }

    return copy(typeof root === "string" ? decode(root, isSecret) : root, 0);
  }

  function body(raw: string): string {
    const masked = maskURLs(mask(raw), isSecret);
    if (/^[^\s=&?[{]+=\S*$/.test(masked)) return redactQuery(masked, isSecret);

    try {
      let hasSecret = false;
      const json = JSON.stringify(JSON.parse(masked), (name, field) => {
        hasSecret ||= isSecret(name);
        return isSecret(name) ? REDACTED : field;
      });
      return hasSecret ? json : masked;
    } catch {
      return maskFields(masked, isSecret);
    }
  }

  return { text, body, value };
}

/** Keeps a user's text from starting a line of its own, controlling a terminal, or reversing what follows. */
export function escapeControls(line: string): string {
  return line.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
