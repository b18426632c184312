import { randomUUID } from "node:crypto";
import {
  memoryRateLimitStore,
  type QuotaStore,
  type Rate,
  RateLimitError,
  type RateLimitStore,
  type RateSlot,
} from "@callapi/plugins";
import { checkFallback, connect, NOW, type RedisClient, type RedisOptions, tagOf } from "./connection";
import { redisQuotaStore } from "./quota-store";

/** The options of `redisRateLimitStore`. */
export interface RedisRateLimitOptions extends RedisOptions {
  /** While Redis is down, `local` limits each process by itself, and `refuse` fails calls. @default "local" */
  fallback?: "local" | "refuse";
  /** The share of the limit, above 0 and up to 1, that this process then takes. @default 1 */
  localShare?: number;
}

/** Lua that scores slot ARGV[1] in KEYS[1] by when it leaves the window, which is ARGV[2] ms from now. */
const STAMP = `
  redis.call('ZADD', KEYS[1], now + ARGV[2], ARGV[1])
  if redis.call('PTTL', KEYS[1]) <= tonumber(ARGV[2]) then redis.call('PEXPIRE', KEYS[1], math.ceil(ARGV[2]) + 1) end`;

/** Returns 0 for a slot, else the wait. ARGV[3] is the limit, or 0 for none, and ARGV[4] the window. */
const RESERVE = `
  local paused = redis.call('PTTL', KEYS[2])
  if paused > 0 then return paused end
  if ARGV[3] == '0' then return 0 end
  ${NOW}
  redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now)
  if redis.call('ZCARD', KEYS[1]) + 1 > tonumber(ARGV[3]) then
    local first = redis.call('ZRANGE', KEYS[1], 0, 0, 'WITHSCORES')
    return math.ceil(math.min(first[2] - now, tonumber(ARGV[4])))
  end
  ${STAMP}
  return 0`;

const SPEND = `${NOW} ${STAMP}`;
const RELEASE = "redis.call('ZREM', KEYS[1], ARGV[1])";
const PAUSE =
  "if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[1]) then redis.call('SET', KEYS[1], 1, 'PX', ARGV[1]) end";

/**
 * A `rateLimitPlugin` store that many processes share: one sliding window on Redis's clock, and one 429 pause.
 *
 * @example
 * rateLimitPlugin({ maxRequests: 100, store: redisRateLimitStore(new Redis()) });
 */
export function redisRateLimitStore(
  client: RedisClient,
  options: RedisRateLimitOptions = {},
): RateLimitStore {
  const { run, prefix, timeout } = connect(client, options);
  const { fallback = "local", localShare = 1 } = options;
  checkFallback(fallback);
  if (!(localShare > 0 && localShare <= 1))
    throw new RangeError(`localShare must be above 0 and at most 1, not ${localShare}`);

  const local = memoryRateLimitStore();
  const keyOf = (key: string) => `${prefix}rate:${tagOf(key)}`;
  const send = (...command: Parameters<typeof run>) => void run(...command).catch(() => {});

  const reserveLocally = (key: string, { maxRequests, perMilliseconds }: Rate) =>
    local.reserve(key, { maxRequests: Math.max(1, maxRequests * localShare), perMilliseconds }) as
      | RateSlot
      | number;

  return {
    async reserve(key, rate) {
      const { maxRequests, perMilliseconds } = rate;
      const base = keyOf(key);
      const window = `${base}:${perMilliseconds}`;
      const isLimited = maxRequests !== Infinity;
      const id = randomUUID();

      try {
        // The start comes a reply's journey after the grant, so the slot is held longer until `spend` dates it.
        const wait = await run(
          RESERVE,
          [window, `${base}:pause`],
          id,
          perMilliseconds + timeout,
          isLimited ? maxRequests : 0,
          perMilliseconds,
        );
        if (Number(wait) > 0) return Number(wait);
      } catch (error) {
        if (fallback === "local") return reserveLocally(key, rate);
        throw new RateLimitError(
          `The request was not sent, since the rate limit's fallback is "refuse". ${(error as Error).message}`,
        );
      }

      return {
        release: () => isLimited && send(RELEASE, [window], id),
        spend() {
          if (isLimited) send(SPEND, [window], id, perMilliseconds);
          // Counted here as well, so that the fallback does not begin with an empty window.
          const mirror = reserveLocally(key, rate);
          if (typeof mirror !== "number") mirror.spend();
        },
      };
    },

    quota: redisQuotaStore(run, keyOf, local.quota as Required<QuotaStore>),

    async pause(key, ms) {
      local.pause(key, ms);
      await run(PAUSE, [`${keyOf(key)}:pause`], Math.ceil(ms)).catch(() => {});
    },
  };
}
