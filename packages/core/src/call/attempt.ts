import { toCallError } from "../errors/kinds";
import { isTidy, mergeHeaders } from "../http/headers";
import { unshareOptions } from "../plan/merge";
import type { Pending } from "../runtime/steps";
import type { CallOutcome, RequestContext } from "../types/context";
import type { Call } from "./call";
import { snapshot } from "./context";
import { unshareRequest } from "./request";

/** The options and the request as `setup` left them, from which every attempt starts. */
export type Prepared = Pick<RequestContext, "options" | "request">;

/** What one attempt has made so far. Each step adds its own part. */
export interface Attempt {
  readonly call: Call;
  readonly start: number;
  /** Its body came from a function, which can make another. */
  hasFreshBody: boolean;
  /** A hook may have changed its request. */
  hasRunHooks: boolean;
  response: Response | null;
  /** The response's body, if that was handed over unread. */
  stream: object | null | undefined;
  data: unknown;
}

/** With `prepared`, the attempt gets its own copies, so that nothing its hooks change reaches the caller or the next attempt. */
export function startAttempt(call: Call, prepared?: Prepared): Attempt {
  const { context, hooks, lifetime } = call;

  // Without hooks there is one attempt, and nobody to change anything.
  if (prepared && hooks.tables?.length) {
    const { options, request } = prepared;

    context.options = unshareOptions({ ...options });
    context.options.meta = options.meta;
    context.request = unshareRequest({ ...request });
    if (lifetime.signal) context.request.signal = lifetime.signal;
  }
  return {
    call,
    start: performance.now(),
    hasFreshBody: false,
    hasRunHooks: false,
    response: null,
    stream: null,
    data: null,
  };
}

/** A step that runs hooks which may change the request, and takes in what they changed. */
export function requestHooks(name: string): (attempt: Attempt) => Pending {
  function takeIn({ context, lifetime }: Call): void {
    // They may have assigned headers in any form and any spelling.
    if (!isTidy(context.request.headers)) context.request.headers = mergeHeaders({}, context.request.headers);
    lifetime.watch(context);
  }

  return (attempt) => {
    const { call } = attempt;
    if (!call.hooks.has(name)) return;

    attempt.hasRunHooks = true;
    const pending = call.hooks.run(call, name, snapshot(call));
    return pending ? Promise.resolve(pending).finally(() => takeIn(call)) : takeIn(call);
  };
}

export function runParseHooks(attempt: Attempt): Pending {
  const {
    call: { context, hooks },
    data,
    response,
  } = attempt;
  if (!hooks.has("onParse") || context.options.resultMode === "fetchApi") return;

  return context.runHooks("onParse", { data, response }).then((parsed) => {
    attempt.data = parsed.data;
  });
}

/** `failure` is boxed because anything can be thrown, `undefined` included. */
export function toOutcome(
  { call, start, response, data }: Attempt,
  failure?: [thrown: unknown],
): CallOutcome {
  const now = performance.now();
  const error = failure
    ? toCallError(failure[0], call.context, response, call.blame.authorOf(failure[0]))
    : null;

  return {
    data: failure ? null : data,
    error,
    response,
    durationMs: now - call.lifetime.start,
    attemptDurationMs: now - start,
  };
}
