import { abortable } from "./abort";
import type { Call } from "./call";
import type { RequestContext } from "./types/context";

type AnyHook = (context: RequestContext) => unknown;
type HookTable = Record<string, AnyHook | (AnyHook | undefined)[] | undefined>;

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
  const context = { ...call.context, ...(fields as Fields) };
  const { signal } = context.request;

  for (const table of call.hooks as HookTable[]) {
    const entry = table[name];
    if (!entry) continue;

    const hooks = Array.isArray(entry) ? entry.filter((hook) => !!hook) : [entry];
    const batches =
      context.options.hooksExecutionMode === "sequential" ? hooks.map((hook) => [hook]) : [hooks];

    for (const batch of batches) {
      try {
        const running = Promise.all(batch.map(async (hook) => hook(context)));
        // An abort ends the wait for a hook, but the hooks that report that abort are waited for.
        const answers = await abortable(running, signal?.aborted ? null : signal);
        for (const [index, hook] of batch.entries()) onAnswer?.(answers[index], hook);
      } catch (error) {
        call.hookThrew = !signal?.aborted;
        throw error;
      }
    }
  }
  return context;
}
