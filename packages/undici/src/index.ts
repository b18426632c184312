import {
  abortable,
  discardBody,
  type FetchHandler,
  type FetchInit,
  isStream,
  quickSignal,
} from "@callapi/core";
import { checkNumbers, checkTypes, followRedirects, readFetchArguments } from "@callapi/kit";
import type { Dispatcher } from "undici";
import { Agents, type ConnectionOptions, refusal } from "./agents";
import { exchange } from "./exchange";
import { checkVersion, forNativeFetch } from "./library";
import { isDispatchable } from "./request";
import { LightController, realSignal } from "./signal";
import { parseTarget } from "./target";

/** The options of `undiciFetch`. */
export interface UndiciFetchOptions extends ConnectionOptions {
  /** With `false`, a compressed body is given as it came. A call can say otherwise. @default true */
  decompress?: boolean | undefined;
}

/** A `fetch` with connections of its own. */
export interface UndiciFetch {
  (
    input: string | URL | Request,
    init?: Omit<RequestInit, "dispatcher"> &
      Pick<FetchInit, "duplex" | "proxy" | "decompress"> & { dispatcher?: unknown },
  ): Promise<Response>;
  /** What a request gets that does not set `decompress`. The cache reads it. @default true */
  readonly decompress?: boolean;
  /** Whether a request that does not set `proxy` may go through one. The cache reads it. @default false */
  readonly hasProxy?: boolean;
  /** Waits for the requests under way, then closes the connections. */
  close(): Promise<void>;
}

const REDIRECTS = [301, 302, 303, 307, 308];

/** Taken now, so that an `undiciFetch()` may be installed as the global. */
const nativeFetch = globalThis.fetch;

function sendNatively(url: string, init: FetchInit, dispatcher: Dispatcher): Promise<Response> {
  return nativeFetch(url, {
    ...init,
    // The fetch of Node.js 20 cannot send a buffer again after a redirect.
    ...(init.body instanceof ArrayBuffer && { body: new Blob([init.body]) }),
    ...(isStream(init.body) && { duplex: "half" }),
    signal: realSignal(init.signal),
    dispatcher: forNativeFetch(dispatcher),
  } as RequestInit);
}

/** `send` is asked for each hop after the first. */
async function follow(send: FetchHandler, response: Response, init: FetchInit): Promise<Response> {
  // undici is still inside its callback, from which the body cannot be cancelled.
  const first = await response;
  if (init.redirect === "error") {
    discardBody(first);
    throw new TypeError("fetch failed", { cause: new Error("unexpected redirect") });
  }
  return followRedirects(
    async (url, next) => (next === init ? first : send(url, { ...next, redirect: "manual" })),
    first.url,
    init,
  );
}

/**
 * `fetch` on undici's dispatcher API, several times as fast as the one in Node.js.
 *
 * @example
 * const api = createFetchClient({ customFetchImpl: undiciFetch({ connections: 64 }) });
 */
export function undiciFetch(options: UndiciFetchOptions = {}): UndiciFetch {
  checkVersion();
  checkTypes(options, {
    dispatcher: "object",
    http2: "boolean",
    decompress: "boolean",
    proxy: "string or object",
    agentOptions: "object",
  });
  checkNumbers(options, ["connections"], "", 1);
  const agents = new Agents(options);

  // One promise for a request: each `async` layer would add a twentieth to what it allocates.
  function fetch(input: string | URL | Request, given?: unknown): Promise<Response> {
    return new Promise((resolve, reject) => {
      const { url, init, bytes } = readFetchArguments(input, given);
      if (bytes) {
        const reading = Promise.resolve(abortable(bytes, realSignal(init.signal)));
        return resolve(reading.then((body) => fetch(url, { ...init, body })));
      }

      const target = parseTarget(url);
      const dispatcher = agents.dispatcherFor(init);
      if (options.decompress === false) init.decompress ??= false;
      if (!target || !isDispatchable(init)) {
        if (target && init.decompress === false)
          throw refusal("decompress: false cannot be used with integrity or referrer");
        return resolve(sendNatively(url, init, dispatcher));
      }

      const onResponse = (response: Response) =>
        resolve(
          REDIRECTS.includes(response.status) && init.redirect !== "manual"
            ? follow(fetch, response, init)
            : response,
        );
      exchange(dispatcher, target, init, { resolve: onResponse, reject });
    });
  }

  return Object.assign(fetch, {
    decompress: options.decompress !== false,
    hasProxy: !!options.proxy,
    close: () => agents.close(),
    [quickSignal]: () => new LightController(),
  });
}
