// Makes the call for each page.
import {
  type CallApiClient,
  type CallApiResult,
  isPlainObject,
  type RequestContext,
  secretTest,
  toQueryObject,
} from "@callapi/core";
import { queryOf } from "../shared/query";
import type { NextPage } from "./options";

export type Options = Record<string, unknown>;

/** A call that is yet to be made. */
export interface PageCall {
  client: CallApiClient;
  url: string | URL;
  options: Options;
}

/** A page's result, with the context of its last attempt. */
export type Fetched = CallApiResult<unknown, unknown, "all", true> & { context: RequestContext };

const toURL = (url: string | URL, base?: string | URL) =>
  new URL(url, base ?? globalThis.location?.href ?? "http://relative.invalid");

export async function fetchPage({ client, url, options }: PageCall): Promise<Fetched> {
  let context: RequestContext | undefined;
  const note = (given: RequestContext) => {
    context = given;
  };
  const result = await client(url, {
    ...options,
    onSuccess: [options.onSuccess ?? [], note].flat() as (typeof note)[],
    resultMode: "all",
    throwOnError: true,
  });

  return { ...result, context: context as RequestContext };
}

/** The first page's call with some options changed. A `query` or a `body` that is an object is changed by key. */
function withChanges(first: PageCall, changes: object): PageCall {
  const options = { ...first.options };

  for (const [name, value] of Object.entries(changes)) {
    const earlier = options[name];
    if (name === "query") options.query = { ...toQueryObject(earlier || {}), ...toQueryObject(value || {}) };
    else options[name] = isPlainObject(earlier) && isPlainObject(value) ? { ...earlier, ...value } : value;
  }
  return { ...first, options };
}

/** The call for a link, which says all that its query should have. Only credentials are carried over, within the origin. */
function toLink(first: PageCall, { context }: Fetched, link: URL): PageCall {
  const {
    request,
    schema,
    options: { baseURL, query = {} },
  } = context;
  const { origin } = toURL(request.url);
  const isSecret = secretTest(context);
  // A link matches no route, so it is held to the first page's. `callapi/mini` refuses even an empty schema.
  const shared = {
    params: null,
    schema: schema ? { data: schema.data, errorData: schema.errorData, config: { strict: false } } : null,
  };

  if (link.origin === origin) {
    const given = [...queryOf(`${first.url}`), ...Object.entries(query)];
    const secrets = given.filter(
      ([name]) => isSecret(name) && !/page|next|cursor|continu/i.test(name) && !link.searchParams.has(name),
    );
    return {
      ...first,
      url: link,
      options: { ...first.options, ...shared, query: Object.fromEntries(secrets), allowAbsoluteURLs: true },
    };
  }

  // As a client's, the call's own credentials go only where the client's may.
  const { auth, headers, query: _, credentials: __, baseURL: ___, ...rest } = first.options;
  const client = first.client.create({
    auth,
    headers,
    baseURL: baseURL && toURL(baseURL).origin === origin ? baseURL : origin,
  } as object);
  return { client: client as CallApiClient, url: link, options: { ...rest, ...shared } };
}

/** The call for the page after `latest`. */
export function nextCall(
  first: PageCall,
  firstPage: Fetched,
  latest: Fetched,
  next: NonNullable<Exclude<NextPage, false>>,
): PageCall {
  if (typeof next !== "string" && !(next instanceof URL)) return withChanges(first, next);

  const link = toURL(next, toURL(latest.response.url || latest.context.request.url));
  if (!/^https?:$/.test(link.protocol))
    throw new TypeError(`The next page is at a ${link.protocol} URL, which is not followed`);
  return toLink(first, firstPage, link);
}

/** What two calls have in common if they ask for the same page. */
export function keyOf({ url, options: { query, params, body, headers } }: PageCall): string {
  const isLink = url instanceof URL && params === null;
  return isLink
    ? url.href.replace(/#.*/s, "")
    : JSON.stringify([url, query, params, body, headers], (_, value) =>
        typeof value === "bigint" ? `${value}` : value,
      );
}

export const urlOf = ({ context }: Fetched): string => toURL(context.request.url).href;
