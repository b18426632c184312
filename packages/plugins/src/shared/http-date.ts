const MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";

/** The three forms of RFC 9110 §5.6.7. `Date.parse` alone would take "1" or "soon 5" for a date. */
const FORMS = [
  /^[a-z]{3}, (?<day>\d\d) (?<month>[a-z]{3}) (?<year>\d{4}) (?<time>\d\d:\d\d:\d\d) GMT$/i,
  /^[a-z]{6,9}, (?<day>\d\d)-(?<month>[a-z]{3})-(?<year>\d\d) (?<time>\d\d:\d\d:\d\d) GMT$/i,
  /^[a-z]{3} (?<month>[a-z]{3}) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/i,
];

/** A server sends the same `Date` for a whole second. */
let recent: { text: string; date: number | undefined } | undefined;

/** An HTTP date in milliseconds since the epoch, or `undefined` if it is not one. */
export function parseHTTPDate(text: string | null | undefined): number | undefined {
  if (!text) return;
  if (recent?.text !== text) recent = { text, date: parse(text) };
  return recent.date;
}

function parse(text: string): number | undefined {
  const {
    day,
    month = "",
    year = "",
    time,
  } = FORMS.map((form) => form.exec(text)).find(Boolean)?.groups ?? {};
  // A two-digit year is never more than 50 years ahead.
  const century = year.length > 2 ? "" : 2000 + Number(year) > new Date().getUTCFullYear() + 50 ? "19" : "20";
  const date =
    time && MONTHS.indexOf(month.toLowerCase()) % 3 === 0
      ? Date.parse(`${day} ${month} ${century}${year} ${time} GMT`)
      : Number.NaN;

  return Number.isNaN(date) ? undefined : date;
}
