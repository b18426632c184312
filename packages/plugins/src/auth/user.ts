import { describeRequest, type RequestContext } from "@callapi/core";
import { SessionChangedError } from "./error";
import type { AuthSettings } from "./settings";

/** Gives the user of a call, and throws if that is no longer the one who began it. */
export type UserCheck = (context: RequestContext) => string | undefined;

/** Binds a call to its user. */
export function bindUser(
  call: RequestContext,
  sessionKey: NonNullable<AuthSettings["sessionKey"]>,
): UserCheck {
  // Hooks may yet add what `sessionKey` reads, so the start of the call is compared only with itself.
  const start = { ...call, options: { ...call.options, meta: { ...call.options.meta } } };
  const atStart = () => {
    try {
      return sessionKey(start) ?? undefined;
    } catch {}
  };
  const began = atStart();
  let first: { context: RequestContext; user: string | undefined } | undefined;

  return (context) => {
    const user = sessionKey(first?.context ?? context) ?? undefined;
    if (first ? `${user}` !== `${first.user}` : `${user}` !== `${began}` && `${atStart()}` !== `${began}`)
      throw new SessionChangedError(
        `${describeRequest(context.request)} was stopped: sessionKey has changed since the call began`,
      );
    first ??= { context, user };
    return user;
  };
}
