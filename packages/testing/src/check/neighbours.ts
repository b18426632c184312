// Some of the cases again, beside the first-party plugins, with the checked one first in the list and then last.
import type { CallApiPlugin } from "@callapi/core";
import {
  authPlugin,
  cachePlugin,
  circuitBreakerPlugin,
  dedupePlugin,
  hedgePlugin,
  rateLimitPlugin,
  requestIdPlugin,
  retryPlugin,
} from "@callapi/plugins";
import { ensureData } from "./basics";
import { failingFollowUp } from "./recovery";
import { multipart, sample, sentAlike } from "./requests";
import { streamed } from "./responses";
import { repeated } from "./reuse";
import type { Case, Cases } from "./trial";
import { bearer, declaredUsers, keptApart } from "./users";
import { refusedLater, reset, writtenOnce } from "./writes";

const sharing = () => [cachePlugin(), dedupePlugin({ dedupeStrategy: "defer" })] as CallApiPlugin[];

const repeating = () =>
  [
    authPlugin({ getToken: () => "first-of-auth", refreshToken: () => "second-of-auth" }),
    retryPlugin({ retryAttempts: 2, retryDelay: 0 }),
    hedgePlugin({ delay: 60_000 }),
    circuitBreakerPlugin(),
    rateLimitPlugin({ maxConcurrent: 2 }),
    requestIdPlugin(),
  ] as CallApiPlugin[];

const recovered =
  (status: number): Case =>
  async (trial) => {
    trial.network.server = ({ method }) => ({
      status: method === "GET" && trial.arrived("GET").length === 1 ? status : 200,
      body: { id: "reply" },
    });
    const result = await trial.call(trial.connect(), trial.path());
    const { sent } = trial.network;
    // No attempt that has made a POST is repeated, and auth renews only a token of its own.
    const isBarred =
      sent.some(({ method }) => !/GET|HEAD|OPTIONS/.test(method)) ||
      (status === 401 && !sent.at(-1)?.headers.get("authorization")?.endsWith("-of-auth"));
    if (!isBarred && !trial.allows("errors"))
      ensureData(trial, result, "reply", "Let a failure pass as it is, so that the other plugins know it.");
  };

/** A first-party plugin with the id of the one that is checked stays out of the run without that one too. */
function beside(id: string, names: string, makeAll: () => CallApiPlugin[], cases: Cases): [string, Case][] {
  const make = () => makeAll().filter((plugin) => plugin.id !== id);

  return [false, true].flatMap((areLast) =>
    Object.entries(cases).map(([name, work]): [string, Case] => [
      `${name}, with the plugin listed ${areLast ? "before" : "after"} ${names}`,
      (trial) => work(Object.assign(trial, { neighbours: { make, areLast } })),
    ]),
  );
}

export const neighbourCases = (id: string): Cases =>
  Object.fromEntries([
    ...beside(id, "the cache and dedupe", sharing, {
      "The same GET again": repeated({ body: sample() }),
      "Two users": keptApart(bearer),
      "Your two users": declaredUsers,
      "An event stream": streamed("text/event-stream", {}),
    }),
    ...beside(id, "auth, retry, hedge, the breaker and the rate limit", repeating, {
      "A POST of FormData": sentAlike(() => ({ method: "POST", body: multipart() })),
      "A GET that gets one 503": recovered(503),
      "A GET that gets one 401": recovered(401),
      "A POST whose connection is reset": writtenOnce(reset),
      "A POST whose job is refused with a 401": writtenOnce(refusedLater(202, 401)),
      "The plugin's own request gets a 401": failingFollowUp(() => ({ status: 401, body: {} })),
    }),
  ]);
