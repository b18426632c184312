import { type RequestContext, secretTest } from "@callapi/core";
import { ORIGIN_HEADERS } from "@callapi/kit";
import { showHops } from "../redirects";

/** Wakes the redirect follower if the client has a secret that fetch would carry to another origin. */
export function guardSecrets(call: RequestContext): void {
  const { headers, query } = call.levels.at(-2)?.options ?? {};
  if (!headers && !query) return;

  const isSecret = secretTest(call);
  for (const names of [headers, query] as (object | undefined)[])
    for (const name in names) if (isSecret(name) && !ORIGIN_HEADERS.test(name)) showHops(call);
}
