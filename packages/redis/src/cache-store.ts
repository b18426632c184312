import { randomUUID } from "node:crypto";
import type { CacheStore } from "@callapi/plugins";
import * as lua from "./cache-scripts";
import { connect, type RedisClient, type RedisOptions, tagOf } from "./connection";
import { shardAt, slotOf } from "./shards";

/** How long a version lasts with no entry. A response that takes longer is not stored. */
const VERSION_MS = 600_000;
/** How long an invalidation is remembered for the sake of entries that have no index. */
const TRACE_MS = 3_600_000;

const newVersion = () => `#${randomUUID()}`;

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
  const sweptKey = `${prefix}cache:swept`;
  const keyOf = (url: string) => `${prefix}cache:${tagOf(url)}`;
  /** URLs whose deletion failed, with their slots. Without this, Redis would come back with entries that a write has outdated. */
  const owed = new Map<string, number>();
  /** The shards on which those deletions are being made. */
  const repaying = new Set<string>();

  async function remove(url: string): Promise<void> {
    await Promise.all([
      run(lua.UNLIST, [urlsKey], url),
      run(lua.DELETE, [keyOf(url)], newVersion(), TRACE_MS),
    ]);
  }

  /** A URL that was not in the list may have been missed by a `clear()`, so whatever it has is dropped. */
  async function version(url: string, ms = VERSION_MS): Promise<string> {
    const wasUnlisted = await run(lua.LIST, [urlsKey], url, ms);
    return `${await run(lua.VERSION, [keyOf(url)], newVersion(), VERSION_MS, Number(wasUnlisted))}`;
  }

  /** Makes the deletions that a shard is owed. One caller waits for that; for the others, the shard is still down. */
  async function repay(shard: string): Promise<void> {
    if (repaying.has(shard)) throw new Error("Redis is catching up on invalidations");

    repaying.add(shard);
    try {
      for (const [url, slot] of owed) {
        if (shardAt(client, slot) !== shard) continue;
        await remove(url);
        owed.delete(url);
      }
    } finally {
      repaying.delete(shard);
    }
  }

  return {
    async get(url, variant) {
      const key = keyOf(url);
      if (owed.size) await repay(shardAt(client, slotOf(client, key)));
      const [reply, isListed] = await Promise.all([
        run(lua.GET, [key, `${key}:${variant}`], variant),
        run(lua.IS_LISTED, [urlsKey], url),
      ]);
      const [indexed, json] = (reply as unknown[]).map(String);

      if (indexed !== "0" && !Number(isListed)) return void (await remove(url));
      // An entry without an index is in no list, so any sweep may have been meant for it.
      if (!json || (indexed === "0" && Number(await run(lua.EXISTS, [sweptKey])))) return;
      return JSON.parse(json);
    },

    version: (url) => version(url),

    async set(url, variant, entry, ttlMs, expected) {
      const key = keyOf(url);
      const ms = Math.ceil(ttlMs);
      const current = await version(url, ms);

      await run(
        lua.SET,
        [key, `${key}:${variant}`],
        variant,
        ms,
        JSON.stringify(entry),
        expected ?? current,
        expected ? entry.requestedAt : "",
      );
    },

    async delete(url) {
      try {
        await remove(url);
      } catch (error) {
        if (owed.size < MAX_OWED) owed.set(url, slotOf(client, keyOf(url)));
        throw error;
      }
    },

    async urls() {
      const urls = new Set<string>();
      let cursor = "0";

      await run(lua.MARK, [sweptKey], TRACE_MS);
      do {
        const [next, membersAndScores] = (await run(lua.SCAN, [urlsKey], cursor)) as [unknown, unknown[]];
        for (const [index, member] of membersAndScores.entries()) if (index % 2 === 0) urls.add(`${member}`);
        cursor = `${next}`;
      } while (cursor !== "0");
      return urls;
    },
  };
}
