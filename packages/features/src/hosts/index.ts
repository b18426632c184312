import { type CallApiPlugin, globalFetch, quickSignal, withKind } from "@callapi/core";

/** Fills in what a hand-made mock such as `{ ok, status, json }` leaves out, without changing it. */
function completeMock(mock: Partial<Response>): Response {
  const { ok, status = ok === false ? 500 : 200, headers } = mock;
  const response: object = {
    statusText: "",
    clone: () => response,
    ...mock,
    status,
    ok: ok ?? status < 300,
    headers: headers?.get ? headers : new Headers(headers),
  };
  return Object.setPrototypeOf(response, mock);
}

const refusal = (message: string) => withKind(new TypeError(message), "other");

function toResponse(given: Response): Response {
  if (!given) throw refusal(`fetch gave ${given}, not a Response`);
  return "headers" in given && "arrayBuffer" in given ? given : completeMock(given);
}

let hasWarned = false;

/** Of the hosts' own fetches only Bun's knows `proxy`. The global may also be an `undiciFetch`, which has a quick signal. */
function warnOfProxy(): void {
  if (hasWarned || "Bun" in globalThis || Object(globalFetch())[quickSignal]) return;
  hasWarned = true;
  console.warn("callapi: proxy is ignored here: set customFetchImpl to undiciFetch()");
}

export const hosts: CallApiPlugin = {
  id: "callapi:hosts",
  name: "Hosts",
  seams: (inner) => ({
    send(context, url, init, onBodyEnd) {
      const { customFetchImpl } = context.options;
      if (init.proxy && !customFetchImpl) warnOfProxy();

      return inner.send(context, url, init, onBodyEnd).then(toResponse, (error) => {
        throw (customFetchImpl ?? (globalFetch() as unknown))
          ? error
          : refusal("There is no fetch here: set customFetchImpl");
      });
    },
  }),
};

/**
 * Takes a hand-made mock such as `{ ok, status, json }` for a response, and says so where fetch is missing or ignores
 * `proxy`. It requires `decodingPlugin`, which can read such a mock.
 */
export const hostsPlugin = (): typeof hosts => ({ ...hosts, requires: ["callapi:decoding"] });
