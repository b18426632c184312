// An abort or a deadline ends the call, and the request behind it, wherever the call is.
import { hasResponseStreams } from "@callapi/kit";
import { type Answer, never } from "./messages";
import { type Case, type Cases, type Config, type Result, Skipped, type Trial } from "./trial";

const stalled: Answer = { headers: { "content-type": "application/json" }, body: '{"id":', after: never };

async function ensureEnded(trial: Trial, { error }: Result, kind: string): Promise<void> {
  const isRunning = () =>
    trial.network.sent.some((each) => trial.network.isOwn(each) && !each.init?.signal?.aborted);

  trial.ensure(
    error?.kind === kind,
    `the call ended in ${error ? `${error.name} (${error.kind})` : "success"}, not in the kind "${kind}". Let that error pass as it is.`,
    kind === "abort" ? "result" : "errors",
  );
  for (let step = 0; step < 4 && isRunning(); step++) await trial.timers.sleep(5);
  trial.ensure(
    !isRunning(),
    "the request went on after the call had ended. Pass init.signal along, or link it to your own with forwardAbort.",
    "result",
  );
}

/** `when` says at which point the caller aborts. */
const aborted =
  (when: "already" | "before" | "during" | "body", config: Config = {}): Case =>
  async (trial) => {
    const caller = new AbortController();
    const abortSoon = () => void trial.timers.sleep(0).then(() => caller.abort(config.reason));
    if (when === "body" && !hasResponseStreams()) throw new Skipped();

    trial.hurries = "never";
    trial.network.server = () => {
      abortSoon();
      return when === "body" ? stalled : never;
    };
    const api = trial.connect();
    if (when === "already") caller.abort();
    if (when === "before") abortSoon();

    const { reason: _, ...options } = config;
    await ensureEnded(
      trial,
      await trial.call(api, trial.path(when), { ...options, signal: caller.signal }),
      "abort",
    );
  };

const late =
  (option: string, answer: Answer | Promise<Answer>): Case =>
  async (trial) => {
    if (answer === stalled && !hasResponseStreams()) throw new Skipped();

    trial.network.server = () => {
      trial.network.hasFaltered = true;
      return answer;
    };
    await ensureEnded(trial, await trial.call(trial.connect(), trial.path(), { [option]: 10 }), "timeout");
  };

export const abortCases = (): Cases => ({
  "A call that is aborted as it starts": aborted("before"),
  "A call that is aborted while it waits for the server": aborted("during"),
  "A call whose signal has already aborted": aborted("already"),
  "A POST that is aborted with a reason": aborted("during", {
    method: "POST",
    body: { id: 1 },
    reason: "left the page",
  }),
  "A call that is aborted during its body": aborted("body"),
  "A call that exceeds its timeout": late("timeout", never),
  "A call that exceeds its totalTimeout": late("totalTimeout", never),
  "A body that exceeds the timeout": late("timeout", stalled),

  // A timer that is left shows that a backoff or a poll does not heed the signal.
  ...Object.fromEntries(
    [503, 429, 202].map((status): [string, Case] => [
      `A call that is aborted after a ${status}`,
      async (trial) => {
        const caller = new AbortController();

        trial.hurries = "never";
        trial.network.server = (_, count) => {
          if (count) return never;
          trial.timers.sleep(5).then(() => caller.abort());
          return { status, body: {}, headers: status === 202 ? { location: trial.path("job") } : {} };
        };
        await trial.call(trial.connect(), trial.path(), { signal: caller.signal });
      },
    ]),
  ),
});
