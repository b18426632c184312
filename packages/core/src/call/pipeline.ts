import { controlFlowIn } from "../errors/control-flow";
import { discardBody } from "../http/bytes";
import type { Plan } from "../plan/plan";
import { inTurn, type Pending } from "../runtime/steps";
import type { CallOutcome } from "../types/context";
import type { Config } from "../types/options";
import { collectHooks, collectMiddlewares } from "./activation";
import { type Attempt, requestHooks, runParseHooks, startAttempt, toOutcome } from "./attempt";
import { type Call, type CallInput, createCall } from "./call";
import { exchange } from "./exchange";
import { mergeCallOptions } from "./options";
import { buildRequest, draftURL, resolveBody } from "./request";
import { checkStatus } from "./response";
import { endCall, endInFailure, toResult } from "./result";
import { type Obeyed, retryIfAsked } from "./retry";
import { findRoute } from "./routes";
import { validateInput, validateOutput } from "./schema";
import { runSetups, validateOptions } from "./setup";

type Step<Subject> = (subject: Subject) => Pending;

/** Once for a call. */
const PREPARE: Step<Call>[] = [
  mergeCallOptions,
  validateOptions,
  runSetups,
  findRoute,
  draftURL,
  collectHooks,
  collectMiddlewares,
  ({ lifetime, context }) => lifetime.watch(context),
];

/** For each attempt, before its exchange. */
const REQUEST: Step<Attempt>[] = [
  /* @__PURE__ */ requestHooks("onRequest"),
  resolveBody,
  validateInput,
  /* @__PURE__ */ requestHooks("onSerialize"),
  buildRequest,
  /* @__PURE__ */ requestHooks("onRequestReady"),
];

/** For each attempt, after its exchange. */
const RESPONSE: Step<Attempt>[] = [runParseHooks, validateOutput, checkStatus];

const take = <Subject>(step: Step<Subject>, subject: Subject) => step(subject);

/** One call, from its options to its result. */
export async function runCall(plan: Plan, input: CallInput, config: Config): Promise<unknown> {
  const call = createCall(plan, input, config, (next) => runCall(plan, input, next));
  const { context, hooks } = call;
  let attempt: Attempt | undefined;
  let outcome: CallOutcome;

  try {
    const preparing = inTurn(PREPARE, take, call);
    if (preparing) await preparing;

    const prepared = { options: context.options, request: context.request };
    const obeyed: Obeyed = [];
    do {
      attempt = startAttempt(call, prepared);
      try {
        const building = inTurn(REQUEST, take, attempt);
        if (building) await building;
        await exchange(attempt);
        const checking = inTurn(RESPONSE, take, attempt);
        if (checking) await checking;
        outcome = toOutcome(attempt);
      } catch (thrown) {
        // Any other failure is an outcome, which a hook may answer with another attempt.
        if (hooks.hasThrown || controlFlowIn(thrown, context.options)) throw thrown;
        outcome = toOutcome(attempt, [thrown]);
      }
      if (outcome.response && hooks.has("onResponse")) await context.runHooks("onResponse", outcome);
      if (!outcome.error && hooks.has("onSuccess")) await context.runHooks("onSuccess", outcome);
    } while (outcome.error && (await retryIfAsked(attempt, outcome, prepared, obeyed)));
  } catch (thrown) {
    attempt ??= startAttempt(call);
    if (attempt.stream) discardBody(attempt.response);
    // So that a plugin that logs or counts failures hears of an early one too.
    if (!hooks.tables) await (async () => collectHooks(call))().catch(() => {});
    outcome = toOutcome(attempt, [thrown]);
  }

  if (outcome.error) await endInFailure(attempt, outcome);
  else endCall(attempt, outcome);
  return toResult(call, outcome);
}
