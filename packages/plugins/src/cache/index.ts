import {
  type CallApiPlugin,
  type FetchInit,
  isPlainObject,
  type MiddlewareContext,
  secretTest,
} from "@callapi/core";
import { checkNumbers, redirectFollower, showHops } from "@callapi/kit";
import { isSafe } from "../shared/idempotence";
import { checkedSettings, settingsFor } from "../shared/settings";
import { bodyKeyOf, parseTarget } from "./keys";
import { spareFromCancel } from "./racing";
import { read } from "./reads";
import { describe, isByBody } from "./request";
import {
  type CacheContext,
  type CacheOptions,
  type CacheSettings,
  checkCacheSettings,
  matches,
  SETTING_NAMES,
} from "./settings";
import { awaitingStore } from "./store-waits";
import { Stores } from "./stores";
import { touchedBy } from "./touched";
import { isUndecoded } from "./transport";
import { drop, write, writeAndKeep } from "./writes";

/** The cache plugin, which can also drop what it has stored. Both methods reject if the store fails. */
export interface CachePlugin extends CallApiPlugin<CacheOptions, CacheContext> {
  /** Drops every user's entries for a full URL, for the URLs that end with a path, or for those that match. */
  invalidate(url: string | URL | RegExp): Promise<void>;
  /** Drops every entry. */
  clear(): Promise<void>;
}

type Context = MiddlewareContext<CacheOptions>;

function isIncluded(settings: CacheSettings | undefined, url: string): settings is CacheSettings {
  const { include, exclude } = settings ?? {};
  return !!settings && (!include || matches(url, include)) && !(exclude && matches(url, exclude));
}

/** A call that says what it invalidates is a write, whatever `methods` says. */
const isMarkedWrite = ({ config }: Context) => !!Object(config.cache).invalidates;

/**
 * A private HTTP cache after RFC 9111 and RFC 5861.
 *
 * @example
 * const cache = cachePlugin({ ttl: 30_000 });
 * const api = createFetchClient({ plugins: [cache] });
 * await cache.invalidate(/\/users\//);
 */
export function cachePlugin(factory: CacheSettings = {}): CachePlugin {
  const checkSettings = checkedSettings(factory, "cache", SETTING_NAMES, checkCacheSettings, "string");
  const stores = new Stores();

  async function onRead(
    context: Context,
    settings: CacheSettings,
    url: string,
    init: FetchInit,
  ): Promise<Response> {
    const request = describe(context, settings, stores.use(settings), url, init);
    // Only a body that comes from the network is held to `integrity`, or can be had as it came.
    if (request.demands.directives.has("no-store") || init.integrity || isUndecoded(context, init))
      return context.fetchImpl(url, init);

    const before = context.requests.length;
    try {
      const [response, cacheStatus] = await read(request);
      context.provide({ cacheStatus });
      return response;
    } finally {
      // A layer further in may have written on the way.
      const others = context.requests.filter(
        ({ cause, knownAs }, index) => index >= before && cause === "follow-up" && knownAs !== url,
      );
      if (others.length) await drop(context, settings, stores, touchedBy(context, others));
    }
  }

  function onWrite(
    context: Context,
    settings: CacheSettings,
    url: string,
    init: FetchInit,
    mayStore: boolean,
  ): Promise<Response> {
    const store = stores.use(settings);
    // The writes of another process that shares the store cannot be seen from here.
    return mayStore && init.method === "POST" && !isByBody(settings, "POST") && !store.version
      ? writeAndKeep(describe(context, settings, store, url, init), stores)
      : write(context, settings, stores, url, init).then(([response]) => response);
  }

  stores.use(factory);
  return {
    id: "callapi:cache",
    name: "Cache",
    optionNames: ["cache", "cacheTime"],
    keepsState: true,
    layer: "cache",
    brings: [redirectFollower, awaitingStore],

    checkOptions(options, context) {
      checkSettings(options, context);
      checkNumbers(options, ["cacheTime"]);
      // A client's store must get invalidations even before that client's first call.
      if (isPlainObject(options.cache) && options.cache.store) stores.use(options.cache);
    },

    hooks(call) {
      // Only in a page does dedupe cancel by default.
      if (typeof document !== "undefined") {
        const settings = settingsFor(factory, call, "cache");
        if (isIncluded(settings, call.request.url) && !/^(no-|reload)/.test(`${call.options.cache}`))
          spareFromCancel(call);
      }
      // Each hop of a write may name a URL that it has changed.
      if (!isSafe(call.request.method)) showHops(call);
    },

    middlewares: {
      fetchMiddleware: (context) => (url, init) => {
        const settings = settingsFor(factory, context, "cache");
        const isCached = isIncluded(settings, url);
        const { method = "GET" } = init;
        context.provide({ cacheStatus: undefined });

        if (isCached && (method === "GET" || method === "HEAD")) return onRead(context, settings, url, init);
        if (isCached && isByBody(settings, method) && !isMarkedWrite(context))
          return bodyKeyOf(init.body) === undefined
            ? context.fetchImpl(url, init)
            : onRead(context, settings, url, init);
        return isSafe(method)
          ? context.fetchImpl(url, init)
          : onWrite(context, settings ?? factory, url, init, isCached && !isUndecoded(context, init));
      },
    },

    invalidate(url) {
      if (url instanceof RegExp) return stores.dropWhere((resource) => matches(resource, url));

      const { text, isFull } = parseTarget(url, secretTest({}, factory.credentialNames));
      return isFull ? stores.drop(text) : stores.dropWhere((resource) => resource.endsWith(text));
    },

    clear: () => stores.dropWhere(() => true),
  };
}
