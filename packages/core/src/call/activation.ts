import type { PerCall, Plan } from "../plan/plan";
import { abortable } from "../runtime/abort";
import type { Hooks, RequestContext } from "../types/context";
import type { Call } from "./call";
import { hasAnyHook } from "./hooks";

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
  for (const value of own) answers.push(value);

  if (!isAsync) return answers;
  return abortable(
    Promise.all(answers).then((all) => all.filter(Boolean)),
    context.request.signal,
  );
}

/** Settles which hooks and middleware the call has. Returns something to await only if a plugin needs that. */
export function activate(call: Call, plan: Plan): PromiseLike<void> | undefined {
  call.isActive = true;
  // These hear of the failure if a plugin's `hooks` function throws.
  call.hooks = [...(plan.hooks as Hooks[]), ...call.configs];

  const hooks = collect(plan.hooks, call.configs.filter(hasAnyHook), call.context);
  return Array.isArray(hooks)
    ? withHooks(call, plan, hooks)
    : hooks.then((list) => withHooks(call, plan, list));
}

function withHooks(call: Call, plan: Plan, hooks: Hooks[]): PromiseLike<void> | undefined {
  call.hooks = hooks;

  const middlewares = collect(plan.middlewares, call.configs, call.context);
  if (!Array.isArray(middlewares))
    return middlewares.then((list) => void Object.assign(call, { middlewares: list }));
  call.middlewares = middlewares;
}

/** After a failure in setup, so that a plugin that logs or counts failures hears of this one too. */
export async function activateLate(call: Call, plan: Plan): Promise<void> {
  try {
    await activate(call, plan);
  } catch {}
}
