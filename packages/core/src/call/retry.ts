import { discardBody } from "../http/bytes";
import { setHeader } from "../http/headers";
import { delay } from "../runtime/abort";
import type { CallOutcome, RetryRequest } from "../types/context";
import type { Call } from "./call";
import { runHooks } from "./hooks";
import { normalizeHeaders, type Prepared } from "./request";

const ERROR_HOOKS: Record<string, string> = { http: "onResponseError", validation: "onValidationError" };

/** Runs the error hook of a failed attempt. If one asks for another attempt, gets ready for it and says so. */
export async function retryIfAsked(call: Call, failure: CallOutcome, prepared: Prepared): Promise<boolean> {
  const { context } = call;
  const { request } = context;
  const sent = { ...request.headers };
  let granted: [RetryRequest, hook: unknown, count: number] | undefined;

  // The last to ask is obeyed, so a call's hook overrules a plugin's.
  await runHooks(call, ERROR_HOOKS[`${failure.error?.kind}`] ?? "onRequestError", failure, (answer, hook) => {
    const asked = answer as RetryRequest | undefined;
    const count = (call.retries?.get(hook) ?? 0) + 1;
    if (asked?.shouldRetry && count <= (asked.limit ?? 3)) granted = [asked, hook, count];
  });
  if (!granted || call.bodySpent || request.signal?.aborted) return false;

  const [{ delay: retryDelayMs = 0, limit = 3, reason, source = "hook" }, hook, count] = granted;
  call.retries = (call.retries ?? new Map()).set(hook, count);

  await runHooks(call, "onRetry", {
    ...failure,
    retryAttemptCount: context.attempt + 1,
    maxAttempts: limit,
    retryDelayMs,
    retryReason: reason ?? failure.error?.kind,
    retrySource: source,
  });
  discardBody(failure.response);
  call.response = null;

  normalizeHeaders(request);
  for (const name in { ...sent, ...request.headers }) {
    if (sent[name] !== request.headers[name])
      setHeader(prepared.request.headers, name, request.headers[name]);
  }

  if (retryDelayMs) await delay(retryDelayMs, request.signal);
  context.attempt++;
  return true;
}
