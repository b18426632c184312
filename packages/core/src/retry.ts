// The kernel has no retry policy. It only obeys an error hook that asks for another attempt.
import { delay } from "./abort";
import { discardBody, isStream } from "./bodies";
import { type Call, snapshot } from "./call";
import { mergeHeaders, setHeader } from "./headers";
import { runHooks } from "./hooks";
import { unshareOptions } from "./merge";
import { copyRequest } from "./request";
import type { CallOutcome, RequestContext, RetryRequest } from "./types/context";

const ERROR_HOOKS: Record<string, string> = { http: "onResponseError", validation: "onValidationError" };

/** What lasts from one attempt to the next. */
export interface Attempts extends Pick<RequestContext, "options" | "request"> {
  /** The hooks whose requests for another attempt were obeyed, once for each time. */
  obeyed: unknown[];
}

/** Gives an attempt its own copies, so that nothing its hooks change reaches the caller or the next attempt. */
export function startAttempt(call: Call, { options, request }: Attempts): void {
  const { context, lifespan } = call;

  call.latest = { began: performance.now() };
  // Without hooks there is one attempt, and nobody to change anything.
  if (!call.hooks?.length) return;

  context.options = unshareOptions({ ...options });
  context.options.meta = options.meta;
  context.request = copyRequest(request);
  if (lifespan.signal) context.request.signal = lifespan.signal;
}

/** Runs the error hook of a failed attempt. If one asks for another attempt, gets ready for it and says so. */
export async function retryIfAsked(call: Call, failure: CallOutcome, attempts: Attempts): Promise<boolean> {
  const { context, latest } = call;
  const { request } = context;
  const { obeyed } = attempts;
  const kind = `${failure.error?.kind}`;
  const sent = { ...request.headers };
  const isSpent = isStream(request.body) && !latest.hasFreshBody;
  let granted: [RetryRequest, hook: unknown] | undefined;

  // The last to ask is obeyed, so a call's hook overrules a plugin's.
  await runHooks(call, ERROR_HOOKS[kind] ?? "onRequestError", snapshot(call, failure), (answer, hook) => {
    const asked = answer as RetryRequest | undefined;
    if (asked?.shouldRetry && obeyed.filter((each) => each === hook).length + 1 <= (asked.limit ?? 3))
      granted = [asked, hook];
  });
  if (!granted || isSpent || request.signal?.aborted) return false;

  const [{ delay: retryDelayMs = 0, limit = 3, reason, source = "hook" }, hook] = granted;
  obeyed.push(hook);
  await context.runHooks("onRetry", {
    ...failure,
    retryAttemptCount: context.attempt + 1,
    maxAttempts: limit,
    retryDelayMs,
    retryReason: reason ?? kind,
    retrySource: source,
  });
  discardBody(failure.response);
  latest.reply = undefined;

  // What these hooks have changed in the headers goes into the next attempt.
  const headers = mergeHeaders({}, request.headers);
  for (const name in { ...sent, ...headers })
    if (sent[name] !== headers[name]) setHeader(attempts.request.headers, name, headers[name]);

  if (retryDelayMs) await delay(retryDelayMs, request.signal);
  context.attempt++;
  return true;
}
