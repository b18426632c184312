import { type FetchMiddleware, type RequestContext, readBytes, withBody } from "@callapi/core";
import { canCopy } from "../shared/copies";
import { createFlights, type Landing } from "../shared/flights";

/** Middleware under which concurrent equal requests are sent once, and each caller gets a copy of the response. */
export function deferMiddleware<Options>(
  keyOf: (context: RequestContext<Options>) => string | undefined,
): FetchMiddleware<Options> {
  const join = createFlights();

  return (context) => async (url, init) => {
    const { responseType, resultMode, timeout, maxResponseSize } = context.options;
    const key = responseType === "stream" || resultMode === "fetchApi" ? undefined : keyOf(context);
    if (key === undefined) return context.fetchImpl(url, init);

    const load = async (signal: AbortSignal): Promise<Landing> => {
      const response = await context.fetchImpl(url, { ...init, signal });
      return canCopy(response)
        ? { response, bytes: await readBytes(response, maxResponseSize) }
        : { response };
    };

    // The caller who starts a request sets its limits for all, and a redirect's hop is another request.
    const flight = JSON.stringify([key, timeout, maxResponseSize, url !== context.request.url && url]);
    let isOurs = false;

    const { response, bytes } = await join(context, flight, init.signal, (signal) => {
      isOurs = true;
      return load(signal);
    });

    if (bytes) return withBody(response, bytes);
    return isOurs ? response : context.fetchImpl(url, init);
  };
}
