import type { CallApiPlugin, ErrorContext, Hooks, RequestContext, RetryRequest } from "@callapi/core";
import { queues, redirectFollower, showHops, userChecks } from "@callapi/kit";
import { mayRepeat, wouldApplyTwice } from "../shared/idempotence";
import { answeredBy, mayHaveArrived } from "../shared/records";
import { checkedSettings, settingsFor } from "../shared/settings";
import { type Choice, chooseCredential } from "./choice";
import { type AuthOptions, read } from "./option";
import { announce, attach, sendingHooks, shouldSend } from "./sending";
import { type Caller, type Sent, sessionsOf } from "./session";
import { type AuthPluginOptions, type AuthSettings, checkAuthSettings } from "./settings";
import { givenAt, type TokenPlugin, tokenChooser } from "./tokens";
import { bindUser, type UserCheck } from "./user";

/** Under `auth`, the fields of a credential stand beside the settings. */
const NAMES = [
  "getToken",
  "refreshToken",
  "sessionKey",
  "shouldRefresh",
  "tokenHeader",
  "tokenPrefix",
  "onRefreshError",
  "refreshTimeout",
  "lock",
  "type",
  "bearer",
  "token",
  "value",
  "username",
  "password",
  "prefix",
  "header",
  "query",
] as (keyof AuthSettings)[];

const isUnauthorized = ({ response }: { response: Response }) => response.status === 401;

function placeOf({ tokenHeader = "Authorization", tokenPrefix }: AuthSettings): TokenPlugin["place"] {
  const isStandard = tokenHeader.toLowerCase() === "authorization";
  return {
    name: isStandard ? "Authorization" : tokenHeader,
    scheme: tokenPrefix ?? (isStandard ? "Bearer" : ""),
  };
}

function refreshingHooks(
  call: RequestContext,
  choice: Choice,
  settings: AuthSettings,
  ownsToken: boolean,
  userOf: UserCheck | undefined,
): Hooks {
  const { shouldRefresh = isUnauthorized } = settings;
  const { credential } = choice;
  const sessions = sessionsOf(settings.refreshToken as object);
  let caller: Caller | undefined;
  /** Unset for an attempt that did not carry our token, whose refusal says nothing about it. */
  let sent: Sent | undefined;
  let hasReplayed = false;
  /** The index of the latest attempt's first request. */
  let firstRequest = 0;

  async function onRefusal(context: ErrorContext): Promise<RetryRequest | undefined> {
    const { response } = context;
    if (!caller || !sent || hasReplayed || !response || !(await shouldRefresh({ ...context, response })))
      return;

    userOf?.(context);
    await sessions.replace(caller, sent);
    hasReplayed = true;

    // Only the refused request is known to have changed nothing. One before it may be a write that was made.
    const requests = context.requests.slice(firstRequest);
    const answered = answeredBy(requests, response);
    // A middleware may have got the refusal from another call, such as a poll.
    const refused = answered?.response?.status === response.status ? answered : undefined;
    const hasHiddenHops = refused?.response?.redirected && refused.init.redirect !== "manual";
    if (
      requests
        .filter(mayHaveArrived)
        .some((each) => (each !== refused || hasHiddenHops) && wouldApplyTwice(each))
    )
      return;
    return { shouldRetry: true, limit: 1, reason: `${response.status}`, source: "token-refresh" };
  }

  announce(call, credential);
  // By the method alone, since a plugin that is listed later may yet add an `Idempotency-Key`.
  if (!mayRepeat({ method: call.request.method, headers: {} })) showHops(call);
  return {
    async onRequestReady(context) {
      const user = userOf?.(context);
      sent = undefined;
      firstRequest = context.requests.length;
      if (!shouldSend(context, choice)) return;

      caller ??= {
        user,
        source: credential.secret,
        settings,
        ownsToken,
        options: context.options,
        queues: queues(context),
      };
      sent = await sessions.next(caller);
      userOf?.(context);
      // Without any source of tokens, the plugin has named no credential, and so no empty one.
      if (sent.token || credential.secret) attach(context, choice, sent.token, await read(credential.scheme));
    },
    onResponseError: onRefusal,
    // A 401 whose body fails the `errorData` schema is still a 401.
    onValidationError: onRefusal,
  };
}

