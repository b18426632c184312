// A failure reaches the caller as what it is, and the plugin works again afterwards.
import { hasResponseStreams } from "@callapi/kit";
import { type Answer, networkError, never, textOf } from "./messages";
import type { Server } from "./network";
import { sample, upload } from "./requests";
import { answeredAlike, typed } from "./responses";
import { type Case, type Cases, type Config, Skipped } from "./trial";
import { ensureAppliedOnce, reset } from "./writes";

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
  "A call after twelve aborts": recovering((abort) => {
    abort();
    return never;
  }),
});

/** The plugin's own requests, such as for a token or a job, meet `fault` for one call, and then work again. */
export const failingFollowUp =
  (fault: () => Answer): Case =>
  async (trial) => {
    const { network } = trial;
    const api = trial.connect();
    const caller = new AbortController();
    let faults = 0;

    trial.mayRefuse = false;
    network.onFollowUp = () => {
      // A plugin may try its own request for as long as the caller waits.
      if (++faults > 8) caller.abort();
      return fault();
    };
    const first = await trial.call(api, trial.path("orders"), { ...post(), signal: caller.signal });
    if (!faults) throw new Skipped();

    network.onFollowUp = undefined;
    ensureAppliedOnce(trial);

    const before = network.sent.length;
    const { error } = await trial.call(api, trial.path("later"), post());
    const later = network.sent.slice(before);
    const mend =
      "Check the status of your own request, and forget it if it has failed, so that the next call tries again.";
    trial.ensure(
      !error || error.originalError !== first.error?.originalError,
      `the next call failed with the same error. ${mend}`,
    );
    if (trial.given.answer && !network.unanswered.length)
      trial.ensure(
        !later.some((request) => /\bundefined\b/.test(textOf(request))),
        `the next call sent "undefined". ${mend}`,
      );
  };

export const followUpCases = (): Cases => ({
  "The plugin's own request meets a network error": failingFollowUp(() => {
    throw networkError("ECONNRESET");
  }),
  "The plugin's own request gets a 503": failingFollowUp(() => ({ status: 503, body: { message: "Down" } })),
  "The plugin's own request gets a 401": failingFollowUp(() => ({ status: 401, body: { message: "Who?" } })),
});
