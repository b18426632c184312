import { createFetchClient, delay } from "callapi";
import { cachePlugin, memoryCacheStore } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#test/clock";

test("a slow store does not use up a stream's timeout, and is up to date when the call ends", async () => {
  useFakeClock();
  const memory = memoryCacheStore();
  const store = { ...memory, set: (...given) => delay(500).then(() => memory.set(...given)) };
  const signals = [];
  const api = createFetchClient({
    plugins: [cachePlugin({ store })],
    customFetchImpl: (_url, { signal }) => new Response(`version ${signals.push(signal)}`),
  });
  const settle = async (call) => (await Promise.all([call, vi.advanceTimersByTimeAsync(500)]))[0];

  await settle(api("/a"));
  const download = api("/a", { responseType: "stream", cache: "reload", timeout: 100 });
  const next = download.then(() => api("/a"));
  const { data } = await settle(download);

  expect(signals[1].aborted).toBe(false);
  expect(await new Response(data).text()).toBe("version 2");
  expect((await settle(next)).data).toBe("version 3");
});
