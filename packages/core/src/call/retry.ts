import { discardBody } from "../http/bytes";
import { mergeHeaders, setHeader } from "../http/headers";
import { delay } from "../runtime/abort";
import { isStream } from "../runtime/streams";
import type { CallOutcome, RetryRequest } from "../types/context";
import type { Attempt, Prepared } from "./attempt";
import { snapshot } from "./context";

const ERROR_HOOKS: Record<string, string> = { http: "onResponseError", validation: "onValidationError" };

/** The hooks whose requests for another attempt were obeyed, once for each time. */
export type Obeyed = unknown[];

/** Runs the error hook of a failed attempt. If one asks for another attempt, gets ready for it and says so. */
export async function retryIfAsked(
  attempt: Attempt,
  failure: CallOutcome,
  prepared: Prepared,
  obeyed: Obeyed,
): Promise<boolean> {
  const { call } = attempt;
  const { context, hooks } = call;
  const { request } = context;
  const sent = { ...request.headers };
  const isSpent = isStream(request.body) && !attempt.hasFreshBody;
  let granted: [RetryRequest, hook: unknown] | undefined;

  // The last to ask is obeyed, so a call's hook overrules a plugin's.
  await hooks.run(
    call,
    ERROR_HOOKS[`${failure.error?.kind}`] ?? "onRequestError",
    snapshot(call, failure),
    (answer, hook) => {
      const asked = answer as RetryRequest | undefined;
      if (asked?.shouldRetry && obeyed.filter((each) => each === hook).length + 1 <= (asked.limit ?? 3))
        granted = [asked, hook];
    },
  );
  if (!granted || isSpent || request.signal?.aborted) return false;

  const [{ delay: retryDelayMs = 0, limit = 3, reason, source = "hook" }, hook] = granted;
  obeyed.push(hook);
  await context.runHooks("onRetry", {
    ...failure,
    retryAttemptCount: context.attempt + 1,
    maxAttempts: limit,
    retryDelayMs,
    retryReason: reason ?? failure.error?.kind,
    retrySource: source,
  });
  discardBody(failure.response);
  attempt.response = attempt.stream = null;

  const headers = mergeHeaders({}, request.headers);
  for (const name in { ...sent, ...headers })
    if (sent[name] !== headers[name]) setHeader(prepared.request.headers, name, headers[name]);

  if (retryDelayMs) await delay(retryDelayMs, request.signal);
  context.attempt++;
  return true;
}