/** Checks who is signed in before and after the credential is read, since it may otherwise be another user's. */
function sendingAs(
  userOf: ((context: RequestContext) => unknown) | undefined,
  hooks: ReturnType<typeof sendingHooks>,
): Hooks {
  if (!userOf) return hooks;
  return {
    async onRequestReady(context) {
      userOf(context);
      await hooks.onRequestReady(context);
      userOf(context);
    },
  };
}

/** A `refreshToken` belongs to the credential of the client or call that gives it, or to one inherited there, and never to a later one. */
function hooksFor(
  call: RequestContext<AuthOptions>,
  tokens: TokenPlugin,
  settings: AuthSettings,
  userOf: UserCheck | undefined,
): Hooks | undefined {
  const { levels } = call;
  const choice = chooseCredential(call, tokenChooser(levels, tokens));
  const level = settings.refreshToken
    ? levels.findLastIndex((each) => givenAt(each, tokens, "refreshToken"))
    : -1;

  if (level < 0) return choice && sendingAs(userOf, sendingHooks(call, choice));
  // A session in a cookie, or a token that only `refreshToken` gives.
  if (!choice)
    return refreshingHooks(
      call,
      { level, firstLevel: level, credential: { ...tokens.place, secret: undefined } },
      settings,
      true,
      userOf,
    );
  if (choice.level <= level && choice.credential.secret)
    return refreshingHooks(call, choice, settings, true, userOf);

  // One with no credential of its own may be there to renew a derived client's store. What it returns is not sent.
  const isForStore =
    choice.firstLevel > level && !choice.isCallsOwn && typeof choice.credential.secret === "function";
  return isForStore
    ? refreshingHooks(call, choice, settings, false, userOf)
    : sendingAs(userOf, sendingHooks(call, choice));
}

/**
 * Sends a token, and on a 401 refreshes it once for all the calls that failed, then replays each.
 * It also handles the `auth` option, so it takes the place of the built-in.
 *
 * @example
 * authPlugin({ getToken: () => session.accessToken, refreshToken: () => session.refresh() });
 */
export function authPlugin(factory: AuthSettings = {}): CallApiPlugin<AuthPluginOptions> {
  const plugin: CallApiPlugin<AuthPluginOptions> = {
    id: "callapi:auth",
    name: "Auth",
    optionNames: ["auth", "skipAuth"],
    brings: [redirectFollower],
    checkOptions: checkedSettings(
      factory,
      "auth",
      NAMES,
      checkAuthSettings,
      "string, number, function or object",
    ),

    hooks(call) {
      if (call.options.skipAuth && !call.isDeclared("skipAuth")) return;

      const settings = settingsFor(factory, call, "auth");
      // A copy of the plugin, as in `{ ...authPlugin(), id }`, still has this function.
      const listed =
        call.plugins.find(({ hooks }) => hooks === plugin.hooks) ??
        call.plugins.find(({ id }) => id === plugin.id) ??
        plugin;
      const userOf = settings?.sessionKey && bindUser(call, settings.sessionKey);
      const hooks = hooksFor(
        call as RequestContext<AuthOptions>,
        { plugin: listed, factory, place: placeOf(settings ?? factory) },
        settings ?? {},
        userOf,
      );
      if (!userOf) return hooks;

      userChecks(call).push(userOf);
      // Before any other plugin takes a later attempt for one that will be sent.
      return { onRequestReady: userOf, ...hooks, onRequest: (context) => context.attempt && userOf(context) };
    },
  };
  return plugin;
}
