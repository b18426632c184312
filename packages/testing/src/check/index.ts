import { type CallApiPlugin, definePlugin } from "@callapi/core";
import { abortCases } from "./abort";
import { bodyCases, concurrencyCases, leakCases, mutationCases, retryCases } from "./basics";
import { credentialCases } from "./credentials";
import { failureCases } from "./failures";
import { neighbourCases } from "./neighbours";
import { checkMethods, checkRequirements } from "./platform";
import { ownStateCases, wrongSecret } from "./probes";
import { followUpCases, recoveryCases } from "./recovery";
import { requestCases } from "./requests";
import { responseCases, streamCases } from "./responses";
import { reuseCases } from "./reuse";
import { type Run, runCase } from "./run";
import { CHANGES, type CheckSettings, type PluginProblem, type PluginReport } from "./settings";
import type { Case, Cases } from "./trial";
import { userCases } from "./users";
import { writeCases } from "./writes";

export type { CheckSettings, PluginChange, PluginProblem, PluginReport } from "./settings";

type Check = PluginProblem["check"];

/** Failures come late, since a plugin whose instances share their state may remember them. */
const listChecks = (id: string): [Check, Cases][] => [
  ["body", bodyCases()],
  ["abort", abortCases()],
  ["retry", retryCases()],
  ["concurrency", { ...concurrencyCases(), ...ownStateCases() }],
  ["mutation", mutationCases()],
  ["request", requestCases()],
  ["streams", streamCases()],
  ["response", responseCases()],
  ["users", { ...userCases(), "A signer with a wrong secret": wrongSecret }],
  ["reuse", reuseCases()],
  ["leaks", leakCases()],
  ["credentials", credentialCases()],
  ["writes", writeCases()],
  ["failures", { ...recoveryCases(), ...failureCases() }],
  ["follow-ups", followUpCases()],
  ["neighbours", neighbourCases(id)],
];

/** How long nothing must happen before a plugin's next timer is run early, and the same for a second opinion. */
const QUIET_MS = 5;
const PATIENT_MS = 25;

const isClean = ({ failure, others, isHung }: Run) => !failure && !others.length && !isHung;

async function runChecks(factory: () => CallApiPlugin, given: CheckSettings): Promise<PluginProblem[]> {
  const problems: PluginProblem[] = [];
  const has = (check: Check) => problems.some((problem) => problem.check === check);
  // These two speak for the plugin.
  const { answer: _answer, written: _written, ...withoutPlugin } = given;

  /** Records the first problem of each check. False if the case hung, since the next ones would too. */
  async function tryCase(check: Check, name: string, work: Case, isCompared = true): Promise<boolean> {
    let run = await runCase(work, factory, given, QUIET_MS, has);
    if (!isClean(run) && run.wasHurried && !run.isHung)
      run = await runCase(work, factory, given, PATIENT_MS, has);

    let found = [...(run.failure ? [{ check, message: run.failure }] : []), ...run.others].filter(
      (each) => !has(each.check),
    );
    if (!found.length && !run.isHung) return true;

    if (isCompared) {
      // What goes wrong without the plugin is the host's doing, or that of the options.
      const plain = await runCase(work, undefined, withoutPlugin, QUIET_MS, has);
      if (plain.failure || plain.isHung) return true;
      found = found.filter((each) => !plain.others.some((other) => other.message === each.message));
    }
    for (const each of found)
      if (!has(each.check))
        problems.push({ check: each.check, message: name ? `${name}: ${each.message}` : each.message });
    if (!run.isHung) return true;

    problems.push(
      { check, message: `Timed out after ${given.timeout ?? 3000} ms` },
      {
        check,
        message: `${name || "The plugin"}: a call never ended, so the checks stopped there. Settle every promise, free what the call holds in a \`finally\`, and end each wait when the signal aborts. For a plugin that is only slow, raise \`timeout\`.`,
      },
    );
    return false;
  }

  let id = "";
  const checkShape = async () => {
    ({ id } = definePlugin(factory()));
  };
  await tryCase("shape", "", checkShape, false);
  if (has("shape")) return problems;

  await tryCase("requirements", "", async () => checkRequirements(factory(), given.plugins?.() ?? []), false);
  if (has("requirements")) return problems;

  const isSettled = await tryCase("methods", "", checkMethods, false);
  if (!isSettled || problems.some(({ message }) => message.includes("that name is taken"))) return problems;

  for (const [check, cases] of listChecks(id))
    for (const [name, work] of Object.entries(cases))
      if (!has(check) && !(await tryCase(check, name, work, check !== "body"))) return problems;
  return problems;
}

/** Checks take turns, since each watches the globals. */
let previous: Promise<unknown> | undefined;

/**
 * Reports whether a plugin keeps the contract. It compares calls of every kind with the same calls without the plugin,
 * and holds it to the client's guarantees on writes, users, credentials, aborts and leaks. It needs real timers and no network.
 *
 * @example
 * assert.deepEqual((await checkPlugin(() => myPlugin())).problems, []);
 */
export function checkPlugin(
  factory: () => CallApiPlugin,
  settings: CheckSettings = {},
): Promise<PluginReport> {
  const report = Promise.resolve(previous).then(async () => {
    const { changes = [], users } = settings;
    if (!Array.isArray(changes) || changes.some((change) => !CHANGES.includes(change)))
      throw new TypeError(`checkPlugin's changes must be a list of: ${CHANGES.join(", ")}`);
    if (users && users.length !== 2)
      throw new TypeError("checkPlugin's users must be the options of two users");

    const problems = await runChecks(factory, settings);
    return { ok: !problems.length, problems };
  });
  previous = report.catch(() => {});
  return report;
}
