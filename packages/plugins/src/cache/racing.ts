import type { RequestContext } from "@callapi/core";
import { uuid } from "@callapi/kit";
import type { DedupeOptions } from "../dedupe";
import { ownOptions } from "../shared/settings";

const NAMES = ["dedupeStrategy", "cancelRedundantRequests", "dedupeKey"] as const;

/**
 * In a page, a read cancels an equal one by default. Reads that the cache will share are no race, so each gets a
 * `dedupeKey` of its own, unless the user has said how to dedupe them.
 */
export function spareFromCancel(call: RequestContext): void {
  const given: DedupeOptions = ownOptions(call.options as object, call, "callapi:dedupe", NAMES);

  if (NAMES.every((name) => given[name] === undefined) && !call.isDeclared("dedupeKey", "callapi:dedupe"))
    Object.assign(call.options, { dedupeKey: uuid() });
}
