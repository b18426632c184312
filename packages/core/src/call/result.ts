import type { CallOutcome, ErrorContext, RequestContext } from "../types/context";

/** Shapes an outcome as `resultMode` asks, or throws its error if `throwOnError` does. */
export function toResult(context: RequestContext, outcome: CallOutcome): unknown {
  const { data, error, response } = outcome;
  const { resultMode, throwOnError } = context.options;

  if (
    error &&
    (typeof throwOnError === "function"
      ? throwOnError({ ...context, ...outcome } as ErrorContext)
      : throwOnError)
  ) {
    throw error.originalError;
  }

  if (resultMode === "onlyData" || resultMode === "onlySuccess") return data;
  if (resultMode === "onlyResponse" || resultMode === "fetchApi") return response;
  return resultMode === "withoutResponse" ? { data, error } : { data, error, response };
}
