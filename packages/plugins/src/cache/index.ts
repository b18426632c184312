import { type CallApiPlugin, checkNumbers, type FetchInit, type MiddlewareContext } from "@callapi/core";
import { secretTest } from "../shared/secrets";
import { checkedSettings, settingsFor } from "../shared/settings";
import { normalizeURL, resourceOf } from "./keys";
import { createLookup } from "./lookup";
import { memoryCacheStore } from "./memory-store";
import { createReader } from "./reads";
import {
  type CacheContext,
  type CacheOptions,
  type CacheSettings,
  checkCacheSettings,
  matches,
} from "./settings";
import { tolerate } from "./shelf";
import type { CacheStore } from "./store";
import { keepForGET, standsForGET, urlsChangedBy } from "./writes";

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

/**
 * A private HTTP cache after RFC 9111 and RFC 5861.
 *
 * @example
 * const cache = cachePlugin({ ttl: 30_000 });
 * const api = createFetchClient({ plugins: [cache] });
 * await cache.invalidate(/\/users\//);
 */
export function cachePlugin(factory: CacheSettings = {}): CachePlugin {
  const checkSettings = checkedSettings(factory, "cache", checkCacheSettings);
  const reader = createReader();
  const memoryStores = new Map<string, CacheStore>();
  /** The factory's store, and those that clients have set in its place. */
  const stores = new Set<CacheStore>();

  function storeOf({ store, maxSize, maxBytes }: CacheSettings): CacheStore {
    const bounds = `${maxSize} ${maxBytes}`;
    if (!store && !memoryStores.has(bounds))
      memoryStores.set(bounds, memoryCacheStore({ maxSize, maxBytes }));

    const chosen = store ?? (memoryStores.get(bounds) as CacheStore);
    stores.add(chosen);
    return chosen;
  }

  async function drop(resource: string): Promise<void> {
    reader.disown(resource);
    await Promise.all([...stores].map((store) => store.delete(resource)));
  }

  async function dropWhere(isAffected: (resource: string) => boolean): Promise<void> {
    reader.disown(isAffected);
    for (const store of stores) {
      const resources = [...(await store.urls())].filter(isAffected);
      while (resources.length)
        await Promise.all(resources.splice(-100).map((resource) => store.delete(resource)));
    }
  }

  async function read(
    context: Context,
    settings: CacheSettings,
    url: string,
    init: FetchInit,
  ): Promise<Response> {
    const lookup = await createLookup(context, settings, storeOf(settings), url, init);
    if (!lookup || lookup.demands.directives.has("no-store")) return context.fetchImpl(url, init);

    const [response, cacheStatus] = await reader.read(lookup);
    context.provide({ cacheStatus });
    return response;
  }

  async function write(
    context: Context,
    settings: CacheSettings,
    url: string,
    init: FetchInit,
    mayStore: boolean,
  ): Promise<Response> {
    const requestedAt = Date.now();
    const store = storeOf(settings);
    const isSecret = secretTest(context, settings.credentialNames);
    const response = await context.fetchImpl(url, init);

    const normalURL = normalizeURL(url);
    const changed = urlsChangedBy(normalURL, response);
    await tolerate(
      () => Promise.all(changed.map((each) => drop(resourceOf(each, isSecret)))),
      settings.onStoreError,
    );

    const lookup =
      mayStore &&
      init.method === "POST" &&
      standsForGET(normalURL, response) &&
      (await createLookup(context, settings, store, url, init));
    return lookup ? keepForGET(lookup, response, requestedAt) : response;
  }

  storeOf(factory);
  return {
    id: "callapi:cache",
    name: "Cache",

    checkOptions(options) {
      checkSettings(options);
      checkNumbers(options, ["cacheTime"]);
    },

    hooks(call) {
      const settings = settingsFor(factory, call, "cache");
      call.provide({
        sharesReads: isIncluded(settings, call.request.url) && !/^(no-|reload)/.test(`${call.options.cache}`),
      });
    },

    middlewares: {
      fetchMiddleware: (context) => (url, init) => {
        const settings = settingsFor(factory, context, "cache");
        const isCached = isIncluded(settings, url);
        const { method = "GET" } = init;
        context.provide({ cacheStatus: undefined });

        if (isCached && (method === "GET" || method === "HEAD")) return read(context, settings, url, init);
        // A write makes entries out of date even when the cache is switched off for it.
        return /^(GET|HEAD|OPTIONS|TRACE)$/.test(method)
          ? context.fetchImpl(url, init)
          : write(context, settings ?? factory, url, init, isCached);
      },
    },

    invalidate(url) {
      if (url instanceof RegExp) return dropWhere((resource) => matches(resource, url));

      const isSecret = secretTest({}, factory.credentialNames);
      if (/^[a-z]+:\/\//i.test(`${url}`)) return drop(resourceOf(`${url}`, isSecret));

      const ending = resourceOf(`http://host/${`${url}`.replace(/^\//, "")}`, isSecret).slice(
        "http://host".length,
      );
      return dropWhere((resource) => resource.endsWith(ending));
    },

    clear: () => dropWhere(() => true),
  };
}
