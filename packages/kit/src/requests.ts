import { type Dictionary, REQUEST_KEYS } from "@callapi/core";

type Fields = Record<PropertyKey, unknown>;

/** The method of a `Request`, and each key of `RequestInit` in which it differs from a blank one. */
export function settingsOf(request: Request): Dictionary {
  const given = request as unknown as Fields;
  const blank = new Request(request.url) as unknown as Fields;
  const options: Dictionary = { method: request.method };

  for (const key of REQUEST_KEYS) if (given[key] !== blank[key]) options[key] = given[key];
  return options;
}

/** A `Request` has no getter for it. Node.js 20 keeps it under a symbol, and Node.js 24 where only fetch can see it. */
export function dispatcherOf(request: Request): unknown {
  const key = Object.getOwnPropertySymbols(request).find(({ description }) => description === "dispatcher");
  return key && (request as unknown as Fields)[key];
}
