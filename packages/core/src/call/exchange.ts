import { asTimeout } from "../errors/transport";
import { isThenable } from "../runtime/steps";
import type { Attempt } from "./attempt";
import { throughMiddleware } from "./middleware";
import { readResponse } from "./response";
import { Trips } from "./trips";

/** Sends an attempt's request through the middleware and the transport, and reads the response's body. */
export async function exchange(attempt: Attempt): Promise<void> {
  const { context } = attempt.call;
  const trips = new Trips(attempt);

  try {
    attempt.response = await throughMiddleware(attempt.call, trips);
    const { signal } = trips.timed?.response === attempt.response ? trips.timed : context.request;
    const data = readResponse(attempt, signal);
    attempt.data = isThenable(data) ? await data : data;
  } catch (error) {
    const failure = asTimeout(error, context.request);
    trips.end(failure);
    throw failure;
  }
  trips.end();
}
