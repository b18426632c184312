import { kindOf, type RequestRecord } from "@callapi/core";
import { originOf } from "./origin";
import { wasSent } from "./records";

/** Whether an error is the network's or the server's doing, rather than the caller's or a plugin's. */
export function isNetworkFailure(error: unknown): boolean {
  const kind = kindOf(error);
  return kind === "network" || kind === "timeout";
}

/** Whether a request has failed by its server's doing. Time that ran out while nobody was reading its body is not that. */
export function hasBroken({ error, response }: RequestRecord): boolean {
  return kindOf(error) === "timeout" ? !response || response.bodyUsed : isNetworkFailure(error);
}

/** Whether the error of a request to `url`, which has led to these records, shows that its server is in trouble. */
export function isServersFailure(error: unknown, url: string, requests: readonly RequestRecord[]): boolean {
  const failed = requests.find((each) => each.error === error && wasSent(each));
  // A layer further in may have asked another server for something.
  if (failed?.cause === "follow-up" && originOf(failed.url) !== originOf(url)) return false;
  // A deadline that has passed in a queue says nothing about the server.
  return kindOf(error) === "timeout" ? requests.some(wasSent) : isNetworkFailure(error);
}
