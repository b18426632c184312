import { abortable } from "./abort";
import type { Call } from "./call";
import { hasAnyHook } from "./hooks";
import type { PerCall, Plan } from "./plan";
import type { Hooks, RequestContext } from "./types/context";

/** Asks each source what it brings to this call. The result is a promise only if one of the answers was. */
function collect<Value>(
  sources: PerCall<Value>[],
  own: Value[],
  context: RequestContext,
): Value[] | PromiseLike<Value[]> {
  const answers: Value[] = [];
  let isAsync = false;

  for (const source of sources) {
    const answer =
      typeof source === "function" ? (source as (context: RequestContext) => Value)(context) : source;
    if (answer) answers.push(answer);
    isAsync ||= answer instanceof Promise;
  }
  answers.push(...own);

  if (!isAsync) return answers;
  return abortable(
    Promise.all(answers).then((all) => all.filter(Boolean)),
    context.request.signal,
  );
}

/** Goes on at once with a list, and later with the promise of one. */
function then<Value>(list: Value[] | PromiseLike<Value[]>, next: (list: Value[]) => unknown): unknown {
  return Array.isArray(list) ? next(list) : list.then(next);
}

/** Settles which hooks and middleware the call has. Returns something to await only if a plugin needs that. */
export function activate(call: Call, plan: Plan): unknown {
  const { context, configs } = call;
  call.isActive = true;
  // These hear of the failure if a plugin's `hooks` function throws.
  call.hooks = (plan.hooks as Hooks[]).concat(configs);

  return then(collect(plan.hooks, configs.filter(hasAnyHook), context), (hooks) => {
    call.hooks = hooks;

    return then(collect(plan.middlewares, configs, context), (middlewares) => {
      call.middlewares = middlewares;
    });
  });
}

/** After a failure in setup, so that a plugin that logs or counts failures hears of this one too. */
export async function activateLate(call: Call, plan: Plan): Promise<void> {
  try {
    await activate(call, plan);
  } catch {}
}
