import type { Dictionary } from "./merge";

/** Options that go to fetch: all of `RequestInit`, and the extensions of common runtimes. */
export const REQUEST_KEYS: Set<string> = new Set([
  "method",
  "headers",
  "body",
  "signal",
  "cache",
  "credentials",
  "duplex",
  "integrity",
  "keepalive",
  "mode",
  "priority",
  "redirect",
  "referrer",
  "referrerPolicy",
  "window",
  "dispatcher",
  "agent",
  "proxy",
  "next",
  "cf",
]);

/** Copies the options that belong to the request. */
export function pickRequest(options: object, into: Dictionary = {}): Dictionary {
  for (const key in options) {
    const value = (options as Dictionary)[key];
    if (value !== undefined && REQUEST_KEYS.has(key)) into[key] = value;
  }
  return into;
}

export function normalizeMethod(request: { method: string }): void {
  if (request.method !== "GET") request.method = request.method.toUpperCase();
}
