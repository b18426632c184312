import { createHash } from "node:crypto";
import { checkNumbers, checkTypes } from "@callapi/kit";
import { shardAt, slotOf } from "./shards";

interface IORedisClient {
  eval(script: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>;
  defineCommand: unknown;
}

interface NodeRedisClient {
  eval(script: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
}

/** A client or a cluster client from `ioredis` or `redis`. It stays yours to connect and to close. */
export type RedisClient = IORedisClient | NodeRedisClient;

/** The options that the two stores and the lock share. */
export interface RedisOptions {
  /** Starts every key. @default "callapi:" */
  prefix?: string;
  /** Milliseconds to wait for Redis before doing without it. @default 1000 */
  timeout?: number;
  /** Milliseconds after a failure before Redis is tried again. Until then nothing waits for it. @default 1000 */
  retryInterval?: number;
  /** Hears of each command that failed or timed out. */
  onError?: (error: Error) => void;
}

/** Runs a Lua script. It rejects within `timeout`, and at once while the shard of its keys is known to be down. */
export type Run = (script: string, keys: string[], ...args: (string | number)[]) => Promise<unknown>;

/** Lua that sets `now` to Redis's clock in milliseconds, so that no two machines' clocks are compared. */
export const NOW = "local time = redis.call('TIME') local now = time[1] * 1000 + time[2] / 1000";

/** A hash tag, which puts related keys in one Cluster slot. `text` may be a secret, so it is hashed. */
export function tagOf(text: string): string {
  return `{${createHash("sha256").update(text).digest("hex")}}`;
}

const WRONG_CLIENT = "The first argument must be an ioredis or a redis client";

/** Redis is up and answers reads, but takes no writes. */
const REFUSED_WRITE = /\b(OOM|READONLY|MISCONF|NOREPLICAS)\b/;

/** What a thing with an `eval` that takes other arguments, or gives no reply, is known as. */
function wrongShapeOf(client: RedisClient): string | undefined {
  if ("_queue" in client) return "a pipeline or a transaction";
  if ("defineCommand" in client) return;
  if ("send_command" in client) return "redis 3 or older";
  if ("enableTelemetry" in client || client.eval.length > 2)
    return "one with eval(script, keys, args), such as Upstash's";
}

/** EVALSHA would save a few bytes, but its retry after NOSCRIPT lets a later command overtake an earlier one. */
async function evaluate(
  client: RedisClient,
  script: string,
  keys: string[],
  args: string[],
): Promise<unknown> {
  const reply =
    "defineCommand" in client
      ? client.eval(script, keys.length, ...keys, ...args)
      : client.eval(script, { keys, arguments: args });
  if (typeof reply?.then !== "function") throw new TypeError(`${WRONG_CLIENT}: its eval gave no promise`);
  return reply;
}

function within(ms: number, work: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    // One more turn of the loop lets in a reply that only waited for this process to be free.
    const timer = setTimeout(
      () => setImmediate(() => reject(new Error(`no reply within timeout (${ms} ms)`))),
      ms,
    );
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export interface Connection {
  run: Run;
  prefix: string;
  timeout: number;
}

export function connect(client: RedisClient, options: RedisOptions): Connection {
  if (typeof client?.eval !== "function") throw new TypeError(WRONG_CLIENT);
  if (wrongShapeOf(client)) throw new TypeError(`${WRONG_CLIENT}, not ${wrongShapeOf(client)}`);
  checkTypes(options, { prefix: "string", onError: "function", name: "string" });
  checkNumbers(options, ["timeout", "retryInterval"], "", 1);

  const { prefix = "callapi:", timeout = 1000, retryInterval = 1000, onError } = options;
  /** By shard, since the others of a cluster go on without a dead one. */
  const outages = new Map<string, { error: Error; retryAt: number }>();
  const shardOf = (key: string) => shardAt(client, slotOf(client, key));

  const run: Run = async (script, keys, ...args) => {
    const shard = shardOf(keys[0] ?? "");
    const outage = outages.get(shard);
    if (outage) {
      if (performance.now() < outage.retryAt) throw outage.error;
      // This command is the one probe, so that the client's offline queue stays short.
      outage.retryAt = Infinity;
    }

    try {
      const reply = await within(timeout, evaluate(client, script, keys, args.map(String)));
      outages.delete(shard);
      return reply;
    } catch (cause) {
      // Without its cause, in which a client may list a command's arguments, those of AUTH included.
      const error = new Error(`Redis failed: ${(cause as Error).message || (cause as Error).name}`);
      if (REFUSED_WRITE.test(error.message)) outages.delete(shard);
      else outages.set(shard, { error, retryAt: performance.now() + retryInterval });
      Promise.resolve(error)
        .then(onError)
        .catch(() => {});
      throw error;
    }
  };

  return { run, prefix, timeout };
}

/** Refuses a `fallback` that is neither of the two. */
export function checkFallback(fallback: unknown): void {
  if (fallback !== "local" && fallback !== "refuse")
    throw new TypeError(`fallback must be one of local, refuse, not ${fallback}`);
}
