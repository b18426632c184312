import { type Dictionary, REQUEST_KEYS } from "@callapi/core";

/** The method of a `Request`, and each key of `RequestInit` in which it differs from a blank one. */
export function settingsOf(request: Request): Dictionary {
  const blank = new Request(request.url);
  const options: Dictionary = { method: request.method };

  for (const key of REQUEST_KEYS) {
    const value = Reflect.get(request, key);
    if (value !== Reflect.get(blank, key)) options[key] = value;
  }
  // It has no getter. Node.js 20 and 22 keep it under a symbol, and later ones where only fetch can see it.
  for (const key of Reflect.ownKeys(request))
    if ((key as symbol).description === "dispatcher") options.dispatcher = Reflect.get(request, key);
  return options;
}
