/**
 * Stores and a lock in Redis, for processes that share a cache, a rate limit or a token.
 *
 * @module callapi/redis
 */

export * from "@callapi/redis";
