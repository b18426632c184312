import { execFile } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, describe, expect, test } from "vitest";
import { root } from "./compile";
import { createLimitsServer } from "./limits/server.mjs";
import { soak } from "./soak/run.mjs";

const server = createLimitsServer();
await once(server.listen(0, "127.0.0.1"), "listening");
afterAll(() => void server.close().closeAllConnections());

describe.each(["fetch", "undici"])("on %s", (transport) => {
  test("a short fault run breaks no promise", async () => {
    const { violations, outcomes, refreshes, toStandIn } = await soak({ transport, seed: 1, calls: 4000 });

    expect(violations).toEqual([]);
    expect(Object.keys(outcomes)).toEqual(
      expect.arrayContaining(["success", "abort", "network", "timeout", "429", "503"]),
    );
    expect(Math.min(refreshes, toStandIn)).toBeGreaterThan(3);
  });

  // Bytes live outside the heap, so the process as a whole is bounded too: far below what buffering would take.
  test.each([
    ["an endless body", "maxResponseSize (16777216 bytes)"],
    ["an endless body, at the default limit", "maxResponseSize (268435456 bytes)", 600],
    ["a gzip bomb", "maxResponseSize"],
    ["an endless SSE line", "stream.maxItemSize"],
    ["a redirect loop", "redirect count exceeded"],
    ["a redirect loop with an API key", "redirect count exceeded"],
    ["JSON nested 100,000 deep", "depth 100000, 2 short lines"],
    ["JSON with __proto__ keys", '{"__proto__":{"isAdmin":true}} undefined undefined undefined'],
    ["a full queue", "rateLimit.maxQueue is 1000"],
    ["a large response dropped unread", "its connection closed"],
    ["a resumable response dropped unread", "its connection closed"],
    ["a stream that is read only after a collection", "1100002 bytes"],
    ["a stream whose request's signal leads back to it", "0 listeners"],
    ["a stream that is aborted only after a collection", "Error: left"],
    ["100,000 items, page by page", "100000 items, and the heap stayed flat"],
    ["1 GiB down", "1073741824 bytes, 100%"],
    ["1 GiB that is cut 20 times", "20 cuts, the right hash, 100%"],
    ["1 GiB up", "1073741824 bytes, 100%"],
  ])("under a 64 MB heap, %s gives: %s", async (name, expected, mostMegabytes = 300) => {
    const args = [
      "--max-old-space-size=64",
      "--expose-gc",
      join(root, "e2e/limits/client.mjs"),
      `http://127.0.0.1:${server.address().port}`,
      transport,
      name,
    ];
    const { result, megabytes } = JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);

    expect(result).toContain(expected);
    expect(megabytes).toBeLessThan(mostMegabytes);
  });
});
