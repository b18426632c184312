import { type CallRequest, isPlainObject } from "@callapi/core";
import { queryOf } from "../shared/query";
import { REDACTED, redactQuery, type SecretTest } from "../shared/secrets";

const MAX_TEXT = 2000;
const MAX_PARSED = 1_000_000;
const MAX_VALUES = 200;
const MAX_DEPTH = 8;
/** Anything shorter is too likely to stand in a line by chance. */
const MIN_SECRET = 6;

/** Prepares what one request and its response have to say for a log. */
export interface Redactor {
  /** Masks the request's own secrets, which a server may echo, and caps the length. */
  text(text: string): string;
  /** A bounded copy of headers or a body, with secret fields masked. */
  value(value: unknown): unknown;
}

function secretsOf({ headers, url }: CallRequest, isSecret: SecretTest): string[] {
  return [...Object.entries(headers), ...queryOf(url)]
    .filter(([name]) => isSecret(name))
    .flatMap(([, value]) => [
      `${value}`,
      `${value}`.replace(/^\w+ /, ""),
      ...(`${value}`.match(/(?<==)[^;]+/g) ?? []),
    ])
    .filter((secret) => secret.length >= MIN_SECRET);
}

/** The fields of a body that is still encoded, so that they can be masked by name. */
function decode(text: string, isSecret: SecretTest): unknown {
  if (text.length > MAX_PARSED) return `[${text.length} characters]`;
  if (/^[^\s=&]+=\S*$/.test(text) && !/^[[{]/.test(text)) return redactQuery(text, isSecret);

  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : text;
  } catch {
    // NDJSON, or JSON cut short.
    return text.replace(/"([^"\\]{1,100})"\s*:\s*"(?:[^"\\]|\\.)*"?/g, (pair, name) =>
      isSecret(name) ? `"${name}":"${REDACTED}"` : pair,
    );
  }
}

export function createRedactor(request: CallRequest, isSecret: SecretTest): Redactor {
  const secrets = secretsOf(request, isSecret);

  function text(raw: string): string {
    const masked = secrets.reduce((line, secret) => line.replaceAll(secret, REDACTED), raw);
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

  return { text, value };
}

/** Keeps a user's text from starting a line of its own, steering a terminal, or reversing what follows. */
export function escapeControls(line: string): string {
  return line.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
