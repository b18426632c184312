// A write makes entries out of date, even when the cache is switched off for it (RFC 9111 §4.4).
import {
  type FetchInit,
  type MiddlewareContext,
  onAbort,
  type RequestRecord,
  secretTest,
} from "@callapi/core";
import { isSafe } from "../shared/idempotence";
import { sameOriginURL } from "../shared/origin";
import { answeredBy, wasSent } from "../shared/records";
import { asItLeft } from "../shared/same-request";
import { withoutPathSecrets } from "../shared/secrets";
import { changesOf } from "./changes";
import { headOf } from "./entry";
import { normalizeURL, resourceOf, targetTest } from "./keys";
import { keep } from "./loading";
import { watchForPolls } from "./polled-writes";
import { withLoad } from "./reads";
import { replyAgain } from "./reply";
import { asSent, type CacheRequest } from "./request";
import type { CacheSettings } from "./settings";
import { storeWaitsOf } from "./store-waits";
import type { Stores } from "./stores";
import { touchedBy, touchedByAnswer } from "./touched";
import { reportFailure } from "./variants";

/** Drops these URLs from every store, and with them what `invalidates` names. It never rejects. */
export async function drop(
  context: MiddlewareContext,
  settings: CacheSettings,
  stores: Stores,
  urls: string[],
): Promise<void> {
  if (!urls.length) return;

  const isSecret = secretTest(context, settings.credentialNames);
  const tests = (settings.invalidates ?? []).map((each) => targetTest(each, isSecret));
  const resources = new Set(
    urls.map((each) => resourceOf(withoutPathSecrets(normalizeURL(each), context.request), isSecret)),
  );

  await Promise.all([
    ...Array.from(resources, (each) => stores.drop(each)),
    tests.length && stores.dropWhere((resource) => tests.some((test) => test(resource))),
  ]).catch((error) => reportFailure(settings, error));
}

/** Sends a write, and drops what any of its requests may have changed before the call can end. */
export async function write(
  context: MiddlewareContext,
  settings: CacheSettings,
  stores: Stores,
  target: string,
  init: FetchInit,
): Promise<[Response, readonly RequestRecord[]]> {
  const { requests, response: sending } = context.send(target, init);
  const dropped = new Set<string>();
  let response: Response | undefined;

  function dropTouched(): Promise<void> {
    const urls = touchedBy(context, requests);
    // A layer further in may have answered by itself, or have sent the write with another method.
    if (response && !requests.some((each) => wasSent(each) && !isSafe(each.method)))
      urls.push(...touchedByAnswer(target, response));
    if (urls.length || init.signal?.aborted) urls.push(target);

    const fresh = urls.filter((url) => response || !dropped.has(url));
    for (const url of urls) dropped.add(url);
    return drop(context, settings, stores, fresh);
  }

  // An abort ends the call without waiting for this function.
  const stopListening = onAbort(init.signal, dropTouched);
  try {
    response = await sending;
    // A server that streams its answer may make the change only on the way.
    const answered = answeredBy(requests, response);
    if (
      answered &&
      !answered.outcome &&
      !response.headers.has("content-length") &&
      !standsForGET(target, response)
    )
      answered.onEnd(({ outcome }) => outcome !== "handed-over" && dropTouched());
    return [response, requests];
  } finally {
    stopListening();
    const dropping = dropTouched();
    if (response && dropped.size) watchForPolls(context, response, dropTouched);
    const waits = storeWaitsOf(context);
    if (waits && response && !standsForGET(target, response)) waits.push(dropping);
    else await dropping;
  }
}

/** Whether a response to a POST says that it is the new state of its URL (RFC 9110 §9.3.3). */
function standsForGET(url: string, response: Response): boolean {
  return response.status === 200 && sameOriginURL(response, "content-location", url) === url;
}

/** Stores such a response for later GETs, if it also says how long it is fresh. */
async function keepForGET(
  request: CacheRequest,
  response: Response,
  requests: readonly RequestRecord[],
  requestedAt: number,
): Promise<Response> {
  const head = headOf(response, requestedAt, undefined);
  if (!head.explicit || request.demands.directives.has("no-store")) return response;

  const sent = asSent(
    request,
    asItLeft(request.context, requests, { url: request.target, init: request.init }),
  );
  const kept = await withLoad(request, { found: undefined, stored: undefined }, (load) =>
    keep(load, response, head, sent),
  );
  return kept.stored ? replyAgain(response, kept.stored, request) : kept.response;
}

/** Sends a POST whose answer may be kept, unless another invalidation of its URL may have made that old already. */
export async function writeAndKeep(request: CacheRequest, stores: Stores): Promise<Response> {
  const { context, settings, store, resource, target, init, url } = request;
  const requestedAt = Date.now();
  const [[response, requests], invalidations] = await changesOf(store).watch(resource, () =>
    write(context, settings, stores, target, init),
  );

  return invalidations === 1 && standsForGET(url, response)
    ? keepForGET(request, response, requests, requestedAt)
    : response;
}
