// Compiled apart from the rest, since it changes every client.
import { callApi, createFetchClient } from "callapi";
import { is } from "./expect.js";

declare module "callapi" {
  interface Register {
    meta: { userId?: number };
    options: { audit?: boolean };
  }
}

createFetchClient({ audit: true, meta: { userId: 1 } })("/", {
  audit: false,
  onRequest: ({ options }) => [
    is<number | undefined>()(options.meta.userId),
    is<boolean | undefined>()(options.audit),
  ],
});
// @ts-expect-error the wrong type
callApi("/", { meta: { userId: "1" } });
// @ts-expect-error not in the registered meta
callApi("/", { meta: { user: 1 } });
