import { isDeclared } from "../plan/plugin-set";
import type { CallOutcome, CallRequest, RequestContext } from "../types/context";
import type { Config, ResolvedOptions } from "../types/options";
import type { Call } from "./call";
import { isInherited } from "./credentials";
import type { RequestRecord } from "./record";

/** The context as core holds it, to replace its parts. */
export type Context = { -readonly [Key in keyof RequestContext]: RequestContext[Key] } & {
  requests: RequestRecord[];
};

/** What keeps users apart. It adds up, so that no plugin can undo what another has said. */
type Identity = { credentialNames?: string[]; askerId?: string };

function provide(call: Call, given: Identity): void {
  const { credentialNames, askerId } = (call.provided ?? {}) as Identity;
  const fields = { ...given };

  if (credentialNames)
    fields.credentialNames = [...new Set([credentialNames, given.credentialNames ?? []].flat())];
  if (askerId) {
    // A later attempt says again what the first has said.
    const isKnown =
      !given.askerId || (call.context.attempt && `${askerId}`.split("\0").includes(given.askerId));
    fields.askerId = isKnown ? askerId : `${askerId}\0${given.askerId}`;
  }
  call.provided = Object.assign(call.provided ?? {}, fields);
  Object.assign(call.context, fields);
}

export function createContext(call: Call, config: Config, callAgain: RequestContext["callAgain"]): Context {
  const { input, plan } = call;
  const url = (input as Request)?.url ?? `${input}`;

  return {
    baseConfig: plan.baseConfig,
    config,
    levels: plan.levels,
    plugins: plan.set.plugins,
    options: plan.options as ResolvedOptions,
    request: { url, method: "GET", headers: {} } as CallRequest,
    attempt: 0,
    startedAt: Date.now(),
    schema: undefined,
    state: {},
    requests: [],
    callAgain,
    provide: (fields) => provide(call, fields),
    onCallEnd: (listener) => call.lifetime.onEnd(listener),
    hasHooks: (name) => call.hooks.has(name),
    async runHooks(name, fields) {
      const context = snapshot(call, fields);
      await call.hooks.run(call, name, context);
      return context;
    },
    isDeclared: (option, besides) =>
      isDeclared(call.added?.declared ?? call.plan.set.declared, option, besides),
    isInherited: (header) => isInherited(call.context, header),
  };
}

/** A copy of the context as it is now, with `fields` added. It is spelled out because a spread takes ten times as long. */
export function snapshot<Fields>({ context, provided }: Call, fields?: Fields): Context & Fields {
  const copy: Context = {
    baseConfig: context.baseConfig,
    config: context.config,
    levels: context.levels,
    plugins: context.plugins,
    options: context.options,
    request: context.request,
    attempt: context.attempt,
    startedAt: context.startedAt,
    schema: context.schema,
    state: context.state,
    requests: context.requests,
    callAgain: context.callAgain,
    provide: context.provide,
    onCallEnd: context.onCallEnd,
    hasHooks: context.hasHooks,
    runHooks: context.runHooks,
    isDeclared: context.isDeclared,
    isInherited: context.isInherited,
  };
  return (provided || fields ? Object.assign(copy, provided, fields) : copy) as Context & Fields;
}

/** `snapshot(call, outcome)`, spelled out because `Object.assign` is slow to add keys. */
export function withOutcome(call: Call, outcome: CallOutcome): Context & CallOutcome {
  const context = snapshot<CallOutcome>(call);

  context.data = outcome.data;
  context.error = outcome.error;
  context.response = outcome.response;
  context.durationMs = outcome.durationMs;
  context.attemptDurationMs = outcome.attemptDurationMs;
  return context;
}

/**
 * Makes a typed place for a plugin's own state, one for each call and shared by its attempts.
 *
 * @example
 * const stateOf = defineCallState(() => ({ failures: 0 }));
 * definePlugin({ id, name, hooks: { onResponseError: (ctx) => { stateOf(ctx).failures++; } } });
 */
export function defineCallState<State>(
  create: () => State,
): (context: Pick<RequestContext, "state">) => State {
  const key = Symbol();

  return ({ state }) => {
    state[key] ??= create();
    return state[key] as State;
  };
}
