import { respond } from "./buffered-response";
import { fieldNames } from "./directives";
import type { Stored } from "./entry";
import { ageOf } from "./policy";
import type { CacheRequest } from "./request";

interface Span {
  first: number;
  last: number;
  total: number;
}

/** The part of the representation that is stored: all of a 200, or what a 206 says that it is. */
function storedSpan({ status, headers, bytes }: Stored): Span | undefined {
  // A range counts encoded bytes, and the stored ones are decoded.
  if (headers.has("content-encoding")) return;
  if (status === 200) return { first: 0, last: bytes.length - 1, total: bytes.length };

  const [, first, last, total] = (
    /^bytes (\d+)-(\d+)\/(\d+)$/.exec(headers.get("content-range") ?? "") ?? []
  ).map(Number);
  if (status === 206 && first !== undefined && total && last === first + bytes.length - 1)
    return { first, last, total };
}

/** The single range that a request asks for, if all of it is stored (RFC 9110 §14.1.2). */
function wantedSpan(stored: Stored, range: string): (Span & { offset: number }) | undefined {
  const have = storedSpan(stored);
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(range) ?? [];
  if (!have || !(from || to)) return;

  const { total } = have;
  const first = from ? Number(from) : Math.max(0, total - Number(to));
  const last = from && to ? Math.min(Number(to), total - 1) : total - 1;
  if (have.first <= first && first <= last && last <= have.last)
    return { first, last, total, offset: have.first };
}

/** Whether a stored response has the bytes that a request with this `Range`, or with none, wants. */
export function covers(stored: Stored, range: string | undefined): boolean {
  return range ? !!wantedSpan(stored, range) : stored.status !== 206;
}

/** Whether the caller gets the response with its body, and may give it to native code. */
function handsOver({ context: { options } }: CacheRequest): boolean {
  return (
    !!options.cloneResponse || options.resultMode === "fetchApi" || options.resultMode === "onlyResponse"
  );
}

/** A new response from a stored one. Each has its own copy of the body. */
export function replyFrom(stored: Stored, request: CacheRequest, isValidated: boolean): Response {
  const range = request.headers.get("range");
  const span = range ? wantedSpan(stored, range) : undefined;
  const bytes = span
    ? stored.bytes.subarray(span.first - span.offset, span.last - span.offset + 1)
    : stored.bytes;
  const age = isValidated ? undefined : ageOf(stored);

  function makeHeaders(): Headers {
    const headers = new Map(stored.headers);

    if (age !== undefined) {
      headers.set("age", `${Math.floor(age / 1000)}`);
      for (const name of fieldNames(stored.directives.get("no-cache"))) headers.delete(name);
    }
    if (span) {
      headers.set("content-range", `bytes ${span.first}-${span.last}/${span.total}`);
      headers.set("content-length", `${bytes.length}`);
    }
    return new Headers([...headers]);
  }

  const head = {
    status: span ? 206 : stored.status,
    statusText: span ? "Partial Content" : stored.statusText,
    url: request.url,
  };
  return respond(
    head,
    makeHeaders,
    stored.headers.get("content-type"),
    request.method === "HEAD" ? null : bytes,
    handsOver(request),
  );
}

/** The network's response once more, after its body was read into `stored`. */
export function replyAgain(response: Response, { headers, bytes }: Stored, request: CacheRequest): Response {
  return respond(
    response,
    () => new Headers(response.headers),
    headers.get("content-type"),
    bytes,
    handsOver(request),
  );
}
