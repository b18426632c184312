import { createFetchClient } from "callapi";
import { cachePlugin, failoverPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { stubFetch, useFakeClock } from "#test/clock";

test("a call that moves joins no request to the base that it leaves", async () => {
  useFakeClock();
  const stalled = () => new Response(new ReadableStream());
  const cache = cachePlugin();
  const api = createFetchClient({
    baseURL: "https://home.test",
    timeout: 100,
    plugins: [cache, failoverPlugin({ baseURLs: ["https://backup.test"] })],
    customFetchImpl: stubFetch((_, url) => (url.includes("home") ? stalled() : Response.json("backup"))),
  });

  const first = api("/a");
  await vi.advanceTimersByTimeAsync(50);
  // So the second call makes a request of its own, which is under way when the first one moves.
  await cache.invalidate("https://home.test/a");
  const second = api("/a");
  await vi.advanceTimersByTimeAsync(500);

  expect({ first: (await first).data, second: (await second).data }).toEqual({
    first: "backup",
    second: "backup",
  });
});
