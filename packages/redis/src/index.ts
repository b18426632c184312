export { redisCacheStore } from "./cache-store";
export type { RedisClient, RedisOptions } from "./connection";
export { type RedisLockOptions, redisLock } from "./lock";
export { type RedisRateLimitOptions, redisRateLimitStore } from "./rate-limit-store";
