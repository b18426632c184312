import {
  defineCallState,
  type ErrorContext,
  type Hooks,
  type RequestContext,
  type RetryRequest,
} from "@callapi/core";
import { checkNumbers, throttleTests } from "@callapi/kit";
import { mayRepeatCall } from "../shared/idempotence";
import { retryAfterMs } from "../shared/quota";
import { ATTEMPT_NAMES, aliased, type RetryOptions, retryOptionsIn, STATUS_NAMES } from "./options";

const TRANSIENT = [408, 425, 429, 500, 502, 503, 504];

/** Why the failure is worth another attempt, if it is. */
function reasonToRetry(context: ErrorContext<unknown, RetryOptions>): string | undefined {
  const { error, response } = context;
  const options = retryOptionsIn(context.options, context);
  if (!mayRepeatCall(context, options.retryMethods)) return;
  if (error.kind === "network") return "network-error";
  if (error.kind === "timeout") return "timeout";

  // A 503 whose body fails the `errorData` schema is still a 503.
  if (!response || response.ok || (error.kind !== "http" && error.kind !== "validation")) return;

  const status = throttleTests(context).some((test) => test(response)) ? 429 : response.status;
  const statuses = (aliased(context, STATUS_NAMES) as number[] | undefined) ?? TRANSIENT;
  if (!statuses.length || statuses.includes(status)) return status >= 500 ? "5xx" : `${status}`;
}

function backoffMs(options: RetryOptions, count: number, max: number): number {
  const { retryDelay = 300, retryStrategy } = options;
  const grows = retryStrategy !== "linear" && typeof retryDelay !== "function";
  const { retryJitter = grows } = options;

  const base = typeof retryDelay === "function" ? retryDelay(count) : retryDelay;
  checkNumbers({ retryDelay: base }, ["retryDelay"]);
  const wait = Math.min(grows && base ? base * 2 ** (count - 1) : base, max);
  const share = retryJitter === true ? 0.5 : Math.min(Number(retryJitter), 1);
  return Math.round(wait * (1 - share * Math.random()));
}

/** Counted here, since `attempt` also counts the attempts that other hooks asked for. */
const stateOf = /* @__PURE__ */ defineCallState(() => ({ retries: 0 }));

/** The hooks of a call that may be retried. `spend` is asked last, and may refuse. */
export function retryHooks(
  { options }: RequestContext<RetryOptions & { maxRetries?: number }>,
  spend?: () => boolean,
): Hooks<RetryOptions> | undefined {
  if (options.retryAttempts || options.retry || options.retries || options.maxRetries)
    return spend ? hooksWith(spend) : UNBUDGETED;
}

const UNBUDGETED = /* @__PURE__ */ hooksWith(() => true);

function hooksWith(spend: () => boolean): Hooks<RetryOptions> {
  const decide = async (context: ErrorContext<unknown, RetryOptions>): Promise<RetryRequest | undefined> => {
    const { request, response } = context;
    const options = retryOptionsIn(context.options, context);
    const { retryCondition = () => true, retryMaxDelay = 30_000 } = options;
    const state = stateOf(context);
    const limit = Number(aliased(context, ATTEMPT_NAMES) ?? 0);
    const reason = state.retries < limit && !request.signal?.aborted && reasonToRetry(context);
    if (!reason || !(await retryCondition(context)) || !spend()) return;

    const asked = retryAfterMs(response);
    state.retries++;
    return {
      shouldRetry: true,
      limit,
      reason,
      source: asked === undefined ? "backoff" : "retry-after",
      delay: Math.min(asked ?? backoffMs(options, state.retries, retryMaxDelay), retryMaxDelay),
    };
  };

  return { onRequestError: decide, onResponseError: decide, onValidationError: decide };
}
