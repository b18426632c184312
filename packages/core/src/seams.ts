// The eight jobs that a plugin can replace or wrap. None of them shows more than the public context.
import { toCallError } from "./errors";
import { type Dictionary, mergeOptions } from "./merge";
import { callFetch, type Pending } from "./steps";
import { globalFetch } from "./transport";
import type { FetchInit, RequestContext } from "./types/context";
import type { Config } from "./types/options";
import type { CallApiPlugin } from "./types/plugin";
import type { CallApiError } from "./types/result";
import type { Validator } from "./types/schema";

/** What a call can be aimed at. */
export type CallInput = string | URL | Request;

/** What an attempt has received. `read` and `validate` may change it. */
export interface Reply {
  /** The response, of any status. */
  response: Response;
  /** Its body, as `read` has parsed it. */
  data: unknown;
  /** The body, if it is handed over unread. The caller's signal then stays in force for as long as this exists. */
  stream?: object | null | undefined;
}

/** Says that a body has come to its end, has failed with `error`, or is cancelled. */
export type BodyEndListener = (error?: unknown, isCancelled?: boolean) => void;

/** The `error` of a result. With `escapes`, no hook hears of the failure, and the call throws that value. */
export type Failure = CallApiError & { escapes?: unknown };

/** The jobs of the pipeline, in the order in which a call meets them. */
export interface Seams {
  /** Lays a client's or a call's options over the inherited ones, and changes neither. `input` comes with a call's. */
  merge(inherited: Config, given: Config, input?: [CallInput]): Config;
  /** Runs the plugins' setups, once for a call. */
  prepare(context: RequestContext, runSetups: () => Pending): Pending;
  /** Gives the full URL for `target`. It may run several times for a call. `isText` is false for a `URL` or a `Request`. */
  url(context: RequestContext, target: string, isText: boolean): string;
  /** Makes `request.body` something that fetch can send, and labels it. It runs only if there is a body. */
  encode(context: RequestContext): void;
  /** Hands one request to the transport, inside all middleware. `onBodyEnd` is given if a middleware may read the body. */
  send(context: RequestContext, url: string, init: FetchInit, onBodyEnd?: BodyEndListener): Promise<Response>;
  /** Gives the data of a response, or a promise of it. Call `onRead` when its bytes are in, if slow work follows. */
  read(context: RequestContext, reply: Reply, onRead: () => void): unknown;
  /** Checks the request, or with `reply` the response. One that changes `params` or `query` must return a promise. */
  validate(context: RequestContext, reply?: Reply): Pending;
  /** Makes the `error` of a result. `plugin` is the id of the one that threw. */
  describe(context: RequestContext, thrown: unknown, response: Response | null, plugin?: string): Failure;
}

/** What a plugin that wraps seams may know of the others. */
export interface PluginList {
  /** All that run: the entry's features, the listed plugins, and those that they bring. Features have no name here. */
  readonly plugins: readonly Omit<CallApiPlugin, "name">[];
  /** All that any `plugins` option has named, even those that another has replaced. They may be malformed. */
  readonly named: readonly CallApiPlugin[];
  /** The schemas that `defineExtraOptions` have returned. It is complete by the time of a call. */
  readonly optionSchemas: readonly { id: string; value: Validator }[];
}

/** An object replaces jobs. A function wraps them, whatever has replaced them, and runs once for a list of plugins. */
export type PluginSeams = Partial<Seams> | ((inner: Seams, list: PluginList) => Partial<Seams>);

/** `url`, `encode` and `read` come from the entry, so that one with rich ones does not carry plain ones too. */
const DEFAULTS: Partial<Seams> = {
  merge: mergeOptions,
  prepare: (_, runSetups) => runSetups(),
  send: ({ options: { customFetchImpl = globalFetch() } }, url, init) =>
    callFetch(customFetchImpl, url, init),
  validate() {},
  describe: toCallError,
};

/** Of several replacements the last holds, and of several wrappers the last is outermost. */
export function composeSeams(list: PluginList): Seams {
  const given = list.plugins.map((plugin) => plugin?.seams);
  let seams = DEFAULTS as Seams;

  // A job that is given as `undefined` stays as it is.
  function lay(jobs: object | undefined): void {
    const next: Dictionary = { ...seams };
    for (const name in jobs) next[name] = (jobs as Dictionary)[name] ?? next[name];
    seams = next as unknown as Seams;
  }

  for (const jobs of given) lay(jobs);
  for (const wrap of given) if (typeof wrap === "function") lay(wrap(seams, list));
  return seams;
}
