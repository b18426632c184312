import {
  abortable,
  type CallApiPlugin,
  describeRequest,
  type FetchHandler,
  type MiddlewareContext,
  type Sending,
  throwIfAborted,
} from "@callapi/core";
import { bodyWatchPlugin } from "@callapi/features";
import { notify } from "../shared/observer";
import { groupOf } from "../shared/origin";
import { retryAfterMs } from "../shared/quota";
import { whenEnded } from "../shared/records";
import { checkedSettings, settingsFor } from "../shared/settings";
import { isForRefresh } from "../shared/urgency";
import { routeOf } from "./buckets";
import { RateLimitError } from "./error";
import { Following, type Ticket } from "./following";
import { type Limits, Line } from "./line";
import { memoryRateLimitStore } from "./memory-store";
import { placesOf } from "./places";
import { commonQuota } from "./reader";
import { type Reading, read } from "./reading";
import { reserveAll, type Terms, toRates } from "./reservation";
import {
  checkRateLimitSettings,
  type RateLimitOptions,
  type RateLimitSettings,
  SETTING_NAMES,
} from "./settings";
import type { Rate } from "./store";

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
  const following = new Following((key, bucket, isRerouted) => lines.get(key)?.reopen(bucket, isRerouted));
  const lines = new Map<string, Line>();
  const ownLimits = limitsOf(factory);

  function limitsOf(settings: RateLimitSettings): Limits {
    const { windows = [], maxConcurrent = Infinity, maxQueue = Infinity, store = memory } = settings;
    return {
      rates: toRates([settings, ...windows]),
      maxConcurrent,
      maxQueue,
      store,
    };
  }

  function reserve(
    key: string,
    { store, rates }: Terms,
    bucket: string | undefined,
  ): ReturnType<typeof reserveAll> {
    if (rates.length === 1 && bucket === undefined) return store.reserve(key, rates[0] as Rate);
    return reserveAll([
      ...rates.map((rate) => () => store.reserve(key, rate)),
      ...(bucket === undefined ? [] : [() => following.reserve(key, bucket, store)]),
    ]);
  }

  function lineOf(key: string): Line {
    let line = lines.get(key);
    if (!line) {
      line = new Line(
        (terms, bucket) => reserve(key, terms, bucket),
        () => lines.get(key) === line && lines.delete(key),
      );
      lines.set(key, line);
    }
    return line;
  }

  function limited(context: MiddlewareContext, settings: RateLimitSettings): FetchHandler {
    const limits = settings === factory ? ownLimits : limitsOf(settings);
    const { store, maxQueue } = limits;
    const { followServer, maxPause = 300_000 } = settings;
    const reader = typeof followServer === "function" ? followServer : commonQuota;
    const places = placesOf(context);
    const isUrgent = () => settings.urgent ?? isForRefresh(context);
    const overflow = () =>
      new RateLimitError(
        `${describeRequest(context.request)} found the queue full (rateLimit.maxQueue is ${maxQueue})`,
      );

    // So that retry takes a 403 as this does.
    if (followServer) context.provide({ followsServer: true });

    return async (url, init) => {
      const key = groupOf(settings.key, context, url);
      // Nobody waits for a hedge's copy: it is dropped once the original is answered.
      const isAwaited = context.passing().cause !== "copy";
      if (isAwaited) places.freeAll();
      throwIfAborted(init.signal);

      const route = followServer ? routeOf(key, url, init, reader) : undefined;
      const bucket = () => route && following.bucketOf(route);
      const line = lineOf(key);
      const entry = line.enter({ limits, signal: init.signal, bucket, isUrgent, overflow });
      // After an `await`, the request starts in its own async context, and not in that of whoever woke the line.
      const slot = entry instanceof Promise ? await (isAwaited ? places.whileWaiting(entry) : entry) : entry;
      let sending: Sending | undefined;
      let response: Response | undefined;
      let reading: Reading | undefined;

      try {
        throwIfAborted(init.signal);

        sending = context.send(url, init);
        // Only now, so that the slot is stamped no earlier than the start.
        slot.spend();
        response = await sending.response;

        if (route) reading = await abortable(read(reader, response, route), init.signal);
        // So that retry takes for a 429 what the reader does.
        if (reader !== commonQuota)
          context.provide({ throttledStatus: reading?.isThrottled ? response.status : undefined });

        const pause = reading ? reading.pauseMs : response.status === 429 && retryAfterMs(response);
        if (pause) notify(() => store.pause(key, Math.min(pause, maxPause)));
        return response;
      } finally {
        if (!sending) slot.release();
        else if (route) following.hear(slot as Ticket, route, reading, maxPause);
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

  return {
    id: "callapi:rate-limit",
    name: "Rate limit",
    layer: "queue",
    brings: [bodyWatchPlugin()],
    checkOptions,

    middlewares: {
      fetchMiddleware(context) {
        const settings = settingsFor(factory, context, "rateLimit");
        return settings ? limited(context, settings) : context.fetchImpl;
      },
    },
  };
}
