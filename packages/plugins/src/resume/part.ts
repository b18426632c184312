// Asks for the missing bytes. A part is a follow-up, and so has a current token and a place in the queue of its own.
//
// The plugin is in that call too, and takes the body there. The layers further out get none of it, since they will
// see the same bytes in the whole body, and one that decrypts or counts them must not do so twice.
import {
  discardBody,
  type FetchInit,
  type FetchMiddleware,
  type MiddlewareContext,
  onAbort,
  originOf,
  pickRequest,
  queryOf,
  type RequestContext,
  type SecretTest,
  secretTest,
  withoutSecrets,
} from "@callapi/core";
import { followUp, withBody } from "@callapi/kit";
import { sendAbortable, whenEnded } from "../shared/records";
import { askFor, type Missing } from "./ranges";
import { Source } from "./source";

/** The request whose body is being resumed, as it came to the plugin. */
export interface Original {
  context: MiddlewareContext;
  url: string;
  stallTimeout: number;
  /** Resolves when a part's `timeout` and its place under `maxConcurrent` should no longer wait for its body. */
  whenHandedOver(): Promise<void>;
}

/** What a part's own call must know. */
export interface Part {
  original: Original;
  missing: Missing;
  signal: AbortSignal;
  /** Gets the first answer with bytes, and is then unset. */
  deliver: ((source: Source) => void) | undefined;
}

/** By the signal of each part's call. */
const parts = /* @__PURE__ */ new WeakMap<object, Part>();

/** The part that this call asks for, if it is such a call. */
export const partOf = ({ config: { signal } }: RequestContext): Part | undefined =>
  parts.get(signal as object);

/** `url` with the credentials that `current` has in its query, in place of its own. */
function withSecretsOf(current: string, url: string, isSecret: SecretTest): string {
  const pairsOf = (each: string) => /\?([^#]*)/.exec(each)?.[1]?.split("&") ?? [];
  const nameOf = (pair: string) => [...queryOf(`?${pair}`).keys()][0] ?? "";
  const latest = (pair: string) => pairsOf(current).findLast((each) => nameOf(each) === nameOf(pair)) ?? [];
  const pairs = pairsOf(url).flatMap((pair) => (isSecret(nameOf(pair)) ? latest(pair) : pair));

  return url.replace(/\?[^#]*/, () => (pairs.length ? `?${pairs.join("&")}` : ""));
}

/** The call's own middleware, behind one that undoes what hooks have added to the URL for a second time. */
function toSameURL({ config, request }: RequestContext): FetchMiddleware {
  return (context) => {
    const send = (config.fetchMiddleware as FetchMiddleware | undefined)?.(context) ?? context.fetchImpl;
    // Whether the request may have credentials was decided for its origin.
    return (url, init) =>
      send(
        originOf(url) === originOf(request.url) ? withSecretsOf(url, request.url, secretTest(context)) : url,
        init,
      );
  };
}

/** The options under which a follow-up repeats the call's request, with credentials that are read anew. */
function optionsFor({ original: { context }, missing, signal }: Part): Record<string, unknown> {
  const { config, request, plugins } = context;
  const isSecret = secretTest(context);
  const headers = Object.fromEntries(Object.entries(request.headers).filter(([name]) => !isSecret(name)));
  const ifKnown = (name: string, value: unknown) =>
    plugins.some(({ optionNames }) => optionNames?.includes(name)) && { [name]: value };

  return {
    ...pickRequest(request),
    headers: askFor(headers, missing),
    cache: "no-store",
    signal,
    // The call's own deadline is in the signal, for as long as it applies.
    totalTimeout: null,
    // They may say who the user is.
    onRequest: config.onRequest,
    onSerialize: config.onSerialize,
    onRequestReady: config.onRequestReady,
    fetchMiddleware: toSameURL(context),
    ...ifKnown("progress", false),
    // Retries would multiply the tries.
    ...ifKnown("retryCondition", () => false),
  };
}

/** Gives the body of a 200 or a 206, and any other response without its body. */
export function requestPart(
  original: Original,
  missing: Missing,
  signal: AbortSignal,
): Promise<Source | Response> {
  return new Promise((resolve, reject) => {
    const { context } = original;
    const part = { original, missing: { ...missing }, signal, deliver: resolve };

    parts.set(signal, part);
    // Unlike `request.url`, this one has no credential of the auth plugin's.
    followUp(context, context.options.fullURL, optionsFor(part)).then((response) => {
      discardBody(response);
      resolve(response);
    }, reject);
  });
}

/** The plugin's middleware in a part's own call. */
export async function sendPart(
  context: MiddlewareContext,
  part: Part,
  url: string,
  init: FetchInit,
): Promise<Response> {
  const { original, missing, signal } = part;
  // A layer further out may ask for something else on the way, such as a token.
  if (!part.deliver || init.method !== "GET" || withoutSecrets(url) !== withoutSecrets(original.url))
    return context.fetchImpl(url, init);

  const sending = sendAbortable(context, url, { ...init, headers: askFor({ ...init.headers }, missing) });
  const response = await sending.response;
  const { deliver } = part;
  if (!deliver || (response.status !== 200 && response.status !== 206)) return response;

  // The body outlives this call, and with it the link from `signal` to the request.
  onAbort(signal, sending.abort);
  context.waitUntil(
    new Promise<unknown>((resolve) => {
      whenEnded(sending.requests, response, resolve);
      original.whenHandedOver().then(resolve);
    }),
  );
  part.deliver = undefined;
  deliver(new Source(context, sending.requests, response));
  return withBody(response, new Uint8Array());
}
