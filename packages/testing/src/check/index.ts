import { type CallApiClient, type CallApiPlugin, definePlugin, delay, withTimeout } from "@callapi/core";
import { createFetchClient } from "@callapi/features";
import { checkMethods, checkRequirements } from "./platform";
import { type Connect, scenarios } from "./scenarios";
import { watchTimers } from "./timers";

/** A part of the contract that a plugin broke. */
export interface PluginProblem {
  check:
    | "shape"
    | "requirements"
    | "methods"
    | "body"
    | "abort"
    | "retry"
    | "concurrency"
    | "mutation"
    | "timers";
  message: string;
}

/** What `checkPlugin` found. */
export interface PluginReport {
  ok: boolean;
  problems: PluginProblem[];
}

/** The settings of `checkPlugin`. */
export interface CheckSettings {
  /** Options for the client, such as those that wake the plugin. */
  options?: object;
  /** Makes the plugins that this one `requires`. @default none */
  plugins?: () => readonly CallApiPlugin[];
  /** Arguments with which to try each of its methods. @default a path */
  methods?: Record<string, unknown[]>;
  /** Milliseconds after which a check counts as hung. @default 3000 */
  timeout?: number;
}

async function runChecks(
  factory: () => CallApiPlugin,
  { options, plugins = () => [], methods, timeout = 3000 }: CheckSettings,
): Promise<PluginProblem[]> {
  const problems: PluginProblem[] = [];

  async function run(check: PluginProblem["check"], work: () => unknown): Promise<void> {
    const stopWatching = watchTimers();
    try {
      await withTimeout(work, timeout);
    } catch (error) {
      problems.push({ check, message: Object(error).message ?? `${error}` });
    }
    await delay(5);

    const left = stopWatching();
    if (left)
      problems.push({ check: "timers", message: `${left} timer(s) still ran after the ${check} check` });
  }

  await run("shape", () => definePlugin(factory()));
  if (problems.some(({ check }) => check === "shape")) return problems;

  await run("requirements", () => checkRequirements(factory(), plugins()));
  if (problems.some(({ check }) => check === "requirements")) return problems;

  const connect: Connect = (customFetchImpl, base) =>
    createFetchClient({
      baseURL: "https://plugin.test",
      ...options,
      ...base,
      customFetchImpl,
      plugins: [...plugins(), factory()],
    }) as CallApiClient;

  await run("methods", () => checkMethods(connect, methods));
  if (problems.some(({ message }) => message.endsWith("that name is taken"))) return problems;

  for (const [check, scenario] of Object.entries(scenarios))
    await run(check as PluginProblem["check"], () => scenario(connect));
  return problems;
}

/** Checks take turns, since each watches the global timers. */
let previous: Promise<unknown> | undefined;

/**
 * Reports whether a plugin keeps the contract: it leaves the body readable, honours abort, survives retries and
 * concurrent calls, changes nothing that the user passed, and leaves no timer. It needs real timers and no network.
 *
 * @example
 * assert.deepEqual((await checkPlugin(() => myPlugin())).problems, []);
 */
export function checkPlugin(
  factory: () => CallApiPlugin,
  settings: CheckSettings = {},
): Promise<PluginReport> {
  const report = Promise.resolve(previous).then(async () => {
    const problems = await runChecks(factory, settings);
    return { ok: !problems.length, problems };
  });
  previous = report;
  return report;
}
