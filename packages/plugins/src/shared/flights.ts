import { abortable, abortWith, forwardAbort, type MiddlewareContext } from "@callapi/core";

/** What a shared request yields. Without `bytes` its body is still a stream, which only one caller can have. */
export interface Landing {
  response: Response;
  bytes?: Uint8Array<ArrayBuffer>;
}

interface Flight<Result> {
  controller: AbortController;
  waiters: number;
  result: Promise<Result>;
}

/** Joins the request under way for `key`, or starts it and keeps the starter's `timeout` in force for it. */
export type Join<Result> = (
  context: Pick<MiddlewareContext, "waitUntil">,
  key: string,
  signal: AbortSignal | null | undefined,
  start: (signal: AbortSignal) => Promise<Result>,
) => Promise<Result>;

/** Lets concurrent callers share one request. Each may leave by its own signal; the last to leave aborts it. */
export function createFlights<Result extends Landing>(): Join<Result> {
  const flights = new Map<string, Flight<Result>>();

  return async (context, key, signal, start) => {
    const underWay = flights.get(key);
    const controller = underWay?.controller ?? new AbortController();
    const close = () => flights.get(key)?.controller === controller && flights.delete(key);
    const flight = underWay ?? { controller, waiters: 0, result: start(controller.signal).finally(close) };
    flight.waiters++;

    if (!underWay) {
      flights.set(key, flight);
      context.waitUntil(flight.result);
      // An unread body is the starter's alone, so from then on its signal alone decides.
      flight.result.then(
        ({ bytes }) => bytes || forwardAbort(signal, controller),
        () => {},
      );
    }

    try {
      return await abortable(flight.result, signal);
    } catch (error) {
      if (--flight.waiters === 0 && close()) abortWith(controller, error);
      throw error;
    }
  };
}
