import { type FetchMiddleware, type RequestContext, readBytes, withBody } from "@callapi/core";
import { createFlights, type Landing } from "../flights";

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
      const isOpen =
        !response.status || /^text\/event-stream/i.test(response.headers.get("content-type") ?? "");
      return isOpen ? { response } : { response, bytes: await readBytes(response, maxResponseSize) };
    };

    // The limits are part of the key because the caller who starts a request sets them for all.
    const [{ response, bytes }, started] = await join(
      `${timeout} ${maxResponseSize} ${url === context.request.url || url} ${key}`,
      init.signal,
      (signal) => {
        const loading = load(signal);
        context.waitUntil(loading);
        return loading;
      },
    );

    if (bytes) return withBody(response, bytes);
    return started ? response : context.fetchImpl(url, init);
  };
}
