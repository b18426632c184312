// One of several processes that share a Redis. It does the job that its parent sends, and sends back the result.
import { once } from "node:events";
import { createFetchClient, delay } from "callapi";
import { authPlugin, rateLimitPlugin } from "callapi/plugins";
import { redisLock, redisRateLimitStore } from "callapi/redis";
import { Redis } from "ioredis";
import { createClient } from "redis";

const [library, port] = process.argv.slice(2);
const address = { host: "127.0.0.1", port: Number(port) };
const client = library === "ioredis" ? new Redis(address) : await createClient({ socket: address }).connect();
await client.ping();

const jobs = {
  /** Offers more calls than the limit allows until `until`, and returns when each one started. */
  async flood({ url, rate, until }) {
    const starts = [];
    const api = createFetchClient({
      plugins: [
        rateLimitPlugin({
          ...rate,
          store: redisRateLimitStore(client, { fallback: "refuse", timeout: 5000 }),
        }),
      ],
      customFetchImpl: (...request) => starts.push(Date.now()) && fetch(...request),
    });
    await Promise.all(Array.from({ length: 300 }, () => api(url, { totalTimeout: until - Date.now() })));
    return starts;
  },

  async refresh({ url }) {
    const auth = authPlugin({
      getToken: () => client.get("token"),
      refreshToken: async () =>
        void (await client.set(
          "token",
          (
            await api.post("/refresh", { skipAuth: true, throwOnError: true })
          ).data,
        )),
      lock: redisLock(client, { fallback: "refuse", timeout: 5000 }),
    });
    const api = createFetchClient({ baseURL: url, plugins: [auth] });
    return (await Promise.all(Array.from({ length: 10 }, () => api("/")))).map(
      ({ error }) => error?.message ?? "ok",
    );
  },

  holdLock: ({ ttl }) =>
    new Promise((resolve) => redisLock(client, { ttl })(() => resolve("held") ?? delay(60_000))),
};

process.on("disconnect", () => process.exit());
process.send("ready");
const [{ job, ...input }] = await once(process, "message");
process.send(await jobs[job](input));
