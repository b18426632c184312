import { type CallApiPlugin, delay, type FetchInit, isPlainObject, withKind } from "@callapi/core";
import { withBody } from "@callapi/kit";
import { matchRoute } from "./route";

/** A request that reached the mock. */
export interface MockCall {
  /** Its HTTP method. */
  method: string;
  /** Its full URL, with the query. */
  url: string;
  /** The values of the route's parameters. */
  params: Record<string, string>;
  /** For a repeated name, the last value. */
  query: Record<string, string>;
  /** With lower-case names. */
  headers: Record<string, string>;
  /** Parsed if it was sent as JSON, and otherwise as it was given to fetch. */
  body: unknown;
}

/** A response to make up. */
export interface MockReply {
  /** The response's status. @default 200 */
  status?: number;
  /** Anything that `Response` takes. Other values are sent as JSON. */
  body?: unknown;
  /** The response's headers. */
  headers?: RequestInit["headers"];
  /** Milliseconds before the reply. It counts toward `timeout`. @default 0 */
  delay?: number;
  /** Fails as a dead network does, with this code or with `ECONNRESET`. */
  networkError?: boolean | string;
}

type Answer = MockReply | Response;
type Transport = (url: string, init: FetchInit) => Response | Promise<Response>;

/** A reply, or a function that makes one. */
export type MockHandler = Answer | ((call: MockCall) => Answer | Promise<Answer>);

/** Keys are like `/users/:id`, `POST /users`, `@post/users` or `https://host/*`. An array's last reply repeats. */
export type MockRoutes = Record<string, MockHandler | readonly MockHandler[]>;

/** The settings of `mockPlugin`. */
export interface MockSettings {
  /** Sends a request that matches no route to the real transport, instead of failing it. @default false */
  passthrough?: boolean;
}

/** The mock plugin, which also records what it was asked. */
export interface MockPlugin extends CallApiPlugin<Record<never, never>> {
  /** Every request so far, matched or not. */
  readonly calls: readonly MockCall[];
  /** Forgets the calls, and starts each sequence again. */
  reset(): void;
}

const REPLY_KEYS = ["status", "body", "headers", "delay", "networkError"];

function toCall(url: URL, fullURL: string, init: FetchInit): MockCall {
  const headers = Object.fromEntries(new Headers(init.headers));
  const call = {
    method: init.method,
    url: fullURL,
    params: {},
    query: Object.fromEntries(url.searchParams),
    headers,
    body: init.body,
  };

  try {
    if (typeof call.body === "string" && /json/i.test(headers["content-type"] ?? ""))
      call.body = JSON.parse(call.body);
  } catch {}
  return call;
}

/** The ways in which a route may name a URL: in full, by its path, or by its path under `baseURL`. */
function namesOf({ origin, pathname }: URL, baseURL: string): string[] {
  const base = new URL(baseURL, origin).pathname.replace(/\/$/, "");
  return [
    origin + pathname,
    pathname,
    ...(pathname.startsWith(`${base}/`) ? [pathname.slice(base.length)] : []),
  ];
}

async function respond(handler: MockHandler, call: MockCall, signal: FetchInit["signal"]): Promise<Response> {
  let answer: Answer;
  try {
    answer = typeof handler === "function" ? await handler(call) : handler;
    const stray =
      isPlainObject(answer) &&
      !("clone" in answer) &&
      Object.keys(answer).find((key) => !REPLY_KEYS.includes(key));
    if (stray) throw new TypeError(`A mock reply has the key "${stray}". Put its data under "body"`);
  } catch (error) {
    // A failed assertion in a handler is no network error, and must not be retried.
    throw withKind(error, "other");
  }
  if ("clone" in answer) return answer.clone();

  const { status = 200, body = null, networkError } = answer;
  if (answer.delay) await delay(answer.delay, signal);
  if (networkError) {
    const code = networkError === true ? "ECONNRESET" : networkError;
    throw new TypeError("fetch failed", { cause: Object.assign(new Error("from the mock"), { code }) });
  }

  const isJSON =
    isPlainObject(body) || Array.isArray(body) || typeof body === "number" || typeof body === "boolean";
  const headers = new Headers(answer.headers);
  if (isJSON && !headers.has("content-type")) headers.set("content-type", "application/json");
  return withBody(
    { status, statusText: "", headers, url: call.url, redirected: false },
    isJSON ? JSON.stringify(body) : (body as BodyInit | null),
  );
}

/**
 * Stands in for the network, so that everything else in the client runs as it would in production.
 *
 * @example
 * const mock = mockPlugin({ "GET /users/:id": [{ status: 503 }, { body: { name: "Ada" } }] });
 * const remove = api.use(mock);
 */
export function mockPlugin(routes: MockRoutes, { passthrough }: MockSettings = {}): MockPlugin {
  const calls: MockCall[] = [];
  const turns = new Map<string, number>();
  /** Kept from call to call, since calls with different transports never share a request. */
  let latest: { real: Transport; baseURL: string; transport: Transport } | undefined;

  function nextHandler(call: MockCall, names: string[]): MockHandler | undefined {
    for (const [key, handlers] of Object.entries(routes)) {
      const params = names.map((name) => matchRoute(key, call.method, name)).find(Boolean);
      if (!params) continue;

      const sequence = [handlers].flat();
      const turn = turns.get(key) ?? 0;
      turns.set(key, turn + 1);
      call.params = params;
      return sequence[Math.min(turn, sequence.length - 1)];
    }
  }

  return {
    id: "callapi:mock",
    name: "Mock",
    calls,

    reset() {
      calls.length = 0;
      turns.clear();
    },

    setup({ options: { customFetchImpl = globalThis.fetch, baseURL = "/" } }) {
      if (latest?.real !== customFetchImpl || latest?.baseURL !== `${baseURL}`)
        latest = {
          real: customFetchImpl,
          baseURL: `${baseURL}`,
          transport: createTransport(customFetchImpl, `${baseURL}`),
        };
      return { options: { customFetchImpl: latest.transport } };
    },
  };

  function createTransport(real: Transport, baseURL: string): Transport {
    return async (fullURL, init) => {
      const url = new URL(fullURL, "http://mock.invalid");
      const call = toCall(url, fullURL, init);
      calls.push(call);

      const handler = nextHandler(call, namesOf(url, baseURL));
      if (handler) return respond(handler, call, init.signal);
      if (passthrough) return real(fullURL, init);
      throw withKind(
        new Error(
          `No mock route matches ${call.method} ${url.pathname}. The routes are: ${Object.keys(routes).join(", ")}`,
        ),
        "other",
      );
    };
  }
}
