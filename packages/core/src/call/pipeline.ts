import { controlFlowIn } from "../errors/control-flow";
import { createHTTPError, toCallError } from "../errors/kinds";
import { discardBody } from "../http/bytes";
import type { Plan } from "../plan/plan";
import { abortable } from "../runtime/abort";
import { extend } from "../runtime/objects";
import type { CallOutcome, RequestContext } from "../types/context";
import type { Config } from "../types/options";
import { activate, activateLate } from "./activation";
import { type Call, type CallInput, createCall } from "./call";
import { configure } from "./configure";
import { hasHooks, runHooks } from "./hooks";
import { buildRequest, normalizeHeaders, refreshURL, startAttempt } from "./request";
import { toResult } from "./result";
import { retryIfAsked } from "./retry";
import { findRoute } from "./routes";
import { validateInput, validateOutput } from "./schema";
import { runSetups } from "./setup";
import { releaseSignals, watchSignals } from "./signals";
import { exchange } from "./transport";
import { adoptStream, resolveBody } from "./upload";

// Every optional step is guarded, so that a feature nobody uses costs not even an `await`.

/** One call, from its options to its result. */
export async function runCall(
  planFor: (context: RequestContext) => Plan,
  input: CallInput,
  config: Config,
): Promise<unknown> {
  const call = createCall(input, config, (next) => runCall(planFor, input, next));
  const { context } = call;
  let outcome: CallOutcome;
  let plan: Plan | undefined;

  try {
    adoptStream(call, config.body);
    plan = planFor(context);
    configure(call, plan);
    if (plan.setups.length || plan.optionSchemas.length) await runSetups(call, plan);
    findRoute(call, plan);
    refreshURL(call, true);

    const activating = activate(call, plan);
    if (activating) await activating;
    watchSignals(call);

    const prepared = { options: context.options, request: context.request };
    do {
      startAttempt(call, prepared);
      outcome = await attempt(call);
    } while (outcome.error && (await retryIfAsked(call, outcome, prepared)));
  } catch (thrown) {
    if (call.stream) discardBody(call.response);
    if (plan && !call.isActive) await activateLate(call, plan);
    outcome = toOutcome(call, null, [thrown]);
  }

  let steering = outcome.error && controlFlowIn(outcome.error.originalError, context.options);
  if (outcome.error && !steering) {
    // The first error stands, unless `onError` throws for a framework.
    await runHooks(call, "onError", outcome).catch((thrown) => {
      steering = controlFlowIn(thrown, context.options);
    });
  }
  releaseSignals(call);
  for (const listener of call.endListeners) {
    // The call has ended, and no listener can change how.
    (async () => listener(extend(context, outcome)))().catch(() => {});
  }
  // A timer made it, and its stack would lead only there.
  if (outcome.error?.kind === "timeout" && Object.isExtensible(outcome.error.originalError))
    Error.captureStackTrace?.(outcome.error.originalError);

  if (steering) throw steering;
  return toResult(context, outcome);
}

/** One attempt. A failure is an outcome; only a hook's own error is thrown. */
async function attempt(call: Call): Promise<CallOutcome> {
  const { context } = call;
  const { request, schema } = context;
  let outcome: CallOutcome;

  try {
    if (hasHooks(call, "onRequest")) await runRequestHooks(call, "onRequest");

    const makeBody = typeof request.body === "function";
    if (makeBody || (request.body as Promise<unknown>)?.then)
      request.body = await abortable(resolveBody(call, request.body), request.signal);
    if (schema) await abortable(validateInput(call, schema), request.signal);
    if (hasHooks(call, "onSerialize")) await runRequestHooks(call, "onSerialize");

    buildRequest(call, makeBody);
    if (hasHooks(call, "onRequestReady")) await runRequestHooks(call, "onRequestReady");

    let data = await exchange(call);
    const response = call.response as Response;
    const key = response.ok ? "data" : "errorData";

    if (context.options.resultMode !== "fetchApi") {
      const validator = context.options.responseType === "stream" && response.ok ? undefined : schema?.[key];
      if (hasHooks(call, "onParse")) ({ data } = await runHooks(call, "onParse", { data, response }));
      if (validator)
        data = await abortable(validateOutput(context, validator, data, response), request.signal);
    }

    if (!response.ok) throw createHTTPError(context, response, data);
    outcome = toOutcome(call, data);
  } catch (thrown) {
    if (call.hookThrew || controlFlowIn(thrown, context.options)) throw thrown;
    outcome = toOutcome(call, null, [thrown]);
  }

  if (outcome.response && hasHooks(call, "onResponse")) await runHooks(call, "onResponse", outcome);
  if (!outcome.error && hasHooks(call, "onSuccess")) await runHooks(call, "onSuccess", outcome);
  return outcome;
}

/** Runs hooks that may change the request, and takes in what they changed. */
async function runRequestHooks(call: Call, name: string): Promise<void> {
  await runHooks(call, name);
  if (name !== "onRequestReady") call.urlIsCurrent = false;
  normalizeHeaders(call.context.request);
  watchSignals(call);
}

/** `failure` is boxed because anything can be thrown, `undefined` included. */
function toOutcome(
  { context, response, clockStart }: Call,
  data: unknown,
  failure?: [thrown: unknown],
): CallOutcome {
  const error = failure ? toCallError(failure[0], context, response) : null;
  return { data, error, response, durationMs: performance.now() - clockStart };
}
