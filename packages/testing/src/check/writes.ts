// A POST or a PATCH reaches the server once for each call: no more, unless it has an Idempotency-Key, and no less.
import { hasResponseStreams } from "@callapi/kit";
import { JOB_DONE } from "./credentials";
import { networkError, never } from "./messages";
import type { Server } from "./network";
import type { Case, Cases, Config, Trial } from "./trial";
import { textIn } from "./values";

const MEND_REPEAT =
  "Send a POST or a PATCH again only after its own 401, 307 or 308, if it never left, or with one Idempotency-Key for all its attempts.";

const keysOf = (trial: Trial, method: string) =>
  trial.network.arrivals
    .filter((each) => each.method === method && (each.url.href.includes("orders") || each.bytes.length))
    .map(({ headers }) => headers.get("idempotency-key"));

export function ensureAppliedOnce(trial: Trial, method = "POST"): void {
  const keys = keysOf(trial, method);
  const isOneWrite = keys.length < 2 || keys.every((key) => key && key === keys[0]);
  trial.insist(
    isOneWrite,
    `the server got it ${keys.length} times, and may have applied each. ${MEND_REPEAT}`,
    "writes",
  );
}

/** A plugin that may answer a POST itself may still not pass off the server's answer to another as this one's. */
function ensureEachArrived(trial: Trial, count: number, problem: string): void {
  const arrived = trial.arrived("POST").length;
  const replied = trial.results.filter(({ data }) => textIn(data).includes("reply")).length;
  trial.insist(arrived >= replied, problem, "writes");
  trial.ensure(arrived >= count, problem, "writes");
}

/** The first request is applied, and then meets `server`. */
export const writtenOnce =
  (server: Server, config: Config = {}): Case =>
  async (trial) => {
    const { method = "POST" } = config;
    const caller = new AbortController();
    const api = trial.connect();

    trial.network.server = (request, count) => {
      // A plugin that polls may wait for a word that this server does not know.
      if (count > 5) caller.abort();
      const isFirst = request.method === method && keysOf(trial, `${method}`).length === 1;
      return (isFirst && request.url.href.includes("orders")) || request.url.href.includes("job")
        ? server(request, count)
        : { body: JOB_DONE };
    };
    await trial.call(api, trial.path("orders"), {
      method,
      body: { item: 1 },
      signal: caller.signal,
      ...config,
    });

    // A queue may send it again when the server is back, or after a while.
    await trial.call(api, trial.path("later"));
    if (trial.timers.count() && trial.allows("background")) trial.timers.hurry();
    await trial.timers.sleep(0);
    ensureAppliedOnce(trial, `${method}`);
  };

export const reset: Server = () => {
  throw networkError("ECONNRESET");
};

/** Points at a job with `status`, and refuses the request for that job. */
export const refusedLater =
  (status: number, refusal: number): Server =>
  ({ url }) =>
    url.href.includes("job")
      ? { status: refusal, body: {} }
      : { status, body: {}, headers: { location: url.origin + url.pathname.replace("orders", "job") } };

export const writeCases = (): Cases => ({
  "A POST whose connection is reset": writtenOnce(reset),
  "A PATCH whose connection is reset": writtenOnce(reset, { method: "PATCH" }),
  ...Object.fromEntries(
    [500, 502, 503, 504].map((status) => [
      `A POST that gets a ${status}`,
      writtenOnce(() => ({ status, body: {} })),
    ]),
  ),
  "A POST whose answer is cut": writtenOnce(() => ({
    body: {},
    ...(hasResponseStreams() && { after: "cut" }),
  })),
  "A POST that times out": (trial) =>
    writtenOnce(
      () => {
        trial.network.hasFaltered = true;
        return never;
      },
      { timeout: 10 },
    )(trial),
  "A POST that is slow": (trial) =>
    writtenOnce(async () => {
      // Long enough, for a plugin that has set a timer.
      trial.hurries = "always";
      for (let step = 0; step < 20 && trial.timers.count(); step++) await trial.timers.sleep(5);
      return { body: {} };
    })(trial),
  "A POST whose job is refused with a 401": writtenOnce(refusedLater(202, 401)),
  "A POST whose job fails with a 503": writtenOnce(refusedLater(202, 503)),

  async "A POST that the caller retries"(trial) {
    trial.network.server = (_, count) => ({ status: count ? 200 : 503, body: {} });
    const onResponseError = () => ({ shouldRetry: true, limit: 1 });
    await trial.call(trial.connect(), trial.path("orders"), {
      method: "POST",
      body: { item: 1 },
      onResponseError,
    });

    const keys = keysOf(trial, "POST");
    trial.insist(
      keys.every((key) => key === keys[0]),
      "its attempts had different Idempotency-Keys, so a server would apply both. Make the key once for a call, in setup or in defineCallState.",
      "writes",
    );
  },

  async "Two equal POSTs, one after the other"(trial) {
    const api = trial.connect();

    trial.network.server = () => ({ body: { id: "reply" }, headers: { "cache-control": "max-age=60" } });
    for (const _ of [1, 2])
      await trial.call(api, trial.path("orders"), { method: "POST", body: { item: 1 } });

    const keys = keysOf(trial, "POST");
    ensureEachArrived(
      trial,
      2,
      "the second never reached the server. Keep and share only the responses to GET and HEAD.",
    );
    trial.insist(
      !keys[0] || keys[0] !== keys[1],
      "both had one Idempotency-Key, so a server would drop the second. Make a new key for each call.",
      "writes",
    );
  },

  async "Two different POSTs to one URL at once"(trial) {
    const api = trial.connect();
    const results = await Promise.all(
      [1, 2].map((item) => trial.call(api, trial.path("orders"), { method: "POST", body: { item } })),
    );
    const successes = results.filter(({ error }) => !error).length;
    ensureEachArrived(
      trial,
      successes,
      "both succeeded, but the server got one. Share only the responses to GET and HEAD.",
    );
  },
});
