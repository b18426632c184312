// Runs a case with the globals watched, and then looks at what it has left behind.
import type { CallApiPlugin } from "@callapi/core";
import { logProblem } from "./credentials";
import { captureConsole, captureRejections, replace } from "./globals";
import type { CheckSettings, PluginProblem } from "./settings";
import { watchTimers } from "./timers";
import { Breach, type Case, Skipped, Trial } from "./trial";

export interface Run {
  /** How the case itself failed. */
  failure?: string | undefined;
  /** What was wrong besides. */
  others: PluginProblem[];
  isHung?: boolean;
  /** A timer was run early, which a plugin that was only slow can take for a timeout. */
  wasHurried?: boolean;
}

/** The wait for a plugin's last short timers and reads, in steps of 5 ms. */
const GRACE_STEPS = 12;

const messageOf = (thrown: unknown): string => Object(thrown).message ?? `${thrown}`;

/** A global fetch that shows the network a plugin's own requests. It sends on only those that nobody answers. */
function watchedFetch(trial: Trial, onBypass: () => void): typeof fetch {
  const { network } = trial;
  const { fetch } = globalThis;

  return async (input, init) => {
    const request = new Request(input, init);
    const url = new URL(request.url);
    if (network.isOwn({ url, headers: request.headers })) onBypass();

    const isMadeUp = url.href.includes(network.mark) || /^(plugin|elsewhere)\.test$/.test(url.hostname);
    const copy = request.clone();
    return network.direct(request, isMadeUp || trial.isProbe ? undefined : () => fetch(copy));
  };
}

/** Waits for `work`. While nothing else happens, it runs the timers with which the plugin backs off or polls. */
async function drive(trial: Trial, work: Promise<unknown>, run: Run, quietMs: number): Promise<void> {
  const { network, timers, given } = trial;
  let left = given.timeout ?? 3000;
  let last = performance.now();

  for (let seen = 0; !(await trial.endsWithin(work, quietMs)); seen = network.sent.length) {
    // Time for which a busy machine has held the process up does not count.
    left -= Math.min(performance.now() - last, 3 * quietMs);
    last = performance.now();
    run.isHung = left < 0;
    if (run.isHung || network.isEndless) return;

    const mayHurry =
      trial.hurries === "always" || (trial.hurries !== "never" && network.hasFaltered && !network.waiting);
    if (mayHurry && seen === network.sent.length && timers.hurry()) run.wasHurried = true;
  }
}

function explain(trial: Trial, thrown: unknown): string | undefined {
  const { unanswered, arrivals } = trial.network;
  const isExcused = trial.isProbe || (trial.allows("sending") && arrivals.length < trial.results.length);
  if (thrown instanceof Skipped || (isExcused && !(thrown instanceof Breach))) return;

  const [first] = unanswered;
  const hint = first
    ? ` The plugin's own ${first.method} ${first.url.pathname} got "200 {}": give checkPlugin an \`answer\` for it.`
    : "";
  return messageOf(thrown) + hint;
}

export async function runCase(
  work: Case,
  factory: (() => CallApiPlugin) | undefined,
  given: CheckSettings,
  quietMs: number,
  isReported: (check: PluginProblem["check"]) => boolean,
): Promise<Run> {
  const run: Run = { others: [] };
  const report = (check: PluginProblem["check"], message: string) => void run.others.push({ check, message });
  const onStray = (error: unknown) =>
    report(
      "leaks",
      `an error was left unhandled, which ends a Node.js process: ${messageOf(error)}. Catch every promise that you do not return, such as the one that \`finally\` makes.`,
    );
  const onBypass = () =>
    report(
      "request",
      "the call went to the global fetch, past the other plugins and the client's transport. Send it with ctx.fetchImpl.",
    );

  const lines: unknown[] = [];
  const timers = watchTimers(onStray);
  const restores = [timers.stop, captureConsole(lines), captureRejections(onStray)];

  try {
    const trial = new Trial(factory, given, timers);
    const { network } = trial;
    if ((globalThis.fetch as unknown) && globalThis.Request)
      restores.push(replace(globalThis, { fetch: watchedFetch(trial, onBypass) }));

    let failure: string | undefined;
    const working = work(trial).catch((thrown) => {
      failure = explain(trial, thrown);
    });
    await drive(trial, working, run, quietMs);
    if (trial.isProbe) {
      // Its rejections are let pass while they are still captured.
      await timers.sleep(0);
      return { failure, others: [] };
    }
    if (run.isHung) return run;

    const isTidy = () =>
      trial.allows("background") ||
      ((!timers.count() || isReported("timers")) && (!network.open.size || isReported("leaks")));
    // A rejection counts as unhandled only after a turn of the event loop.
    await timers.sleep(0);
    for (let step = 0; step < GRACE_STEPS && !isTidy() && !network.isEndless; step++) await timers.sleep(5);

    run.failure = network.isEndless
      ? `the plugin had sent ${network.sent.length} requests and was still going. Limit its retries and polls, and leave its own requests alone.`
      : failure;
    for (const [{ method, url }, error] of network.complaints)
      report(
        "answer",
        `your \`answer\` threw for ${method} ${url.href}: ${messageOf(error)}. Make the plugin send what it expects.`,
      );
    const logged = logProblem(trial, lines);
    if (logged) report("credentials", logged);
    if (network.isEndless || isTidy()) return run;

    const orDeclare = 'If that is meant, declare changes: ["background"].';
    if (timers.count())
      report(
        "timers",
        `${timers.count()} timer(s) still ran afterwards. Clear each in a \`finally\`, wait with delay(ms, signal), or unref it. ${orDeclare}`,
      );
    if (network.open.size && !run.failure)
      report(
        "leaks",
        `a response's body was neither read to its end nor cancelled, so it holds its connection. Cancel each reader and each clone that you drop. ${orDeclare}`,
      );
    return run;
  } finally {
    for (const restore of restores) restore();
  }
}
