import type { RequestContext } from "@callapi/core";
import { reversals, sharingScopes } from "@callapi/kit";

/** The one of `bases` that a URL is under. */
export function baseOf(bases: readonly string[], url: string): string | undefined {
  return bases.find((each) => url.startsWith(each) && /^([/?#]|$)/.test(url.slice(each.length)));
}

/** Tells the cache and dedupe that a request to any of these bases is one to the first. Call it from `middlewares`. */
export function announceBases(
  call: RequestContext,
  bases: readonly string[],
  statuses: readonly number[],
): void {
  sharingScopes(call).push(`${bases} ${statuses}`);
  reversals(call).push(({ url, init }) => {
    const base = baseOf(bases, url);
    return { url: base ? bases[0] + url.slice(base.length) : url, init };
  });
}

/** Provides `servedBy` from the records, for a call that has taken the answer to another's request. */
export function provideServedBy(
  context: RequestContext & { servedBy?: string },
  bases: readonly string[],
): void {
  const servedBy = baseOf(bases, context.requests.findLast(({ response }) => response)?.url ?? "");
  if (servedBy && servedBy !== context.servedBy) context.provide({ servedBy });
}
