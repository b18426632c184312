import {
  type CallApiPlugin,
  type ErrorContext,
  type FetchInit,
  getHeader,
  globalFetch,
  pickRequest,
  REQUEST_KEYS,
  UNDERLYING,
} from "@callapi/core";
import { toRealResponse } from "./dropped";
import { tagOf } from "./fallbacks";
import { readFetchArguments } from "./fetch-arguments";

/** On fetch's second argument: the clients that the request has already been through. */
const VISITED = /* @__PURE__ */ Symbol.for("callapi.visited");

type Init = RequestInit & { [VISITED]?: unknown[] };

/** The client's ways of shaping a request and a result, none of which fetch has. */
export const AS_FETCH: object = {
  asFetch: true,
  resultMode: "fetchApi",
  throwOnError: ({ error }: ErrorContext) => error.kind !== "http",
  mapError: null,
  responseType: null,
  schema: null,
  params: null,
};

/**
 * The fetch of Node.js 20 cannot send a buffer again after a redirect, though it can the text or the form that a
 * `Request` was made with. Hooks and middleware still get the buffer.
 */
const resendable: CallApiPlugin = {
  id: "callapi:resendable",
  name: "Resendable",
  seams: (inner) => ({
    send(context, url, init, onBodyEnd) {
      const isAtRisk = init.body instanceof ArrayBuffer && !context.options.customFetchImpl;
      const given = isAtRisk ? { ...init, body: new Blob([init.body as ArrayBuffer]) } : init;
      return inner.send(context, url, given, onBodyEnd);
    },
  }),
};

function requestBody(body: Promise<ArrayBuffer>): object {
  return globalThis.process?.versions?.undici ? { body, plugins: [resendable] } : { body };
}

/** The body as it is now, as fetch takes it, in a form that the client neither labels nor relabels. */
function bodyAndHeaders({ body = null, headers }: FetchInit): object {
  const hasType = getHeader(headers, "content-type") !== undefined;
  const tag = tagOf(body);

  if (typeof body === "string" && !hasType)
    return { body, headers: { ...headers, "Content-Type": "text/plain;charset=UTF-8" } };
  if (tag === "URLSearchParams") return { body: hasType ? `${body}` : new URLSearchParams(`${body}`) };
  if (tag === "ArrayBuffer") return { body: (body as ArrayBuffer).slice(0) };
  if (ArrayBuffer.isView(body))
    return { body: new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice() };
  return { body };
}

/** The keys that the client does not know, such as Bun's `tls`, which go to the transport as they are. */
function extrasOf(init: FetchInit): object {
  const extras = { ...init };
  for (const key of REQUEST_KEYS) Reflect.deleteProperty(extras, key);
  return extras;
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
    const visited = given?.[VISITED] ?? [];
    // It has come back through something that wraps the global fetch.
    if (visited.includes(api)) return underlying(input, given);

    const { url, init, bytes } = readFetchArguments(input, given);
    // Anything but a string is sent as it is, and is no template.
    const target = { href: url || "?", toString: () => url };
    const options = { ...pickRequest(init), ...(bytes ? requestBody(bytes) : bodyAndHeaders(init)) };
    const extraFetchOptions = { ...extrasOf(init), [VISITED]: [...visited, api] };
    const response = (await api(
      target as never,
      { ...options, ...AS_FETCH, extraFetchOptions } as never,
    )) as Response;

    return toRealResponse(response);
  }
  return Object.assign(fetch, { [UNDERLYING]: underlying });
}
