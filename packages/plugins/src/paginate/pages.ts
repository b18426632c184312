// Fetches one page.
import {
  type CallApiClient,
  type CallApiResult,
  describeRequest,
  type FetchInit,
  type FetchMiddleware,
  type RequestContext,
  type SecretTest,
} from "@callapi/core";
import { showHops } from "@callapi/kit";
import type { Options } from "./changes";

/** A call that is yet to be made. */
export interface PageCall {
  client: CallApiClient;
  url: string | URL | Request;
  options: Options;
  /** It has dropped the first page's method and body, and so do the links that follow from it. */
  hasTurnedToGET?: boolean;
}

/** A page's result, with its call and the context of its last attempt. */
export type Fetched = CallApiResult<unknown, unknown, "all", true> & {
  call: PageCall;
  context: RequestContext;
};

/** Tells whether a request has been made before. */
export type RepeatTest = (context: RequestContext, url: string, init: FetchInit) => Promise<boolean>;

/** The options of the calls that fetch pages. */
const pageConfigs = /* @__PURE__ */ new WeakSet<object>();

export const toURL = (url: string | URL, base?: string | URL): URL =>
  new URL(url, base ?? globalThis.location?.href ?? "http://relative.invalid");

/** A name such as `pageToken` looks secret, but says which page is meant. */
export const isCredential = (name: string, isSecret: SecretTest): boolean =>
  isSecret(name) && !/page|next|cursor|continu/i.test(name);

/** Only the hops tell a 303 from a 307, and so with which method a page was reached. */
export function showHopsOfPage(call: RequestContext): undefined {
  if (pageConfigs.has(call.config) && call.request.method !== "GET") showHops(call);
}

/** Gives nothing, and sends nothing, if the request turns out to be one that has been made before. */
export async function fetchPage(call: PageCall, isRepeat: RepeatTest): Promise<Fetched | undefined> {
  const { client, url, options } = call;
  let context: RequestContext | undefined;
  let hasCome: boolean | undefined;

  const note = (given: RequestContext) => {
    context = given;
  };
  // A call's middleware is outermost, so it sees the request after every hook, and before a cache could answer.
  const fetchMiddleware: FetchMiddleware = (given) => {
    const send = (options.fetchMiddleware as FetchMiddleware | undefined)?.(given) ?? given.fetchImpl;
    return async (target, init) => {
      // A retry is no loop.
      hasCome ??= await isRepeat(given, target, init);
      if (hasCome) throw new Error(`${describeRequest(given.request)} is a page that has come before`);
      return send(target, init);
    };
  };
  const config = {
    ...options,
    fetchMiddleware,
    onSuccess: [options.onSuccess ?? [], note].flat() as (typeof note)[],
    resultMode: "all",
    throwOnError: true,
  } as const;

  pageConfigs.add(config);
  try {
    return { ...(await client(url, config)), call, context: context as RequestContext };
  } catch (error) {
    if (!hasCome) throw error;
  }
}

/** Fails the call with `error` before it sends anything, so that this is described and heard of as any bad option is. */
export async function refuse({ client, url, options }: PageCall, error: Error): Promise<never> {
  const onRequest = ({ request }: RequestContext) => {
    error.message = `${describeRequest(request)}: ${error.message}`;
    throw error;
  };

  await client(url, { ...options, onRequest, throwOnError: false } as object);
  throw error;
}
