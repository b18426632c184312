import type { FetchInit, MiddlewareContext } from "@callapi/core";
import { secretTest } from "../shared/secrets";
import { parseDirectives } from "./directives";
import { normalizeURL, ownerOf, resourceOf } from "./keys";
import type { Demands } from "./policy";
import type { CacheOptions, CacheSettings } from "./settings";
import { openShelf, type Shelf, tolerate } from "./shelf";
import type { CacheStore } from "./store";

/** One request, as the cache sees it. */
export interface Lookup {
  context: MiddlewareContext<CacheOptions>;
  /** As it is sent. */
  target: string;
  init: FetchInit;
  /** In its normal form. */
  url: string;
  method: string;
  headers: Headers;
  resource: string;
  owner: string;
  shelf: Shelf;
  demands: Demands;
  /** The largest body that may be stored; negative if none may. */
  limit: number;
}

/** fetch's cache modes as request directives. `force-cache` and `reload` have none, so they stand for themselves. */
const MODE_DIRECTIVES: Record<string, string> = {
  "no-store": "no-store",
  "no-cache": "no-cache",
  reload: "reload",
  "force-cache": "force-cache",
  "only-if-cached": "force-cache, only-if-cached",
};

const CONDITIONS = ["if-match", "if-none-match", "if-modified-since", "if-unmodified-since", "if-range"];

function demandsOf(
  { options }: Lookup["context"],
  settings: CacheSettings,
  headers: Headers,
  mode: string,
): Demands {
  const ttl = settings.ttl ?? settings.defaultCacheTime ?? 60_000;
  // RFC 9111 §5.4: Pragma counts only without Cache-Control.
  const header =
    headers.get("cache-control") ?? (/\bno-cache\b/i.test(headers.get("pragma") ?? "") ? "no-cache" : "");
  const lifetime = options.cacheTime ?? (settings.respectHeaders === false ? ttl : undefined);
  // A caller who sends conditions keeps a copy of their own, and wants the server's word on it.
  const reload = CONDITIONS.some((name) => headers.has(name)) ? "reload" : "";

  return {
    directives: parseDirectives([MODE_DIRECTIVES[mode], reload, header].join()),
    ttl,
    lifetime: lifetime && Math.min(lifetime, Number.MAX_SAFE_INTEGER),
  };
}

/** Describes a request, or gives nothing if its credentials cannot be hashed here. */
export async function createLookup(
  context: Lookup["context"],
  settings: CacheSettings,
  store: CacheStore,
  target: string,
  init: FetchInit,
): Promise<Lookup | undefined> {
  const { responseType, maxResponseSize = Infinity } = context.options;
  const { maxBytes = Infinity, maxEntryBytes = Math.min(8 * 2 ** 20, maxBytes), onStoreError } = settings;
  const url = normalizeURL(target);
  const headers = new Headers(init.headers);
  const isSecret = secretTest(context, settings.credentialNames);
  const resource = resourceOf(url, isSecret);

  const owner = await tolerate(
    () => ownerOf(url, resource, headers, isSecret, init.credentials),
    onStoreError,
  );
  if (!owner) return;

  return {
    context,
    target,
    init,
    url,
    method: init.method ?? "GET",
    headers,
    resource,
    owner,
    shelf: openShelf(store, resource, owner, onStoreError),
    demands: demandsOf(context, settings, headers, init.cache ?? ""),
    // Whoever asks for a stream wants its first bytes before its last.
    limit: responseType === "stream" ? -1 : Math.min(maxEntryBytes, maxResponseSize),
  };
}
