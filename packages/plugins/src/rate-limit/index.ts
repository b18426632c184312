import {
  type CallApiPlugin,
  describeRequest,
  type FetchHandler,
  type MiddlewareContext,
  type Middlewares,
  type RequestContext,
  type Sending,
  throwIfAborted,
} from "@callapi/core";
import { bodyWatchPlugin } from "@callapi/features";
import { queues, throttleTests } from "@callapi/kit";
import { notify } from "../shared/observer";
import { groupOf } from "../shared/origin";
import { isThrottled, retryAfterMs } from "../shared/quota";
import { whenEnded } from "../shared/records";
import { checkedSettings, settingsFor } from "../shared/settings";
import { RateLimitError } from "./error";
import { Following } from "./following";
import { type Limits, Line } from "./line";
import { memoryRateLimitStore } from "./memory-store";
import { placesOf } from "./places";
import { reserveAll, type Terms, toRates } from "./reservation";
import {
  checkRateLimitSettings,
  type RateLimitOptions,
  type RateLimitSettings,
  SETTING_NAMES,
} from "./settings";
import type { QuotaStore, Rate } from "./store";

/**
 * Queues requests so that no window holds more than `maxRequests` starts. Every attempt spends a slot,
 * and a cache hit none.
 *
 * @example
 * createFetchClient({ plugins: [rateLimitPlugin({ maxRequests: 10, perMilliseconds: 1000 })] });
 */
export function rateLimitPlugin(factory: RateLimitSettings = {}): CallApiPlugin<RateLimitOptions> {
  const checkOptions = checkedSettings(factory, "rateLimit", SETTING_NAMES, checkRateLimitSettings);
  const memory = memoryRateLimitStore();
  const following = new Following(memory.quota as QuotaStore);
  const lines = new Map<string, Line>();
  const ownLimits = limitsOf(factory);
  /** Tests of the calls that may go first. */
  const favoured = new Set<(call: RequestContext) => boolean>();

  function favour(test: (call: RequestContext) => boolean): () => void {
    favoured.add(test);
    return () => favoured.delete(test);
  }

  function limitsOf(settings: RateLimitSettings): Limits {
    const {
      windows = [],
      maxConcurrent = Infinity,
      maxQueue = Infinity,
      store = memory,
      followServer,
    } = settings;
    return {
      rates: toRates([settings, ...windows]),
      maxConcurrent,
      maxQueue,
      store,
      followServer: !!followServer,
    };
  }

  function reserve(key: string, { store, rates, followServer }: Terms): ReturnType<typeof reserveAll> {
    if (rates.length === 1 && !followServer) return store.reserve(key, rates[0] as Rate);
    return reserveAll([
      ...rates.map((rate) => () => store.reserve(key, rate)),
      ...(followServer ? following.asks(key, store) : []),
    ]);
  }

  function lineOf(key: string): Line {
    let line = lines.get(key);
    if (!line) {
      line = new Line(
        (terms) => reserve(key, terms),
        () => lines.get(key) === line && lines.delete(key),
      );
      lines.set(key, line);
    }
    return line;
  }

  function limited(context: MiddlewareContext, settings: RateLimitSettings): FetchHandler {
    const limits = settings === factory ? ownLimits : limitsOf(settings);
    const { store, followServer, maxQueue } = limits;
    const { maxPause = 300_000 } = settings;
    const places = placesOf(context);
    const isUrgent = () => settings.urgent ?? [...favoured].some((test) => test(context));
    const overflow = () =>
      new RateLimitError(
        `${describeRequest(context.request)} found the queue full (rateLimit.maxQueue is ${maxQueue})`,
      );

    return async (url, init) => {
      const key = groupOf(settings.key, context, url);
      // Nobody waits for a hedge's copy: it is dropped once the original is answered.
      const isAwaited = context.passing().cause !== "copy";
      if (isAwaited) places.freeAll();
      throwIfAborted(init.signal);

      const line = lineOf(key);
      const entry = line.enter({ limits, signal: init.signal, isUrgent, overflow });
      // After an `await`, the request starts in its own async context, and not in that of whoever woke the line.
      const slot = entry instanceof Promise ? await (isAwaited ? places.whileWaiting(entry) : entry) : entry;
      let sending: Sending | undefined;
      let response: Response | undefined;

      if (followServer) following.start(key);
      try {
        if (init.signal?.aborted) slot.release();
        throwIfAborted(init.signal);

        sending = context.send(url, init);
        // Only now, so that the slot is stamped no earlier than the start.
        slot.spend();
        response = await sending.response;

        const pause = isThrottled(response, followServer) && retryAfterMs(response);
        if (pause) notify(() => store.pause(key, Math.min(pause, maxPause)));
        return response;
      } finally {
        if (followServer) {
          following.hear(key, store, response, maxPause);
          line.wake();
        }
        if (sending && response)
          whenEnded(
            sending.requests,
            response,
            places.hold(() => line.leave()),
          );
        else line.leave();
      }
    };
  }

  const middlewares: Middlewares<RateLimitOptions> = {
    fetchMiddleware(context) {
      const settings = settingsFor(factory, context, "rateLimit");
      return settings ? limited(context, settings) : context.fetchImpl;
    },
  };

  return {
    id: "callapi:rate-limit",
    name: "Rate limit",
    optionNames: ["rateLimit"],
    keepsState: true,
    layer: "queue",
    brings: [bodyWatchPlugin()],
    checkOptions,

    middlewares(call) {
      queues(call).push({ leave: () => placesOf(call).freeAll(), favour });
      if (settingsFor(factory, call, "rateLimit")?.followServer)
        throttleTests(call).push((response) => isThrottled(response, true));
      return middlewares;
    },
  };
}
