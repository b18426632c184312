import {
  type CallApiPlugin,
  checkNumbers,
  checkTypes,
  defineCallState,
  type ErrorContext,
  type RequestContext,
  type RetryRequest,
} from "@callapi/core";
import { mayRepeat } from "../shared/idempotence";
import { checkedSettings, type Switchable, settingsFor } from "../shared/settings";
import { Health } from "./health";
import { type Fleet, movingHandler, stateOf } from "./moves";

/** The settings of `failoverPlugin`. */
export interface FailoverSettings {
  /** Stand-ins for `baseURL`, in order of preference. They get the client's credentials. @default [] */
  baseURLs?: readonly (string | URL)[];
  /** Milliseconds for which a base that has failed is avoided, before one call tries it again. @default 10000 */
  cooldown?: number;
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

const fleetOf = /* @__PURE__ */ defineCallState((): { fleet?: Fleet } => ({}));
const toBase = (url: unknown) => `${url}`.trim().replace(/\/*(\?.*)?$/s, "");

function check(settings: FailoverSettings, prefix: string): void {
  checkTypes(settings, { baseURLs: "array" }, prefix);
  checkNumbers(settings, ["cooldown"], prefix);
  if (settings.baseURLs?.some((url) => !/^https?:\/\/[^?#]+$/i.test(`${url}`.trim())))
    throw new TypeError(`${prefix}baseURLs must be absolute HTTP URLs with no query`);
}

/** The `baseURL` that the stand-ins were listed for. A derived client with another is another service. */
function baseListedFor({ levels }: RequestContext, id: string): unknown {
  const listing = levels.findLastIndex(
    ({ config, plugins }) => Object(config).failover?.baseURLs || plugins.some((plugin) => plugin.id === id),
  );
  return levels.slice(listing).find(({ options }) => options.baseURL)?.options.baseURL;
}

/** Asks for another attempt after a failure that the middleware could not move: in the body, or of a stream. */
function moveByAttempt(context: ErrorContext): RetryRequest {
  const { error, request } = context;
  // A caller who shared another's request has seen nothing but its failure.
  const shouldRetry =
    stateOf(context).wantsAttempt ||
    (error.kind === "network" && !stateOf(context).hasSent && mayRepeat(request));

  return { shouldRetry, limit: (fleetOf(context).fleet?.bases.length ?? 1) - 1, source: "failover" };
}

const HOOKS = { onRequestError: moveByAttempt, onResponseError: moveByAttempt };

/**
 * Moves a call to the next base when one is down, and avoids that one until it recovers.
 *
 * @example
 * createFetchClient({ baseURL: "https://eu.example.com", plugins: [failoverPlugin({ baseURLs: ["https://us.example.com"] })] });
 */
export function failoverPlugin(
  factory: FailoverSettings = {},
): CallApiPlugin<FailoverOptions, FailoverContext> {
  const id = "callapi:failover";
  const health = new Health();

  return {
    id,
    name: "Failover",
    // Inside the cache, which so knows each resource by one URL, and outside the breaker, which knows each origin.
    layer: "share",
    checkOptions: checkedSettings(factory, "failover", ["baseURLs", "cooldown"], check),

    hooks(call) {
      const { options } = call;
      const { baseURLs = [], cooldown = 10_000 } = settingsFor(factory, call, "failover") ?? {};
      const standIns = baseURLs.map(toBase);
      if (!standIns.length) return;
      if (!options.baseURL)
        throw new TypeError("failover.baseURLs are stand-ins for baseURL, which is not set");

      const base = toBase(options.baseURL);
      if (base !== toBase(baseListedFor(call, id)) && !standIns.includes(base)) return;

      options.credentialOrigins = [...(options.credentialOrigins ?? []), ...standIns];
      fleetOf(call).fleet = { bases: [...new Set([base, ...standIns])], cooldown, health };
      return HOOKS;
    },

    middlewares(call) {
      const { fleet } = fleetOf(call);
      return fleet && { fetchMiddleware: (context) => movingHandler(context, fleet) };
    },
  };
}
