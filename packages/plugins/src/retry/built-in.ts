import type { CallApiPlugin } from "@callapi/core";
import { checkRetryOptions, type RetryOptions } from "./options";
import { retryHooks } from "./policy";

/** Retry as the `callapi` entry has it: asleep until `retryAttempts` is set. */
export const builtInRetry: CallApiPlugin<RetryOptions> = {
  id: "callapi:retry",
  name: "Retry",
  checkOptions: checkRetryOptions,
  hooks: retryHooks,
};
