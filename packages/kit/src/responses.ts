// Responses where the host has none of its own (jsdom), or only ones that read bytes as Latin-1 (whatwg-fetch).

import type { BodyInit, HeadersInit } from "@callapi/core";
import { encodeText, fallbackDecoder } from "./utf8";

/** Whether the host's own responses have streams for bodies. */
export function hasResponseStreams(): boolean {
  return !!globalThis.ReadableStream && !!globalThis.Response && !("_initBody" in Response.prototype);
}

/** What a response is besides its body. */
export type ResponseHead = Pick<Response, "status" | "statusText" | "url" | "redirected"> & {
  headers: HeadersInit;
};

/** Stands in for a `Response` whose body is text or bytes. */
export function plainResponse(head: ResponseHead, body: BodyInit | null): Response {
  const { status, statusText, url, redirected } = head;
  const bytes =
    typeof body === "string" ? encodeText(body) : new Uint8Array((body as Uint8Array | null) ?? []);
  const headers = new Headers(head.headers);
  const text = async () => fallbackDecoder(undefined, false).decode(bytes);

  if (typeof body === "string" && !headers.has("content-type"))
    headers.set("content-type", "text/plain;charset=UTF-8");
  return {
    status,
    statusText,
    url,
    redirected,
    headers,
    text,
    ok: status >= 200 && status < 300,
    json: async () => JSON.parse(await text()),
    arrayBuffer: async () => bytes.slice().buffer,
    blob: async () => new Blob([bytes], { type: headers.get("content-type") ?? "" }),
    clone: () => plainResponse(head, body),
  } as Response;
}
