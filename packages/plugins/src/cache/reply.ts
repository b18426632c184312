import { withBody } from "@callapi/core";
import { fieldNames } from "./directives";
import type { Stored } from "./entry";
import { ageOf } from "./policy";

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
export function covers(stored: Stored, range: string | null): boolean {
  return range ? !!wantedSpan(stored, range) : stored.status !== 206;
}

/** A new response from a stored one. Each has its own copy of the body. */
export function replyFrom(
  stored: Stored,
  request: { url: string; method: string; headers: Headers },
  isValidated: boolean,
): Response {
  const headers = new Headers(stored.headers);
  const span = wantedSpan(stored, request.headers.get("range") ?? "");
  let { status, statusText, bytes } = stored;

  if (!isValidated) {
    headers.set("age", `${Math.floor(ageOf(stored) / 1000)}`);
    const unvalidated = fieldNames(stored.directives.get("no-cache"));
    for (const name of [...headers.keys()]) if (unvalidated.includes(name)) headers.delete(name);
  }
  if (span) {
    [status, statusText] = [206, "Partial Content"];
    bytes = bytes.subarray(span.first - span.offset, span.last - span.offset + 1);
    headers.set("content-range", `bytes ${span.first}-${span.last}/${span.total}`);
    headers.set("content-length", `${bytes.length}`);
  }
  return withBody(
    { status, statusText, headers, url: request.url, redirected: false },
    request.method === "HEAD" ? null : bytes,
  );
}
