import { type CallApiClient, createFetchClient } from "@callapi/core";

export * from "@callapi/core";

/** A ready client with no options and no plugins. */
export const callApi: CallApiClient = /* @__PURE__ */ createFetchClient();
