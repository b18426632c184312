import { tagOf } from "../runtime/fallbacks";
import { isStream } from "../runtime/streams";
import type { CallRequest } from "../types/context";
import type { ResolvedOptions } from "../types/options";
import { getHeader, setHeader } from "./headers";
import { toQueryString } from "./query";

const JSON_TYPE = "application/json";
const FORM_TYPE = "application/x-www-form-urlencoded";
const QUERY_STRING = /^([\w%.~*+[\]-]+=[^\s&=]*(&|$))+$/;

/** True for what fetch would turn into `[object Object]` or the like. */
function needsSerializing(body: unknown): boolean {
  // A Buffer has `toJSON`, and so do Bun's forms.
  if (isStream(body) || ArrayBuffer.isView(body) || /^(FormData|URLSearchParams)$/.test(tagOf(body)))
    return false;
  return /^(Object|Array|Number|Boolean)$/.test(tagOf(body)) || !!(body as Date).toJSON;
}

function guessType(text: string): string | undefined {
  if (QUERY_STRING.test(text)) return FORM_TYPE;
  try {
    if (/^\s*[[{]/.test(text) && JSON.parse(text)) return JSON_TYPE;
  } catch {}
}

/** Turns `request.body` into something that fetch can send, and labels it. */
export function encodeBody(request: CallRequest, { bodySerializer }: ResolvedOptions): void {
  let { body, headers } = request;
  const ownType = getHeader(headers, "content-type");
  let type = ownType;

  if (needsSerializing(body)) {
    const serialize =
      bodySerializer ?? (type?.toLowerCase().includes(FORM_TYPE) ? toQueryString : JSON.stringify);
    body = request.body = serialize(body as object);
    if (typeof body === "string") type ??= (bodySerializer && guessType(body)) || JSON_TYPE;
  } else if (typeof body === "string") {
    type ??= guessType(body);
  } else if (tagOf(body) === "URLSearchParams" && !(Symbol.toStringTag in Object(body))) {
    // React Native's XMLHttpRequest cannot send its own `URLSearchParams`.
    request.body = `${body}`;
    type ??= FORM_TYPE;
  }

  // Only fetch knows the boundary that belongs in a multipart content type.
  if (tagOf(body) === "FormData") type = undefined;
  if (type !== ownType) setHeader(headers, "Content-Type", type);
  if (!isStream(body)) return;

  request.duplex = "half";
  // Unless redirects are ruled out, the fetch of Node.js keeps a copy of the whole stream in memory.
  if (globalThis.process?.versions?.undici) request.redirect ??= "error";
}
