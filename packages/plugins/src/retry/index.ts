import { type CallApiPlugin, getHeader, type RequestContext } from "@callapi/core";
import { checkNumbers, checkTypes, perCallHeaders, uuid } from "@callapi/kit";
import { createBudgetAccount, type RetryBudget } from "../shared/budget";
import { settingsFor } from "../shared/settings";
import { warnOfUnknown } from "../shared/spelling";
import { ATTEMPT_NAMES, checkRetryOptions, RETRY_NAMES, type RetryOptions, retryOptionsIn } from "./options";
import { hooksWith, retryHooks } from "./policy";

/** The options of `retryPlugin`, in its factory, on a client or on a call. */
export interface RetryPluginOptions extends RetryOptions {
  /** Another name for `retryAttempts`. */
  maxRetries?: number;
  /** Another name for `retryStatusCodes`. */
  retryOn?: readonly number[];
  /** Gives a POST or a PATCH one `Idempotency-Key` for all its attempts, so that it is retried. @default false */
  idempotencyKey?: boolean;
  /** Caps the retries of all the calls that use this plugin. `true` takes the defaults. @default no cap */
  retryBudget?: RetryBudget | boolean;
}

function checkOptions(given: RetryPluginOptions, context?: Pick<RequestContext, "isDeclared">): void {
  const options = retryOptionsIn(given, context);

  checkRetryOptions(options);
  checkTypes(options, { idempotencyKey: "boolean", retryBudget: "boolean or object" });
  if (options.retryBudget) checkNumbers(Object(options.retryBudget), ["ratio", "burst"], "retryBudget.");
}

/**
 * Retries network errors, timeouts and transient statuses, three times unless told otherwise.
 *
 * @example
 * createFetchClient({ plugins: [retryPlugin({ idempotencyKey: true })] });
 */
export function retryPlugin(settings: RetryPluginOptions = {}): CallApiPlugin<RetryPluginOptions> {
  if (typeof settings !== "object") throw new TypeError("The settings of retryPlugin must be an object");

  const account = createBudgetAccount();
  const given = Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
  checkOptions(settings);
  warnOfUnknown(settings, RETRY_NAMES, "retryPlugin");

  return {
    id: "callapi:retry",
    name: "Retry",
    optionNames: RETRY_NAMES,
    defineExtraOptions: () =>
      ATTEMPT_NAMES.some((name) => name in given) ? given : { retryAttempts: 3, ...given },
    checkOptions,
    hooks(context) {
      const { options } = context;
      const { idempotencyKey, retryBudget } =
        options.idempotencyKey || options.retryBudget ? retryOptionsIn(options, context) : options;
      const { headers, method } = context.request;

      if (
        idempotencyKey &&
        (method === "POST" || method === "PATCH") &&
        !getHeader(headers, "idempotency-key")
      ) {
        headers["Idempotency-Key"] = uuid();
        perCallHeaders(context).push("Idempotency-Key");
      }
      return retryHooks(
        context,
        retryBudget
          ? hooksWith(account.open(settingsFor(Object(settings.retryBudget), context, "retryBudget")))
          : undefined,
      );
    },
  };
}
