// Web types that only the DOM library names, derived from those that Node.js and Workers declare as well.

export type HeadersInit = NonNullable<RequestInit["headers"]>;
export type BodyInit = NonNullable<RequestInit["body"]>;

/** fetch's cache modes. */
export type CacheMode = "default" | "force-cache" | "no-cache" | "no-store" | "only-if-cached" | "reload";

/** The host's own type for a key of fetch's second argument, or `Otherwise` if it has no such key. */
export type HostInit<Key, Otherwise> = Key extends keyof RequestInit
  ? Exclude<RequestInit[Key], undefined>
  : Otherwise;
