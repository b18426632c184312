// What a response says of when to come back, in the ways that servers say it.
import { parseHTTPDate } from "./http-date";

/** How many requests are left, and in how many milliseconds there will be more. */
export interface Quota {
  remaining: number | undefined;
  resetMs: number;
}

const toNumber = (text: string | null | undefined) =>
  text && /^\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;

/** A time on the server's clock, as a wait. `Date` has whole seconds, so it corrects only a clock that is plainly off. */
function until(time: number, headers: Headers): number {
  const serverNow = parseHTTPDate(headers.get("date")) ?? Date.now();
  return Math.max(0, time - (Math.abs(serverNow - Date.now()) > 2000 ? serverNow : Date.now()));
}

/** Seconds from now, or seconds or milliseconds since the epoch: no wait is as long as the epoch is old. */
function resetToMs(reset: number, headers: Headers): number {
  return reset < 1e9 ? reset * 1000 : until(reset < 1e12 ? reset * 1000 : reset, headers);
}

/** The IETF `RateLimit` field: `"name";r=5;t=30` for each policy, or `remaining=5, reset=30` in earlier drafts. */
function policiesIn(field: string): (string | undefined)[][] {
  const text = field.replace(/"(?:[^"\\]|\\.)*"/g, "");
  const read = (item: string, name: string) =>
    new RegExp(`(?:^|[\\s,;])${name}=([^\\s,;]*)`, "i").exec(item)?.[1];

  return [
    [read(text, "remaining"), read(text, "reset")],
    ...text.split(",").map((item) => [read(item, "r"), read(item, "t")]),
  ];
}

/** Of the quotas that a response announces, the one with the fewest requests left, and of those the longest. */
export function quotaOf({ headers }: Response): Quota | undefined {
  const field = headers.get("ratelimit");
  const pairs = ["ratelimit", "x-ratelimit", "x-rate-limit"].map((name) => [
    headers.get(`${name}-remaining`),
    headers.get(`${name}-reset`),
  ]);

  return [...(field ? policiesIn(field) : []), ...pairs]
    .flatMap(([remaining, reset]) => {
      const time = toNumber(reset);
      return time === undefined ? [] : { remaining: toNumber(remaining), resetMs: resetToMs(time, headers) };
    })
    .sort((a, b) => (a.remaining ?? 2 ** 53) - (b.remaining ?? 2 ** 53) || b.resetMs - a.resetMs)[0];
}

/** The wait that a response asks for in milliseconds: by `retry-after-ms`, by `Retry-After`, or by an empty quota. */
export function retryAfterMs(response: Response | null): number | undefined {
  if (!response) return;

  const { headers, status } = response;
  const after = headers.get("retry-after");
  const date = parseHTTPDate(after);
  const seconds = toNumber(after);
  const asked =
    toNumber(headers.get("retry-after-ms")) ??
    (seconds && seconds * 1000) ??
    (date && Math.max(0, date - Date.now()));
  if (asked !== undefined) return asked;

  const quota = quotaOf(response);
  if (quota && (quota.remaining ?? (status === 429 ? 0 : 1)) < 1) return quota.resetMs;
}

/** A 429, or with `followServer` a 403 that says the same, as GitHub's does. */
export function isThrottled(response: Response, followsServer: boolean | undefined): boolean {
  return (
    response.status === 429 ||
    (!!followsServer && response.status === 403 && retryAfterMs(response) !== undefined)
  );
}
