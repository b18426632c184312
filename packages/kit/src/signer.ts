// All that a plugin which signs requests needs besides its algorithm.

import type { CallApiPlugin } from "@callapi/core";
import {
  defineCallState,
  describeRequest,
  type FetchInit,
  getHeader,
  isStream,
  isTrustedOrigin,
  type MiddlewareContext,
  type Middlewares,
  mergeHeaders,
  queryOf,
  type RequestContext,
} from "@callapi/core";
import { tagOf } from "./fallbacks";
import { redirectFollower, showHops } from "./follower";
import { type PlainRequest, reversals, userChecks } from "./keys";

/** A request as it is about to leave. What a signer changes in `url` and `headers` is sent. */
export interface UnsignedRequest {
  /** The HTTP method. */
  readonly method: string;
  /** The full URL, with its query. */
  url: URL;
  /** With the body's `Content-Type`, but without those that the transport adds, such as `Host`. */
  readonly headers: Headers;
  /** Whether the body is a stream, which cannot be read before it is sent. */
  readonly isStream: boolean;
  /** The very bytes of the body, and none without one. Rejects for a stream. */
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
}

/** How to sign. `Options` and `Fields` are what plugins add to `ctx.options` and to `ctx`. */
export interface Signer<Options = unknown, Fields = unknown> {
  /**
   * Says whose key signs this call, or gives nothing to leave it unsigned. Calls share a cached response or a request
   * only if they give the same text, so put the secret in it too. It is stored only as part of a digest.
   * It is asked several times for a call.
   */
  keyOf(call: RequestContext<Options> & Fields): string | false | null | undefined;
  /** Signs one request. It runs for each attempt, hop and copy that goes to a trusted origin. */
  sign(request: UnsignedRequest, context: MiddlewareContext<Options> & Fields): unknown;
}

/** The fields of a plugin that signs. */
export interface Signing<Options = unknown, Fields = unknown> {
  /** The innermost layer, so that no other middleware changes a request after it is signed. */
  layer: "sign";
  /** The plugins that signing needs. */
  brings: CallApiPlugin[];
  /** Gives the middleware that signs, or nothing for a call that has no key. */
  middlewares(call: RequestContext<Options> & Fields): Middlewares<Options, Fields> | undefined;
}

