// The values that are known to be credentials, and their masking wherever they turn up.
import { bytesOf, type Rewrite } from "./messages";

export const REDACTED = "REDACTED";

/** What stands for a credential. In a response it has a suffix, so that a renewed token differs from the old one. */
export const PLACEHOLDER: RegExp = /REDACTED(?:-[0-9a-f]{8})?/g;

/** What stands for a number in a response's JSON, so that it keeps its type. */
export const MASKED_NUMBER = "0";

/** Anything shorter is too likely to stand in a text by chance. It is masked only where its name shows it. */
export const MIN_LENGTH = 6;

/** A longer value is looked for in parts, since a regular expression has a limit on its size. */
const MAX_LENGTH = 3000;
const FIRST_SUFFIX = 0xf0000000;
/** The characters that XML has names for. */
export const ENTITIES: Record<string, string> = {
  "&": "amp",
  "<": "lt",
  ">": "gt",
  '"': "quot",
  "'": "apos",
};
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

const hex = (number: number, width: number) => number.toString(16).padStart(width, "0");
const anyCase = (digits: string) =>
  digits.replace(/[a-f]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const literal = (text: string) => text.replace(/[^a-z\d]/gi, (each) => `\\u${hex(each.charCodeAt(0), 4)}`);
const utf8 = (text: string) => bytesOf({ text, isBinary: false });

/** A pattern for one character: as it is, as bytes, percent-encoded once or twice, or escaped for JSON or HTML. */
function spellings(character: string): string {
  if (/[a-z\d]/i.test(character)) return character;

  const bytes = utf8(character);
  const point = character.codePointAt(0) as number;
  const all = [
    [...bytes].map((byte) => `%(?:25)?${anyCase(hex(byte, 2))}`).join(""),
    character.replace(/[\s\S]/g, (unit) => `\\\\{1,2}u${anyCase(hex(unit.charCodeAt(0), 4))}`),
    `&(?:#0*${point}|#x0*${anyCase(hex(point, 1))}|${ENTITIES[character] ?? "#"});`,
    literal(JSON.stringify(character).slice(1, -1)),
    literal(bytes.toString("latin1")),
    character === "/" ? "\\\\{0,3}/" : character === " " ? "[ +]" : literal(character),
  ];
  return `(?:${[...new Set(all)].join("|")})`;
}

interface Secret {
  value: string;
  /** Every spelling has one of these in it, and they are quicker to look for. */
  clues: string[];
  pattern: RegExp;
}

function toSecret(value: string): Secret {
  const base64 = utf8(value).toString("base64").replace(/=+$/, "");
  // UTF-16 has a zero between the characters, in either byte order.
  const others = [base64, base64.replaceAll("+", "-").replaceAll("/", "_"), [...value].join("\0")];
  const longestRun = value.split(/[^a-z\d]+/i).reduce((a, b) => (b.length > a.length ? b : a));
  const plain = /^\d+$/.test(value) ? `(?<!\\d)${value}(?!\\d)` : [...value].map(spellings).join("");
  // A test's password may be "password", which must not rename the field that holds it, nor change a sentence.
  const notAName = /^(password|secret|passphrase)$/i.test(value)
    ? `(?!\\w*"\\s*:|\\w*=| [a-z])(?<![a-z](?<![Bb]earer) ${value})`
    : "";

  return {
    value,
    clues: [longestRun, ...others],
    pattern: new RegExp([plain + notAName, ...others.map(literal)].join("|"), "g"),
  };
}

const mayBeIn = (text: string, { clues }: Secret) => clues.some((clue) => text.includes(clue));

/** `text` without a last few characters that may be the start of `value`. */
function withoutStartOf(text: string, value: string): string {
  for (let length = Math.min(value.length - 1, text.length); length >= 4; length--)
    if (text.endsWith(value.slice(0, length))) return text.slice(0, -length);
  return text;
}

export class Secrets {
  readonly #placeholders = new Map<string, string>();
  readonly #values = new Set<string>();
  readonly #known: Secret[] = [];

  /** It only grows. */
  get count(): number {
    return this.#known.length;
  }

  learn(value: string): void {
    if (value.length < MIN_LENGTH || value.includes(REDACTED) || this.#values.has(value)) return;
    this.#values.add(value);
    if (value.length <= MAX_LENGTH) return void this.#known.push(toSecret(value));

    this.learn(value.slice(0, value.length >> 1));
    this.learn(value.slice(value.length >> 1));
  }

  /** The same for the same value, and it tells nothing of that value. */
  placeholderOf(value: string): string {
    if (!this.#placeholders.has(value))
      this.#placeholders.set(value, `${REDACTED}-${hex(FIRST_SUFFIX + this.#placeholders.size, 8)}`);
    return this.#placeholders.get(value) as string;
  }

  /** False for a placeholder that came from elsewhere, such as an earlier recording. */
  hasGiven(placeholder: string): boolean {
    const index = Number.parseInt(placeholder.slice(-8), 16) - FIRST_SUFFIX;
    return index >= 0 && index < this.#placeholders.size;
  }

  /** Whether these texts may hold a value that was learnt after `count` others. */
  touch(texts: readonly string[], count: number): boolean {
    return (
      count < this.count &&
      this.#known.slice(count).some((secret) => texts.some((text) => mayBeIn(text, secret)))
    );
  }

  /** For a body that breaks off, perhaps in the middle of a credential. */
  trim(text: string): string {
    return this.#known.reduce((rest, { value }) => withoutStartOf(rest, value), text);
  }

  readonly mask: Rewrite = (text, { side, where }, isBinary) => {
    const found = this.#known.filter((secret) => mayBeIn(text, secret));
    let masked = text;

    // One may be a part of another.
    for (const { value, pattern } of found.sort((a, b) => b.value.length - a.value.length)) {
      const placeholder = side === "request" ? REDACTED : this.placeholderOf(value);
      const number = side === "request" ? `"${placeholder}"` : MASKED_NUMBER;
      // A binary format counts on its lengths.
      const keepsLength = isBinary && side === "response";

      if (where === "body" && /^\d+$/.test(value) && /^\s*[[{]|(^|\n)data: ?[[{]/.test(masked))
        masked = masked.replace(JSON_TOKEN, (token) =>
          token[0] !== '"' && token.search(pattern) >= 0 ? number : token,
        );
      masked = masked.replace(pattern, ({ length }) =>
        keepsLength ? REDACTED.padEnd(length, "*").slice(0, length) : placeholder,
      );
    }
    return masked;
  };
}
