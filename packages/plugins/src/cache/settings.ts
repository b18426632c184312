import type { CacheMode } from "@callapi/core";
import { checkNumbers, checkTypes } from "@callapi/kit";
import { checkLists, checkStore } from "../shared/settings";
import type { MemoryCacheLimits } from "./memory-store";
import type { CacheStore } from "./store";

/** Matches a full URL: a string that it contains, a pattern, or a function. */
export type URLMatcher = string | RegExp | ((url: string) => boolean);

/** The settings of `cachePlugin`. `maxSize` and `maxBytes` bound the default store. */
export interface CacheSettings extends MemoryCacheLimits {
  /** The life in milliseconds of a success whose headers give none. 0 leaves all to RFC 9111. @default 60000 */
  ttl?: number;
  /** Another name for `ttl`. */
  defaultCacheTime?: number;
  /** `false` gives every success the life `ttl`. `no-store` is still never stored. @default true */
  respectHeaders?: boolean;
  /** A larger body streams through and is not stored. @default 8388608 (8 MiB), or `maxBytes` if that is less */
  maxEntryBytes?: number;
  /** Caches only URLs that match. @default all */
  include?: URLMatcher | readonly URLMatcher[];
  /** Never caches URLs that match. @default none */
  exclude?: URLMatcher | readonly URLMatcher[];
  /** More headers and query parameters that tell users apart, besides those that look secret. @default [] */
  credentialNames?: readonly string[];
  /** Methods besides GET and HEAD whose calls are reads, cached by their body, such as POST for GraphQL. @default [] */
  methods?: readonly string[];
  /** What a write drops besides its own URL: URLs, paths that URLs end with, either with `*`, or patterns. @default [] */
  invalidates?: readonly (string | URL | RegExp)[];
  /** More headers that make no difference to a response, besides request ids and trace headers. @default [] */
  ignoreHeaders?: readonly string[];
  /** Where responses are kept. @default memoryCacheStore({ maxSize, maxBytes }) */
  store?: CacheStore;
  /** Hears of a store that failed or an entry that was corrupt. The call goes on as a miss. */
  onStoreError?: (error: unknown) => void;
}

/** The options that `cachePlugin` adds. */
export interface CacheOptions {
  /** One of fetch's cache modes, or settings, or `false` to neither read nor store. */
  cache?: CacheMode | CacheSettings | boolean;
  /** The life in milliseconds of a success, whatever its headers say. */
  cacheTime?: number;
}

/** Where a response came from: the store, the network, the store past its life, or the store after a 304. */
export type CacheStatus = "hit" | "miss" | "stale" | "revalidated";

/** What `cachePlugin` adds to hooks' contexts. */
export interface CacheContext {
  /** Missing for a request that the cache does not handle. */
  cacheStatus?: CacheStatus;
}

export const SETTING_NAMES: (keyof CacheSettings)[] = [
  "ttl",
  "defaultCacheTime",
  "respectHeaders",
  "maxSize",
  "maxBytes",
  "maxEntryBytes",
  "include",
  "exclude",
  "credentialNames",
  "ignoreHeaders",
  "methods",
  "invalidates",
  "store",
  "onStoreError",
];

export function checkCacheSettings(settings: CacheSettings, prefix: string): void {
  checkNumbers(settings, ["ttl", "defaultCacheTime", "maxSize", "maxBytes", "maxEntryBytes"], prefix);
  checkTypes(settings, { respectHeaders: "boolean", onStoreError: "function" }, prefix);
  checkLists(settings, ["ignoreHeaders", "methods"], "string", prefix);
  if (
    settings.invalidates &&
    !(
      Array.isArray(settings.invalidates) &&
      settings.invalidates.every((each) => typeof each === "string" || Object(each).href || Object(each).exec)
    )
  )
    throw new TypeError(`${prefix}invalidates must be an array of URLs, paths or patterns`);
  checkTypes(settings, { credentialNames: "array or string" }, prefix);
  checkStore(settings.store, ["get", "set", "delete"], prefix);

  for (const name of ["include", "exclude"] as const) {
    const isMatcher = (value: unknown) =>
      typeof value === "string" || typeof value === "function" || Symbol.search in Object(value);
    if (![settings[name] || []].flat().every(isMatcher))
      throw new TypeError(`${prefix}${name} must be strings, patterns or functions`);
  }
}

export function matches(url: string, matchers: URLMatcher | readonly URLMatcher[]): boolean {
  return [matchers].flat().some((matcher) => {
    if (typeof matcher === "function") return matcher(url);
    // Unlike `test`, `search` keeps no position in a global pattern.
    return typeof matcher === "string" ? url.includes(matcher) : url.search(matcher) >= 0;
  });
}