function toURL(url: string, { request }: RequestContext): URL {
  try {
    return new URL(url.replace(/#.*/s, ""), globalThis.location?.href);
  } catch {
    throw new TypeError(`${describeRequest(request)} has no origin to sign. Set an absolute baseURL`);
  }
}

/** The same request with its content type spelled out, and a body that gives the same bytes each time that it is read. */
async function settled(init: FetchInit): Promise<FetchInit> {
  const { body, headers } = init;
  if (body == null || isStream(body)) return init;

  const encoded = new Response(body);
  const type = getHeader(headers, "content-type") === undefined && encoded.headers.get("content-type");
  return {
    ...init,
    headers: type ? { ...headers, "Content-Type": type } : headers,
    // Each encoding of a form has another boundary.
    body: tagOf(body) === "FormData" ? await encoded.blob() : body,
  };
}

async function bytesOf({ body }: FetchInit, { request }: RequestContext): Promise<Uint8Array<ArrayBuffer>> {
  if (isStream(body))
    throw new TypeError(`${describeRequest(request)} has a stream for a body, which cannot be signed`);
  // A blob's `stream()` may report the progress of the upload, which has not begun.
  return new Uint8Array(await (body instanceof Blob ? body : new Response(body)).arrayBuffer());
}

/** The pairs of a URL's query, each in one way of writing it. */
const pairsOf = (url: string) => [...queryOf(url)].map((pair) => `${new URLSearchParams([pair])}`);

/** A URL without these pairs of its query. The others stay as they are written. */
function without(url: string, pairs: Set<string>): string {
  return url.replace(/\?([^#]*)/, (_, query: string) => {
    const kept = query.split("&").filter((pair) => !pairs.has(`${new URLSearchParams(pair)}`));
    return kept.length ? `?${kept.join("&")}` : "";
  });
}

/**
 * Makes the fields of a plugin that signs requests as they leave. Nothing is signed for an origin that may not have
 * the client's credentials, each redirect is signed anew, and responses are cached and shared for one key alone.
 *
 * @example
 * definePlugin({ id, name, ...defineSigner({ keyOf: () => secret, sign: async ({ headers, bytes }) => headers.set("X-Signature", await hmac(secret, await bytes())) }) });
 */
export function defineSigner<Options = unknown, Fields = unknown>(
  signer: Signer<Options, Fields>,
  // The `Pick` adds no field. It lets the compiler infer both types from the plugin that these fields are spread into,
  // which it will not do through a type with a fixed `layer`.
): Signing<Options, Fields> & Pick<Signing<Options, Fields>, "middlewares"> {
  /** By the `init` of each signed request: what it was before. */
  const originals = new WeakMap<FetchInit, PlainRequest>();
  const reverse = (request: PlainRequest) => originals.get(request.init) ?? request;
  /** The keys that a call has had, and the pairs that have been added to its queries. */
  const stateOf = defineCallState(() => ({ keys: new Set<string>(), pairs: new Set<string>() }));

  /** Tells the cache and dedupe whose call this is. False if it is not to be signed. */
  function announce(context: RequestContext<Options> & Fields): boolean {
    const key = signer.keyOf(context);
    if (!key) return false;
    if (typeof key !== "string")
      throw new TypeError("A signer's keyOf must give a string, and cannot be async");

    const { keys } = stateOf(context);
    const { request, plugins } = context;
    if (!keys.has(key)) {
      // Another signer may give the same text for another key.
      const id = plugins.find((plugin) => (plugin.middlewares as unknown) === fields.middlewares)?.id;
      context.provide({ askerId: `${id} ${key}` });
    }
    keys.add(key);
    request.secrets = [...(request.secrets ?? []), key];
    return true;
  }

  async function send(
    context: MiddlewareContext<Options> & Fields,
    url: string,
    given: FetchInit,
  ): Promise<Response> {
    const init = await settled(given);
    const request: UnsignedRequest = {
      method: context.passing().method,
      url: toURL(url, context),
      headers: new Headers(init.headers),
      isStream: isStream(init.body),
      bytes: () => bytesOf(init, context),
    };
    const before = pairsOf(request.url.href);

    await signer.sign(request, context);
    // Somebody else may have signed in while the key was being read.
    for (const checkUser of userChecks(context)) checkUser(context);
    for (const pair of pairsOf(request.url.href))
      if (!before.includes(pair)) stateOf(context).pairs.add(pair);

    // Where the follower is not at work, the transport would carry the signature along a redirect.
    const redirect = init.redirect === "manual" ? "manual" : "error";
    const signed: FetchInit = { ...init, headers: mergeHeaders({}, request.headers), redirect };
    originals.set(signed, { url, init: given });
    return context.fetchImpl(request.url.href, signed);
  }

  const middlewares: Middlewares<Options, Fields> = {
    // This runs after the hooks, which may have changed the key, and before any layer has the request.
    fetchMiddleware(context) {
      const isSigned = announce(context) && isTrustedOrigin(context);

      return (target, init) => {
        // A server may copy our query, signature and all, into its `Location`.
        const url = context.passing().redirectedFrom ? without(target, stateOf(context).pairs) : target;
        return isSigned ? send(context, url, init) : context.fetchImpl(url, init);
      };
    },
  };

  const fields: Signing<Options, Fields> = {
    layer: "sign",
    brings: [redirectFollower],
    middlewares(call) {
      reversals(call).push(reverse);
      // A browser would carry the signature to wherever a redirect leads. The name is for the error that says so.
      showHops(call, { always: announce(call), credential: "the signature" });
      return middlewares;
    },
  };
  return fields;
}
