import type { ErrorContext, RequestContext } from "@callapi/core";
import { checkChoice, checkNumbers, checkTypes } from "@callapi/kit";
import { checkLists, ownOptions } from "../shared/settings";

/** The options of the retry plugin. */
export interface RetryOptions {
  /** How many times a failed call is tried again. @default 0, or 3 with `retryPlugin()` */
  retryAttempts?: number;
  /** Another name for `retryAttempts`. `false` is 0. */
  retry?: number | false;
  /** Another name for `retryAttempts`. */
  retries?: number;
  /** The first wait in milliseconds, or a function from the retry's number (from 1) to its exact wait. @default 300 */
  retryDelay?: number | ((retryCount: number) => number);
  /** `exponential` doubles the wait each time, and `linear` keeps it. @default "exponential" */
  retryStrategy?: "exponential" | "linear";
  /** The longest wait in milliseconds, `Retry-After` included. @default 30000 */
  retryMaxDelay?: number;
  /** The share of a wait, 0 to 1, that may be cut at random; `true` is a half. @default true if exponential */
  retryJitter?: boolean | number;
  /** The statuses worth retrying. Empty means any. @default [408, 425, 429, 500, 502, 503, 504, 529] */
  retryStatusCodes?: readonly number[];
  /** Another name for `retryStatusCodes`. */
  retryCodes?: readonly number[];
  /** The methods that are retried. @default the idempotent ones, and any request with an `Idempotency-Key` */
  retryMethods?: readonly string[];
  /** Retries any method after a 429, which says that the server has not applied the request. @default false */
  retryRateLimited?: boolean;
  /** Returns false to veto a retry that would otherwise happen. */
  retryCondition?: (context: ErrorContext) => boolean | Promise<boolean>;
}

export const ATTEMPT_NAMES: string[] = ["retryAttempts", "retry", "retries", "maxRetries"];
export const STATUS_NAMES: ("retryStatusCodes" | "retryCodes" | "retryOn")[] = [
  "retryStatusCodes",
  "retryCodes",
  "retryOn",
];

export const RETRY_NAMES: string[] = /* @__PURE__ */ ATTEMPT_NAMES.concat(
  STATUS_NAMES,
  "retryDelay",
  "retryStrategy",
  "retryMaxDelay",
  "retryJitter",
  "retryMethods",
  "retryRateLimited",
  "retryCondition",
  "idempotencyKey",
  "retryBudget",
);

type Declarations = Pick<RequestContext, "isDeclared">;

/** `options` without those that belong to another plugin. */
export function retryOptionsIn<Options extends object>(
  options: Options,
  context: Declarations | undefined,
): Options {
  return ownOptions(options, context, "callapi:retry", RETRY_NAMES);
}

/** Reads an option that has several names, under the name that was used last: by the call, or else by a client. */
export function aliased(context: RequestContext, names: string[]): unknown {
  const { levels, options } = context;
  // If no client or call gives it, it is a plugin's default or comes from a `setup`.
  const given = [options, ...levels.map(({ config }) => config)]
    .flatMap((source) => Object.entries(retryOptionsIn(source, context)))
    .findLast(([name, value]) => names.includes(name) && value !== undefined);
  return given && options[given[0] as keyof typeof options];
}

export function checkRetryOptions(
  given: RetryOptions & { maxRetries?: number; retryOn?: readonly number[] },
  context?: Declarations,
): void {
  if (!RETRY_NAMES.some((name) => name in given)) return;

  const options = retryOptionsIn(given, context);
  checkTypes(options, { retryRateLimited: "boolean", retryCondition: "function" });
  checkLists(options, STATUS_NAMES, "number");
  checkLists(options, ["retryMethods"], "string");
  checkNumbers(options, ["retryAttempts", "retries", "maxRetries", "retryMaxDelay"]);
  if (options.retry !== false) checkNumbers(options, ["retry"]);
  if (typeof options.retryDelay !== "function") checkNumbers(options, ["retryDelay"]);
  if (typeof options.retryJitter !== "boolean") checkNumbers(options, ["retryJitter"]);
  checkChoice("retryStrategy", options.retryStrategy, ["exponential", "linear"]);
}
