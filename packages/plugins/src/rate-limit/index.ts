import {
  abortable,
  type CallApiPlugin,
  describeRequest,
  type FetchHandler,
  type FetchInit,
  type MiddlewareContext,
  type Middlewares,
  type RequestContext,
  type RequestRecord,
  type Sending,
  throwIfAborted,
} from "@callapi/core";
import { bodyWatchPlugin } from "@callapi/features";
import { queues, throttleTests } from "@callapi/kit";
import { notify } from "../shared/observer";
import { foreignURL, groupOf } from "../shared/origin";
import { retryAfterMs } from "../shared/quota";
import { answeredBy, whenEnded } from "../shared/records";
import { checkedSettings, settingsFor } from "../shared/settings";
import { routeOf } from "./buckets";
import { withinTimeout } from "./deadline";
import { RateLimitError } from "./error";
import { Following, type Ticket } from "./following";
import { type Limits, Line } from "./line";
import { memoryRateLimitStore } from "./memory-store";
import { placesOf } from "./places";
import { commonQuota } from "./reader";
import { HIDDEN, isThrottled, type Reading, read } from "./reading";
import { reserveAll, type Terms, toRates } from "./reservation";
import {
  checkRateLimitSettings,
  type RateLimitOptions,
  type RateLimitSettings,
  SETTING_NAMES,
} from "./settings";
import { spendAtStart, watchingStarts } from "./starts";
import type { Rate } from "./store";

/** Upload progress puts a blob in the place of the body, which a reader could not look into. */
function unmetered({ request }: RequestContext, init: FetchInit): FetchInit {
  return init.body && "onUploadProgress" in init ? ({ ...init, body: request.body } as FetchInit) : init;
}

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
  /** Tests of the calls that may go first. */
  const favoured = new Set<(call: RequestContext) => boolean>();
  /** The requests whose answers a reader has taken for a 429. It may have gone by the body, which retry cannot. */
  const throttled = new WeakSet<RequestRecord>();

  function wasThrottled({ requests }: RequestContext, response: Response): boolean {
    // A call that shares another's request has only a copy of the response.
    const request =
      requests.find((each) => each.response === response) ??
      requests.findLast((each) => each.response?.status === response.status);
    return !!request && throttled.has(request);
  }

  function favour(test: (call: RequestContext) => boolean): () => void {
    favoured.add(test);
    return () => favoured.delete(test);
  }

  function limitsOf(settings: RateLimitSettings): Limits {
    const { windows = [], maxConcurrent = Infinity, maxQueue = Infinity, store = memory } = settings;
    return {
      rates: toRates([settings, ...windows]),
      maxConcurrent,
      maxQueue,
      store,
      patience: {
        hasReader: typeof settings.followServer === "function",
        maxPause: settings.maxPause ?? 300_000,
      },
    };
  }

  function reserve(
    key: string,
    { store, rates, patience }: Terms,
    bucket: string | undefined,
  ): ReturnType<typeof reserveAll> {
    if (rates.length === 1 && bucket === undefined) return store.reserve(key, rates[0] as Rate);
    return reserveAll([
      ...rates.map((rate) => () => store.reserve(key, rate)),
      ...(bucket === undefined ? [] : [() => following.reserve(key, bucket, store, patience)]),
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
    const { maxPause } = limits.patience;
    const { followServer } = settings;
    const reader = typeof followServer === "function" ? followServer : commonQuota;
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

      const route = followServer ? routeOf(key, url, unmetered(context, init), reader) : undefined;
      const bucket = () => route && following.bucketOf(route);
      const line = lineOf(key);
      const entry = line.enter({ limits, signal: init.signal, bucket, isUrgent, overflow });
      // After an `await`, the request starts in its own async context, and not in that of whoever woke the line.
      const slot = entry instanceof Promise ? await (isAwaited ? places.whileWaiting(entry) : entry) : entry;
      let sending: Sending | undefined;
      let spend: (() => void) | undefined;
      let response: Response | undefined;
      let reading: Reading | undefined;

      try {
        throwIfAborted(init.signal);

        sending = context.send(url, init);
        spend = spendAtStart(context, sending.requests, slot, limits.rates);
        response = await sending.response;

        const record = answeredBy(sending.requests, response);
        // The answer speaks for the server that gave it, just as if its hop had come through here.
        const foreign = foreignURL(response, record?.url ?? url);
        const answerKey = foreign ? groupOf(settings.key, context, foreign) : key;
        const answerRoute =
          route && foreign && answerKey !== key
            ? routeOf(answerKey, foreign, unmetered(context, init), reader)
            : route;
        const heard =
          answerRoute &&
          (await abortable(read(withinTimeout(reader, context, record), response, answerRoute), init.signal));

        reading = answerRoute === route ? heard : HIDDEN;
        if (heard && answerRoute !== route) following.overhear(store, answerRoute, heard, maxPause);
        if (heard?.isThrottled) for (const request of sending.requests) throttled.add(request);

        const pause = heard ? heard.pauseMs : response.status === 429 && retryAfterMs(response);
        if (pause) notify(() => store.pause(answerKey, Math.min(pause, maxPause)));
        return response;
      } finally {
        spend?.();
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
    seams: watchingStarts,

    middlewares(call) {
      queues(call).push({ leave: () => placesOf(call).freeAll(), favour });
      if (settingsFor(factory, call, "rateLimit")?.followServer)
        throttleTests(call).push((response) => isThrottled(response) || wasThrottled(call, response));
      return middlewares;
    },
  };
}
