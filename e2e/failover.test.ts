import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createFetchClient } from "callapi";
import { circuitBreakerPlugin, failoverPlugin } from "callapi/plugins";
import { undiciFetch } from "callapi/undici";
import { expect, onTestFinished, test } from "vitest";
import { root } from "./compile";

test.each([
  ["fetch", () => undefined],
  ["undici", undiciFetch],
])("on %s, no idempotent call fails when one of three servers is killed under load", async (_, transport) => {
  const servers = [1, 2, 3].map(() => fork(join(root, "e2e/failover-server.mjs")));
  onTestFinished(() => {
    for (const server of servers) server.kill();
  });

  const [baseURL, ...baseURLs] = (await Promise.all(servers.map((server) => once(server, "message")))).map(
    ([url]) => url,
  );
  const api = createFetchClient({
    baseURL,
    customFetchImpl: transport(),
    plugins: [circuitBreakerPlugin(), failoverPlugin({ baseURLs, cooldown: 50 })],
  });
  const outcomes = new Set();
  let count = 0;

  await Promise.all(
    Array.from({ length: 32 }, async () => {
      while (++count <= 2000) {
        if (count === 600) servers[0].kill("SIGKILL");
        const { data, error } = await api("/", count % 2 ? {} : { method: "PUT", body: { count } });
        outcomes.add(error?.message ?? `http://127.0.0.1:${data}`);
      }
    }),
  );
  expect([...outcomes]).toEqual([baseURL, baseURLs[0]]);
});
