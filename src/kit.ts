/**
 * Tools for those who write plugins. Some are also exported by `callapi`.
 *
 * @module callapi/kit
 */

export {
  acrossCopies,
  maskFor,
  originOf,
  pickRequest,
  providedAs,
  queryOf,
  withoutSecrets,
} from "@callapi/core";
export { bodyWatchPlugin } from "@callapi/features";
export {
  type BodyFormat,
  defineFormat,
  defineKey,
  defineSigner,
  type FollowUpOptions,
  followUp,
  type HopSettings,
  isFollowUp,
  type Key,
  locationOf,
  type PlainRequest,
  perCallHeaders,
  type Queue,
  queues,
  redirectFollower,
  reversals,
  type Signer,
  type Signing,
  serverDownErrors,
  sharingScopes,
  showHops,
  tagOf,
  throttleTests,
  type UnsignedRequest,
  userChecks,
} from "@callapi/kit";
export { mayRepeat, mayRepeatCall } from "@callapi/plugins/shared/idempotence";
export {
  checkedSettings,
  checkFunctions,
  checkLists,
  type Switchable,
  settingsFor,
} from "@callapi/plugins/shared/settings";
export * from "./common/exports";
