import { type FetchMiddleware, type Hooks, type RequestContext, readBytes, withBody } from "@callapi/core";
import { canCopy } from "../shared/copies";
import { isSafe } from "../shared/idempotence";
import { sendAndWatch, sharingOf } from "../shared/same-request";
import { type Answer, SharedRequests } from "../shared/shared-requests";
import { requestKey } from "./key";

/** One table for all clients, so that a write through any of them closes the reads of its path. */
let requests: SharedRequests<Answer & { sentAs: string | undefined }> | undefined;

const ids = new WeakMap<object, number>();
let lastId = 0;

/** Tells apart objects that cannot be compared, such as two transports, which may each hold a credential. */
function idOf(value: unknown): unknown {
  if (Object(value) !== value) return value;
  if (!ids.has(value as object)) ids.set(value as object, ++lastId);
  return ids.get(value as object);
}

const pathOf = (url: string) => url.replace(/[?#].*/s, "");
const close = ({ request }: RequestContext) => requests?.close(pathOf(request.url));
const closing: Hooks = { onResponse: close, onRequestError: close };

/** For a write, the hooks that keep later reads from joining a request that may predate it. */
export function writeHooks({ request }: RequestContext, isDeferred: boolean): Hooks | undefined {
  if ((requests || isDeferred) && !isSafe(request.method)) return closing;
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
    if (key === undefined) return context.fetchImpl(url, init);

    async function start(signal: AbortSignal | null | undefined) {
      const [response, sent] = await sendAndWatch(context, url, signal ? { ...init, signal } : init);
      const bytes = canCopy(response) ? await readBytes(response, maxResponseSize) : undefined;
      return { response, bytes, sentAs: requestKey(context, sent.url, sent.init, dedupeKey) };
    }

    // The caller who starts a request sets its limits and its transport for all, and a redirect's hop is another request.
    const terms = [
      dedupeKeyOf,
      sharingOf(context).scope,
      timeout,
      maxResponseSize,
      customFetchImpl,
      init.dispatcher,
      init.agent,
      init.proxy,
      init.redirect,
      url !== context.request.url && url,
    ];
    requests ??= new SharedRequests();
    const group = dedupeKey === undefined ? pathOf(url) : "";
    const shared = await requests.join(group, key + JSON.stringify(terms.map(idOf)), {
      context,
      signal: init.signal,
      start,
    });

    // A layer further in may have made the request the starter's own, with a credential that we never saw.
    if (!shared?.isOwn && !(shared?.result.bytes && shared.result.sentAs === key))
      return context.fetchImpl(url, init);

    const { response, bytes } = shared.result;
    return bytes ? withBody(response, bytes) : response;
  };
}
