import { kindOf } from "@callapi/core";

/** Whether an error is the network's or the server's doing, rather than the caller's or a plugin's. */
export function isNetworkFailure(error: unknown): boolean {
  const kind = kindOf(error);
  return kind === "network" || kind === "timeout";
}
