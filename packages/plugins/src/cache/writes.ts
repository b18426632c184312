// A write makes entries out of date, even when the cache is switched off for it (RFC 9111 §4.4).
import { type FetchInit, type MiddlewareContext, onAbort, secretTest } from "@callapi/core";
import { changesOf } from "./changes";
import { headOf } from "./entry";
import { normalizeURL, resourceOf, targetTest } from "./keys";
import { keep } from "./loading";
import { withLoad } from "./reads";
import { replyAgain } from "./reply";
import { asSent, type CacheRequest } from "./request";
import type { CacheSettings } from "./settings";
import type { Stores } from "./stores";
import { reportFailure } from "./variants";

/** A gateway has lost the answer, so the write may well have been made. */
const LOST = [502, 504];

/** The URL in a response's header, if it is on the origin of the request. */
function sameOriginURL(response: Response, header: string, url: string): string | undefined {
  const value = response.headers.get(header);
  try {
    const named = value ? new URL(value, url) : undefined;
    if (named?.origin === new URL(url).origin) return named.href;
  } catch {}
}

/** Sends a write, and drops what it may have changed before the call can end. */
export async function write(
  context: MiddlewareContext,
  settings: CacheSettings,
  stores: Stores,
  target: string,
  init: FetchInit,
): Promise<Response> {
  const url = normalizeURL(target);
  const isSecret = secretTest(context, settings.credentialNames);
  const tests = (settings.invalidates ?? []).map((each) => targetTest(each, isSecret));
  const dropAll = (urls: string[]) =>
    Promise.all([
      ...Array.from(new Set(urls.map((each) => resourceOf(normalizeURL(each), isSecret))), (each) =>
        stores.drop(each),
      ),
      tests.length && stores.dropWhere((resource) => tests.some((test) => test(resource))),
    ]).catch((error) => reportFailure(settings, error));
  // An abort ends the call without waiting for this function.
  const stopListening = onAbort(init.signal, () => dropAll([url]));
  let response: Response;

  try {
    response = await context.fetchImpl(target, init);
  } catch (error) {
    if (context.sent.length && !init.signal?.aborted) await dropAll([url]);
    throw error;
  } finally {
    stopListening();
  }

  if (LOST.includes(response.status)) await dropAll([url]);
  else if (response.status < 400)
    await dropAll([
      url,
      ...["location", "content-location"].flatMap((header) => sameOriginURL(response, header, url) ?? []),
    ]);
  return response;
}

/** Whether a response to a POST says that it is the new state of its URL (RFC 9110 §9.3.3). */
function standsForGET(url: string, response: Response): boolean {
  return response.status === 200 && sameOriginURL(response, "content-location", url) === url;
}

/** Stores such a response for later GETs, if it also says how long it is fresh. */
async function keepForGET(request: CacheRequest, response: Response, requestedAt: number): Promise<Response> {
  const head = headOf(response, requestedAt, undefined);
  if (!head.explicit || request.demands.directives.has("no-store")) return response;

  const sent = asSent(request, request.context.sent[0] ?? { url: request.target, init: request.init });
  const kept = await withLoad(request, { found: undefined, stored: undefined }, (load) =>
    keep(load, response, head, sent),
  );
  return kept.stored ? replyAgain(response, kept.stored, request) : kept.response;
}

/** Sends a POST whose answer may be kept, unless another invalidation of its URL may have made that old already. */
export async function writeAndKeep(request: CacheRequest, stores: Stores): Promise<Response> {
  const { context, settings, store, resource, target, init, url } = request;
  const requestedAt = Date.now();
  const [response, invalidations] = await changesOf(store).watch(resource, () =>
    write(context, settings, stores, target, init),
  );

  return invalidations === 1 && standsForGET(url, response)
    ? keepForGET(request, response, requestedAt)
    : response;
}
