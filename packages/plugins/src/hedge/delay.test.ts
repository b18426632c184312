// When a copy is sent.
import { createFetchClient, delay } from "callapi";
import { hedgePlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

const SLOW = 5000;

/** Each call says in its query how long its first request takes. A copy takes as long. */
function setUp(settings) {
  useFakeClock();
  const fetch = stubFetch((_index, url, { signal }) =>
    delay(Number(new URL(url).searchParams.get("ms")), signal).then(() => status(204)),
  );
  const api = createFetchClient({ customFetchImpl: fetch, plugins: [hedgePlugin(settings)] });

  async function answerIn(times, origin = "http://h", options = {}) {
    const calls = times.map((ms) => api(`${origin}/?ms=${ms}`, options));
    await vi.runAllTimersAsync();
    await Promise.all(calls);
  }

  /** How long after a slow request its copy is sent, if it is. */
  async function copyDelay(origin, options) {
    const before = fetch.calls.length;
    await answerIn([SLOW], origin, options);
    const [original, copy] = fetch.times().slice(before);
    return copy && copy - original;
  }
  return { fetch, answerIn, copyDelay };
}

const repeat = (count, ms) => Array(count).fill(ms);

test("p95 follows the latest answers", async () => {
  const { answerIn, copyDelay } = setUp({ delay: "p95", budget: { burst: 1000 } });
  // Of 10, 20 … 200 ms the median is 100, the 90th percentile 180 and the slowest 200.
  await answerIn(Array.from({ length: 20 }, (_, index) => 10 * (index + 1)));
  const first = await copyDelay();

  // With that slow call these make 40 answers, of which the third slowest counts.
  await answerIn([...repeat(16, 5), 300, 400, 500]);
  const slower = await copyDelay();

  expect({ first, slower }).toEqual({ first: 190, slower: 400 });
});

test("p95 forgets all but the latest 500 answers", async () => {
  const { answerIn, copyDelay } = setUp();
  await answerIn(repeat(100, 90));
  await answerIn(repeat(500, 10));
  expect(await copyDelay()).toBe(10);
});

test("p95 sends no copy until an origin has given 20 answers", async () => {
  const { answerIn, copyDelay } = setUp();
  await answerIn(repeat(19, 30));
  expect({
    after19: await copyDelay(),
    after20: await copyDelay(),
    elsewhere: await copyDelay("http://other"),
  }).toEqual({ after19: undefined, after20: 30, elsewhere: undefined });
});

test.each([
  [9, 30],
  [11, undefined],
])("after %i idle minutes, the delay of p95 is %s", async (minutes, expected) => {
  const { answerIn, copyDelay } = setUp();
  await answerIn(repeat(10, 30));
  await vi.advanceTimersByTimeAsync(5 * 60_000);
  await answerIn(repeat(10, 30));
  await vi.advanceTimersByTimeAsync(minutes * 60_000);
  expect(await copyDelay()).toBe(expected);
});

test.each([
  [{ hedge: false }, undefined],
  [{ hedge: { delay: 70 } }, 70],
  [{ hedge: { delay: 0 } }, 0],
  [{ hedge: { budget: { burst: 0 } } }, undefined],
  [{ hedge: { methods: ["POST"] } }, undefined],
  [{ hedge: { methods: ["post"] }, method: "POST" }, 50],
  [{ method: "HEAD" }, 50],
  [{ method: "PUT" }, undefined],
])("for a call with %j, the delay of a copy is %s", async (options, expected) => {
  expect(await setUp({ delay: 50 }).copyDelay(undefined, options)).toBe(expected);
});

test("a budget's ratio is what each request earns", async () => {
  const { answerIn, fetch } = setUp({ delay: 50, budget: { ratio: 0.5, burst: 1 } });
  for (let count = 0; count < 9; count++) await answerIn([SLOW]);
  expect({ copies: fetch.calls.length - 9 }).toEqual({ copies: 5 });
});
