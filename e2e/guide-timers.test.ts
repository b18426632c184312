// The guide's table of what fake timers must fake.
import { createFetchClient } from "callapi";
import { cachePlugin, circuitBreakerPlugin, hedgePlugin, rateLimitPlugin } from "callapi/plugins";
import { mockPlugin } from "callapi/testing";
import { expect, test, vi } from "vitest";
import { samples } from "./guide-samples";

const HOUR = 3_600_000;
const passAnHour = () => vi.advanceTimersByTimeAsync(HOUR + 1);

/** Each tells whether a part of the client follows the fake clock. */
const probes = {
  async retry(start) {
    const { call, sent } = start(
      { status: 503 },
      { retryAttempts: 1, retryDelay: HOUR, retryMaxDelay: HOUR },
    );
    call();
    await passAnHour();
    return sent() === 2;
  },
  async timeout(start) {
    let kind = "pending";
    start({ delay: 2 * HOUR }, { totalTimeout: HOUR })
      .call()
      .then(({ error }) => {
        kind = error.kind;
      });
    await passAnHour();
    return kind === "timeout";
  },
  async cleanup(start) {
    await start({}, { timeout: HOUR }).call();
    return vi.getTimerCount() === 0;
  },
  async cache(start) {
    const { call, sent } = start({ body: [] }, {}, cachePlugin({ ttl: HOUR }));
    await call();
    await call();
    await passAnHour();
    await call();
    return sent() === 2;
  },
  async rateLimit(start) {
    const { call, sent } = start({}, {}, rateLimitPlugin({ maxRequests: 1, perMilliseconds: HOUR }));
    await call();
    call();
    await passAnHour();
    return sent() === 2;
  },
  async circuit(start) {
    const breaker = circuitBreakerPlugin({ failureThreshold: 1, resetTimeout: HOUR });
    const { call, sent } = start({ status: 503 }, {}, breaker);
    await call();
    await call();
    await passAnHour();
    await call();
    return sent() === 2;
  },
  async hedge(start) {
    const { call, sent } = start({ delay: 2 * HOUR }, {}, hedgePlugin({ delay: HOUR }));
    call();
    await passAnHour();
    return sent() === 2;
  },
};

/** The names of the probes that fail when `toFake` is faked. */
async function failing(toFake) {
  const names = [];
  for (const [name, probe] of Object.entries(probes)) {
    const controller = new AbortController();
    const start = (reply, options, ...plugins) => {
      const mock = mockPlugin({ "/": reply });
      const api = createFetchClient({ ...options, plugins: [mock, ...plugins], signal: controller.signal });
      return { call: () => api("https://api.test/"), sent: () => mock.calls.length };
    };

    vi.useFakeTimers(toFake && { toFake });
    try {
      if (!(await probe(start))) names.push(name);
    } finally {
      controller.abort();
      vi.useRealTimers();
    }
  }
  return names;
}

const listed = JSON.parse(samples.get("Test with fake timers").match(/toFake: (\[.*?\])/)[1]);

test("the guide's list is enough, and so is vitest's default", async () => {
  expect(await failing(listed)).toEqual([]);
  expect(await failing()).toEqual([]);
});

test.each([
  ["setTimeout", ["retry", "timeout", "rateLimit", "hedge"]],
  ["clearTimeout", ["cleanup"]],
  ["Date", ["cache"]],
  ["performance", ["rateLimit", "circuit", "hedge"]],
])("with a real %s, these do not follow the clock: %j", async (real, names) => {
  expect(await failing(listed.filter((name) => name !== real))).toEqual(names);
});
