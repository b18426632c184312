// Asks the network, and brings the store up to date with its answer.
import { discardBody, type RequestRecord } from "@callapi/core";
import { asItLeft } from "../shared/same-request";
import type { Answer } from "../shared/shared-requests";
import { capture } from "./capture";
import type { Ticket } from "./changes";
import { wouldLeak } from "./echoes";
import { freshen, type Head, headOf, type Stored, toStored } from "./entry";
import { varyOf } from "./keys";
import { conditionsFor, isSameRepresentation, mayHideError, restsOnOurWord, retentionOf } from "./policy";
import { asSent, type CacheRequest } from "./request";
import { storeWaitsOf } from "./store-waits";
import { cameUndecoded } from "./transport";
import { type Found, put, supersede, variantFor } from "./variants";

/** RFC 5861 §4 */
export const SERVER_ERRORS: number[] = [500, 502, 503, 504];
/** Long enough to outlast an older response that is still on its way. */
const SUPERSEDED_MS = 3_600_000;

/** What the network gave, and the entry that it made. */
export interface Loaded extends Answer {
  stored?: Stored;
  /** The server confirmed the response that was already stored. */
  revalidated?: boolean;
}

/** One attempt to get a request's response from the network. */
export interface Load {
  request: CacheRequest;
  /** The entry that the answer will replace. */
  found: Found | undefined;
  /** The same, if it can be revalidated. */
  stored: Stored | undefined;
  ticket: Ticket;
  /** The store's version of the URL, or `null` if it failed to give one, in which case nothing is stored. */
  version: string | undefined | null;
}

/** In a browser, a conditional header would cost a preflight that the other origin may refuse. */
const isCrossOrigin = (url: string) =>
  !!globalThis.location?.origin && !url.startsWith(`${location.origin}/`);

/** Puts `stored` in the store, if there is one, and takes out the entry that it replaces. */
function save(
  { request, found, ticket, version }: Load,
  requestedAt: number,
  stored?: Stored,
): Promise<void> | undefined {
  if (version === null) return;

  return ticket.inTurn(request.owner, async () => {
    const ttlMs = stored && !wouldLeak(stored, request) ? retentionOf(stored, request.demands) : 0;
    const entry = stored && ttlMs ? { stored, variant: await variantFor(stored, request) } : undefined;
    const names = [`${request.owner} ${request.signature}`];
    if (entry) names.push(entry.variant);

    await ticket.commit(names, async () => {
      if (entry) await put(request, entry, ttlMs, version);
      if (found && found.variant !== entry?.variant)
        await put(request, supersede(found, requestedAt), SUPERSEDED_MS, version);
    });
  });
}

/** Whether an answer that cannot be stored shows the stored response to be out of date. */
function isNews(head: Head, { stored, request }: Load): boolean {
  // These answer the caller's own condition or range.
  if ([206, 304, 412, 416].includes(head.status)) return false;
  return !(stored && SERVER_ERRORS.includes(head.status) && mayHideError(stored, request.demands));
}

/** For `toFetch`, a slow body streams to the caller, and is stored once that has read it all. */
function storingLate(load: Load, head: Head, vary: string): Parameters<typeof capture>[3] {
  return {
    onHandOver: load.ticket.hold,
    async onEnd(bytes) {
      if (bytes) await save(load, head.requestedAt, toStored(head, bytes, vary, load.request.signature));
      load.ticket.end();
    },
  };
}

/** Stores a response if it may be stored and is small enough. `sent` is the request as it went out. */
export async function keep(
  load: Load,
  response: Response,
  head: Head,
  sent: CacheRequest | undefined,
): Promise<Loaded> {
  const { request } = load;
  const vary = varyOf(head.headers, request.headers);
  const isAsAsked =
    sent === request ||
    (sent &&
      vary === varyOf(head.headers, sent.headers) &&
      (sent.signature === request.signature || !restsOnOurWord(head, request.demands)));
  const streaming = request.context.options.asFetch ? storingLate(load, head, vary) : undefined;
  // Where a redirect led says nothing about how long the redirect itself holds.
  const isStorable =
    isAsAsked &&
    !response.redirected &&
    !request.context.requests.some(cameUndecoded) &&
    request.limit >= 0 &&
    retentionOf(head, request.demands);
  const loaded: Loaded = isStorable ? await capture(response, head, request.limit, streaming) : { response };

  loaded.stored = loaded.bytes && toStored(head, loaded.bytes, vary, request.signature);
  if (!loaded.stored && !isNews(head, load)) return loaded;

  const saving = save(load, head.requestedAt, loaded.stored);
  const waits = !loaded.bytes && storeWaitsOf(request.context);
  if (saving && waits) {
    load.ticket.hold();
    waits.push(saving.finally(load.ticket.end));
  } else await saving;
  return loaded;
}

/** Makes the request, conditionally if something is stored. */
export async function run(
  given: Load,
  signal: AbortSignal | null | undefined,
  records?: (readonly RequestRecord[])[],
): Promise<Loaded> {
  const { request, stored } = given;
  const { context, target, init, method, demands } = request;
  const conditions = stored && method === "GET" && !isCrossOrigin(request.url) ? conditionsFor(stored) : {};
  const isConditional = Object.keys(conditions).length > 0;
  const requestedAt = Date.now();
  const changed = isConditional || (signal && signal !== init.signal);
  const sending = context.send(
    target,
    changed
      ? Object.assign({}, init, signal && { signal }, { headers: { ...init.headers, ...conditions } })
      : init,
  );
  records?.push(sending.requests);

  const response = await sending.response;
  // Dedupe has joined an earlier load's request, whose answer is for that load to store.
  const isJoined = sending.requests.slice(1).some(({ cause }) => cause === "call");
  const load = isJoined ? { ...given, version: null } : given;
  const sent = asItLeft(context, sending.requests, { url: target, init });
  const head = headOf(response, requestedAt, demands.lifetime);
  const renew = (fresh: Head, { bytes }: Stored) =>
    toStored(fresh, bytes, varyOf(fresh.headers, request.headers), request.signature);

  if (stored && isConditional && response.status === 304) {
    discardBody(response);
    if (!isSameRepresentation(stored, head)) return run({ ...load, stored: undefined }, signal, records);

    const confirmed = renew(freshen(stored, head), stored);
    await save(load, requestedAt, confirmed);
    return { response, bytes: stored.bytes, stored: confirmed, revalidated: true };
  }
  if (method !== "HEAD") return await keep(load, response, head, asSent(request, sent));

  // RFC 9111 §4.3.5: the answer to a HEAD freshens the stored GET, or shows that it is out of date.
  if (stored?.status === 200 && response.status === 200) {
    await save(
      load,
      requestedAt,
      renew(isSameRepresentation(stored, head) ? freshen(stored, head) : { ...stored, lifetime: 0 }, stored),
    );
  } else if (response.status === 404 || response.status === 410) {
    await save(load, requestedAt);
  }
  return { response };
}
