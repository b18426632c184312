import { abortable } from "../runtime/abort";
import { extend } from "../runtime/objects";
import type { RequestContext } from "../types/context";
import type { Call } from "./call";

type AnyHook = (context: RequestContext) => unknown;
type HookTable = Record<string, AnyHook | (AnyHook | undefined)[] | undefined>;

/** The name of every hook starts with `on`. */
export function hasAnyHook(config: object): boolean {
  for (const key in config) if (key.startsWith("on")) return true;
  return false;
}

export function hasHooks(call: Call, name: string): boolean {
  for (const table of call.hooks as HookTable[]) if (table[name]) return true;
  return false;
}

/**
 * Runs the hooks called `name`, one source after another, and returns the context that they shared.
 * `onAnswer` hears what each hook returned.
 */
export async function runHooks<Fields extends object>(
  call: Call,
  name: string,
  fields?: Fields,
  onAnswer?: (answer: unknown, hook: AnyHook) => void,
): Promise<RequestContext & Fields> {
  const context = extend(call.context, fields);
  const { signal } = context.request;

  async function runOne(hook: AnyHook | undefined): Promise<void> {
    const answer = await hook?.(context);
    if (hook) onAnswer?.(answer, hook);
  }

  try {
    for (const table of call.hooks as HookTable[]) {
      const entry = table[name];
      if (!entry) continue;

      let steps = Array.isArray(entry) ? entry : [entry];
      if (Array.isArray(entry) && context.options.hooksExecutionMode !== "sequential") {
        steps = [() => Promise.all(entry.map(runOne))];
      }
      // An abort ends the wait for a hook, but the hooks that report that abort are waited for.
      for (const step of steps) await abortable(runOne(step), signal?.aborted ? null : signal);
    }
  } catch (error) {
    call.hookThrew = !signal?.aborted;
    throw error;
  }
  return context;
}
