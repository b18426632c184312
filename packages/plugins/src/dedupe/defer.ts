import type { FetchInit, FetchMiddleware, Hooks, MiddlewareContext, RequestContext } from "@callapi/core";
import { readBytes, sharingScopes, showHops, withBody } from "@callapi/kit";
import { canCopy } from "../shared/copies";
import { isSafe } from "../shared/idempotence";
import { asItLeft } from "../shared/same-request";
import { type Answer, SharedRequests } from "../shared/shared-requests";
import { requestKey } from "./key";

/** One table for all clients, so that a write through any of them closes the reads that it touches. */
let requests: SharedRequests<Answer & { sentAs: string | undefined; writesBefore: number }> | undefined;
/** Counts the writes that have ended, for the reads whose URL a redirect hides. */
let writes = 0;

const ids = new WeakMap<object, number>();
let lastId = 0;

/** Tells apart objects that cannot be compared, such as two transports, which may each hold a credential. */
function idOf(value: unknown): unknown {
  if (Object(value) !== value) return value;
  if (!ids.has(value as object)) ids.set(value as object, ++lastId);
  return ids.get(value as object);
}

/** The end of a path, which is the same on a stand-in and in a relative `Location`. To close too much only costs a request. */
const groupOf = (url: string) => url.replace(/[?#].*/s, "").replace(/.*\//s, "");

/** Keeps later reads from joining a request that may predate one of this call's writes. */
function closeReads(context: RequestContext): void {
  for (const { method, knownAs, response } of requests ? context.requests : []) {
    if (isSafe(method)) continue;

    writes++;
    for (const url of [
      knownAs,
      response?.url,
      response?.headers.get("location"),
      response?.headers.get("content-location"),
    ])
      if (url) requests?.close(groupOf(url));
  }
}

const closing: Hooks = { onResponse: closeReads, onRequestError: closeReads };

/** Has a call close the reads that its writes touch. For a write it returns hooks, which do so before the user's run. */
export function writeHooks(call: RequestContext, isDeferred: boolean): Hooks | undefined {
  const isWrite = !isSafe(call.request.method);

  // A middleware may write in any call, and the first shared read may start while a write is under way.
  if (requests || isDeferred || isWrite) call.onCallEnd(closeReads);
  if (isWrite && isDeferred) showHops(call);
  if (isWrite && (requests || isDeferred)) return closing;
}

/** Middleware under which concurrent equal requests are sent once, and each caller gets a copy of the response. */
export function deferMiddleware<Options>(
  dedupeKeyOf: (context: RequestContext<Options>) => string | undefined,
): FetchMiddleware<Options> {
  async function share(context: MiddlewareContext<Options>, url: string, init: FetchInit): Promise<Response> {
    const { responseType, resultMode, timeout, maxResponseSize, customFetchImpl } = context.options;
    const dedupeKey = dedupeKeyOf(context);
    const key =
      responseType !== "stream" && resultMode !== "fetchApi" && requestKey(context, url, init, dedupeKey);
    if (!key) return context.fetchImpl(url, init);

    const writesBefore = writes;
    // The caller who starts a request sets its limits and its transport for all, and a follow-up is another request.
    const terms = [
      dedupeKeyOf,
      ...sharingScopes(context),
      timeout,
      maxResponseSize,
      customFetchImpl,
      init.dispatcher,
      init.agent,
      init.proxy,
      init.redirect,
      init.integrity,
      url !== context.request.url && url,
    ];

    requests ??= new SharedRequests();
    const [result] = await requests.join(context, key + JSON.stringify(terms.map(idOf)), {
      signal: init.signal,
      // Equal writes stay one request, whatever other write ends meanwhile.
      group: isSafe(init.method) ? groupOf(url) : undefined,
      async start(signal, records) {
        const sending = context.send(url, signal ? { ...init, signal } : init);
        records.push(sending.requests);

        const response = await sending.response;
        const bytes = canCopy(response) ? await readBytes(response, maxResponseSize) : undefined;
        const sent = asItLeft(context, sending.requests, { url, init });
        return { response, bytes, writesBefore, sentAs: requestKey(context, sent.url, sent.init, dedupeKey) };
      },
      // A layer further in may have made the request the starter's own, with a credential that we never saw.
      accepts: (theirs) =>
        !!theirs.bytes &&
        theirs.sentAs === key &&
        !(isSafe(init.method) && theirs.response.redirected && theirs.writesBefore < writesBefore),
    });

    if (!result) return context.fetchImpl(url, init);
    return result.bytes ? withBody(result.response, result.bytes) : result.response;
  }

  return (context) => (url, init) => share(context, url, init).finally(() => closeReads(context));
}
