// Which bytes a request asks for, and which a response holds.
import { type HeaderRecord, setHeader } from "@callapi/core";
import { isCoded, isOfVersion } from "./version";

/** The bytes from `from` up to, and without, `to`. A `to` or a `total` that is not known is infinite. */
export interface Span {
  from: number;
  to: number;
  total: number;
}

/** What is still missing of one version. */
export interface Missing extends Span {
  validator: string;
}

const toSize = (digits: string | null | undefined) =>
  /^\d{1,15}$/.test(`${digits}`) ? Number(digits) : Infinity;

/** The bytes of a 200, or of a 206 with one valid range. One in `multipart/byteranges` has no such header (RFC 9110 §14.4). */
export function spanOf({ status, headers }: Response): Span | undefined {
  const length = toSize(headers.get("content-length"));
  if (status === 200) return { from: 0, to: length, total: length };

  const [, first, last, size] =
    /^bytes (\d{1,15})-(\d{1,15})\/(\d{1,15}|\*)$/i.exec(headers.get("content-range") ?? "") ?? [];
  const span = { from: Number(first), to: Number(last) + 1, total: toSize(size) };
  const isValid = span.from < span.to && span.to <= span.total;
  const isMultipart = /^multipart\/byteranges/i.test(headers.get("content-type") ?? "");

  if (status === 206 && isValid && !isMultipart && (length === Infinity || length === span.to - span.from))
    return span;
}

/** The span of a response that has the first missing byte. It may start earlier, and end earlier or later. */
export function continuationIn(response: Response, missing: Missing): Span | undefined {
  const span = spanOf(response);
  if (!span || isCoded(response.headers) || !isOfVersion(response, missing.validator)) return;

  const isOtherSize = span.total !== missing.total && Math.max(span.total, missing.total) < Infinity;
  // A server that ignores `Range` would send all that has come once more, on every try.
  const startsOver = response.status === 200 && missing.from > 0;
  if (!isOtherSize && !startsOver && span.from <= missing.from && missing.from < span.to) return span;
}

/** Whether a response says that the bytes end just where the missing ones would begin (RFC 9110 §15.5.17). */
export function showsEnd(response: Response, { from, total, validator }: Missing): boolean {
  return (
    response.status === 416 &&
    total === Infinity &&
    response.headers.get("content-range")?.toLowerCase() === `bytes */${from}` &&
    isOfVersion(response, validator)
  );
}

/** Makes these headers ask for the missing bytes, and returns them. */
export function askFor(headers: HeaderRecord, { from, to, total, validator }: Missing): HeaderRecord {
  setHeader(headers, "Range", `bytes=${from}-${to < total ? to - 1 : ""}`);
  setHeader(headers, "If-Range", validator);
  // With a `Range`, fetch asks for `identity`, but only after any codings that the caller has named.
  setHeader(headers, "Accept-Encoding");
  // A 304 has none of the bytes.
  setHeader(headers, "If-None-Match");
  setHeader(headers, "If-Modified-Since");
  return headers;
}
