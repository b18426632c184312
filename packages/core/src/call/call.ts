import { getHeader, type HeaderRecord, mergeHeaders } from "../http/headers";
import { isDeclared, type Plan } from "../plan/plan";
import { extend } from "../runtime/objects";
import type { CallOutcome, CallRequest, Hooks, Middlewares, RequestContext } from "../types/context";
import type { Config, ResolvedOptions } from "../types/options";
import { hasHooks, runHooks } from "./hooks";

/** What a call can be aimed at. */
export type CallInput = string | URL | Request;

/** The context as core holds it, to replace its parts from one attempt to the next. */
type OwnContext = { -readonly [Key in keyof RequestContext]: RequestContext[Key] };

/** The private state of one call. Hooks and plugins see only its `context`, or copies of that. */
export interface Call {
  input: CallInput;
  context: OwnContext;
  /** `initURL` without its method or route prefix. */
  target: string;
  /** False until `request.url` is built, and again once something that it depends on may have changed. */
  urlIsCurrent?: boolean;
  baseHeaders?: HeaderRecord;
  declared: Plan["declared"];
  /** The options that bring hooks and middleware to this call alone: what setups returned, then the call's own. */
  configs: Config[];
  /** Set once the plugins have been asked for their hooks and middleware. */
  isActive?: boolean;
  hooks: Hooks[];
  middlewares: Middlewares[];
  clockStart: number;
  /** Exists only if the call has a signal or a `totalTimeout`. */
  controller?: AbortController;
  cancelDeadline?: () => void;
  /** Each detaches the call from one of the signals that it follows. */
  unlinks: (() => void)[];
  endListeners: ((context: RequestContext & CallOutcome) => void)[];
  /** How often each hook's request for another attempt was obeyed. */
  retries?: Map<unknown, number>;
  /** Why `schema.config.strict` refuses the call, if it does. */
  unknownRoute?: Error;
  /** Set when a hook has thrown, which ends the call. */
  hookThrew?: boolean;
  /** Set when the request's body was a stream that cannot be sent again. */
  bodySpent?: boolean;
  /** The current attempt's response, and its body if that was handed over unread. */
  response: Response | null;
  stream?: object | null;
}

/** A call that is complete enough to report a failure, whatever goes wrong next. */
export function createCall(input: CallInput, config: Config, callAgain: RequestContext["callAgain"]): Call {
  const initURL = (input as Request)?.url ?? `${input}`;

  const call: Call = {
    input,
    target: initURL,
    declared: [],
    configs: [config],
    hooks: [config],
    middlewares: [],
    clockStart: performance.now(),
    unlinks: [],
    endListeners: [],
    response: null,
    context: {
      baseConfig: {},
      levels: [],
      config,
      options: extend(config, { initURL, fullURL: initURL }) as ResolvedOptions,
      request: { url: initURL, method: "GET", headers: {} } as CallRequest,
      attempt: 0,
      startedAt: Date.now(),
      schema: undefined,
      state: {},
      callAgain,
      provide: (fields) => provide(call.context, fields),
      onCallEnd: (listener) => void call.endListeners.push(listener),
      hasHooks: (name) => hasHooks(call, name),
      runHooks: (name, fields) => runHooks(call, name, fields),
      isDeclared: (option, besides) => isDeclared(call.declared, option, besides),
      isInherited: (header) => isInherited(call, header),
    },
  };
  return call;
}

type Named = { credentialNames?: string[] };

function provide(context: RequestContext & Named, fields: Named): void {
  const earlier = context.credentialNames;
  Object.assign(context, fields);
  if (earlier && fields.credentialNames)
    context.credentialNames = [...new Set([earlier, fields.credentialNames].flat())];
}

function isInherited({ baseHeaders = {}, context: { config, request } }: Call, name: string): boolean {
  const value = getHeader(baseHeaders, name);

  return (
    value !== undefined &&
    value === getHeader(request.headers, name) &&
    // A function of `baseHeaders` that passes a header on has not set it.
    (typeof config.headers === "function" || !getHeader(mergeHeaders({}, config.headers ?? {}), name))
  );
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
