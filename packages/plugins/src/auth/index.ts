import type { CallApiPlugin, ErrorContext, Hooks, RequestContext, RetryRequest } from "@callapi/core";
import { checkedSettings, settingsFor } from "../shared/settings";
import { type AuthOptions, type Credential, credentialOf } from "./option";
import { announce, attach, guardRedirects, sendingHooks, shouldSend } from "./sending";
import { type Sent, sessionOf } from "./session";
import { type AuthPluginOptions, type AuthSettings, checkAuthSettings } from "./settings";

const isUnauthorized = ({ response }: { response: Response }) => response.status === 401;

function tokenCredential({ getToken, tokenHeader = "Authorization", tokenPrefix }: AuthSettings): Credential {
  const isStandard = tokenHeader.toLowerCase() === "authorization";
  return {
    name: isStandard ? "Authorization" : tokenHeader,
    scheme: tokenPrefix ?? (isStandard ? "Bearer" : ""),
    secret: getToken,
  };
}

function refreshingHooks(call: RequestContext, credential: Credential, settings: AuthSettings): Hooks {
  const { shouldRefresh = isUnauthorized } = settings;
  const session = sessionOf(settings.refreshToken as object);
  /** Unset for an attempt that did not carry our token, whose refusal says nothing about it. */
  let sent: Sent | undefined;
  let hasReplayed = false;

  async function onRefusal(context: ErrorContext): Promise<RetryRequest | undefined> {
    const { response } = context;
    if (!sent || hasReplayed || !response || !(await shouldRefresh({ ...context, response }))) return;

    await session.replace(sent, credential.secret, settings);
    hasReplayed = true;
    return { shouldRetry: true, limit: 1, reason: `${response.status}`, source: "token-refresh" };
  }

  announce(call, credential);
  return {
    async onRequestReady(context) {
      sent = shouldSend(context, credential, false) ? await session.next(credential.secret) : undefined;
      if (sent) await attach(context, credential, sent.token);
    },
    onResponseError: onRefusal,
    // A 401 whose body fails the `errorData` schema is still a 401.
    onValidationError: onRefusal,
  };
}

/**
 * Sends a token, and on a 401 refreshes it once for all the calls that failed, then replays each.
 * It also handles the `auth` option, so it takes the place of the built-in.
 *
 * @example
 * authPlugin({ getToken: () => session.accessToken, refreshToken: () => session.refresh() });
 */
export function authPlugin(factory: AuthSettings = {}): CallApiPlugin<AuthPluginOptions> {
  return {
    id: "callapi:auth",
    name: "Auth",
    checkOptions: checkedSettings(factory, "auth", checkAuthSettings),
    middlewares: guardRedirects,

    hooks(call) {
      const settings = settingsFor(factory, call, "auth");
      if (!settings || call.options.skipAuth || call.config.auth === null) return;

      const given = credentialOf(call as RequestContext<AuthOptions>);
      // A credential given on the call is not ours to refresh.
      if (given && call.config.auth) return sendingHooks(call, given, true);

      const credential = (!settings.getToken && given) || tokenCredential(settings);
      return settings.refreshToken
        ? refreshingHooks(call, credential, settings)
        : sendingHooks(call, credential, false);
    },
  };
}
