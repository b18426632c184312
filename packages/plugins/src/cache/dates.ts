import { parseHTTPDate } from "../shared/http-date";

/** The three forms of RFC 9110 §5.6.7. `Date.parse` alone would take "1" or "soon 5" for a date. */
const FORMS =
  /^([a-z]{3}, \d\d [a-z]{3} \d{4} \d\d:\d\d:\d\d GMT|[a-z]{6,9}, \d\d-[a-z]{3}-\d\d \d\d:\d\d:\d\d GMT|[a-z]{3} [a-z]{3} [ \d]\d \d\d:\d\d:\d\d \d{4})$/i;

/** A server sends the same `Date` for a whole second. */
let recent: { text: string; date: number | undefined } | undefined;

/** An HTTP date, or `undefined` unless it is exactly in one of the forms: a cache must take any other for the past. */
export function parseStrictDate(text: string | null | undefined): number | undefined {
  if (!text) return;
  if (recent?.text !== text) recent = { text, date: parse(text) };
  return recent.date;
}

function parse(text: string): number | undefined {
  // A two-digit year is never more than 50 years ahead.
  const withCentury = (_: string, month: string, year: string) =>
    ` ${month} ${2000 + Number(year) > new Date().getUTCFullYear() + 50 ? 19 : 20}${year}`;

  if (FORMS.test(text) && /[ -](jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[ -]/i.test(text))
    return parseHTTPDate(text.replace(/-(\w+)-(\d\d)/, withCentury));
}
