// Seeded fuzzing of the parsers in the plugins: Retry-After, HTTP dates and Cache-Control.
import { callApi, createFetchClient } from "callapi";
import { cachePlugin } from "callapi/plugins";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

const RUNS = { seed: 8, numRuns: 400 };
const soupOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((parts) => parts.join(""));

describe("Retry-After", () => {
  async function waitFor(value) {
    const onRetry = vi.fn(() => Promise.reject(new Error("no need to wait")));
    await callApi("/", {
      customFetchImpl: () => status(503, { "retry-after": value }),
      retry: 1,
      retryMaxDelay: 1e12,
      onRetry,
    });
    return onRetry.mock.lastCall[0];
  }

  test("is read as seconds, or as a date in any of the three forms", () => {
    useFakeClock(["Date"]);
    return fc.assert(
      fc.asyncProperty(fc.integer({ min: -1e8, max: 1e8 }), async (seconds) => {
        const date = new Date(Date.now() + seconds * 1000);
        const [weekday, day, month, year, time] = date.toUTCString().split(/,? /);
        const longDay = date.toLocaleDateString("en", { weekday: "long", timeZone: "UTC" });
        const forms = [
          date.toUTCString(),
          `${longDay}, ${day}-${month}-${year.slice(2)} ${time} GMT`,
          `${weekday} ${month} ${day.replace(/^0/, " ")} ${time} ${year}`,
          `${Math.max(0, seconds)}`,
        ];

        for (const form of forms)
          expect((await waitFor(form)).retryDelayMs).toBe(Math.max(0, seconds) * 1000);
      }),
      { ...RUNS, numRuns: 100 },
    );
  });

  test("that is anything else falls back to the backoff", () =>
    fc.assert(
      fc.asyncProperty(
        soupOf("1", "99", "-", ".", "e", "0x", " ", ",", "Jan", "2030", "GMT", ":", "Infinity"),
        async (value) => {
          const { retryDelayMs, retrySource } = await waitFor(value);
          expect(retrySource).toBe(/^\d+(\.\d+)?$/.test(value.trim()) ? "retry-after" : "backoff");
          expect(retryDelayMs >= 0 && retryDelayMs <= 1e12).toBe(true);
        },
      ),
      RUNS,
    ));
});

describe("Cache-Control", () => {
  async function isReusedAfter(seconds, value, requestValue = "") {
    const customFetchImpl = stubFetch(() => Response.json(1, { headers: { "cache-control": value } }));
    const api = createFetchClient({
      customFetchImpl,
      plugins: [cachePlugin({ ttl: 0 })],
      headers: { "cache-control": requestValue },
      throwOnError: true,
    });

    await api("http://h/");
    vi.setSystemTime(Date.now() + seconds * 1000);
    expect((await api("http://h/")).data).toBe(1);
    return customFetchImpl.calls.length === 1;
  }

  const noise = fc.array(
    fc.constantFrom(
      "",
      "public",
      "x=1",
      'y="a, no-store, b"',
      'z="\\", max-age=0"',
      "s-maxage=0",
      "not-no-store",
    ),
  );

  test("is read whatever its case, spacing, quoting and other directives", () => {
    useFakeClock(["Date"]);
    const maxAge = fc.mixedCase(fc.constantFrom("max-age=60", 'max-age="60"', "max-age=0060"));

    return fc.assert(
      fc.asyncProperty(
        noise,
        maxAge,
        noise,
        fc.constantFrom(",", ", ", " ,\t"),
        fc.nat(120),
        fc.boolean(),
        async (before, directive, after, comma, seconds, noStore) => {
          const value = [...before, directive, ...after, noStore ? "No-Store" : ""].join(comma);
          expect(await isReusedAfter(seconds, value)).toBe(seconds < 60 && !noStore);
        },
      ),
      RUNS,
    );
  });

  test("that is nonsense fails no call, and gives no life that it does not state", () => {
    useFakeClock(["Date"]);
    const nonsense = soupOf("max-age", "no-cache", "=", '"', "\\", ",", " ", "-", "9", ".", ";", "(");

    return fc.assert(
      fc.asyncProperty(nonsense, nonsense, async (value, requestValue) => {
        if (await isReusedAfter(1, value, requestValue)) expect(value).toMatch(/max-age *="?\\?9/);
      }),
      RUNS,
    );
  });
});
