import {
  abortable,
  type FetchInit,
  getHeader,
  globalFetch,
  isStream,
  onAbort,
  throwIfAborted,
} from "@callapi/core";
import { readFetchArguments, tagOf, withBody } from "@callapi/kit";

/** For each key of `RequestInit` that XMLHttpRequest has no setting for, the value by which it always goes. */
const FIXED = {
  cache: "default",
  integrity: "",
  mode: "cors",
  priority: "auto",
  redirect: "follow",
  referrer: "about:client",
  referrerPolicy: "",
};

/**
 * The URL as fetch would parse it, since XMLHttpRequest would write a query in the page's encoding. Nothing for one
 * that is not HTTP, or has a password, which fetch refuses and XMLHttpRequest would log in with.
 */
function resolveURL(url: string): string | undefined {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  try {
    // React Native has no base, and a `URL` that rewrites what it is given.
    const href = base ? new URL(url, base).href : url;
    if (/^https?:\/\/[^/?#@]+([/?#]|$)/i.test(href)) return href;
  } catch {}
}

/** Besides what is fixed, XMLHttpRequest cannot stream a body, leave out cookies, or outlive its page. */
function needsFetch(init: FetchInit): boolean {
  return (
    isStream(init.body) ||
    init.credentials === "omit" ||
    !!init.keepalive ||
    Object.entries(FIXED).some(([key, value]) => (Reflect.get(init, key) ?? value) !== value)
  );
}

/** For text, XMLHttpRequest would rewrite a charset in the caller's `Content-Type`. */
function bodyOf({ body, headers }: FetchInit): XMLHttpRequestBodyInit {
  const isText = /^(String|URLSearchParams)$/.test(tagOf(body));
  return isText && /charset/i.test(getHeader(headers, "content-type") ?? "")
    ? new Blob([`${body}`])
    : (body as XMLHttpRequestBodyInit);
}

function toResponse(xhr: XMLHttpRequest, url: string): Response {
  const headers = (xhr.getAllResponseHeaders().match(/.+/g) ?? []).map((line): [string, string] => {
    const colon = line.indexOf(":");
    return [line.slice(0, colon), line.slice(colon + 1).trim()];
  });
  const asked = new URL(url, globalThis.location?.href).href.replace(/#.*/s, "");
  const { status, statusText, responseURL } = xhr;

  return withBody(
    {
      status,
      statusText,
      headers,
      url: responseURL || asked,
      redirected: !!responseURL && responseURL !== asked,
    },
    xhr.response,
  );
}

function send(url: string, init: FetchInit): Promise<Response> {
  const { method, headers, credentials, signal, onUploadProgress } = init;
  if (!globalThis.XMLHttpRequest) throw new TypeError("xhrFetch needs XMLHttpRequest");
  throwIfAborted(signal);

  const xhr = new XMLHttpRequest();
  let stopListening = () => {};

  return new Promise<void>((resolve, reject) => {
    const fail = (error: unknown) => {
      reject(error);
      xhr.abort();
    };

    xhr.open(method, url);
    xhr.responseType = "arraybuffer";
    xhr.withCredentials = credentials === "include";
    for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);

    // Reports run in turn, and all of them before the response.
    let reports = Promise.resolve();
    xhr.upload.onprogress = ({ loaded, total }) => {
      reports = reports.then(() => onUploadProgress?.(loaded, total)).catch(fail);
    };
    xhr.onload = () => resolve(reports);
    xhr.onerror = xhr.onabort = () => reject(new TypeError("Failed to fetch"));

    stopListening = onAbort(signal, fail);
    xhr.send(bodyOf(init));
  })
    .then(() => toResponse(xhr, url))
    .finally(() => stopListening());
}

/**
 * A transport with which `onRequestStream` gets real upload progress in a browser or in React Native.
 * Only such uploads go through XMLHttpRequest. Every other request goes to fetch, and streams as usual.
 * An upload to another origin always causes a CORS preflight.
 *
 * @example
 * const api = createFetchClient({ customFetchImpl: xhrFetch() });
 * await api.post("/photos", { body: form, onRequestStream: ({ event }) => { bar.value = event.progress; } });
 */
export function xhrFetch(): (
  input: string | URL | Request,
  init?: RequestInit | FetchInit,
) => Promise<Response> {
  const underlying = globalFetch();

  return async function transport(input, given) {
    // It may have been installed as the global.
    const fetch = (globalFetch() as unknown) === transport ? underlying : globalFetch();
    if (!(given as FetchInit | undefined)?.onUploadProgress) return fetch(input, given as RequestInit);

    const { url, init, bytes } = readFetchArguments(input, given);
    init.onUploadProgress = (given as FetchInit).onUploadProgress;
    if (bytes) init.body = await abortable(bytes, init.signal);

    const href = resolveURL(url);
    return href && !needsFetch(init) ? send(href, init) : fetch(url, init as RequestInit);
  };
}
