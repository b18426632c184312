import {
  type CallApiPlugin,
  defineCallState,
  type ErrorContext,
  type RequestContext,
  type RetryRequest,
} from "@callapi/core";
import { bodyWatchPlugin, diagnosticsPlugin } from "@callapi/features";
import { checkNumbers, checkTypes, redirectFollower, sharingScopes, showHops } from "@callapi/kit";
import { watchConnections } from "../shared/connecting";
import { checkedSettings, checkLists, type Switchable, settingsFor } from "../shared/settings";
import { announceBases, provideServedBy } from "./bases";
import { Health } from "./health";
import { brokenBases, type Fleet, movingHandler, needsAnotherAttempt } from "./moves";

/** The settings of `failoverPlugin`. */
export interface FailoverSettings {
  /** Stand-ins for `baseURL`, in order of preference. They get the client's credentials. @default [] */
  baseURLs?: readonly (string | URL)[] | undefined;
  /** Milliseconds for which a base that has failed is avoided, before one call tries it again. @default 10000 */
  cooldown?: number | undefined;
  /** The statuses, from 400 to 599, that mean a base is down. @default [502, 503, 504] */
  statuses?: readonly number[] | undefined;
}

/** The option that `failoverPlugin` adds. */
export interface FailoverOptions {
  /** Settings for failover, or `false` to stay with `baseURL`. */
  failover?: Switchable<FailoverSettings>;
}

/** What `failoverPlugin` adds to hooks' contexts. */
export interface FailoverContext {
  /** The base that gave the latest response. `request.url` stays under `baseURL`. */
  servedBy?: string;
}

const GATEWAY_ERRORS = [502, 503, 504];

const fleetOf = /* @__PURE__ */ defineCallState((): { fleet?: Fleet } => ({}));
const toBase = (url: unknown) => `${url}`.trim().replace(/\/*(\?.*)?$/s, "");

function check(settings: FailoverSettings, prefix: string): void {
  checkTypes(settings, { baseURLs: "array" }, prefix);
  checkNumbers(settings, ["cooldown"], prefix);
  checkLists(settings, ["statuses"], "number", prefix);
  for (const status of settings.statuses || [])
    if (!/^[45]\d\d$/.test(`${status}`))
      throw new RangeError(`${prefix}statuses must be from 400 to 599, not ${status}`);
  if (settings.baseURLs?.some((url) => !/^https?:\/\/[^?#]+$/i.test(`${url}`.trim())))
    throw new TypeError(`${prefix}baseURLs must be absolute HTTP URLs with no query`);
}

/** The nearest stand-ins that were listed for this call's `baseURL`. A client with another is another service. */
function standInsOf(
  call: RequestContext,
  factory: FailoverSettings,
  isOurs: (plugin: CallApiPlugin) => boolean,
): string[] {
  const { levels, options } = call;
  const givenBy = (source: object) => Object(source).failover;
  const lists: [level: number, urls: FailoverSettings["baseURLs"]][] = [
    [levels.findIndex(({ plugins }) => plugins.some(isOurs)), factory.baseURLs],
  ];

  for (const [index, { config }] of levels.entries()) {
    const given = givenBy(config);
    if (given === null) lists.length = 1;
    else if (given?.baseURLs !== undefined) lists.push([index, given.baseURLs ?? []]);
  }
  // A `setup` may have given others.
  const merged = givenBy(options)?.baseURLs;
  if (merged && !lists.some(([, urls]) => urls === merged)) lists.push([-1, merged]);

  for (const [level, urls] of lists.reverse()) {
    const standIns = urls?.map(toBase) ?? [];
    const listedFor = levels.slice(level).find((each) => each.options.baseURL)?.options.baseURL;
    if (
      !options.baseURL ||
      !urls?.length ||
      [toBase(listedFor), ...standIns].includes(toBase(options.baseURL))
    )
      return standIns;
  }
  return [];
}

function moveByAttempt(context: ErrorContext): RetryRequest | undefined {
  const { fleet } = fleetOf(context);
  if (!fleet) return;

  const shouldRetry = needsAnotherAttempt(context, fleet);
  // Or the move could be spent on another call's request to the very base that it leaves.
  if (shouldRetry) sharingScopes(context).push(`callapi:failover ${brokenBases(context, fleet.bases)}`);
  return { shouldRetry, limit: fleet.bases.length - 1, source: "failover" };
}

const HOOKS = { onRequestError: moveByAttempt, onResponseError: moveByAttempt };

/** A plugin that is brought is asked last, so a move beats a retry in any order of the list. */
const mover: CallApiPlugin = {
  id: "callapi:failover-attempts",
  name: "Failover attempts",
  hooks: (call) => fleetOf(call).fleet && HOOKS,
};

/**
 * Moves a call to the next base when one is down, and avoids that one until it recovers.
 *
 * @example
 * createFetchClient({ baseURL: "https://eu.example.com", plugins: [failoverPlugin({ baseURLs: ["https://us.example.com"] })] });
 */
export function failoverPlugin(
  factory: FailoverSettings = {},
): CallApiPlugin<FailoverOptions, FailoverContext> {
  const health = new Health();
  watchConnections();

  const plugin: CallApiPlugin<FailoverOptions, FailoverContext> = {
    id: "callapi:failover",
    name: "Failover",
    optionNames: ["failover"],
    keepsState: true,
    // Inside the follower, so that a dead redirect target is not taken for a dead base.
    layer: "share",
    rank: -40,
    // A request that fetch refuses to send must not pass for a server that is down.
    brings: [redirectFollower, bodyWatchPlugin(), diagnosticsPlugin(), mover],
    checkOptions: checkedSettings(factory, "failover", ["baseURLs", "cooldown", "statuses"], check),

    hooks(call) {
      const { options } = call;
      const settings = settingsFor(factory, call, "failover");
      // A copy of the plugin, as in `{ ...failoverPlugin(), id }`, still has this function.
      const standIns = settings ? standInsOf(call, factory, ({ hooks }) => hooks === plugin.hooks) : [];
      if (!standIns.length) return;
      if (!options.baseURL)
        throw new TypeError("failover.baseURLs are stand-ins for baseURL, which is not set");

      const bases = [...new Set([toBase(options.baseURL), ...standIns])];
      const statuses = settings?.statuses || GATEWAY_ERRORS;
      options.credentialOrigins = [...(options.credentialOrigins ?? []), ...standIns];
      fleetOf(call).fleet = { bases, cooldown: settings?.cooldown ?? 10_000, statuses, health };
      showHops(call);
    },

    seams: (inner) => ({
      read(context, reply, onRead) {
        const { fleet } = fleetOf(context);
        if (fleet) provideServedBy(context, fleet.bases);
        return inner.read(context, reply, onRead);
      },
    }),

    middlewares(call) {
      const { fleet } = fleetOf(call);
      if (!fleet) return;

      announceBases(call, fleet.bases, fleet.statuses);
      return { fetchMiddleware: (context) => movingHandler(context, fleet) };
    },
  };
  return plugin;
}
