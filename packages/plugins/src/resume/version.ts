// Tells whether two responses hold bytes of one version of one resource, and so may be joined (RFC 9110 §15.3.7.3).
import { queryOf, type RequestContext, secretTest, withoutSecrets } from "@callapi/core";
import { parseHTTPDate } from "../shared/http-date";
import { knownURL } from "../shared/same-request";

/** RFC 9110 §8.8.3 */
const STRONG_TAG = /^"[!#-~\x80-\xff]*"$/;

/** RFC 9110 §8.8.2.2 allows one second only if both dates are from one clock, which a client cannot know. */
const CLOCK_MARGIN_MS = 60_000;

export const isValidator = (value: unknown): value is string =>
  typeof value === "string" && (STRONG_TAG.test(value) || parseHTTPDate(value) !== undefined);

/** A range counts the bytes of the coding, and fetch hands out the decoded ones (RFC 9110 §14.1.2). */
export const isCoded = (headers: Headers): boolean =>
  !/^(identity)?$/i.test(headers.get("content-encoding") ?? "");

/**
 * What to keep beside a partial file, for `resume.validator`: the response's strong `ETag`, or else a `Last-Modified`
 * that is a minute older than its `Date`. Gives nothing if the body cannot be resumed.
 *
 * @example
 * const validator = resumeValidatorOf(response);
 */
export function resumeValidatorOf({ headers }: Pick<Response, "headers">): string | undefined {
  if (isCoded(headers) || /^none$/i.test(headers.get("accept-ranges") ?? "")) return;

  // RFC 9110 §13.1.5: a date may not stand in for a tag, even for a weak one.
  const tag = headers.get("etag");
  if (tag !== null) return STRONG_TAG.test(tag) ? tag : undefined;

  const modified = headers.get("last-modified") ?? undefined;
  const age = Number(parseHTTPDate(headers.get("date"))) - Number(parseHTTPDate(modified));
  return age >= CLOCK_MARGIN_MS ? modified : undefined;
}

/** Whether the answer to an `If-Range` is of the version that it named. Some servers ignore that header. */
export function isOfVersion({ status, headers }: Response, validator: string): boolean {
  const tag = headers.get("etag");
  // RFC 9110 §15.3.7: a 206 must repeat the tag, and may leave out the date.
  if (STRONG_TAG.test(validator)) return tag === validator || (tag === null && status === 416);

  const modified = headers.get("last-modified");
  if (modified === null) return tag === null && status !== 200;
  return parseHTTPDate(modified) === parseHTTPDate(validator);
}

/** A validator holds for one resource only (RFC 9110 §8.8.1), and a redirect may lead to another the next time. */
export function isSameResource(context: RequestContext, first: Response, later: Response): boolean {
  // The variants of a resource have tags of their own, but may share a date.
  const isOtherVariant = ["content-type", "content-language", "content-location"].some(
    (name) => later.headers.has(name) && later.headers.get(name) !== first.headers.get(name),
  );
  if (isOtherVariant && !first.headers.has("etag")) return false;
  if (!first.redirected && !later.redirected) return true;

  const [before, now] = [knownURL(context, first.url), knownURL(context, later.url)];
  // A signed URL has another query each time.
  const isSigned = [...queryOf(before).keys()].some(secretTest(context));
  return isSigned ? withoutSecrets(before) === withoutSecrets(now) : before === now;
}
