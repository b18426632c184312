import {
  type ErrorContext,
  getHeader,
  globalFetch,
  mergeHeaders,
  pickRequest,
  UNDERLYING,
} from "@callapi/core";
import { quickBody, withBody } from "./bytes";

/** On fetch's second argument: the clients that the request has already been through. */
const VISITED = /* @__PURE__ */ Symbol.for("callapi.visited");

type Init = RequestInit & { [VISITED]?: unknown[] };

/** The client's ways of shaping a request and a result, none of which fetch has. */
const AS_FETCH = {
  asFetch: true,
  resultMode: "fetchApi",
  throwOnError: ({ error }: ErrorContext) => error.kind !== "http",
  mapError: null,
  responseType: null,
  schema: null,
  params: null,
  transform: false,
};

function optionsOf(init: Init): object {
  const headers = mergeHeaders({}, init.headers);
  // The client would guess the type of a string.
  if (typeof init.body === "string" && getHeader(headers, "content-type") === undefined)
    headers["Content-Type"] = "text/plain;charset=UTF-8";
  return { ...pickRequest(init), method: init.method ?? "GET", headers, body: init.body ?? null };
}

/**
 * A function with fetch's own contract that runs a client's plugins, to put under an SDK that takes a `fetch`.
 * Any status resolves, failures reject, and the response is a real one whose body is unread.
 *
 * @example
 * const openai = new OpenAI({ fetch: toFetch(createFetchClient({ plugins: [rateLimitPlugin({ maxRequests: 50 })] })) });
 */
export function toFetch(
  api: (url: never, options: never) => Promise<unknown>,
): (input: string | URL | Request, init?: RequestInit) => Promise<Response> {
  const underlying = globalFetch();

  async function fetch(input: string | URL | Request, given?: Init): Promise<Response> {
    const init = given ?? {};
    const visited = init[VISITED] ?? [];
    // It has come back through something that wraps the global fetch.
    if (visited.includes(api)) return underlying(input, init);

    const isRequest = typeof input === "object" && "url" in input;
    // Anything but a string is sent as it is, and is no template.
    const target = isRequest
      ? given
        ? new Request(input, init)
        : input
      : { href: `${input}` || "?", toString: () => `${input}` };
    // The copy's own signal would stop following the original's once the copy is collected.
    const options = isRequest
      ? {
          ...pickRequest({ ...init, method: undefined, headers: undefined, body: undefined }),
          signal: init.signal ?? input.signal,
        }
      : optionsOf(init);
    const response = (await api(
      target as never,
      { ...options, ...AS_FETCH, extraFetchOptions: { [VISITED]: [...visited, api] } } as never,
    )) as Response;

    return quickBody in response ? withBody(response, response.body) : response;
  }
  return Object.assign(fetch, { [UNDERLYING]: underlying });
}
