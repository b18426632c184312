// Who has made a call, as the client and the options with which another call goes out as the same user.
import {
  type Config,
  type Dictionary,
  isTrustedOrigin,
  mergeHeaders,
  originOf,
  queryOf,
  type RequestContext,
  secretTest,
  toQueryObject,
} from "@callapi/core";

type Client = RequestContext["client"];

/** Options that speak of one request or its result, and not of who makes it or how. */
const OF_ONE_REQUEST =
  /^(response|body)|^(method|params|query|headers|schema|signal|totalTimeout|cache|integrity|duplex|keepalive|redirect)$/;
const HEADERS_OF_ONE_REQUEST = /^(content-|if-|x-http-method|range$|idempotency-key$|expect$|digest$)/i;
const HOOKS = /^on[A-Z]|^fetchMiddleware$/;
/** These may give a request its credential. */
const REQUEST_HOOKS = ["onRequest", "onRequestReady", "fetchMiddleware"];

const pick = (options: object, test: (name: string) => boolean): Dictionary =>
  Object.fromEntries(Object.entries(options).filter(([name]) => test(name)));

/** The call's client as it was when the call began. A config function may give another user's options by now. */
export function clientOf({ client, levels }: RequestContext): Client {
  // The client has its hooks and its routes already, and they would add up.
  const settingsOf = (config: Config) => pick(config, (name) => !HOOKS.test(name) && name !== "schema");

  return levels
    .slice(1, -1)
    .reduce(
      (derived, { config }) => derived.create(settingsOf(config) as never) as unknown as Client,
      client,
    );
}

/** The headers that the call has set, and with no value those that it has removed. */
function headersOf({ config, levels }: RequestContext): Dictionary {
  const inherited: Dictionary = Object(levels.at(-2)?.options.headers);
  const headers: Dictionary = Object(levels.at(-1)?.options.headers);
  const given = typeof config.headers === "function" ? {} : mergeHeaders({}, config.headers ?? {});

  // The removals come first, since a header may only have been spelled another way.
  const removed = Object.keys(inherited).filter((name) => !(name in headers));
  return {
    ...Object.fromEntries(removed.map((name) => [name, undefined])),
    ...pick(
      headers,
      (name) => (headers[name] !== inherited[name] || name in given) && !HEADERS_OF_ONE_REQUEST.test(name),
    ),
  };
}

/** What a call says of who makes it and how: its `auth`, headers and secret query, its plugins and their settings. */
function settingsOfCall(context: RequestContext): Dictionary {
  const { config, options } = context;
  const query = { ...toQueryObject(queryOf(options.initURL)), ...toQueryObject(config.query || {}) };

  return {
    ...pick(config, (name) => !OF_ONE_REQUEST.test(name) && !HOOKS.test(name)),
    headers: headersOf(context),
    query: pick(query, secretTest(context)),
  };
}

/** The caller's options for another call to the same origin. */
export function callerOf(context: RequestContext): Dictionary {
  return { ...settingsOfCall(context), ...pick(context.config, (name) => REQUEST_HOOKS.includes(name)) };
}

/** The caller's options for a call to another origin. They are for a derived client, whose credentials reach only trusted ones. */
export function confinedCallerOf(context: RequestContext): Dictionary {
  const { options, request } = context;
  const settings = settingsOfCall(context);
  // What the call has brought for an origin that the client does not trust is for that origin alone.
  const passed = isTrustedOrigin({ ...context, request: { ...request } })
    ? settings
    : pick(settings, (name) => name === "plugins" || name === "customFetchImpl");

  // With neither setting a client's credentials go to any URL that is called, but a server has chosen this one.
  return options.baseURL || options.credentialOrigins?.length
    ? passed
    : { ...passed, credentialOrigins: [originOf(request.url)] };
}
