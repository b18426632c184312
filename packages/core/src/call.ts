// The state of one call, and the context through which plugins see it.
import { abortable } from "./abort";
import { isInherited } from "./credentials";
import { hasHooks, runHooks } from "./hooks";
import { Lifespan } from "./lifespan";
import { type Dictionary, extend } from "./merge";
import type { Plan } from "./plan";
import type { Sourced } from "./plugin-set";
import type { RequestRecord } from "./record";
import type { CallInput, Reply } from "./seams";
import type { Pending } from "./steps";
import type { Hooks, Middlewares, RequestContext } from "./types/context";
import type { Config, ResolvedOptions } from "./types/options";

/** The context as the kernel holds it, to replace its parts. */
export type Context = { -readonly [Key in keyof RequestContext]: RequestContext[Key] } & {
  requests: RequestRecord[];
};

export interface Call {
  readonly input: CallInput;
  readonly context: Context;
  readonly lifespan: Lifespan;
  /** The client's, until the call has its own. */
  plan: Plan;
  /** In the order they run. Missing until the plugins have been asked. */
  hooks?: Sourced<Hooks>[];
  /** Innermost first. They are listed before the first attempt. */
  middlewares: Sourced<Middlewares>[];
  /** The plugin that threw each error. */
  authors?: Map<unknown, string | undefined>;
  /** A hook that throws ends the call, wherever its error surfaces. */
  hasThrown?: boolean;
  latest: Attempt;
}

/** What the latest attempt has made so far. */
export interface Attempt {
  readonly began: number;
  /** Its body came from a function, which can make another. */
  hasFreshBody?: boolean;
  /** A hook or a schema may have changed what its URL is made of. */
  isChanged?: boolean;
  reply?: Reply | undefined;
}

/** In a call's state: all that has been provided, each with the attempt in which it was. */
const PROVIDED = /* @__PURE__ */ Symbol.for("callapi.provided");
type History = [fields: Record<string, unknown>, attempt: number][];

/** Every value that plugins have provided under `name`, for a field that adds up. A later attempt may repeat one. */
export function providedAs({ state }: Partial<Pick<RequestContext, "state">>, name: string): unknown[] {
  const values: unknown[] = [];
  for (const [{ [name]: value }, attempt] of (state?.[PROVIDED] ?? []) as History)
    if (value && !(attempt && values.includes(value))) values.push(value);
  return values;
}

/** A call that is complete enough to report a failure, whatever goes wrong next. */
export function createCall(
  client: Context["client"],
  plan: Plan,
  input: CallInput,
  config: Config,
  callAgain: Context["callAgain"],
): Call {
  const lifespan = new Lifespan();
  const history: History = [];
  const context: Context = {
    client,
    baseConfig: plan.baseConfig,
    config,
    levels: plan.levels,
    plugins: plan.pluginSet.plugins,
    options: plan.options as ResolvedOptions,
    request: { url: (input as Request)?.url ?? `${input}`, method: "GET", headers: {} },
    attempt: 0,
    startedAt: Date.now(),
    schema: undefined,
    state: { [PROVIDED]: history },
    requests: [],
    callAgain,
    provide(fields) {
      history.push([fields as Dictionary, context.attempt]);
      Object.assign(context, fields);
    },
    onCallEnd: lifespan.onEnd,
    hasHooks: (name) => hasHooks(call, name),
    async runHooks(name, fields) {
      const given = snapshot(call, fields);
      await runHooks(call, name, given);
      return given;
    },
    isDeclared: (option, besides) => call.plan.pluginSet.isDeclared(option, besides),
    isInherited: (header) => isInherited(context, header),
  };
  const call = { input, context, lifespan, plan, latest: { began: lifespan.began } } as Call;
  return call;
}

/** A copy of the context as it is now, with `fields` added. */
export function snapshot<Fields>({ context }: Call, fields?: Fields): Context & Fields {
  // A plain copy is several times as quick, for as long as no key is added to it.
  return (fields ? extend(context, fields) : { ...context }) as Context & Fields;
}

/** Waits for `pending` no longer than the call's signal and deadline allow. */
export function untilAborted({ lifespan }: Call, pending: Pending): Pending {
  return pending && (abortable(pending, lifespan.signal) as Pending);
}

/** Returns `thrown`. The first to be seen with an error is its author: a plugin, or with no id the user or the transport. */
export function blame(call: Call, thrown: unknown, plugin?: string): unknown {
  call.authors ??= new Map();
  if (!call.authors.has(thrown)) call.authors.set(thrown, plugin);
  return thrown;
}

/**
 * Makes a typed place for a plugin's own state, one for each call and shared by its attempts. Places with
 * the same `key` are one place.
 *
 * @example
 * const stateOf = defineCallState(() => ({ failures: 0 }));
 * definePlugin({ id, name, hooks: { onResponseError: (ctx) => { stateOf(ctx).failures++; } } });
 */
export function defineCallState<State>(
  create: () => State,
  key: symbol = Symbol(),
): (context: Pick<RequestContext, "state">) => State {
  return ({ state }) => {
    state[key] ??= create();
    return state[key] as State;
  };
}
