// Makes the call for a link.
import {
  type CallApiClient,
  isTrustedOrigin,
  queryOf,
  type RequestContext,
  secretTest,
  toQueryObject,
} from "@callapi/core";
import { answeredBy } from "../shared/records";
import { knownURL } from "../shared/same-request";
import { joinHeaders, type Options } from "./changes";
import { optionsWithRequest } from "./first-request";
import { type Fetched, isCredential, type PageCall, toURL } from "./pages";

/** What fetch drops with the body when a redirect turns to GET (Fetch Standard §4.4). */
const NO_BODY_HEADERS = {
  "Content-Type": null,
  "Content-Length": null,
  "Content-Encoding": null,
  "Content-Language": null,
  "Content-Location": null,
};

/** A plugin may have sent `apiKey` as `api_key`. */
const lettersOf = (name: string) => name.toLowerCase().replace(/[^a-z\d]/g, "");

/**
 * Adds the secrets of the first page's query that the link lacks, just as they were encoded. Those that a hook or
 * `auth` has added are left for it to add again, since they may have changed.
 */
function withSecrets(link: URL, context: RequestContext): URL {
  const { request, options, config, levels } = context;
  const isSecret = secretTest(context);
  const given = [
    ...queryOf(options.initURL).keys(),
    ...queryOf(`${options.baseURL}`).keys(),
    ...Object.keys({ ...(levels.at(-2)?.options.query as object), ...toQueryObject(config.query || {}) }),
  ].map(lettersOf);
  const secrets = toURL(request.url)
    .search.slice(1)
    .split("&")
    .filter((pair) => {
      const [name = ""] = new URLSearchParams(pair).keys();
      return isCredential(name, isSecret) && given.includes(lettersOf(name)) && !link.searchParams.has(name);
    });

  const url = new URL(link);
  if (secrets.length) url.search = [url.search, ...secrets].filter(Boolean).join("&");
  return url;
}

/** Whether a page was reached with its call's method and body. If the host has hidden a redirect, it is taken for a 303. */
function hasKeptMethod({ context: { request, requests }, response }: Fetched): boolean {
  const last = answeredBy(requests, response);
  return last?.redirectedFrom ? last.method === request.method : !response.redirected;
}

/** A link matches no route, so it is held to the first page's, but for what would change its URL. */
function schemaFor({ schema }: RequestContext, isAsFirst: boolean): Options | undefined {
  const skipped = {
    query: undefined,
    params: undefined,
    ...(!isAsFirst && { method: undefined, body: undefined }),
  };
  return schema && { schema: { ...schema, ...skipped, config: { strict: false } } };
}

/** A runtime's own error may quote the link, and so a credential. */
function parseLink(target: string | URL, page: URL): URL {
  try {
    return toURL(target, page);
  } catch {
    throw new TypeError("Invalid URL");
  }
}

/** The call for a link that `latest` has named. `first` is the first page's call, and `context` that of its result. */
export function callForLink(
  first: PageCall,
  context: RequestContext,
  latest: Fetched,
  target: string | URL,
): PageCall {
  const { baseURL, credentialOrigins = [] } = context.options;
  // What a stand-in says of itself holds for `baseURL`.
  const known = (url: URL) => toURL(knownURL(context, url.href));
  const page = toURL(latest.response.url || latest.context.request.url);
  const link = known(parseLink(target, page));
  if (!/^https?:$/.test(link.protocol))
    throw new TypeError(`The next page is at a ${link.protocol} URL, which is not followed`);

  const { origin } = toURL(context.request.url);
  const isHome = link.origin === origin;
  const isListed =
    isTrustedOrigin(context) && credentialOrigins.some((each) => toURL(each).origin === link.origin);
  const url = isHome || isListed ? withSecrets(link, context) : link;

  const given = optionsWithRequest(first);
  const method = given.method ?? context.request.method;
  const isBareGET = context.request.method === "GET" && context.request.body == null;
  const hasSeenBody = isHome || link.origin === known(page).origin;
  const isAsFirst = isBareGET || (hasSeenBody && !latest.call.hasTurnedToGET && hasKeptMethod(latest));
  const { secrets } = context.request;
  const keepSecrets = ({ request }: RequestContext) => secrets && Object.assign(request, { secrets });
  const options: Options = {
    ...given,
    ...schemaFor(context, isAsFirst),
    ...(isAsFirst ? { method } : { method: "GET", body: null }),
    params: null,
    query: null,
    // The link has no parameters, but its path may still have the first page's secrets.
    onRequest: [keepSecrets, given.onRequest ?? []].flat(),
  };

  if (isHome) {
    if (!isAsFirst) options.headers = joinHeaders(options.headers, NO_BODY_HEADERS);
    return {
      client: first.client,
      url,
      options: { ...options, allowAbsoluteURLs: true },
      hasTurnedToGET: !isAsFirst,
    };
  }

  // As a client's, the call's own credentials go only where the client's may.
  const { auth, headers, credentials: _, baseURL: __, ...rest } = options;
  const client = first.client.create({
    auth,
    headers: isAsFirst ? headers : joinHeaders(headers, NO_BODY_HEADERS),
    baseURL: baseURL && toURL(baseURL).origin === origin ? baseURL : origin,
  } as object);
  return { client: client as CallApiClient, url, options: rest, hasTurnedToGET: !isAsFirst };
}
