import type { RequestContext } from "@callapi/core";
import type { StandIns } from "../shared/same-request";

/** The one of `bases` that a URL is under. */
export function baseOf(bases: readonly string[], url: string): string | undefined {
  return bases.find((each) => url.startsWith(each) && /^([/?#]|$)/.test(url.slice(each.length)));
}

/** What the cache and dedupe need to know of a call that has these bases. */
export function describeStandIns(
  { provide }: RequestContext,
  bases: readonly string[],
  statuses: readonly number[],
): StandIns {
  return {
    id: `${bases} ${statuses}`,
    toKnownURL(url) {
      const base = baseOf(bases, url);
      return base ? bases[0] + url.slice(base.length) : url;
    },
    onShare(requests) {
      const servedBy = baseOf(bases, requests.findLast(({ response }) => response)?.url ?? "");
      if (servedBy) provide({ servedBy });
    },
  };
}
