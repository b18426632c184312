// Chooses the dispatcher for a request, and owns those that it has made.
import { type FetchInit, type HeadersInit, withKind } from "@callapi/core";
import { readHeaders } from "@callapi/kit";
import type { Agent, Dispatcher, ProxyAgent } from "undici";
import * as undici from "undici";

/** The options of `undiciFetch` that say how to connect. */
export interface ConnectionOptions {
  /** Sends the requests, in place of an agent made from the other options. It stays yours to close. */
  dispatcher?: Dispatcher | undefined;
  /** The most connections to one origin. @default no limit */
  connections?: number | undefined;
  /** Uses HTTP/2 with TLS servers that offer it. @default false */
  http2?: boolean | undefined;
  /** A proxy's URL, or `"env"` to follow `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`. A call can name another. @default none */
  proxy?: ProxyOption | undefined;
  /** More options for undici's `Agent`, such as `connect.ca` or `keepAliveTimeout`. */
  agentOptions?: Agent.Options | undefined;
}

/** A proxy's URL, that with `headers` for the proxy, `"env"` for the environment's, or `false` for none. */
export type ProxyOption = "env" | (string & {}) | URL | { url: string | URL; headers?: HeadersInit } | false;

type Route = "direct" | "env" | { uri: string; headers: Record<string, string> };

/** A program that takes a new proxy for each request must not keep them all. */
const MAX_PROXIES = 64;

/** A mistake in the options, which no retry would mend. */
export const refusal = (message: string): TypeError => withKind(new TypeError(message), "other");

function routeOf(proxy: unknown): Route {
  if (!proxy) return "direct";
  if (proxy === "env") return proxy;

  const { url = proxy, headers } = Object(proxy);
  const uri = `${url}`;
  // The value is not quoted, since it may hold a password.
  if (!/^(https?|socks5?):\/\//i.test(uri) || !URL.canParse(uri))
    throw refusal('proxy must be a URL such as "http://host:8080", { url, headers }, "env" or false');
  return { uri, headers: Object.fromEntries(new Headers(readHeaders(headers))) };
}

function createAgent(
  { connections, http2 = false, agentOptions }: ConnectionOptions,
  route: Route,
): Dispatcher {
  // By default undici ends any wait after 300 s, whatever `timeout` says.
  const options = { connections, allowH2: http2, headersTimeout: 0, bodyTimeout: 0, ...agentOptions };
  if (route === "direct") return new undici.Agent(options);

  // Behind a proxy, the TLS settings for the origin go by another name.
  const proxied = {
    ...options,
    requestTls: { allowH2: http2, ...agentOptions?.connect } as ProxyAgent.Options["requestTls"],
  };
  if (route === "env") return new undici.EnvHttpProxyAgent(proxied);

  // As `token`, the header beats a password in the URL.
  const token = route.headers["proxy-authorization"];
  return new undici.ProxyAgent({ ...proxied, ...route, ...(token && { token }) });
}

export class Agents {
  #options: ConnectionOptions;
  #main: Dispatcher;
  /** For the proxies that calls have named, the one that was used longest ago first. */
  #byProxy = new Map<string, Dispatcher>();
  #retiring = new Set<Promise<void>>();
  #closing: Promise<unknown> | undefined;

  constructor(options: ConnectionOptions) {
    this.#options = options;
    this.#main = options.dispatcher ?? createAgent(options, routeOf(options.proxy));
  }

  dispatcherFor({ dispatcher, proxy }: FetchInit): Dispatcher {
    if (proxy == null) return (dispatcher as Dispatcher | undefined) ?? this.#main;

    const given = (dispatcher as Dispatcher | undefined) ?? this.#options.dispatcher;
    if (given && proxy)
      throw refusal("proxy cannot be used with a dispatcher: make that a ProxyAgent instead");
    // A closed agent fails the request.
    return given ?? (this.#closing ? this.#main : this.#through(routeOf(proxy)));
  }

  /** Waits for the requests under way, then closes the connections. */
  async close(): Promise<void> {
    if (this.#options.dispatcher) return;

    this.#closing ??= Promise.all([
      ...[this.#main, ...this.#byProxy.values()].map((agent) => agent.close()),
      ...this.#retiring,
    ]);
    await this.#closing;
  }

  #through(route: Route): Dispatcher {
    if (route === "direct" && !this.#options.proxy) return this.#main;

    const key = JSON.stringify(route);
    const agent = this.#byProxy.get(key) ?? createAgent(this.#options, route);

    this.#byProxy.delete(key);
    this.#byProxy.set(key, agent);
    if (this.#byProxy.size > MAX_PROXIES) this.#retireOldest();
    return agent;
  }

  /** Its requests under way may finish. */
  #retireOldest(): void {
    const [key, agent] = this.#byProxy.entries().next().value as [string, Dispatcher];
    const forget = () => void this.#retiring.delete(closing);
    const closing = agent.close().then(forget, forget);

    this.#byProxy.delete(key);
    this.#retiring.add(closing);
  }
}
