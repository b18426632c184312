// Finds the recording for a request, or says how the nearest one differs.
import { type Fields, fieldsOf, fits, isBodyField, keyOf } from "./fields";
import type { Stored } from "./har";
import { headerOf, type RecordedRequest } from "./messages";
import type { NameTests } from "./names";
import { REDACTED } from "./secrets";

export interface Recording extends Stored {
  /** The request in the form in which it is compared. */
  pattern: RecordedRequest;
  fields: Fields;
  /** How much of the request it spells out. `/users/me` says more than `/users/REDACTED`. */
  detail: number;
  isUsed: boolean;
}

/** How a request is compared. */
export interface Rules extends NameTests {
  /** Another tool's file may hold a credential in a place that only the request shows to be secret. */
  isOurs: boolean;
}

const EXCERPT = 60;
const MOST_SHOWN = 5;

export function toRecording(stored: Stored, pattern: RecordedRequest): Recording {
  const fields = fieldsOf(pattern);
  return { ...stored, pattern, fields, detail: keyOf(fields).replaceAll(REDACTED, "").length, isUsed: false };
}

/** The names of the fields that differ. A credential may have any value, or be missing. */
function* differences({ fields, pattern }: Recording, asked: Fields, rules: Rules): Generator<string> {
  for (const [name, recorded] of fields) {
    const value = asked.get(name);
    if (recorded === value || recorded === REDACTED) continue;
    if (!rules.isOurs && name.startsWith("query ") && rules.isSecretParameter(name.slice(6), recorded))
      continue;

    const isAlike =
      value !== undefined && (fits(recorded, value) || (!rules.isOurs && fits(value, recorded)));
    if (!isAlike || (name === "path" && recorded.split("/").length !== value.split("/").length)) yield name;
  }
  for (const [name, value] of asked)
    if (!fields.has(name) && value !== REDACTED && !(pattern.isBodyUnknown && isBodyField(name))) yield name;
}

/** In how many headers, other than credentials, two requests differ. */
function headerDistance(a: RecordedRequest, b: RecordedRequest): number {
  const missing = (from: RecordedRequest, to: RecordedRequest) =>
    from.headers.filter(([name, value]) => {
      const other = headerOf(to, name);
      return value !== other && !`${value}${other}`.includes(REDACTED);
    }).length;
  return missing(a, b) + missing(b, a);
}

/** In how many headers and fields only one of the two has a credential. */
function credentialDistance({ pattern, fields }: Recording, request: RecordedRequest, asked: Fields): number {
  const missing = (from: Iterable<[string, string]>, to: Fields) =>
    [...from].filter(([name, value]) => value.includes(REDACTED) && !to.has(name)).length;
  return (
    missing(pattern.headers, new Map(request.headers)) +
    missing(request.headers, new Map(pattern.headers)) +
    missing(fields, asked) +
    (pattern.isBodyUnknown ? 0 : missing(asked, fields))
  );
}

/** The recordings of this request, used or not, in the order in which they should answer it. */
export function recordingsOf(all: readonly Recording[], request: RecordedRequest, rules: Rules): Recording[] {
  const asked = fieldsOf(request);
  const matching = all.filter((each) => differences(each, asked, rules).next().done);
  const detail = Math.max(...matching.map((each) => each.detail));
  // One with an unknown body may be an earlier try of the same request.
  const best = matching.filter((each) => each.detail === detail || each.pattern.isBodyUnknown);
  const isExact = (each: Recording) => Number(!headerDistance(each.pattern, request));
  const hasSameCredentials = (each: Recording) => Number(!credentialDistance(each, request, asked));

  return best.sort(
    (a, b) =>
      hasSameCredentials(b) - hasSameCredentials(a) ||
      isExact(b) - isExact(a) ||
      Number(b.pattern.isBodyUnknown) - Number(a.pattern.isBodyUnknown),
  );
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The number of edits between two texts, as a share of the longer one. */
function distance(a = "", b = ""): number {
  const start = sharedStart(a, b);
  const [first, second] = [a.slice(start, start + 100), b.slice(start, start + 100)];
  let row = Array.from({ length: second.length + 1 }, (_, index) => index);

  for (let down = 0; down < first.length; down++) {
    const next = [down + 1];
    for (let across = 0; across < second.length; across++) {
      const [diagonal, above, left] = [row[across], row[across + 1], next[across]] as [
        number,
        number,
        number,
      ];
      next.push(Math.min(diagonal + Number(first[down] !== second[across]), above + 1, left + 1));
    }
    row = next;
  }
  return (row.at(-1) as number) / Math.max(1, Math.min(start, 100) + Math.max(first.length, second.length));
}

function excerpt(value: string | undefined, other = ""): string {
  if (value === undefined) return "nothing";

  const start = value.length > EXCERPT ? Math.max(0, sharedStart(value, other) - EXCERPT / 3) : 0;
  const part = value
    .slice(start, start + EXCERPT)
    .replace(/\p{Cc}/gu, (each) => escape(each).replace("%", "\\x"));
  return `${start ? "…" : ""}${part || '""'}${value.length > start + EXCERPT ? "…" : ""}`;
}

/** With no query, which the kernel would take out of an error's message. */
export function nameOf({ method, url }: RecordedRequest): string {
  return `${method} ${url.replace(/\?.*/s, "")}`;
}

/** `request` must be masked. The path weighs most, so that the nearest is a request for the same thing. */
export function describeNearest(all: readonly Recording[], request: RecordedRequest, rules: Rules): string {
  const asked = fieldsOf(request);
  const ranked = all.map((recording) => {
    const names = [...differences(recording, asked, rules)];
    const cost = (name: string) => distance(recording.fields.get(name), asked.get(name));
    const place = names.reduce(
      (sum, name) => sum + (name === "path" ? 1 + 4 * cost(name) : name === "origin" ? 1 : 0),
      0,
    );
    const rest = names.slice(0, 20).reduce((sum, name) => sum + (name === "method" ? 40 : 1 + cost(name)), 0);
    return { recording, names, score: place * 100 + rest };
  });
  const [nearest] = ranked.sort((a, b) => a.score - b.score);
  if (!nearest) return "It has no recordings.";

  const { recording, names } = nearest;
  const lines = names.slice(0, MOST_SHOWN).map((name) => {
    const [recorded, sent] = [recording.fields.get(name), asked.get(name)];
    return `  ${name}: recorded ${excerpt(recorded, sent)}, sent ${excerpt(sent, recorded)}`;
  });
  if (names.length > MOST_SHOWN) lines.push(`  and ${names.length - MOST_SHOWN} more`);
  return [`The nearest is ${nameOf(recording.pattern)}, which differs in:`, ...lines].join("\n");
}
