import { kindOf, type RequestRecord, withKind } from "@callapi/core";

/** Whether an error is the network's or the server's doing, rather than the caller's or a plugin's. */
export function isNetworkFailure(error: unknown): boolean {
  const kind = kindOf(error);
  return kind === "network" || kind === "timeout";
}

/** Whether a request has failed by its server's doing. Time that ran out while nobody was reading its body is not that. */
export function hasBroken({ error, response }: RequestRecord): boolean {
  return kindOf(error) === "timeout" ? !response || response.bodyUsed : isNetworkFailure(error);
}

/** What fetch rejects with when it refuses a response. */
export function fetchFailure(reason: string): TypeError {
  return withKind(new TypeError("fetch failed", { cause: new Error(reason) }), "network");
}
