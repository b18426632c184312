/** A stored response. It is plain JSON. Only a memory store gets one whose headers repeat a credential of the request. */
export interface CacheEntry {
  /** The version of this format. An entry of an unknown version is a miss. */
  version: 1;
  /** The response's status. */
  status: number;
  /** The response's status text. */
  statusText: string;
  /** The response's headers, without `Set-Cookie`. */
  headers: [name: string, value: string][];
  /** The decoded body, as text if it is valid UTF-8 and else as base64. */
  body: string;
  /** How `body` is written. */
  encoding: "utf-8" | "base64";
  /** The length of the body in bytes. */
  size: number;
  /** When the request was sent, in milliseconds since the epoch. */
  requestedAt: number;
  /** When the response came, in milliseconds since the epoch. */
  receivedAt: number;
  /** A hash of the request's values for the headers in `Vary`, or `""`. */
  vary: string;
  /** A hash of the request's headers, for when the server has made no promise about `Vary`. An entry may lack it. */
  request?: string;
  /** Milliseconds of life that override the headers, from `cacheTime` or `respectHeaders: false`. */
  lifetime?: number;
}

/**
 * Where responses are kept. `url` has no credential in it, and `variant` is an opaque name that tells the
 * entries of one URL apart. A method that rejects counts as a miss.
 */
export interface CacheStore {
  /** Gives the entry, or nothing for a miss. */
  get(url: string, variant: string): Promise<CacheEntry | undefined>;
  /**
   * The entry is of no use after `ttlMs`, and may be dropped sooner. With `version`, it is not stored if the URL's
   * version is another by now, nor over an entry that was requested later.
   */
  set(url: string, variant: string, entry: CacheEntry, ttlMs: number, version?: string): Promise<void>;
  /** For a store that processes share: a text that stays the same until the URL is deleted, and is then never given again. */
  version?(url: string): Promise<string>;
  /** Drops every variant of the URL. */
  delete(url: string): Promise<void>;
  /** The URLs that have entries. */
  urls(): Promise<Iterable<string>>;
}
