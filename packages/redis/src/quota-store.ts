// A server's quota in Redis. Each script takes these keys:
//
//   KEYS[1]  what the server has said is left, which expires at the reset
//   KEYS[2]  the requests in flight in every process, by when they are given up for lost
//   KEYS[3]  the id of the answer that the count is from
import { randomUUID } from "node:crypto";
import type { QuotaClaim, QuotaStore } from "@callapi/plugins";
import { NOW, type Run } from "./connection";

/** How long a request counts as in flight if its process has died. A slower one has been counted by the server. */
const FLIGHT_MS = 30_000;
/** How soon to ask again when all that is left is in flight, since its answers may come to other processes. */
const RECHECK_MS = 250;

/** Ends flight ARGV[1]. Its answer, ARGV[2] left for ARGV[3] ms, holds if it is lower or the count is still ARGV[4]'s. */
const HEAR = `
  redis.call('ZREM', KEYS[2], ARGV[1])
  if not ARGV[2] then return end
  local left = redis.call('GET', KEYS[1])
  if not left or tonumber(ARGV[2]) < tonumber(left) or (redis.call('GET', KEYS[3]) or '') == ARGV[4] then
    redis.call('SET', KEYS[1], ARGV[2], 'PX', ARGV[3])
    redis.call('SET', KEYS[3], ARGV[1], 'PX', ARGV[3])
  end`;

/** Starts flight ARGV[1]. Returns the wait, or else 0, whether there is a count, and the answer that it is from. */
const CLAIM = `
  ${NOW}
  redis.call('ZREMRANGEBYSCORE', KEYS[2], '-inf', now)
  local left, flying = redis.call('GET', KEYS[1]), redis.call('ZCARD', KEYS[2])
  if left and tonumber(left) - flying < 1 then
    local ms = math.max(1, redis.call('PTTL', KEYS[1]))
    return { flying > 0 and math.min(ms, ${RECHECK_MS}) or ms }
  end
  redis.call('ZADD', KEYS[2], now + ${FLIGHT_MS}, ARGV[1])
  redis.call('PEXPIRE', KEYS[2], ${FLIGHT_MS})
  return { 0, left and 1 or 0, redis.call('GET', KEYS[3]) or '' }`;

/** Returns the wait, or 0 for a grant from the count, or -1 if there is no count. */
const TAKE = `
  local left = redis.call('GET', KEYS[1])
  if not left then return -1 end
  if tonumber(left) < 1 then return math.max(1, redis.call('PTTL', KEYS[1])) end
  redis.call('DECR', KEYS[1])
  return 0`;
const GIVE_BACK = "if redis.call('EXISTS', KEYS[1]) == 1 then redis.call('INCR', KEYS[1]) end";

/** `local` hears every answer too, and stands in while Redis is down. */
export function redisQuotaStore(
  run: Run,
  keyOf: (key: string) => string,
  local: Required<QuotaStore>,
): QuotaStore {
  const send = (...command: Parameters<Run>) => run(...command).then(ignore, ignore);
  const keysOf = (key: string) => {
    const count = `${keyOf(key)}:quota`;
    return [count, `${count}:flying`, `${count}:answer`];
  };

  return {
    set(key, remaining, ms) {
      local.set(key, remaining, ms);
      return send(HEAR, keysOf(key), randomUUID(), remaining, Math.ceil(ms));
    },

    async reserve(key) {
      const keys = keysOf(key);
      const wait = await run(TAKE, keys).then(Number, ignore);

      if (wait === undefined) return local.reserve(key);
      return wait > 0 ? wait : { spend() {}, release: () => wait || send(GIVE_BACK, keys) };
    },

    async claim(key) {
      const keys = keysOf(key);
      const id = randomUUID();
      const reply = (await run(CLAIM, keys, id).catch(ignore)) as unknown[] | undefined;
      if (!reply) return local.claim(key);

      const [wait, isCounted, basis] = reply;
      if (Number(wait)) return Number(wait);

      const mirror = local.claim(key) as QuotaClaim | number;
      return {
        isCounted: !!Number(isCounted),
        end(answer) {
          if (typeof mirror !== "number") mirror.end(answer);
          else if (answer) local.set(key, answer.remaining, answer.resetMs);

          const heard = answer ? [answer.remaining, Math.ceil(answer.resetMs), `${basis}`] : [];
          return send(HEAR, keys, id, ...heard);
        },
      };
    },
  };
}

function ignore(): undefined {}
