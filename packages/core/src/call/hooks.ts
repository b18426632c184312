import type { Sourced } from "../plan/plugin-set";
import { abortable } from "../runtime/abort";
import { inTurn, isThenable, type Pending } from "../runtime/steps";
import type { Hooks, Middlewares, RequestContext } from "../types/context";
import type { Call } from "./call";

type AnyHook = (context: RequestContext) => unknown;
type HookTable = Record<string, AnyHook | (AnyHook | undefined)[] | undefined>;

/** Hears what each hook returned. */
type OnAnswer = (answer: unknown, hook: AnyHook) => void;

/** The hooks and the middleware of one call. */
export class HookList {
  /** In the order they run. Missing until the plugins have been asked. */
  tables: Sourced<Hooks>[] | undefined;
  /** Innermost first. */
  middlewares: Sourced<Middlewares>[] = [];
  /** A hook that throws ends the call, wherever its error surfaces. */
  hasThrown = false;

  has(name: string): boolean {
    for (const { value } of this.tables ?? []) if ((value as HookTable)[name]) return true;
    return false;
  }

  /** Runs the hooks called `name`, one source after another, all with the same `context`. */
  run(call: Call, name: string, context: RequestContext, onAnswer?: OnAnswer): Pending {
    // Not `request.signal`, where an earlier hook may have put one of its own.
    const { signal } = call.lifetime;

    const runOne = (hook: AnyHook | undefined, id: string | undefined): Pending => {
      if (!hook) return;

      const fail = (thrown: unknown) => {
        this.hasThrown = !signal?.aborted;
        throw call.blame.assign(thrown, signal?.aborted ? undefined : id);
      };
      try {
        const answer = hook(context);
        if (!isThenable(answer)) return onAnswer?.(answer, hook);
        // An abort ends the wait for a hook, but the hooks that report that abort are waited for.
        return Promise.resolve(abortable(answer, signal?.aborted ? null : signal)).then(
          (value) => onAnswer?.(value, hook),
          fail,
        );
      } catch (thrown) {
        return fail(thrown);
      }
    };

    return inTurn(
      this.tables ?? [],
      ({ id, value }) => {
        const entry = (value as HookTable)[name];
        if (!Array.isArray(entry)) return runOne(entry, id);
        return context.options.hooksExecutionMode === "sequential"
          ? inTurn(entry, runOne, id)
          : Promise.all(entry.map(async (hook) => runOne(hook, id)));
      },
      undefined,
    );
  }
}
