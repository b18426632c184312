import {
  defineCallState,
  type ErrorContext,
  getHeader,
  type Hooks,
  type RequestContext,
  type RetryRequest,
} from "@callapi/core";
import { checkNumbers, throttleTests } from "@callapi/kit";
import { BAD_CERTIFICATE } from "../shared/connecting";
import { mayRepeat, wouldApplyTwice } from "../shared/idempotence";
import { retryAfterMs } from "../shared/quota";
import { ATTEMPT_NAMES, aliased, type RetryOptions, retryOptionsIn, STATUS_NAMES } from "./options";

const TRANSIENT = [408, 425, 429, 500, 502, 503, 504, 529];

/** Why the failure is worth another attempt, if it is. */
function reasonToRetry(
  context: ErrorContext<unknown, RetryOptions>,
  { retryMethods, retryRateLimited }: RetryOptions,
): string | undefined {
  const { error, request, response } = context;
  const isThrottled = (answer: Response) =>
    answer.status === 429 || throttleTests(context).some((test) => test(answer));
  const isRefusal = (answer: Response | null) => answer && retryRateLimited && isThrottled(answer);

  if (!isRefusal(response) && !mayRepeat(request, retryMethods)) return;
  if (context.requests.some((each) => wouldApplyTwice(each, retryMethods, isRefusal))) return;
  if (error.kind === "timeout") return "timeout";
  if (error.kind === "network") {
    const { code } = Object(Object(error.originalError).cause ?? error.originalError);
    // The certificate would fail its next check too.
    return BAD_CERTIFICATE.test(code) ? undefined : "network-error";
  }

  // A 503 whose body fails the `errorData` schema is still a 503.
  if (!response || response.ok || (error.kind !== "http" && error.kind !== "validation")) return;

  const status = isThrottled(response) ? 429 : response.status;
  const statuses = (aliased(context, STATUS_NAMES) as number[] | undefined) ?? TRANSIENT;
  // The server is still at work on an earlier attempt, copy or move (draft-ietf-httpapi-idempotency-key-header).
  const isKeyInUse = status === 409 && context.requests[1] && getHeader(request.headers, "idempotency-key");
  if (isKeyInUse || !statuses.length || statuses.includes(status)) return status >= 500 ? "5xx" : `${status}`;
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

/** The hooks of a call that may be retried. */
export function retryHooks(
  { options }: RequestContext<RetryOptions & { maxRetries?: number }>,
  hooks: Hooks<RetryOptions> = UNBUDGETED,
): Hooks<RetryOptions> | undefined {
  if (options.retryAttempts || options.retry || options.retries || options.maxRetries) return hooks;
}

const UNBUDGETED = /* @__PURE__ */ hooksWith(() => true);

/** `spend` is asked last, and may refuse a retry. */
export function hooksWith(spend: () => boolean): Hooks<RetryOptions> {
  const decide = async (context: ErrorContext<unknown, RetryOptions>): Promise<RetryRequest | undefined> => {
    const { request, response } = context;
    const options = retryOptionsIn(context.options, context);
    const { retryCondition, retryMaxDelay = 30_000 } = options;
    const state = stateOf(context);
    const limit = Number(aliased(context, ATTEMPT_NAMES));
    const reason = state.retries < limit && !request.signal?.aborted && reasonToRetry(context, options);
    if (!reason || (retryCondition && !(await retryCondition(context))) || !spend()) return;

    const asked = response && retryAfterMs(response);
    state.retries++;
    return {
      shouldRetry: true,
      limit,
      reason,
      source: asked == null ? "backoff" : "retry-after",
      delay: Math.min(asked ?? backoffMs(options, state.retries, retryMaxDelay), retryMaxDelay),
    };
  };

  return { onRequestError: decide, onResponseError: decide, onValidationError: decide };
}
