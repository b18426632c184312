import type { CallApiPlugin } from "@callapi/core";
import { checkRetryOptions, RETRY_NAMES, type RetryOptions } from "./options";
import { retryHooks } from "./policy";

/** Retry as the `callapi` entry has it: asleep until `retryAttempts` is set. */
export const builtInRetry: CallApiPlugin<RetryOptions> = {
  id: "callapi:retry",
  name: "Retry",
  optionNames: RETRY_NAMES,
  checkOptions: checkRetryOptions,
  hooks: retryHooks,
};
