import { discardBody, type FetchHandler, type FetchInit, quickSignal } from "@callapi/core";
import { checkNumbers, checkTypes, followRedirects } from "@callapi/kit";
import type { Agent, Dispatcher, ProxyAgent } from "undici";
import * as undici from "undici";
import { exchange } from "./exchange";
import { checkVersion, forNativeFetch } from "./library";
import { isDispatchable, normalizeInit } from "./request";
import { LightController, realSignal } from "./signal";
import { parseTarget } from "./target";

/** The options of `undiciFetch`. */
export interface UndiciFetchOptions {
  /** Sends the requests, in place of an agent made from the other options. It stays yours to close. */
  dispatcher?: Dispatcher;
  /** The most connections to one origin. @default no limit */
  connections?: number;
  /** Uses HTTP/2 with TLS servers that offer it. @default false */
  http2?: boolean;
  /** A proxy's URL, or `"env"` to follow `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`. @default none */
  proxy?: "env" | (string & {}) | URL;
  /** More options for undici's `Agent`, such as `connect.ca` or `keepAliveTimeout`. */
  agentOptions?: Agent.Options;
}

/** A `fetch` with connections of its own. */
export interface UndiciFetch {
  (
    input: string | URL | Request,
    init?: Omit<RequestInit, "dispatcher"> & { dispatcher?: unknown; duplex?: "half" },
  ): Promise<Response>;
  /** Waits for the requests under way, then closes the connections. */
  close(): Promise<void>;
}

const REDIRECTS = [301, 302, 303, 307, 308];

/** Taken now, so that an `undiciFetch()` may be installed as the global. */
const nativeFetch = globalThis.fetch;

function createAgent({ connections, http2 = false, proxy, agentOptions }: UndiciFetchOptions): Dispatcher {
  // By default undici ends any wait after 300 s, whatever `timeout` says.
  const options = { connections, allowH2: http2, headersTimeout: 0, bodyTimeout: 0, ...agentOptions };
  if (!proxy) return new undici.Agent(options);

  // Behind a proxy, the TLS settings for the origin go by another name.
  const proxied = {
    ...options,
    requestTls: { allowH2: http2, ...agentOptions?.connect } as ProxyAgent.Options["requestTls"],
  };
  return proxy === "env"
    ? new undici.EnvHttpProxyAgent(proxied)
    : new undici.ProxyAgent({ ...proxied, uri: `${proxy}` });
}

/** A `Request` does not tell whether its body can be sent twice, so the body is read, for a redirect's sake. */
async function initOf(input: Request, init: RequestInit): Promise<RequestInit> {
  const request = new Request(input, init);
  const { method, headers, redirect, cache, integrity } = request;
  const body = request.body && (await request.arrayBuffer());
  // The copy's own signal would stop following the original's once the copy is collected.
  return {
    ...init,
    method,
    headers,
    redirect,
    cache,
    integrity,
    body,
    signal: init.signal === undefined ? input.signal : init.signal,
  };
}

function sendNatively(input: string | URL, init: RequestInit, dispatcher: Dispatcher): Promise<Response> {
  return nativeFetch(input, {
    ...init,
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
    proxy: "string or object",
    agentOptions: "object",
  });
  checkNumbers(options, ["connections"], "", 1);
  const agent = options.dispatcher ?? createAgent(options);
  let closing: Promise<void> | undefined;

  // One promise for a request: each `async` layer would add a twentieth to what it allocates.
  function fetch(input: string | URL | Request, given: RequestInit = {}): Promise<Response> {
    return new Promise((resolve, reject) => {
      if (typeof input === "object" && input instanceof Request)
        return resolve(initOf(input, given).then((init) => fetch(input.url, init)));

      const target = parseTarget(`${input}`);
      const init = normalizeInit(given);
      const dispatcher = (init.dispatcher as Dispatcher | undefined) ?? agent;
      if (!target || !isDispatchable(init)) return resolve(sendNatively(input, given, dispatcher));

      const onResponse = (response: Response) =>
        resolve(
          REDIRECTS.includes(response.status) && init.redirect !== "manual"
            ? follow(fetch as FetchHandler, response, init)
            : response,
        );
      exchange(dispatcher, target, init, { resolve: onResponse, reject });
    });
  }

  async function close(): Promise<void> {
    if (!options.dispatcher) closing ??= agent.close();
    await closing;
  }

  return Object.assign(fetch, { close, [quickSignal]: () => new LightController() });
}
