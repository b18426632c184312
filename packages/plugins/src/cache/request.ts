import { type FetchInit, type MiddlewareContext, type SecretTest, secretTest } from "@callapi/core";
import { byName, identityIn, type Pair, tellingHeaders, userIdOf } from "../shared/same-request";
import { withoutPathSecrets } from "../shared/secrets";
import { parseDirectives } from "./directives";
import type { Fields } from "./entry";
import { bodyKeyOf, normalizeURL, ownerOf, resourceOf, signatureOf } from "./keys";
import type { Demands } from "./policy";
import type { CacheOptions, CacheSettings } from "./settings";
import type { CacheStore } from "./store";
import { proxyOf } from "./transport";

/** One request, as the cache sees it. */
export interface CacheRequest {
  context: MiddlewareContext<CacheOptions>;
  settings: CacheSettings;
  store: CacheStore;
  /** As it is sent. */
  target: string;
  init: FetchInit;
  /** In its normal form. */
  url: string;
  method: string;
  headers: Fields;
  resource: string;
  /** Stands for its credentials. */
  owner: string;
  /** Stands for its other headers. */
  signature: string;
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
/** These ask something of the cache, or of the server's bookkeeping, and not for another resource. */
const NEUTRAL = /* @__PURE__ */ (() =>
  new Set([...CONDITIONS, "cache-control", "pragma", "range", "idempotency-key"]))();

function demandsOf(
  { options }: CacheRequest["context"],
  settings: CacheSettings,
  headers: Fields,
  mode: string,
): Demands {
  const ttl = settings.ttl ?? settings.defaultCacheTime ?? 60_000;
  // RFC 9111 §5.4: Pragma counts only without Cache-Control.
  const header =
    headers.get("cache-control") ?? (headers.get("pragma")?.match(/\bno-cache\b/i) ? "no-cache" : "");
  const lifetime = options.cacheTime ?? (settings.respectHeaders === false ? ttl : undefined);
  // A caller who sends conditions keeps a copy of their own, and wants the server's word on it.
  const reload = CONDITIONS.some((name) => headers.has(name)) ? "reload" : "";
  const asked = mode && MODE_DIRECTIVES[mode];

  return {
    directives: parseDirectives(asked || reload || header ? [asked, reload, header].join() : ""),
    ttl,
    lifetime: lifetime && Math.min(lifetime, Number.MAX_SAFE_INTEGER),
  };
}

/** Sorts a request's headers into its credentials and the others that tell it apart. */
function sortHeaders(
  context: CacheRequest["context"],
  { ignoreHeaders }: CacheSettings,
  init: FetchInit,
  isSecret: SecretTest,
) {
  const ignored = ignoreHeaders?.map((name) => name.toLowerCase());
  const headers = new Map<string, string>();
  const secrets: Pair[] = [];
  const others: Pair[] = [];

  for (const spelling in init.headers) {
    const name = spelling.toLowerCase();
    const value = `${init.headers[spelling]}`.trim();
    headers.set(name, value);
    if (ignored?.includes(name) && name !== "authorization" && name !== "cookie") continue;

    if (isSecret(name)) secrets.push([name, value]);
    else if (!NEUTRAL.has(name)) others.push([name, value]);
  }
  return {
    headers,
    secrets: secrets.sort(byName),
    others: others.length ? tellingHeaders(context, others) : others,
  };
}

/** Whether `methods` makes a read of a call with this method. */
export function isByBody({ methods }: CacheSettings, method: string): boolean {
  return method !== "GET" && method !== "HEAD" && !!methods?.some((each) => each.toUpperCase() === method);
}

export function describe(
  context: CacheRequest["context"],
  settings: CacheSettings,
  store: CacheStore,
  target: string,
  init: FetchInit,
): CacheRequest {
  const { responseType, maxResponseSize = Infinity } = context.options;
  const { maxBytes = Infinity, maxEntryBytes = Math.min(8 * 2 ** 20, maxBytes) } = settings;
  const isSecret = secretTest(context, settings.credentialNames);
  const { headers, secrets, others } = sortHeaders(context, settings, init, isSecret);
  const url = normalizeURL(target);
  const resource = resourceOf(withoutPathSecrets(url, context.request), isSecret);
  const { method = "GET" } = init;
  const userId = userIdOf(context);
  const proxy = proxyOf(context, init);
  // Whatever else makes an entry one request's own goes into the hash beside the credentials.
  const identity: unknown[] = secrets;
  if (userId) identity.push(userId);
  if (proxy) identity.push({ proxy });
  if (isByBody(settings, method)) identity.push([method, headers.get("content-type"), bodyKeyOf(init.body)]);

  return {
    context,
    settings,
    store,
    target,
    init,
    url,
    headers,
    resource,
    method,
    owner: ownerOf(url, resource, identity, init.credentials),
    signature: signatureOf(others),
    demands: demandsOf(context, settings, headers, init.cache ?? ""),
    // Whoever asks for a stream wants its first bytes before its last.
    limit: responseType === "stream" ? -1 : Math.min(maxEntryBytes, maxResponseSize),
  };
}

/** Whether a request has these headers and no other. */
function hasHeaders({ headers }: FetchInit, fields: Fields): boolean {
  let count = 0;
  for (const name in headers) {
    if (fields.get(name.toLowerCase()) !== `${headers[name]}`.trim()) return false;
    count++;
  }
  return count === fields.size;
}

/**
 * The request as it went out, if a layer further in has changed its headers. `undefined` if that layer has changed
 * who is asking, for then the answer belongs to nobody that the cache knows.
 */
export function asSent(
  request: CacheRequest,
  sent: { url: string; init: FetchInit },
): CacheRequest | undefined {
  const { context, settings, store, target, headers } = request;

  if (sent.url !== target) {
    const isSecret = secretTest(context, settings.credentialNames);
    if (`${identityIn(sent.url, isSecret)[1]}` !== `${identityIn(target, isSecret)[1]}`) return;
  }
  if (hasHeaders(sent.init, headers)) return request;

  const changed = describe(context, settings, store, target, sent.init);
  return changed.owner === request.owner ? changed : undefined;
}
