import type { Plan } from "../plan/plan";
import type { RequestContext } from "../types/context";
import type { Config } from "../types/options";
import { Blame } from "./blame";
import { type Context, createContext } from "./context";
import { HookList } from "./hooks";
import { Lifetime } from "./lifetime";
import type { Route } from "./routes";

/** What a call can be aimed at. */
export type CallInput = string | URL | Request;

/** One call, as its steps see it. Each part has one file that changes it. Hooks and plugins see only `context`. */
export interface Call {
  readonly input: CallInput;
  /** `options.ts` fills it, and `attempt.ts` renews its request. */
  readonly context: Context;
  readonly lifetime: Lifetime;
  readonly hooks: HookList;
  readonly blame: Blame;
  /** The client's, until `options.ts` has one for this call. */
  plan: Plan;
  /** Set by `routes.ts`. */
  route?: Route;
  /** What plugins have added to the context, kept by `context.ts`. */
  provided?: object;
  /** Set by `setup.ts`: the options that setups returned, and those that plugins declared by a schema. */
  added?: { configs: Config[]; declared: Plan["set"]["declared"] };
}

/** A call that is complete enough to report a failure, whatever goes wrong next. */
export function createCall(
  plan: Plan,
  input: CallInput,
  config: Config,
  callAgain: RequestContext["callAgain"],
): Call {
  const call = {
    input,
    plan,
    context: undefined as unknown as Context,
    lifetime: new Lifetime(),
    hooks: new HookList(),
    blame: new Blame(),
    route: undefined,
    provided: undefined,
    added: undefined,
  };

  call.context = createContext(call, config, callAgain);
  return call;
}
