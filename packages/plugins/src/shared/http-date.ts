/** An HTTP date (RFC 9110 §5.6.7) in milliseconds since the epoch, or `undefined` if it is not one. */
export function parseHTTPDate(text: string | null | undefined): number | undefined {
  // `Date.parse` alone would take "1" or "soon 5" for a date, and read the form that has no zone as local time.
  const date = Date.parse(
    text && /^[a-z]{3}.* \d\d:\d\d:\d\d (GMT|\d{4})$/i.test(text) ? text.replace(/\d$/, "$& GMT") : "",
  );
  return Number.isNaN(date) ? undefined : date;
}

/** The milliseconds until `time` on the clock of the server that sent `headers`, or 0 if it is past. */
export function msUntil(time: number, headers: Headers): number {
  // `Date` is cut to whole seconds, so a wait counted from it never ends early.
  return Math.max(0, time - (parseHTTPDate(headers.get("date")) ?? Date.now()));
}
