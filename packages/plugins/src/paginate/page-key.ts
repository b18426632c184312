// What two requests have in common if they ask for the same page.
import { type FetchInit, isStream, type RequestContext, secretTest } from "@callapi/core";
import { encodeText, tagOf } from "@callapi/kit";
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { headerPairs, tellingHeaders } from "../shared/same-request";
import { toHeaderObject } from "./changes";
import { isCredential, toURL } from "./pages";

/** Headers that a signer makes anew for each request, and `Content-Type`, which may have a random boundary. */
const STAMP = /(^|-)(date|time|timestamp|nonce|sign)($|-)|^content-type$/;

const hash = (bytes: Uint8Array) => bytesToHex(sha256(bytes));

/** A body, or a field of a form, as something that JSON tells from any other. */
async function describeBody(body: unknown): Promise<unknown> {
  if (ArrayBuffer.isView(body)) return hash(new Uint8Array(body.buffer, body.byteOffset, body.byteLength));
  if (tagOf(body) === "ArrayBuffer") return hash(new Uint8Array(body as ArrayBuffer));
  if (Object(body).arrayBuffer) return describeBody(await (body as Blob).arrayBuffer());
  if (tagOf(body) === "URLSearchParams") return `${body}`;
  // React Native's FormData.
  if (Object(body).getParts) return Object(body).getParts();
  if (tagOf(body) !== "FormData") return body;
  return Promise.all([...(body as FormData)].map(async ([name, value]) => [name, await describeBody(value)]));
}

/** The headers that may say which page is meant. Those that the page's own options give always may. */
function pageHeaders(context: RequestContext, init: FetchInit): unknown {
  const { headers } = context.config;
  const own = Object.keys(headers && typeof headers !== "function" ? toHeaderObject(headers) : {});
  const isSecret = secretTest(context);

  return tellingHeaders(context, headerPairs(init)).filter(
    ([name]) =>
      own.some((each) => each.toLowerCase() === name) || !(isCredential(name, isSecret) || STAMP.test(name)),
  );
}

/** A hash, so that no body or credential is kept. Nothing for a streamed body, which cannot be read twice. */
export async function keyOf(
  context: RequestContext,
  url: string,
  init: FetchInit,
): Promise<string | undefined> {
  if (isStream(init.body)) return;

  const { origin, pathname, searchParams } = toURL(url);
  const query = [...searchParams].sort(([a], [b]) => Number(a > b) - Number(a < b));
  const parts = [
    init.method,
    origin,
    pathname,
    query,
    pageHeaders(context, init),
    await describeBody(init.body),
  ];
  return hash(encodeText(JSON.stringify(parts)));
}
