// The Lua of the cache store. Redis may evict any key at any time, so a missing key must mean "not cached":
//
// - An entry counts only while its URL's index names it, and the list of URLs names that URL.
// - An index holds a random version, which goes with it. A write or an eviction so voids the reads under way.
//
// In a script for one URL, KEYS[1] is its index, and its entries share the index's hash tag.
import { NOW } from "./connection";

/** Names ARGV[1] in the sorted set KEYS[1] for ARGV[2] ms. It adds first, since a full Redis refuses only a first write. */
const ADD = `${NOW}
local added = redis.call('ZADD', KEYS[1], 'GT', now + ARGV[2], ARGV[1])
redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now)
if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[2]) then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end`;

const DROP = `
for _, variant in ipairs(redis.call('ZRANGE', KEYS[1], 0, -1)) do redis.call('UNLINK', KEYS[1] .. ':' .. variant) end
redis.call('UNLINK', KEYS[1])`;

/** The version is the member that starts with `#`. It never expires by itself, and so comes last. */
const READ_VERSION = `
local version = redis.call('ZRANGE', KEYS[1], -1, -1)[1]
if version and string.sub(version, 1, 1) ~= '#' then version = nil end`;

/** Returns 1 if the URL was not in the list. */
export const LIST: string = `${ADD} return added`;
export const IS_LISTED = "return redis.call('ZSCORE', KEYS[1], ARGV[1]) and 1 or 0";
export const UNLIST = "redis.call('ZREM', KEYS[1], ARGV[1])";
export const SCAN = "return redis.call('ZSCAN', KEYS[1], ARGV[1], 'COUNT', 500)";
export const MARK = "redis.pcall('SET', KEYS[1], 1, 'PX', ARGV[1])";
export const EXISTS = "return redis.call('EXISTS', KEYS[1])";

/**
 * Returns whether the index names any entry, and the entry KEYS[2] if it counts. One without `request` is from before
 * indexes had versions, and counts without any index too, but only on a Redis that has never evicted a key.
 */
export const GET: string = `
local json = redis.call('GET', KEYS[2])
if redis.call('EXISTS', KEYS[1]) == 1 then
  return { redis.call('ZCOUNT', KEYS[1], '-inf', '(+inf'), redis.call('ZSCORE', KEYS[1], ARGV[1]) and json or '' }
end
if not json or string.find(json, '"request":"', 1, true) then return { 0, '' } end
local stats = redis.pcall('INFO', 'stats')
return { 0, type(stats) == 'string' and string.find(stats, 'evicted_keys:0%s') and json or '' }`;

/** Returns the version, which is ARGV[1] if there was none, and keeps it for ARGV[2] ms. ARGV[3] drops the index first. */
export const VERSION: string = `
if ARGV[3] == '1' then ${DROP} end
${READ_VERSION}
if not version then redis.call('ZADD', KEYS[1], '+inf', ARGV[1]) end
if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[2]) then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end
return version or ARGV[1]`;

/** Stores ARGV[3] as variant ARGV[1] for ARGV[2] ms, if the version is ARGV[4] and nothing requested after ARGV[5] is there. */
export const SET: string = `
${READ_VERSION}
if version ~= ARGV[4] then return end
local old = ARGV[5] ~= '' and redis.call('ZSCORE', KEYS[1], ARGV[1]) and redis.call('GETRANGE', KEYS[2], 0, 400)
local requestedAt = old and tonumber(string.match(old, '"requestedAt":(%d+)') or '')
if requestedAt and requestedAt > tonumber(ARGV[5]) then return end
redis.call('SET', KEYS[2], ARGV[3], 'PX', ARGV[2])
${ADD}`;

/** If there is room, it leaves an index with only the version ARGV[1] for ARGV[2] ms, which voids entries that had none. */
export const DELETE: string = `
local hasRoom = type(redis.pcall('ZADD', KEYS[1], '+inf', ARGV[1])) == 'number'
${DROP}
if hasRoom then
  redis.call('ZADD', KEYS[1], '+inf', ARGV[1])
  redis.call('PEXPIRE', KEYS[1], ARGV[2])
end`;
