import type { CallApiPlugin } from "@callapi/core";
import { type AuthOptions, credentialOf } from "./option";
import { guardRedirects, sendingHooks } from "./sending";

/** Auth as the `callapi` entry has it: asleep until `auth` is set. */
export const builtInAuth: CallApiPlugin<AuthOptions> = {
  id: "callapi:auth",
  name: "Auth",
  middlewares: guardRedirects,

  hooks(call) {
    const credential = !call.options.skipAuth && credentialOf(call);
    if (credential) return sendingHooks(call, credential, !!call.config.auth);
  },
};
