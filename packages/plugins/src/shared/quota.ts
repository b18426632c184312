// What a response says of when to come back, in the ways that servers say it.
import { msUntil, parseHTTPDate } from "./http-date";

/** How many requests are left, if that is said, and in how many milliseconds there will be more. */
export type Announced = [remaining: number | undefined, resetMs: number];

/** A plain decimal that is not negative, or nothing. */
export const toNumber = (text: string | null | undefined): number | undefined =>
  /^\d+(\.\d+)?$/.test(text ?? "") ? Number(text) : undefined;

/** A cache on the way has kept the response (RFC 9111 §5.1), so its quota is of another time, or of another user. */
export const isAged = (headers: Headers): boolean => Number(headers.get("age")) > 0;

/** The IETF `RateLimit` field: `"name";r=5;t=30` for each policy, or `remaining=5, reset=30` in earlier drafts. */
function policiesIn(field: string): (string | undefined)[][] {
  // Without the names, which may hold anything. Each policy has parameters, so other commas part no policies.
  return field
    .replace(/"(\\.|[^"\\])*"/g, "")
    .split(/,(?=[^,]*;)/)
    .map((item) => [
      /\b(r|remaining)=([^\s,;]*)/i.exec(item)?.[2],
      /\b(t|reset)=([^\s,;]*)/i.exec(item)?.[2],
    ]);
}

/** Every quota that is announced in one of the common ways. */
export function quotasIn(headers: Headers): Announced[] {
  const pairs = ["ratelimit", "x-ratelimit", "x-rate-limit"].map((name) => [
    headers.get(`${name}-remaining`),
    headers.get(`${name}-reset`),
  ]);

  return [...policiesIn(headers.get("ratelimit") ?? ""), ...pairs].flatMap<Announced>(([remaining, text]) => {
    const reset = toNumber(text);
    if (reset === undefined || isAged(headers)) return [];
    // Seconds from now, or seconds or milliseconds since the epoch: no wait is as long as the epoch is old.
    const ms = reset < 1e12 ? reset * 1000 : reset;
    return [[toNumber(remaining), reset < 1e9 ? ms : msUntil(ms, headers)]];
  });
}

/** The wait that `retry-after-ms` or `Retry-After` asks for, in milliseconds. */
export function askedMs(headers: Headers): number | undefined {
  const after = headers.get("retry-after");
  const date = parseHTTPDate(after);
  const seconds = toNumber(after);

  return (
    toNumber(headers.get("retry-after-ms")) ?? (seconds && seconds * 1000) ?? (date && msUntil(date, headers))
  );
}

/** The wait that a response asks for, in a header or until its last empty quota resets. A reset that is past or zero says nothing. */
export function retryAfterMs({ headers, status }: Response): number | undefined {
  // On a 429, a quota that does not say what is left is empty.
  const waits = quotasIn(headers).map(([remaining = status === 429 ? 0 : 1, ms]) => (remaining < 1 ? ms : 0));
  return askedMs(headers) ?? (Math.max(0, ...waits) || undefined);
}
