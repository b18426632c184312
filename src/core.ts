/**
 * The client with every feature, such as validation and forms, and no built-in plugin.
 *
 * @module callapi/core
 */

import type { CallApiClient } from "@callapi/core";
import { createFetchClient } from "@callapi/features";

export { createClientFactory, createFetchClient } from "@callapi/features";
export * from "./common/exports";

/** A ready client with no options and no plugins. */
export const callApi: CallApiClient = /* @__PURE__ */ createFetchClient();
