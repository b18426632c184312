import { parseHTTPDate } from "./http-date";

/** The wait that a response asks for, in milliseconds, or `undefined` if it has no valid `Retry-After`. */
export function retryAfterMs(response: Response | null): number | undefined {
  const value = response?.headers.get("retry-after");
  if (!value) return;
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;

  const date = parseHTTPDate(value);
  return date === undefined ? undefined : Math.max(0, date - Date.now());
}
