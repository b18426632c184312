import { randomUUID } from "node:crypto";
import { delay } from "@callapi/core";
import { checkNumbers } from "@callapi/kit";
import type { AuthLock } from "@callapi/plugins";
import { checkFallback, connect, type RedisClient, type RedisOptions, tagOf } from "./connection";

/** The options of `redisLock`. */
export interface RedisLockOptions extends RedisOptions {
  /** Locks with one name exclude each other. Each `sessionKey` has its own. @default "auth" */
  name?: string;
  /** Milliseconds after which a dead holder's lock expires. A living holder renews it. @default 5000 */
  ttl?: number;
  /** While Redis is down, `local` refreshes without the lock, and `refuse` fails the refresh. @default "local" */
  fallback?: "local" | "refuse";
}

const ACQUIRE = "return redis.call('SET', KEYS[1], ARGV[1], 'NX', 'PX', ARGV[2]) and 1 or 0";
const RENEW = "if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end";
const RELEASE = "if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end";

const MAX_POLL_INTERVAL = 250;

/**
 * An `authPlugin` lock that many processes share, so that one of them refreshes the token.
 * `getToken` must read, and `refreshToken` write, a place that they all see.
 *
 * @example
 * authPlugin({ getToken: () => redis.get("token"), refreshToken, lock: redisLock(redis) });
 */
export function redisLock(client: RedisClient, options: RedisLockOptions = {}): AuthLock {
  const { run, prefix } = connect(client, options);
  const { name = "auth", ttl = 5000, fallback = "local" } = options;
  checkNumbers(options, ["ttl"], "", 1);
  checkFallback(fallback);

  /** Whether the lock is now held. It is not if Redis is down and the fallback allows going on without it. */
  async function acquire(keys: string[], holder: string, signal: AbortSignal | undefined): Promise<boolean> {
    for (let interval = 25; ; interval = Math.min(interval * 2, MAX_POLL_INTERVAL)) {
      try {
        if (Number(await run(ACQUIRE, keys, holder, Math.ceil(ttl)))) return true;
      } catch (error) {
        if (fallback === "refuse") throw error;
        return false;
      }
      await delay(interval * (0.5 + Math.random() / 2), signal);
    }
  }

  return async (task, signal, sessionKey) => {
    const keys = [
      `${prefix}lock:${tagOf(sessionKey === undefined ? name : JSON.stringify([name, sessionKey]))}`,
    ];
    const holder = randomUUID();
    if (!(await acquire(keys, holder, signal))) return task();

    const renewal = setInterval(
      () => run(RENEW, keys, holder, Math.ceil(ttl)).catch(() => {}),
      ttl / 3,
    ).unref();
    try {
      signal?.throwIfAborted();
      return await task();
    } finally {
      clearInterval(renewal);
      await run(RELEASE, keys, holder).catch(() => {});
    }
  };
}
