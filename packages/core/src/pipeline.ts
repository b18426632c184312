// One call, from its options to its result. Start reading here.
import { discardBody } from "./bodies";
import { type Call, createCall, snapshot, untilAborted } from "./call";
import { createHTTPError } from "./errors";
import { exchange } from "./exchange";
import { collect, hasHooks } from "./hooks";
import type { Plan } from "./plan";
import { buildRequest, draftURL, resolveBody, runRequestHooks } from "./request";
import { retryIfAsked, startAttempt } from "./retry";
import type { CallInput, Failure, Reply } from "./seams";
import { mergeCallOptions, runSetups } from "./setup";
import { inTurn, type Pending } from "./steps";
import type { CallApiClient } from "./types/client";
import type { CallOutcome, ErrorContext, RequestContext } from "./types/context";
import type { Config } from "./types/options";

type Step = (call: Call) => Pending;
type Outcome = CallOutcome & { error: Failure | null };

/** Once for a call. */
const PREPARE: Step[] = [
  mergeCallOptions,
  (call) =>
    untilAborted(
      call,
      call.plan.pluginSet.seams.prepare(call.context, () => runSetups(call)),
    ),
  draftURL,
  (call) => collect(call, "hooks"),
  (call) => collect(call, "middlewares"),
  (call) => call.lifespan.watch(call.context),
];

/** For each attempt. */
const ATTEMPT: Step[] = [
  (call) => runRequestHooks(call, "onRequest"),
  resolveBody,
  validate,
  (call) => runRequestHooks(call, "onSerialize"),
  buildRequest,
  (call) => runRequestHooks(call, "onRequestReady"),
  exchange,
  runParseHooks,
  validate,
  checkStatus,
];

const take = (step: Step, call: Call) => step(call);

export async function runCall(
  client: CallApiClient,
  plan: Plan,
  input: CallInput,
  config: Config,
): Promise<unknown> {
  const call = createCall(client, plan, input, config, (next) => runCall(client, plan, input, next));
  const { context } = call;
  let outcome: Outcome;

  try {
    const preparing = inTurn(PREPARE, take, call);
    if (preparing) await preparing;

    const attempts = { options: context.options, request: context.request, obeyed: [] };
    do {
      startAttempt(call, attempts);
      try {
        await inTurn(ATTEMPT, take, call);
        outcome = toOutcome(call, null);
      } catch (thrown) {
        if (call.hasThrown) throw thrown;
        // Any other failure is an outcome, which a hook may answer with another attempt.
        outcome = toOutcome(call, describe(call, thrown));
        if (outcome.error?.escapes) throw thrown;
      }
      if (outcome.response && hasHooks(call, "onResponse")) await context.runHooks("onResponse", outcome);
      if (!outcome.error && hasHooks(call, "onSuccess")) await context.runHooks("onSuccess", outcome);
    } while (outcome.error && (await retryIfAsked(call, outcome, attempts)));
  } catch (thrown) {
    if (call.latest.reply?.stream) discardBody(call.latest.reply.response);
    // So that a plugin that logs or counts failures hears of an early one too.
    if (!call.hooks) await Promise.allSettled([collect(call, "hooks")]);
    outcome = toOutcome(call, describe(call, thrown));
  }

  if (outcome.error) await endInFailure(call, outcome);
  else endCall(call, outcome);
  return toResult(context, outcome);
}

/** Checks the request, or once there is one the response. */
function validate(call: Call): Pending {
  const { context, plan, latest } = call;
  const pending = plan.pluginSet.seams.validate(context, latest.reply);

  if (pending) latest.isChanged = true;
  return untilAborted(call, pending);
}

function runParseHooks(call: Call): Pending {
  const { context } = call;
  const reply = call.latest.reply as Reply;
  if (!hasHooks(call, "onParse") || context.options.resultMode === "fetchApi") return;

  return context.runHooks("onParse", { data: reply.data, response: reply.response }).then(({ data }) => {
    reply.data = data;
  });
}

function checkStatus({ context, latest: { reply } }: Call): void {
  if (reply && !reply.response.ok) throw createHTTPError(context, reply.response, reply.data);
}

function describe({ plan, context, latest, authors }: Call, thrown: unknown): Failure {
  return plan.pluginSet.seams.describe(context, thrown, latest.reply?.response ?? null, authors?.get(thrown));
}

function toOutcome({ latest: { reply, start }, lifespan }: Call, error: Failure | null): Outcome {
  const now = performance.now();
  return {
    data: error ? null : reply?.data,
    error,
    response: reply?.response ?? null,
    durationMs: now - lifespan.start,
    attemptDurationMs: now - start,
  };
}

function endCall(call: Call, outcome: Outcome): void {
  call.lifespan.end(call.latest.reply?.stream, () => snapshot(call, outcome));
}

/** Ends a call that has failed. It throws if the error escapes, or `throwOnError` asks for it. */
async function endInFailure(call: Call, outcome: Outcome): Promise<void> {
  const failed = snapshot(call, outcome) as ErrorContext;
  const { throwOnError, mapError } = failed.options;
  let { escapes, originalError } = outcome.error as Failure;

  try {
    if (!escapes) await call.context.runHooks("onError", outcome);
  } catch (thrown) {
    // The first error stands, unless this one escapes.
    ({ escapes } = describe(call, thrown));
  }
  endCall(call, outcome);
  if (escapes) throw escapes;
  if (typeof throwOnError === "function" ? throwOnError(failed) : throwOnError)
    throw (await mapError?.(failed)) ?? originalError;
}

/** Shapes an outcome as `resultMode` asks. */
function toResult({ options: { resultMode } }: RequestContext, { data, error, response }: Outcome): unknown {
  if (resultMode === "onlyData" || resultMode === "onlySuccess") return data;
  if (resultMode === "onlyResponse" || resultMode === "fetchApi") return response;
  return resultMode === "withoutResponse" ? { data, error } : { data, error, response };
}
