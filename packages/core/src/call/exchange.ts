import { asTimeout } from "../errors/transport";
import { isThenable } from "../runtime/steps";
import type { Attempt } from "./attempt";
import { throughMiddleware } from "./middleware";
import { Requests } from "./requests";
import { readResponse } from "./response";

/** Sends an attempt's request through the middleware and the transport, and reads the response's body. */
export async function exchange(attempt: Attempt): Promise<void> {
  const requests = new Requests(attempt.call);

  try {
    attempt.response = await throughMiddleware(requests);
    const data = readResponse(attempt, requests.behind(attempt.response));
    attempt.data = isThenable(data) ? await data : data;
  } catch (error) {
    const failure = asTimeout(error, attempt.call.context.request);
    requests.close(false, failure);
    throw failure;
  }
  requests.close(!!attempt.stream);
}
