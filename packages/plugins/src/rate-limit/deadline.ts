// Holds a reader to the `timeout` of its request, whose own timer stops as soon as the body has arrived.
import {
  abortError,
  describeRequest,
  type RequestContext,
  type RequestRecord,
  withTimeout,
} from "@callapi/core";
import type { QuotaReader } from "./reader";

export function withinTimeout(
  reader: QuotaReader,
  { options: { timeout }, request }: RequestContext,
  record: RequestRecord | undefined,
): QuotaReader {
  if (!timeout) return reader;

  return (...given) => {
    const quota = reader(...given);
    if (!Object(quota).then) return quota;

    const now = performance.now();
    const signal = record?.init.signal;
    // Settled, so that only the deadline and an abort can reject.
    const settled = Promise.allSettled([quota]);

    return withTimeout(settled, Math.max(0, (record?.sentAt ?? now) + timeout - now), signal).then(
      () => quota,
      (reason) => {
        if (signal?.aborted) throw reason;
        throw abortError(
          `${describeRequest(request)} exceeded timeout (${timeout} ms) while rateLimit.followServer read its response`,
          "TimeoutError",
        );
      },
    );
  };
}
