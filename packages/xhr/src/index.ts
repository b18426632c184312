import { type FetchInit, isStream, onAbort, throwIfAborted } from "@callapi/core";
import { withBody } from "@callapi/kit";

/** XMLHttpRequest can neither stream a body, nor keep from following a redirect, nor leave out cookies. */
function needsFetch({
  body,
  redirect = "follow",
  credentials,
  integrity,
  keepalive,
  mode = "cors",
}: FetchInit): boolean {
  return (
    isStream(body) ||
    redirect !== "follow" ||
    credentials === "omit" ||
    mode !== "cors" ||
    !!integrity ||
    !!keepalive
  );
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

function send(
  url: string,
  { method, headers, body, credentials, signal, onUploadProgress }: FetchInit,
): Promise<Response> {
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
    xhr.send(body as XMLHttpRequestBodyInit);
  })
    .then(() => toResponse(xhr, url))
    .finally(() => stopListening());
}

/**
 * A transport with which `onRequestStream` gets real upload progress in a browser or in React Native.
 * Only such uploads go through XMLHttpRequest. Every other request goes to fetch, and streams as usual.
 *
 * @example
 * const api = createFetchClient({ customFetchImpl: xhrFetch() });
 * await api.post("/photos", { body: form, onRequestStream: ({ event }) => { bar.value = event.progress; } });
 */
export function xhrFetch(): (url: string, init: FetchInit) => Promise<Response> {
  return async (url, init) =>
    init.onUploadProgress && !needsFetch(init) ? send(url, init) : fetch(url, init);
}
