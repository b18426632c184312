// node examples/redis/main.mjs redis://127.0.0.1:6379
// Each `startInstance()` stands for one machine. They share a cache, a rate limit and a token refresh.
import { createFetchClient } from "callapi";
import { authPlugin, cachePlugin, rateLimitPlugin } from "callapi/plugins";
import { redisCacheStore, redisLock, redisRateLimitStore } from "callapi/redis";
import { Redis } from "ioredis";
import { serve } from "../serve.mjs";

const [redisURL] = process.argv.slice(2);
if (!redisURL) throw new Error("Give the URL of a Redis server");

const prefix = `callapi-example:${Date.now()}:`;
const seen = { refreshes: 0, answered: 0 };

const server = await serve(({ url, headers }) => {
  if (url === "/token") return [200, `token-${++seen.refreshes}`];
  return headers.authorization ? [200, ++seen.answered, { "cache-control": "max-age=60" }] : [401, {}];
});

function startInstance() {
  const redis = new Redis(redisURL);
  const options = { prefix, onError: console.warn };

  const api = createFetchClient({
    baseURL: server.url,
    throwOnError: true,
    plugins: [
      cachePlugin({ store: redisCacheStore(redis, options) }),
      rateLimitPlugin({ maxRequests: 5, perMilliseconds: 200, store: redisRateLimitStore(redis, options) }),
      authPlugin({
        getToken: () => redis.get(`${prefix}token`),
        async refreshToken() {
          const { data } = await api.post("/token", { skipAuth: true });
          await redis.set(`${prefix}token`, data, "EX", 60);
        },
        lock: redisLock(redis, options),
      }),
    ],
  });
  return { api, redis };
}

const instances = [startInstance(), startInstance(), startInstance()];

await Promise.all(instances.map(({ api }, index) => api(`/reports/${index}`)));
await Promise.all(instances.map(({ api }) => api("/reports/0")));
console.log(`Six calls from three instances took ${seen.refreshes} refresh and ${seen.answered} answers.`);

await Promise.all(instances.map(({ redis }) => redis.quit()));
server.close();
