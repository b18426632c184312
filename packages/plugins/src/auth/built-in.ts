import type { CallApiPlugin, Hooks, RequestContext } from "@callapi/core";
import { type AuthOptions, credentialOf, read } from "./option";
import { announce, attach, guardRedirects, shouldSend } from "./sending";

/** The hooks of a call that sends the credential in its `auth` option. */
export function credentialHooks(call: RequestContext<AuthOptions>): Hooks | undefined {
  const credential = !call.options.skipAuth && credentialOf(call);
  if (!credential) return;

  announce(call, credential);
  return {
    async onRequestReady(context) {
      if (shouldSend(context, credential, !!call.config.auth))
        await attach(context, credential, await read(credential.secret));
    },
  };
}

/** Auth as the `callapi` entry has it: asleep until `auth` is set. */
export const builtInAuth: CallApiPlugin<AuthOptions> = {
  id: "callapi:auth",
  name: "Auth",
  hooks: credentialHooks,
  middlewares: guardRedirects,
};
