import type { CacheStore } from "@callapi/plugins";
import { connect, NOW, type RedisClient, type RedisOptions, tagOf } from "./connection";

/** Lua that lists ARGV[1] in the sorted set KEYS[1] for ARGV[2] ms, and drops the members that have expired. */
const INDEX = `${NOW}
  redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now)
  redis.call('ZADD', KEYS[1], 'GT', now + ARGV[2], ARGV[1])
  if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[2]) then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end`;

const GET = "return redis.call('GET', KEYS[1])";
const SET = `redis.call('SET', KEYS[2], ARGV[3], 'PX', ARGV[2]) ${INDEX}`;
const UNLIST = "redis.call('ZREM', KEYS[1], ARGV[1])";
const SCAN = "return redis.call('ZSCAN', KEYS[1], ARGV[1], 'COUNT', 500)";

/** The entries share the index's hash tag, so on a cluster they are on its node. */
const DELETE = `
  for _, variant in ipairs(redis.call('ZRANGE', KEYS[1], 0, -1)) do redis.call('UNLINK', KEYS[1] .. ':' .. variant) end
  redis.call('UNLINK', KEYS[1])`;

/** The most invalidations that are remembered through an outage. */
const MAX_OWED = 10_000;

/**
 * A `cachePlugin` store that many processes share. While Redis is down, every lookup is a miss.
 *
 * @example
 * cachePlugin({ store: redisCacheStore(new Redis()) });
 */
export function redisCacheStore(client: RedisClient, options: RedisOptions = {}): CacheStore {
  const { run, prefix } = connect(client, options);
  const urlsKey = `${prefix}cache:urls`;
  const keyOf = (url: string) => `${prefix}cache:${tagOf(url)}`;
  /** URLs whose deletion failed. Without this, Redis would come back with entries that a write has outdated. */
  const owed = new Set<string>();
  let repaying: Promise<void> | undefined;

  async function remove(url: string): Promise<void> {
    // In this order, and the opposite in `set`, a race can list a URL in vain but never leave one unlisted.
    await run(UNLIST, [urlsKey], url);
    await run(DELETE, [keyOf(url)]);
  }

  async function repayAll(): Promise<void> {
    for (const url of owed) {
      await remove(url);
      owed.delete(url);
    }
  }

  /** Makes the deletions that are owed. One caller waits for that; for the others, the store is still down. */
  async function repay(): Promise<void> {
    if (repaying) throw new Error("Redis is catching up on invalidations");

    repaying = repayAll();
    await repaying.finally(() => {
      repaying = undefined;
    });
  }

  return {
    async get(url, variant) {
      if (owed.size) await repay();
      const json = await run(GET, [`${keyOf(url)}:${variant}`]);
      return json ? JSON.parse(`${json}`) : undefined;
    },

    async set(url, variant, entry, ttlMs) {
      const key = keyOf(url);
      await run(SET, [key, `${key}:${variant}`], variant, Math.ceil(ttlMs), JSON.stringify(entry));
      await run(INDEX, [urlsKey], url, Math.ceil(ttlMs));
    },

    async delete(url) {
      try {
        await remove(url);
      } catch (error) {
        if (owed.size < MAX_OWED) owed.add(url);
        throw error;
      }
    },

    async urls() {
      const urls = new Set<string>();
      let cursor = "0";

      do {
        const [next, membersAndScores] = (await run(SCAN, [urlsKey], cursor)) as [unknown, unknown[]];
        for (const [index, member] of membersAndScores.entries()) if (index % 2 === 0) urls.add(`${member}`);
        cursor = `${next}`;
      } while (cursor !== "0");
      return urls;
    },
  };
}
