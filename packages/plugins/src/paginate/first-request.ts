// What a later page takes from a `Request` that was given in place of the first page's URL.
import { joinHeaders, type Options } from "./changes";
import type { PageCall } from "./pages";

const requestIn = ({ url }: PageCall) => (typeof url === "object" && "url" in url ? url : undefined);

// Firefox has no `request.body`.
const hasBody = ({ body, method }: Request) => body !== null && !/^(GET|HEAD)$/.test(method);

const SETTINGS = [
  "method",
  "signal",
  "cache",
  "credentials",
  "integrity",
  "keepalive",
  "mode",
  "redirect",
  "referrer",
  "referrerPolicy",
] as const;

/** Those in which it differs from a blank one, so that the client's hold for the rest. */
function settingsOf(request: Request): Options {
  const blank = new Request(request.url);
  const names = SETTINGS.filter((name) => name === "method" || request[name] !== blank[name]);
  return Object.fromEntries(names.map((name) => [name, request[name]]));
}

/** The call's options over those that its `Request` stands for, for a call that has another URL. */
export function optionsWithRequest(call: PageCall): Options {
  const request = requestIn(call);
  if (!request) return call.options;

  const own = Object.fromEntries(Object.entries(call.options).filter(([, value]) => value !== undefined));
  // What the `Request` has said of its own body is not true of another.
  const isMadeUp = /^multipart\/|;charset=UTF-8$/.test(request.headers.get("content-type") ?? "");
  const headers = Object.fromEntries(
    [...request.headers].filter(
      ([name]) => !("body" in own) || (name !== "content-length" && !(isMadeUp && name === "content-type")),
    ),
  );

  return {
    ...settingsOf(request),
    body: hasBody(request) ? () => request.clone().arrayBuffer() : undefined,
    ...own,
    headers: own.headers === null ? null : joinHeaders(headers, own.headers),
  };
}

/** The client's options, with the body of the call's `Request` in a form whose fields can be changed. */
export function inheritedBy(call: PageCall, clients: Options): Options {
  const request = requestIn(call);
  if (!request || !hasBody(request)) return clients;

  const isMultipart = /^multipart\/form-data/i.test(request.headers.get("content-type") ?? "");
  return { ...clients, body: () => request.clone()[isMultipart ? "formData" : "text"]() };
}
