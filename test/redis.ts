import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Cluster, Redis } from "ioredis";
import { createClient, createCluster } from "redis";
import { vi } from "vitest";
import { closedPort } from "./server";

export const hasRedis = !spawnSync("redis-server", ["--version"]).error;

if (!hasRedis) {
  if (process.env.REQUIRE_REDIS) throw new Error("redis-server is required, and is not installed");
  process.stderr.write("Skipping the Redis tests: redis-server is not installed.\n");
}

const freePort = async () => Number(new URL(await closedPort()).port);

/** A real server on a private loopback port. `stop` kills it, and `start` brings it back with what it had saved. */
export async function startRedis(...flags) {
  const port = await freePort();
  const dir = mkdtempSync(join(tmpdir(), "callapi-redis-"));
  const args = ["--bind", "127.0.0.1", "--port", port, "--dir", dir, "--save", "", ...flags].map(String);
  const cli = (...command) =>
    execFileSync("redis-cli", ["-p", `${port}`, ...command], { encoding: "utf8", stdio: "pipe" }).trim();
  let child = null;

  const server = {
    port,
    cli,
    async start() {
      child = spawn("redis-server", args, { stdio: "ignore" });
      await vi.waitFor(() => cli("dbsize"), { timeout: 10_000 });
    },
    stop: async () => child.kill("SIGKILL") && once(child, "exit"),
    pause: () => child.kill("SIGSTOP"),
    resume: () => child.kill("SIGCONT"),
    async destroy() {
      await server.stop();
      rmSync(dir, { recursive: true });
    },
  };
  await server.start();
  return server;
}

/** Three masters, so that keys really are spread over nodes. */
export async function startCluster(...flags) {
  const nodes = [];
  while (nodes.length < 3)
    nodes.push(await startRedis("--cluster-enabled", "yes", "--cluster-port", await freePort(), ...flags));

  nodes[0].cli("--cluster", "create", ...nodes.map(({ port }) => `127.0.0.1:${port}`), "--cluster-yes");
  await vi.waitUntil(() => nodes.every(({ cli }) => cli("cluster", "info").includes("cluster_state:ok")), {
    timeout: 15_000,
    interval: 200,
  });
  return { port: nodes[0].port, nodes, destroy: () => Promise.all(nodes.map((node) => node.destroy())) };
}

const host = "127.0.0.1";
const quiet = (client) => client.on("error", () => {});
const opened = async (client) => (await quiet(client).connect()) && [client, () => client.destroy()];
const ready = async (client) => (await once(quiet(client), "ready")) && [client, () => client.disconnect()];

/** Each gives a connected client and the function that closes it. */
export const clients = {
  ioredis: (port) => ready(new Redis({ host, port })),
  redis: (port) => opened(createClient({ socket: { host, port } })),
  "ioredis cluster": (port) => ready(new Cluster([{ host, port }])),
  "redis cluster": (port) => opened(createCluster({ rootNodes: [{ socket: { host, port } }] })),
};
