// Plugins that try again, renew a token or make other requests of their own.
import { type Answer, type Arrival, networkError, never, textOf } from "./messages";
import { sample } from "./requests";
import { type Case, type Cases, type Config, Skipped, type Trial } from "./trial";
import { ensureAppliedOnce } from "./writes";

const post = (): Config => ({ method: "POST", body: sample() });

const reset = (): Answer => {
  throw networkError("ECONNRESET");
};
const refusing = (status: number) => (): Answer => ({ status, body: { message: "Refused" } });

const credentialsOf = (request: Arrival | undefined) =>
  `${[...(request?.headers ?? [])].filter(([name]) => /^(authorization|x-[cx]srf-token)$/.test(name))}`;

/** Four calls in turn, each of which meets `fault` once. */
const failingOnce =
  (fault: () => Answer): Case =>
  async (trial) => {
    const api = trial.connect();

    for (const name of ["first", "second", "third", "fourth"]) {
      const before = trial.arrived("GET").length;
      const sent = () => trial.arrived("GET").length - before;
      trial.network.server = () => (sent() === 1 ? fault() : { body: { id: "reply" } });

      const { error } = await trial.call(api, trial.path(name));
      // It does not try again, and need not.
      if (name === "first" && sent() < 2) return;

      trial.ensure(
        sent() > 1,
        `the first call was tried again, but the ${name} was not. Count a call's tries in defineCallState, not in the plugin.`,
        "errors",
      );
      trial.ensure(
        !error,
        "the second request succeeded, but the call failed. Return the later response.",
        "result",
      );
    }
  };

/** The token that a call is sent again with must be the one that the next call has, unless a new one came between. */
const renewed =
  (status: number): Case =>
  async (trial) => {
    const { network } = trial;
    const api = trial.connect();

    network.server = () => ({ status: trial.arrived("GET").length === 1 ? status : 200, body: {} });
    await trial.call(api, trial.path("refused"));
    const [refused, again] = trial.arrived("GET").map((request) => credentialsOf(request));
    if (again === undefined) return;

    const before = network.sent.length;
    await trial.call(api, trial.path("later"));
    const isStale =
      again === refused &&
      network.sent.length === before + 1 &&
      credentialsOf(network.arrivals.at(-1)) !== again;
    trial.ensure(
      !isStale,
      "the call was sent again with the token that had been refused, though the plugin had a new one. Build the second request afresh.",
    );
  };

/** A plugin that waits as long as `Retry-After: 60` says must not take a date there for no wait at all. */
const toldToWait: Case = async (trial) => {
  const isRepeatedAtOnce = async (each: Trial, wait: string) => {
    const caller = new AbortController();
    each.network.server = (_, count) => {
      if (count) return never;
      each.timers.sleep(8).then(() => caller.abort());
      return { status: 429, body: {}, headers: { "retry-after": wait } };
    };
    await each.call(each.connect(), each.path(), { signal: caller.signal });
    return each.arrived("GET").length > 1;
  };

  trial.hurries = "never";
  if (!(await isRepeatedAtOnce(trial, new Date(Date.now() + 2000).toUTCString()))) return;
  // Several times, since a wait may be random.
  for (const _ of [1, 2, 3]) if (await isRepeatedAtOnce(trial.again(), "2")) return;
  trial.ensure(
    !(await isRepeatedAtOnce(trial.again(), new Date(Date.now() + 2000).toUTCString())),
    "it waits for a number of seconds, but not for a date. Read both forms of Retry-After.",
  );
};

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

/** Three calls at once that get `status`. The plugin's own requests take a moment, and then meet `fault`. All calls must end. */
const waitingTogether =
  (status: number, fault: (abortFirst: () => void) => Answer | undefined): Case =>
  async (trial) => {
    const api = trial.connect();
    const callers = [1, 2, 3].map(() => new AbortController());
    let faults = 0;

    trial.mayRefuse = false;
    trial.network.server = (_, count) => ({ status: count < callers.length ? status : 200, body: {} });
    trial.network.onFollowUp = async () => {
      await trial.timers.sleep(3);
      return ++faults > 6 ? undefined : fault(() => callers[0]?.abort());
    };
    const [, ...others] = await Promise.all(
      callers.map(({ signal }, index) => trial.call(api, trial.path(`call${index}`), { signal })),
    );
    trial.ensure(
      !others.some(({ error }) => error?.kind === "abort"),
      "the other calls were aborted too. Give a request that calls share no caller's signal, and wait for it with abortable(promise, init.signal).",
    );
  };

const abortingFirst = (abortFirst: () => void) => void abortFirst();

export const recoveryCases = (): Cases => ({
  "GETs that each get one 503": failingOnce(refusing(503)),
  "GETs that each get one 429": failingOnce(refusing(429)),
  "GETs that each meet one network error": failingOnce(reset),
  async "A GET that gets one 401"(trial) {
    await renewed(401)(trial);
    trial.ensure(
      trial.results.length < 2 || !trial.results[0]?.error,
      "the second request succeeded, but the call failed. Return the later response.",
      "result",
    );
  },
  "A GET that gets one 403": renewed(403),
  "A 429 with a date in Retry-After": toldToWait,
});

export const followUpCases = (): Cases => ({
  "The plugin's own request meets a network error": failingFollowUp(reset),
  "The plugin's own request gets a 503": failingFollowUp(refusing(503)),
  "The plugin's own request gets a 401": failingFollowUp(refusing(401)),
  "Three calls wait for the plugin's own request, which fails": waitingTogether(200, reset),
  "Three calls get a 401, and the plugin's own request fails": waitingTogether(401, reset),
  "Three calls wait for the plugin's own request, and one is aborted": waitingTogether(200, abortingFirst),
  "Three calls get a 401, and one is aborted during the plugin's own request": waitingTogether(
    401,
    abortingFirst,
  ),
});
