import { discardBody } from "@callapi/core";
import type { Landing } from "../shared/flights";
import { capture } from "./capture";
import { freshen, type Head, headOf, type Stored } from "./entry";
import { varyOf } from "./keys";
import type { Lookup } from "./lookup";
import { conditionsFor, isSameRepresentation, retentionOf } from "./policy";

/** What the network gave, and what that left in the cache. */
export interface Loaded extends Landing {
  stored?: Stored;
  /** The server confirmed the response that was already stored. */
  revalidated?: boolean;
  /** It was another call that asked. */
  borrowed?: boolean;
}

/** False once the URL has been invalidated, since a response that was under way may predate the change. */
export type IsCurrent = () => boolean;

/** In a browser, a conditional header would cost a preflight that the other origin may refuse. */
const isCrossOrigin = (url: string) =>
  !!globalThis.location?.origin && !url.startsWith(`${location.origin}/`);

async function put(
  lookup: Lookup,
  head: Head,
  bytes: Stored["bytes"],
  isCurrent: IsCurrent,
): Promise<Stored | undefined> {
  const ttlMs = retentionOf(head, lookup.demands);
  if (!ttlMs) return;

  const stored = { ...head, bytes, vary: await varyOf(head.headers, lookup.headers) };
  if (isCurrent()) await lookup.shelf.put(stored, ttlMs);
  return stored;
}

/** Stores a response from the network, if it may be stored and is small enough. */
export async function keep(
  lookup: Lookup,
  response: Response,
  head: Head,
  isCurrent: IsCurrent,
): Promise<Loaded> {
  // Where a redirect led says nothing about how long the redirect itself holds.
  if (response.redirected || lookup.limit < 0 || !retentionOf(head, lookup.demands)) return { response };

  const landing = await capture(response, lookup.limit);
  return { ...landing, stored: landing.bytes && (await put(lookup, head, landing.bytes, isCurrent)) };
}

/** Asks the network, conditionally if something is stored, and updates the cache with the answer. */
export async function load(
  lookup: Lookup,
  stored: Stored | undefined,
  signal: AbortSignal | null | undefined,
  isCurrent: IsCurrent,
): Promise<Loaded> {
  const { context, target, init, method, demands } = lookup;
  const conditions = stored && method === "GET" && !isCrossOrigin(lookup.url) ? conditionsFor(stored) : {};
  const requestedAt = Date.now();

  const response = await context.fetchImpl(target, {
    ...init,
    ...(signal && { signal }),
    headers: { ...init.headers, ...conditions },
  });
  const head = headOf(response, requestedAt, demands.lifetime);

  if (stored && response.status === 304 && Object.keys(conditions).length) {
    discardBody(response);
    if (!isSameRepresentation(stored, head)) return load(lookup, undefined, signal, isCurrent);

    const confirmed = freshen(stored, head);
    await put(lookup, confirmed, stored.bytes, isCurrent);
    return { response, bytes: stored.bytes, stored: confirmed, revalidated: true };
  }
  if (method === "GET") return keep(lookup, response, head, isCurrent);

  // RFC 9111 §4.3.5: the answer to a HEAD freshens the stored GET, or shows that it is out of date.
  if (stored?.status === 200 && response.status === 200) {
    await put(
      lookup,
      isSameRepresentation(stored, head) ? freshen(stored, head) : { ...stored, lifetime: 0 },
      stored.bytes,
      isCurrent,
    );
  }
  return { response };
}
