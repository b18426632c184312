import { controlFlowIn } from "../errors/control-flow";
import { signThrown } from "../errors/kinds";
import type { CallOutcome, ErrorContext } from "../types/context";
import type { Attempt } from "./attempt";
import type { Call } from "./call";
import { withOutcome } from "./context";

/** Shapes an outcome as `resultMode` asks. */
export function toResult({ context }: Call, { data, error, response }: CallOutcome): unknown {
  const { resultMode } = context.options;

  if (resultMode === "onlyData" || resultMode === "onlySuccess") return data;
  if (resultMode === "onlyResponse" || resultMode === "fetchApi") return response;
  return resultMode === "withoutResponse" ? { data, error } : { data, error, response };
}

export function endCall({ call, stream }: Attempt, outcome: CallOutcome): void {
  call.lifetime.end(stream, () => withOutcome(call, outcome));
}

/** Ends a call that has failed. It throws if a framework steers by the error, or `throwOnError` asks for it. */
export async function endInFailure(attempt: Attempt, outcome: CallOutcome): Promise<void> {
  const { call } = attempt;
  const failed = withOutcome(call, outcome) as ErrorContext;
  const { error, options } = failed;
  const { throwOnError, mapError } = options;
  let steering = controlFlowIn(error.originalError, options);

  try {
    if (!steering) await call.hooks.run(call, "onError", withOutcome(call, outcome));
  } catch (thrown) {
    // The first error stands, unless `onError` throws for a framework.
    steering = controlFlowIn(thrown, options);
  }
  endCall(attempt, outcome);
  if (steering) throw steering;

  signThrown(error);
  if (typeof throwOnError === "function" ? throwOnError(failed) : throwOnError)
    throw (await mapError?.(failed)) ?? error.originalError;
}
