import {
  type FetchMiddleware,
  type Hooks,
  type RequestContext,
  type RequestRecord,
  readBytes,
  withBody,
} from "@callapi/core";
import { showHops } from "../redirects";
import { canCopy } from "../shared/copies";
import { isSafe } from "../shared/idempotence";
import { asItLeft, sharingOf } from "../shared/same-request";
import { type Answer, SharedRequests } from "../shared/shared-requests";
import { touchedBy } from "../shared/writes";
import { requestKey } from "./key";

/** One table for all clients, so that a write through any of them closes the reads of its path. */
let requests: SharedRequests<Answer & { sentAs: string | undefined; writesBefore: number }> | undefined;

const ids = new WeakMap<object, number>();
let lastId = 0;

/** Tells apart objects that cannot be compared, such as two transports, which may each hold a credential. */
function idOf(value: unknown): unknown {
  if (Object(value) !== value) return value;
  if (!ids.has(value as object)) ids.set(value as object, ++lastId);
  return ids.get(value as object);
}

const pathOf = (url: string) => url.replace(/[?#].*/s, "");
/** Counts the writes that have ended, for the reads whose path a redirect hides. */
let writes = 0;

/** Keeps later reads from joining a request that may predate one of these writes. */
function closeTouched(context: RequestContext, records: readonly RequestRecord[]): void {
  const urls = requests ? touchedBy(context, records) : [];
  if (urls.length) writes++;
  for (const url of urls) requests?.close(pathOf(url));
}

function close(context: RequestContext): void {
  if (!isSafe(context.request.method)) requests?.close(pathOf(context.request.url));
  closeTouched(context, context.requests);
}

const closing: Hooks = { onResponse: close, onRequestError: close };

/** Has a call close the reads that its writes touch. For a write it returns hooks, which do so before the user's run. */
export function writeHooks(call: RequestContext, isDeferred: boolean): Hooks | undefined {
  const isWrite = !isSafe(call.request.method);

  // A middleware may write in any call, and the first shared read may start while a write is under way.
  if (requests || isDeferred || isWrite) call.onCallEnd(close);
  if (isWrite && isDeferred) showHops(call);
  if (isWrite && (requests || isDeferred)) return closing;
}

/** Middleware under which concurrent equal requests are sent once, and each caller gets a copy of the response. */
export function deferMiddleware<Options>(
  dedupeKeyOf: (context: RequestContext<Options>) => string | undefined,
): FetchMiddleware<Options> {
  return (context) => async (url, init) => {
    const { responseType, resultMode, timeout, maxResponseSize, customFetchImpl } = context.options;
    const dedupeKey = dedupeKeyOf(context);
    const key =
      responseType === "stream" || resultMode === "fetchApi"
        ? undefined
        : requestKey(context, url, init, dedupeKey);
    async function alone(): Promise<Response> {
      const sending = context.send(url, init);
      return sending.response.finally(() => closeTouched(context, sending.requests));
    }
    if (key === undefined) return alone();

    const writesBefore = writes;
    async function start(signal: AbortSignal | null | undefined, records: (readonly RequestRecord[])[]) {
      const sending = context.send(url, signal ? { ...init, signal } : init);
      records.push(sending.requests);

      const response = await sending.response.finally(() => closeTouched(context, sending.requests));
      const bytes = canCopy(response) ? await readBytes(response, maxResponseSize) : undefined;
      const sent = asItLeft(context, sending.requests, { url, init });
      return { response, bytes, writesBefore, sentAs: requestKey(context, sent.url, sent.init, dedupeKey) };
    }

    // The caller who starts a request sets its limits and its transport for all, and a follow-up is another request.
    const terms = [
      dedupeKeyOf,
      sharingOf(context).scope,
      sharingOf(context).standIns?.id,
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
    const group = dedupeKey === undefined ? pathOf(url) : "";
    const shared = await requests.join(group, key + JSON.stringify(terms.map(idOf)), {
      context,
      signal: init.signal,
      path: pathOf(url),
      start,
      // A layer further in may have made the request the starter's own, with a credential that we never saw.
      accepts: (result) =>
        !!result.bytes &&
        result.sentAs === key &&
        !(result.response.redirected && isSafe(init.method) && result.writesBefore !== writesBefore),
    });
    if (!shared?.isMine) return alone();

    const { response, bytes } = shared.result;
    return bytes ? withBody(response, bytes) : response;
  };
}
