import {
  type CallApiPlugin,
  checkNumbers,
  checkTypes,
  describeRequest,
  type FetchHandler,
  type MiddlewareContext,
} from "@callapi/core";
import { notify } from "../shared/observer";
import { type GroupKey, groupOf } from "../shared/origin";
import { retryAfterMs } from "../shared/retry-after";
import { checkedSettings, checkStore, type Switchable, settingsFor } from "../shared/settings";
import { RateLimitError } from "./error";
import { Lane } from "./lane";
import { memoryRateLimitStore } from "./memory-store";
import type { RateLimitStore } from "./store";

/** The settings of `rateLimitPlugin`. */
export interface RateLimitSettings {
  /** The most requests that start in any window. @default no limit */
  maxRequests?: number;
  /** The length of the window. @default 1000 */
  perMilliseconds?: number;
  /** The most requests under way at once in this process, reading the body included. @default no limit */
  maxConcurrent?: number;
  /** The most requests that wait. One more fails at once with a `RateLimitError`. @default no limit */
  maxQueue?: number;
  /** The longest pause, in milliseconds, that a 429 with `Retry-After` can cause. @default 300000 */
  maxPause?: number;
  /** Requests with the same key share a limit. @default the origin */
  key?: GroupKey;
  /** @default memoryRateLimitStore() */
  store?: RateLimitStore;
}

/** The option that `rateLimitPlugin` adds. */
export interface RateLimitOptions {
  /** Settings for the rate limit, or `false` to go past it. */
  rateLimit?: Switchable<RateLimitSettings>;
}

function check(settings: RateLimitSettings, prefix: string): void {
  checkNumbers(settings, ["maxRequests", "perMilliseconds", "maxConcurrent"], prefix, 1);
  checkNumbers(settings, ["maxQueue", "maxPause"], prefix);
  checkTypes(settings, { key: "string or function" }, prefix);
  checkStore(settings.store, ["reserve"], prefix);
}

/**
 * Queues requests so that no window holds more than `maxRequests` starts. Every attempt spends a slot,
 * and a cache hit none.
 *
 * @example
 * createFetchClient({ plugins: [rateLimitPlugin({ maxRequests: 10, perMilliseconds: 1000 })] });
 */
export function rateLimitPlugin(factory: RateLimitSettings = {}): CallApiPlugin<RateLimitOptions> {
  const memory = memoryRateLimitStore();
  const lanes = new Map<string, Lane>();

  function laneOf(key: string): Lane {
    const lane = lanes.get(key) ?? new Lane(key, () => lanes.get(key) === lane && lanes.delete(key));
    lanes.set(key, lane);
    return lane;
  }

  function limited(context: MiddlewareContext, settings: RateLimitSettings): FetchHandler {
    const {
      maxRequests = Infinity,
      perMilliseconds = 1000,
      maxConcurrent = Infinity,
      maxQueue = Infinity,
      maxPause = 300_000,
      store = memory,
    } = settings;
    const limits = { maxRequests, perMilliseconds, maxConcurrent, maxQueue, store };
    /** The lanes in which this attempt holds a place. A middleware further out may send several requests. */
    const answered: Lane[] = [];
    let isOver = false;

    const leaveAll = () => {
      for (const lane of answered.splice(0)) lane.leave();
    };
    context.afterBody(() => {
      isOver = true;
      leaveAll();
    });

    return (url, init) => {
      const key = groupOf(settings.key, context, url);
      // The hop of a redirect must not wait for the place that the request before it holds.
      leaveAll();
      const lane = laneOf(key);

      async function send(): Promise<Response> {
        let response: Response | undefined;
        try {
          response = await context.fetchImpl(url, init);
          const pause = response.status === 429 && retryAfterMs(response);
          if (pause) notify(() => store.pause(key, Math.min(pause, maxPause)));
          return response;
        } finally {
          answered.push(lane);
          if (isOver || !response) queueMicrotask(leaveAll);
        }
      }

      return new Promise((resolve, reject) => {
        lane.enter({
          limits,
          signal: init.signal,
          start: () => send().then(resolve, reject),
          fail: reject,
          overflow: () =>
            new RateLimitError(
              `${describeRequest(context.request)} found the queue full (rateLimit.maxQueue is ${maxQueue})`,
            ),
        });
      });
    };
  }

  return {
    id: "callapi:rate-limit",
    name: "Rate limit",
    layer: "queue",
    checkOptions: checkedSettings(factory, "rateLimit", check),
    middlewares: {
      fetchMiddleware(context) {
        const settings = settingsFor(factory, context, "rateLimit");
        return settings ? limited(context, settings) : context.fetchImpl;
      },
    },
  };
}
