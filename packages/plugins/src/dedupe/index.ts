import {
  abortError,
  abortWith,
  type CallApiPlugin,
  describeRequest,
  type RequestContext,
} from "@callapi/core";
import { checkChoice, checkTypes, redirectFollower } from "@callapi/kit";
import { ownOptions } from "../shared/settings";
import { warnOfUnknown } from "../shared/spelling";
import { deferMiddleware, writeHooks } from "./defer";
import { requestKey } from "./key";

/** `cancel`: a newer call aborts an older equal one. `defer`: they share one request. `none`: both are sent. */
export type DedupeStrategy = "cancel" | "defer" | "none";

/** The options of the dedupe plugin. */
export interface DedupeOptions {
  /** What happens when equal calls overlap. @default "cancel" for GET and HEAD in a browser page, else "none" */
  dedupeStrategy?: DedupeStrategy | false | ((context: RequestContext) => DedupeStrategy);
  /** `true` is `dedupeStrategy: "cancel"`, and `false` is `"none"`. */
  cancelRedundantRequests?: boolean;
  /** Calls with the same key are equal. @default method, URL, headers and body */
  dedupeKey?: string | ((context: RequestContext) => string | undefined);
}

/** The dedupe plugin, which can also abort the calls that it tracks. */
export interface DedupePlugin extends CallApiPlugin<DedupeOptions> {
  /** Aborts the tracked calls to `url`, as it was given or in full. Returns how many there were. */
  cancel(url: string | URL): number;
  /** Whether a client with these options tracks calls, or this plugin has tracked one. */
  isTracking(options: DedupeOptions): boolean;
}

type Context = RequestContext<DedupeOptions>;

const ID = "callapi:dedupe";
const TYPES = {
  dedupeStrategy: "string or function",
  cancelRedundantRequests: "boolean",
  dedupeKey: "string, number or function",
};
const NAMES = /* @__PURE__ */ Object.keys(TYPES);
const STRATEGIES = ["cancel", "defer", "none"];

const own = (options: object, context?: Pick<Context, "isDeclared">): DedupeOptions =>
  ownOptions(options, context, ID, NAMES);

function chosen({ dedupeStrategy, cancelRedundantRequests }: DedupeOptions): DedupeOptions["dedupeStrategy"] {
  return dedupeStrategy ?? (cancelRedundantRequests && "cancel");
}

/** On a server, equal calls belong to different people. In a page, they are a race. */
const isPage = () => typeof document !== "undefined";

function strategyOf(context: Context): DedupeStrategy | false {
  const { options, request } = context;
  const isAsleep = options.dedupeStrategy === undefined && options.cancelRedundantRequests === undefined;
  if (isAsleep && !isPage()) return false;

  // Whoever calls a fetch does not expect another call to cancel theirs.
  const strategy =
    chosen(own(context.config, context)) ??
    chosen(own(options, context)) ??
    (isPage() && !options.asFetch && /^(GET|HEAD)$/.test(request.method) && "cancel");
  const resolved = typeof strategy === "function" ? strategy(context) : strategy;
  if (resolved) checkChoice("dedupeStrategy", resolved, STRATEGIES);
  return resolved !== "none" && resolved;
}

function dedupeKeyOf(context: Context): string | undefined {
  const { dedupeKey } = own(context.options, context);
  const key = (typeof dedupeKey === "function" ? dedupeKey(context) : dedupeKey) ?? undefined;

  if (typeof key === "object") throw new TypeError("dedupeKey must give a string");
  return key;
}

/** Calls with one of these cancel each other. */
const keyOf = (context: Context) =>
  dedupeKeyOf(context) ?? requestKey(context, context.request.url, context.request);

function checkOptions(given: DedupeOptions, context?: Pick<Context, "isDeclared">): void {
  const options = own(given, context);

  checkTypes(options, TYPES);
  if (typeof options.dedupeStrategy === "string")
    checkChoice("dedupeStrategy", options.dedupeStrategy, STRATEGIES);
}

interface Tracked {
  context: Context;
  controller: AbortController;
  order: number;
  strategy: DedupeStrategy;
  key?: string;
}

function abort({ context, controller }: Tracked, why: string): void {
  abortWith(controller, abortError(`${describeRequest(context.request)} was ${why}`));
}

/** The dedupe plugin without settings of its own, as the `callapi` entry has it. */
export function builtInDedupe(): DedupePlugin {
  const tracked = new Set<Tracked>();
  const newest = new Map<string, Tracked>();
  /** By a call's state. */
  const calls = new WeakMap<object, Tracked>();
  // A function of its own, by which the requests of this plugin are told from those of another.
  const defer = { fetchMiddleware: deferMiddleware((context: Context) => dedupeKeyOf(context)) };
  let count = 0;

  function supersede(call: Tracked, key: string | undefined): void {
    if (key === undefined) return;

    // A slow hook can make the older call the second to get here.
    const rival = newest.get(key);
    const [older, newer] = rival && rival.order > call.order ? [call, rival] : [rival, call];
    call.key = key;
    newest.set(key, newer);
    if (older) abort(older, 'replaced by a newer call (dedupeStrategy: "cancel")');
  }

  // A plugin that is brought comes last, so the key has the credentials that all others have added.
  const canceller: CallApiPlugin = {
    id: `${ID}-cancel`,
    name: "Dedupe",
    hooks(context) {
      const call = count ? calls.get(context.state) : undefined;
      if (call?.strategy === "cancel")
        return {
          onRequestReady: (ready) => call.key ?? supersede(call, keyOf(ready)),
        };
    },
  };

  return {
    id: ID,
    name: "Dedupe",
    // Outside the follower and failover, so that callers share all the hops and moves of a request.
    layer: "share",
    rank: -20,
    brings: [redirectFollower, canceller],
    optionNames: NAMES,
    checkOptions,

    hooks(context) {
      const strategy = strategyOf(context);
      const forWrites = writeHooks(context, strategy === "defer");
      if (!strategy) return forWrites;

      const call: Tracked = { context, controller: new AbortController(), order: count++, strategy };
      tracked.add(call);
      calls.set(context.state, call);
      context.request.signal = call.controller.signal;
      context.onCallEnd(() => {
        tracked.delete(call);
        if (newest.get(call.key as string) === call) newest.delete(call.key as string);
      });

      return forWrites;
    },

    middlewares: (context) => (count && calls.get(context.state)?.strategy === "defer" ? defer : undefined),

    cancel(url) {
      const matches = [...tracked].filter(({ context: { options } }) =>
        [options.initURL, options.fullURL].some((own) => [own, own.split("?")[0]].includes(`${url}`)),
      );
      for (const call of matches) abort(call, "cancelled");
      return matches.length;
    },

    isTracking: (options) => count > 0 || ((chosen(options) ?? isPage()) || "none") !== "none",
  };
}

/**
 * Cancels or shares equal calls that overlap. The `callapi` entry has it built in.
 *
 * @example
 * createFetchClient({ plugins: [dedupePlugin({ dedupeStrategy: "defer" })] });
 */
export function dedupePlugin(settings: DedupeOptions = {}): DedupePlugin {
  checkOptions(settings);
  warnOfUnknown(settings, NAMES, "dedupePlugin");
  return { ...builtInDedupe(), keepsState: true, defineExtraOptions: () => settings };
}
