import {
  type CallApiPlugin,
  type FetchHandler,
  type FetchInit,
  getHeader,
  isStream,
  type MiddlewareContext,
} from "@callapi/core";
import { checkNumbers, checkTypes } from "@callapi/kit";
import { createBudgetAccount, type RetryBudget } from "../shared/budget";
import { createExpiringMap } from "../shared/expiring-map";
import { isSafe, mayRepeat } from "../shared/idempotence";
import { groupOf } from "../shared/origin";
import { checkedSettings, checkLists, type Switchable, settingsFor } from "../shared/settings";
import { Latencies } from "./latencies";
import { race } from "./race";

/** The settings of `hedgePlugin`. */
export interface HedgeSettings {
  /** Milliseconds on the wire before a copy is sent, or `"p95"` to follow the origin's latest answers. @default "p95" */
  delay?: number | "p95";
  /** Each request earns `ratio` copies, and `burst` can be saved up. @default { ratio: 0.1, burst: 5 } */
  budget?: RetryBudget;
  /** The methods that are hedged. @default GET and the other safe ones, and any request with an `Idempotency-Key` */
  methods?: readonly string[];
}

/** The option that `hedgePlugin` adds. */
export interface HedgeOptions {
  /** Settings for hedging, or `false` to send no copy. */
  hedge?: Switchable<HedgeSettings>;
}

function check(settings: HedgeSettings, prefix: string): void {
  if (settings.delay !== "p95") checkNumbers(settings, ["delay"], prefix);
  checkTypes(settings, { budget: "object" }, prefix);
  checkNumbers(settings.budget || {}, ["ratio", "burst"], `${prefix}budget.`);
  checkLists(settings, ["methods"], "string", prefix);
}

/** A PUT or a DELETE may be repeated, but not raced: the slow original could overwrite a later write. */
function mayCopy({ method = "GET", headers, body }: FetchInit, methods: HedgeSettings["methods"]): boolean {
  if (isStream(body)) return false;
  return methods
    ? mayRepeat({ method, headers }, methods)
    : isSafe(method) || !!getHeader(headers, "idempotency-key");
}

/**
 * Sends a second copy of a slow request, takes the first good answer and aborts the other.
 *
 * @example
 * createFetchClient({ plugins: [hedgePlugin({ delay: 50 })] });
 */
export function hedgePlugin(factory: HedgeSettings = {}): CallApiPlugin<HedgeOptions> {
  const account = createBudgetAccount();
  const origins = createExpiringMap<Latencies>();

  function hedged(
    context: MiddlewareContext,
    { delay = "p95", budget, methods }: HedgeSettings,
  ): FetchHandler {
    return async (url, init) => {
      if (!mayCopy(init, methods)) return context.fetchImpl(url, init);

      const spend = account.open({ ratio: budget?.ratio ?? 0.1, burst: budget?.burst ?? 5 });
      if (delay !== "p95") return race(context, url, init, { delay, spend });

      const latencies = origins.obtain(groupOf(undefined, context, url), () => new Latencies());
      const first = context.passing();
      const response = await (latencies.p95 === undefined
        ? context.fetchImpl(url, init)
        : race(context, url, init, { delay: latencies.p95, spend }));
      const at = first.sentAt;

      if (at !== undefined) latencies.record(performance.now() - at);
      return response;
    };
  }

  return {
    id: "callapi:hedge",
    name: "Hedge",
    optionNames: ["hedge"],
    keepsState: true,
    // Outside the breaker, which so counts each copy.
    layer: "gate",
    rank: 10,
    checkOptions: checkedSettings(factory, "hedge", ["delay", "budget", "methods"], check),

    middlewares: {
      fetchMiddleware(context) {
        const settings = settingsFor(factory, context, "hedge");
        return settings ? hedged(context, settings) : context.fetchImpl;
      },
    },
  };
}
