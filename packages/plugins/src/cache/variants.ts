// Where an owner's entries for one URL are filed. Nothing here rejects: a failing store is an empty one.
//
//   <owner>              the first response that the server vouches for; its `Vary` tells which headers matter
//   <owner>.<vary>       one for other values of those headers
//   <owner>~<signature>  one that only our `ttl` keeps, for requests with just these headers
import { notify } from "../shared/observer";
import { fromEntry, type Stored, toEntry } from "./entry";
import { varyOf } from "./keys";
import { restsOnOurWord } from "./policy";
import type { CacheRequest } from "./request";
import type { CacheSettings } from "./settings";
import type { CacheEntry } from "./store";

/** An entry, and the name that it is under. */
export interface Found {
  stored: Stored;
  variant: string;
}

/** Tells the user of a store that failed. The call goes on. */
export function reportFailure({ onStoreError }: CacheSettings, error: unknown): undefined {
  notify(() => onStoreError?.(error));
}

async function get({ store, resource, settings }: CacheRequest, variant: string): Promise<Found | undefined> {
  try {
    const entry: CacheEntry | undefined = await store.get(resource, variant);
    return entry == null ? undefined : { stored: fromEntry(entry), variant };
  } catch (error) {
    return reportFailure(settings, error);
  }
}

/** Whether a response that was got for the same owner is also one for this request's headers. */
export function matches(stored: Stored, request: CacheRequest): boolean {
  const isForSameHeaders = (stored.request ?? request.signature) === request.signature;
  return (
    (isForSameHeaders || !restsOnOurWord(stored, request.demands)) &&
    stored.vary === varyOf(stored.headers, request.headers)
  );
}

/** The newest entry that matches the request. */
export async function find(request: CacheRequest): Promise<Found | undefined> {
  const { owner, signature, headers } = request;
  const gettingOwn = get(request, `${owner}~${signature}`);
  let vouched = await get(request, owner);

  const vary = vouched?.stored.vary && varyOf(vouched.stored.headers, headers);
  if (vary && vary !== vouched?.stored.vary) vouched = await get(request, `${owner}.${vary}`);
  if (vouched && !matches(vouched.stored, request)) vouched = undefined;

  const own = await gettingOwn;
  if (!own || !matches(own.stored, request)) return vouched;
  return vouched && vouched.stored.requestedAt >= own.stored.requestedAt && !isSuperseded(vouched.stored)
    ? vouched
    : own;
}

/** The name for a new entry. */
export function variantFor(stored: Stored, request: CacheRequest): string | Promise<string> {
  const { owner, signature, demands } = request;
  if (restsOnOurWord(stored, demands)) return `${owner}~${signature}`;
  if (!stored.vary) return owner;

  return get(request, owner).then((found) => {
    const first = found?.stored;
    const isSibling =
      first && first.vary !== stored.vary && first.headers.get("vary") === stored.headers.get("vary");
    return isSibling ? `${owner}.${stored.vary}` : owner;
  });
}

export async function put(
  { store, resource, settings }: CacheRequest,
  { stored, variant }: Found,
  ttlMs: number,
  version: string | undefined,
): Promise<void> {
  try {
    await store.set(resource, variant, toEntry(stored), ttlMs, version);
  } catch (error) {
    reportFailure(settings, error);
  }
}

/** A store can delete only a whole URL, so one entry is removed by putting a 304 over it, which is never served. */
export function supersede({ stored, variant }: Found, requestedAt: number): Found {
  const headers = new Map([...stored.headers].filter(([name]) => name === "vary"));
  return {
    variant,
    stored: { ...stored, status: 304, headers, requestedAt, lifetime: undefined, bytes: new Uint8Array() },
  };
}

export const isSuperseded = (stored: Stored): boolean => stored.status === 304;
