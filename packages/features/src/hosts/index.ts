import { type CallApiPlugin, globalFetch, withKind } from "@callapi/core";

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

export const hosts: CallApiPlugin = {
  id: "callapi:hosts",
  name: "Hosts",
  seams: (inner) => ({
    send: (context, ...request) =>
      inner.send(context, ...request).then(toResponse, (error) => {
        throw (context.options.customFetchImpl ?? (globalFetch() as unknown))
          ? error
          : refusal("There is no fetch here: set customFetchImpl");
      }),
  }),
};

/**
 * Takes a hand-made mock such as `{ ok, status, json }` for a response, and says so where there is no fetch.
 * It requires `decodingPlugin`, which can read such a mock.
 */
export const hostsPlugin = (): typeof hosts => ({ ...hosts, requires: ["callapi:decoding"] });
