import type { CallApiPlugin } from "@callapi/core";
import { checkTypes, redirectFollower } from "@callapi/kit";
import { ownOptions } from "../shared/settings";
import { chooseCredential } from "./choice";
import { type AuthOptions, toForm } from "./option";
import { sendingHooks } from "./sending";

const id = "callapi:auth";

/** Auth as the `callapi` entry has it: asleep until `auth` is set. */
export const builtInAuth: CallApiPlugin<AuthOptions> = {
  id,
  name: "Auth",
  optionNames: ["auth", "skipAuth"],
  brings: [redirectFollower],
  checkOptions: (options, context) =>
    checkTypes(ownOptions(options, context, id, ["skipAuth"]), { skipAuth: "boolean" }),
  hooks(call) {
    const { options, levels } = call;
    // `null` is gone from the merged options, and still clears an inherited header.
    if (options.auth === undefined && !(options as { headers?: unknown }).headers) return;
    if (options.skipAuth && !call.isDeclared("skipAuth")) return;

    const choice = chooseCredential(call);
    const wasDropped = () =>
      levels.slice(1).some(({ plugins }) => plugins.some((plugin) => plugin.id === id));
    if (
      (options.auth as { getToken?: unknown } | undefined)?.getToken &&
      !toForm(options.auth, undefined) &&
      !call.isDeclared("auth") &&
      !wasDropped()
    )
      throw new TypeError("auth.getToken needs authPlugin()");
    return choice && sendingHooks(call, choice);
  },
};
