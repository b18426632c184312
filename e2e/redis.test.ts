import { execFile, fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasRedis, startRedis } from "../test/redis";
import { serve } from "../test/server";
import { root } from "./compile";

async function setUp(count) {
  const redis = await startRedis();
  const workers = Array.from({ length: count }, (_, index) =>
    fork(join(root, "e2e/redis-worker.mjs"), [index % 2 ? "redis" : "ioredis", redis.port]),
  );
  onTestFinished(() => {
    for (const worker of workers) worker.kill();
    return redis.destroy();
  });
  await Promise.all(workers.map((worker) => once(worker, "message")));
  return { redis, workers };
}

const ask = async (worker, job) => worker.send(job) && (await once(worker, "message"))[0];

describe.runIf(hasRedis)("processes that share a Redis", () => {
  test("never exceed one limit together, reach 90% of it, and do not poll", async () => {
    const { redis, workers } = await setUp(4);
    const { url } = await serve();
    const rate = { maxRequests: 20, perMilliseconds: 500 };
    const job = { job: "flood", url, rate, until: Date.now() + 6000 };
    const starts = (await Promise.all(workers.map((worker) => ask(worker, job))))
      .flat()
      .sort((a, b) => a - b);

    expect(
      starts.filter((at, index) => at - starts[index - rate.maxRequests] < rate.perMilliseconds),
    ).toEqual([]);
    const allowed = (rate.maxRequests * (job.until - starts[0])) / rate.perMilliseconds;
    expect(starts.length / allowed).toBeGreaterThanOrEqual(0.9);

    // A slot costs a grant and a stamp, and at worst a refusal for each process.
    const commands = Number(/cmdstat_eval:calls=(\d+)/.exec(redis.cli("info", "commandstats"))[1]);
    expect(commands / starts.length).toBeLessThan(8);
  });

  test("all pause when one gets a 429", async () => {
    const { workers } = await setUp(2);
    const server = await serve(() => [429, "", { "retry-after": "60" }]);
    const flood = (worker) =>
      ask(worker, { job: "flood", url: server.url, rate: { maxConcurrent: 1 }, until: Date.now() + 1500 });
    expect([(await flood(workers[0])).length, (await flood(workers[1])).length]).toEqual([1, 0]);
  });

  test("refresh a token once", async () => {
    const { redis, workers } = await setUp(4);
    const server = await serve(({ url, headers }) =>
      url === "/refresh" ? sleep(300, [200, "new"]) : [headers.authorization === "Bearer new" ? 200 : 401],
    );
    redis.cli("set", "token", "old");

    const results = await Promise.all(
      workers.map((worker) => ask(worker, { job: "refresh", url: server.url })),
    );
    expect([results.flat(), server.requests.filter(({ url }) => url === "/refresh").length]).toEqual([
      Array(40).fill("ok"),
      1,
    ]);
  });

  test("get the lock once its holder has died", async () => {
    const { workers } = await setUp(2);
    await ask(workers[0], { job: "holdLock", ttl: 900 });
    const second = ask(workers[1], { job: "holdLock", ttl: 900 });

    expect(await Promise.race([second, sleep(1500, "waiting")])).toBe("waiting");
    workers[0].kill("SIGKILL");
    expect(await second).toBe("held");
  });

  test("as examples/redis shows", async () => {
    const { redis } = await setUp(0);
    const { stdout } = await promisify(execFile)(process.execPath, [
      join(root, "examples/redis/main.mjs"),
      `redis://127.0.0.1:${redis.port}`,
    ]);
    expect(stdout).toContain("1 refresh");
  });
});
