import {
  type CallApiPlugin,
  checkNumbers,
  checkTypes,
  describeRequest,
  type FetchHandler,
  type MiddlewareContext,
  throwIfAborted,
} from "@callapi/core";
import { notify } from "../shared/observer";
import { type GroupKey, groupOf } from "../shared/origin";
import { retryAfterMs } from "../shared/retry-after";
import { checkedSettings, checkStore, type Switchable, settingsFor } from "../shared/settings";
import { isForRefresh } from "../shared/urgency";
import { RateLimitError } from "./error";
import { Line } from "./line";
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
  /** Goes ahead of the queue, though never over the limit. @default only a token refresh */
  urgent?: boolean;
  /** @default memoryRateLimitStore() */
  store?: RateLimitStore;
}

/** The option that `rateLimitPlugin` adds. */
export interface RateLimitOptions {
  /** Settings for the rate limit, or `false` to go past it. */
  rateLimit?: Switchable<RateLimitSettings>;
}

const NAMES: (keyof RateLimitSettings)[] = [
  "maxRequests",
  "perMilliseconds",
  "maxConcurrent",
  "maxQueue",
  "maxPause",
  "key",
  "urgent",
  "store",
];

function check(settings: RateLimitSettings, prefix: string): void {
  checkNumbers(settings, ["maxRequests", "perMilliseconds", "maxConcurrent"], prefix, 1);
  checkNumbers(settings, ["maxQueue", "maxPause"], prefix);
  checkTypes(settings, { key: "string or function", urgent: "boolean" }, prefix);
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
  const lines = new Map<string, Line>();

  function lineOf(key: string): Line {
    let line = lines.get(key);
    if (!line) {
      line = new Line(key, () => lines.get(key) === line && lines.delete(key));
      lines.set(key, line);
    }
    return line;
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
    /** The lines in which this attempt has an answer whose body may be unread. It may have made several requests. */
    const answered: Line[] = [];
    let isOver = false;

    const leaveAll = () => {
      while (answered.length) answered.pop()?.leave();
    };
    const isUrgent = () => settings.urgent ?? isForRefresh(context);
    const overflow = () =>
      new RateLimitError(
        `${describeRequest(context.request)} found the queue full (rateLimit.maxQueue is ${maxQueue})`,
      );

    context.afterBody(() => {
      isOver = true;
      leaveAll();
    });

    return async (url, init) => {
      const key = groupOf(settings.key, context, url);
      // The hop of a redirect must not wait for the place that the request before it holds.
      leaveAll();
      throwIfAborted(init.signal);

      const line = lineOf(key);
      const entry = line.enter({ limits, signal: init.signal, isUrgent, overflow });
      // After an `await`, the request starts in its own async context, and not in that of whoever woke the line.
      const slot = entry instanceof Promise ? await entry : entry;
      let response: Response | undefined;

      try {
        if (init.signal?.aborted) slot.release();
        throwIfAborted(init.signal);

        const sending = context.fetchImpl(url, init);
        // Only now, so that the slot is stamped no earlier than the start.
        slot.spend();
        response = await sending;

        const pause = response.status === 429 && retryAfterMs(response);
        if (pause) notify(() => store.pause(key, Math.min(pause, maxPause)));
        return response;
      } finally {
        if (response && !isOver) answered.push(line);
        else line.leave();
      }
    };
  }

  return {
    id: "callapi:rate-limit",
    name: "Rate limit",
    layer: "queue",
    checkOptions: checkedSettings(factory, "rateLimit", NAMES, check),
    middlewares: {
      fetchMiddleware(context) {
        const settings = settingsFor(factory, context, "rateLimit");
        return settings ? limited(context, settings) : context.fetchImpl;
      },
    },
  };
}
