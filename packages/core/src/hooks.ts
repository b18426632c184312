// Finds out which hooks and middleware a call has, and runs hooks.
import { abortable } from "./abort";
import { blame, type Call } from "./call";
import type { Sourced } from "./plugin-set";
import { inTurn, isThenable, type Pending } from "./steps";
import type { RequestContext } from "./types/context";

type AnyHook = (context: RequestContext) => unknown;
type HookTable = Record<string, AnyHook | (AnyHook | undefined)[] | undefined>;

/** The name of every hook starts with `on`. */
export function hasAnyHook(config: object): boolean {
  for (const key in config) if (key.startsWith("on")) return true;
  return false;
}

export function hasHooks({ hooks }: Call, name: string): boolean {
  return !!hooks?.some(({ part }) => (part as HookTable)[name]);
}

/** Returns `thrown`. What a hook or the like throws is its plugin's and ends the call, unless that is aborted already. */
function charge(call: Call, id: string | undefined, thrown: unknown): unknown {
  call.hasThrown = !call.lifespan.signal?.aborted;
  return blame(call, thrown, call.hasThrown ? id : undefined);
}

/** Waits for a plugin's late answer, and gives it to `use`. */
function awaitAs<Answer>(
  call: Call,
  id: string | undefined,
  answer: PromiseLike<Answer>,
  use?: (answer: Answer) => void,
): Pending {
  const { signal } = call.lifespan;

  // An abort ends the wait for a hook, but the hooks that report that abort are waited for.
  return Promise.resolve(abortable(answer, signal?.aborted ? null : signal))
    .then(use)
    .catch((thrown) => {
      throw charge(call, id, thrown);
    });
}

/** Runs a hook or a setup, and gives its answer to `use`: at once, unless that is a promise. */
export function runAs<Given, Answer>(
  call: Call,
  id: string | undefined,
  run: (given: Given) => Answer | PromiseLike<Answer>,
  given: Given,
  use?: (answer: Answer) => void,
): Pending {
  try {
    const answer = run(given);
    if (isThenable(answer)) return awaitAs(call, id, answer as PromiseLike<Answer>, use);
    use?.(answer as Answer);
  } catch (thrown) {
    throw charge(call, id, thrown);
  }
}

/** Runs the hooks called `name`, one source after another, all with the same `context`. `onAnswer` hears what each returns. */
export function runHooks(
  call: Call,
  name: string,
  context: RequestContext,
  onAnswer?: (answer: unknown, hook: AnyHook) => void,
): Pending {
  const runOne = (hook: AnyHook | undefined, id: string | undefined): Pending =>
    hook ? runAs(call, id, hook, context, onAnswer && ((answer) => onAnswer(answer, hook))) : undefined;

  return inTurn(
    call.hooks ?? [],
    ({ id, part }) => {
      const entry = (part as HookTable)[name];
      if (!Array.isArray(entry)) return runOne(entry, id);
      return context.options.hooksExecutionMode === "sequential"
        ? inTurn(entry, runOne, id)
        : Promise.all(entry.map(async (hook) => runOne(hook, id)));
    },
    call,
  );
}

/** Lists the call's hooks or middleware: the plugins', then those of the options. Plugins that answer late are waited for together. */
export function collect(call: Call, kind: "hooks" | "middlewares"): Pending {
  const { plan, context } = call;
  const found: Sourced<object>[] = [];
  const waits: unknown[] = [];
  let hasFailed = false;

  call[kind] = found;
  for (let { id, part } of plan.pluginSet[kind] as Sourced<unknown>[]) {
    try {
      // After a failure, the plugins further down hear of it too, if they can without being asked.
      if (typeof part === "function") part = !hasFailed && part(context);
      if (!part) continue;

      const place = { id, part };
      if (isThenable(part)) waits.push(awaitAs(call, id, part, (answer) => (place.part = answer || {})));
      found.push(place);
    } catch (thrown) {
      hasFailed = true;
      waits.push(Promise.reject(charge(call, id, thrown)));
    }
  }
  for (const part of [...plan.configs, context.config])
    if (kind === "hooks" ? hasAnyHook(part) : part.fetchMiddleware) found.push({ part });
  if (waits.length) return Promise.all(waits);
}
