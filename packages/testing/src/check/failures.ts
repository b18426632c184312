// A failure reaches the caller as what it is, and the plugin works again afterwards.
import { hasResponseStreams } from "@callapi/kit";
import { type Answer, networkError, never } from "./messages";
import type { Server } from "./network";
import { sample, upload } from "./requests";
import { answeredAlike, typed } from "./responses";
import type { Case, Cases, Config } from "./trial";
import { reset } from "./writes";

/** More than most plugins let run at once. */
const FAILURES_IN_A_ROW = 12;

const refused: Server = () => {
  throw networkError("ECONNREFUSED");
};

const withStreams =
  (work: Case): Case =>
  async (trial) => {
    if (hasResponseStreams()) await work(trial);
  };

/** A call that follows many failures must end. It may be refused, as by a circuit breaker. */
const recovering =
  (fail: (abort: () => void) => Answer | Promise<Answer>): Case =>
  async (trial) => {
    const api = trial.connect();

    for (let count = 0; count < FAILURES_IN_A_ROW; count++) {
      const caller = new AbortController();
      trial.network.server = () => fail(() => caller.abort());
      await trial.call(api, trial.path(`failing${count}`), {
        method: "POST",
        body: { count },
        signal: caller.signal,
      });
    }
    trial.network.server = () => ({ body: { id: "reply" } });

    const { error } = await trial.call(api, trial.path("healthy"));
    const isOld = trial.results
      .slice(0, -1)
      .some((each) => each.error?.originalError === error?.originalError);
    trial.ensure(
      !(error && isOld),
      "the next call got an earlier call's error. Catch a promise before you chain the next call on it.",
    );
  };

const post = (): Config => ({ method: "POST", body: sample() });

export const failureCases = (): Cases => ({
  "A GET whose connection is reset": answeredAlike(reset),
  "A POST whose connection is refused": answeredAlike(refused, post),
  "A body that is cut": withStreams(answeredAlike({ ...typed("application/json", '{"id":'), after: "cut" })),
  "Text that is cut": withStreams(answeredAlike({ ...typed("text/plain", "The first half"), after: "cut" })),
  "A 500 with an HTML page": answeredAlike(typed("text/html", "<h1>Broken</h1>", 500)),
  "A 503 that lasts": answeredAlike({ status: 503, body: { message: "Down" } }),
  "A 429 that lasts": answeredAlike({
    status: 429,
    body: { message: "Slow down" },
    headers: { "retry-after": "0" },
  }),
  "A 401 that lasts": answeredAlike({ status: 401, body: { message: "Who?" } }),
  "A 403 that lasts": answeredAlike({ status: 403, body: { message: "No" } }, post),
  ...Object.fromEntries(
    [401, 503].map((status) => [
      `A streamed PUT that gets a ${status}`,
      withStreams(
        answeredAlike({ status, body: { message: "Again" } }, () => ({ method: "PUT", body: upload() })),
      ),
    ]),
  ),
  "A redirect loop": answeredAlike(({ url }) => ({
    status: 302,
    headers: { location: url.origin + url.pathname },
  })),
  "A call after twelve network errors": recovering(() => Promise.reject(networkError("ECONNRESET"))),
  "A call after twelve 400s": recovering(() => ({ status: 400, body: {} })),
  async "A call after others were aborted while they waited for their turn"(trial) {
    const api = trial.connect();
    const callers = Array.from({ length: FAILURES_IN_A_ROW }, () => new AbortController());
    const held = trial.timers.sleep(5).then(() => {
      for (const [index, caller] of callers.entries())
        if (!trial.network.arrivals.some(({ url }) => url.href.includes(`turn${index}x`))) caller.abort();
    });

    trial.network.server = () => held.then(() => ({ body: {} }));
    await Promise.all(
      callers.map(({ signal }, index) => trial.call(api, trial.path(`turn${index}x`), { signal })),
    );
    await trial.call(api, trial.path("later"));
  },
  "A call after twelve aborts": recovering((abort) => {
    abort();
    return never;
  }),
});
