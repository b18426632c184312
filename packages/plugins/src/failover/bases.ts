import type { RequestContext } from "@callapi/core";
import type { Rewriter } from "@callapi/kit";

/** The one of `bases` that a URL is under. */
export function baseOf(bases: readonly string[], url: string): string | undefined {
  return bases.find((each) => url.startsWith(each) && /^([/?#]|$)/.test(url.slice(each.length)));
}

/** What the cache and dedupe need to know of a call that has these bases. */
export function describeStandIns(
  { provide }: RequestContext,
  bases: readonly string[],
  statuses: readonly number[],
): Rewriter {
  return {
    id: `${bases} ${statuses}`,
    undo({ url, init }) {
      const base = baseOf(bases, url);
      return { url: base ? bases[0] + url.slice(base.length) : url, init };
    },
    onShare(requests) {
      const servedBy = baseOf(bases, requests.findLast(({ response }) => response)?.url ?? "");
      if (servedBy) provide({ servedBy });
    },
  };
}
