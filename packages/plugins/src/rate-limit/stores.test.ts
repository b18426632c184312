// What `memoryRateLimitStore` promises, and what the limiter does with the slots of any store.
import { delay } from "callapi";
import { memoryRateLimitStore } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { status, useFakeClock } from "#test/clock";
import { following, quotaHeaders } from "#test/rate-limit";

const pass = (ms) => vi.advanceTimersByTime(ms);
/** The milliseconds to wait, or "granted". */
const outcome = (answer) => (typeof answer === "number" ? answer : "granted");

function setUp() {
  useFakeClock();
  return memoryRateLimitStore();
}

describe("a window", () => {
  const RATE = { maxRequests: 2, perMilliseconds: 60_000 };

  test("counts a slot from when it is granted, and frees one that is released", () => {
    const store = setUp();
    const [first] = [store.reserve("k", RATE), store.reserve("k", RATE)];
    const full = outcome(store.reserve("k", RATE));
    first.release();
    expect({ full, freed: outcome(store.reserve("k", RATE)) }).toEqual({ full: 60_000, freed: "granted" });
  });

  test.each([
    ["spent", (slots) => slots.map((slot) => slot.spend()), 40_000],
    ["held", () => {}, 60_000],
    ["one released and one held", ([slot]) => slot.release(), "granted"],
  ])("keeps its slots that are %s while other keys come and go", (_, use, expected) => {
    const store = setUp();
    use([store.reserve("k", RATE), store.reserve("k", RATE)]);
    pass(20_000);
    store.reserve("other", RATE);
    expect({ next: outcome(store.reserve("k", RATE)), after: typeof store.reserve("k", RATE) }).toEqual({
      next: expected,
      after: "number",
    });
  });

  test("is paused for the longest time that was asked", () => {
    const store = setUp();
    store.pause("k", 500);
    store.pause("k", 100);
    expect(store.reserve("k", RATE)).toBe(500);
  });
});

describe("a quota", () => {
  test("counts down, takes a released slot back, and grants freely once it has reset", () => {
    const { quota } = setUp();
    quota.set("k", 1, 500);
    quota.reserve("k").release();
    const [last, empty] = [outcome(quota.reserve("k")), outcome(quota.reserve("k"))];
    pass(500);
    expect({ last, empty, reset: outcome(quota.reserve("k")) }).toEqual({
      last: "granted",
      empty: 500,
      reset: "granted",
    });
  });

  test.each([
    ["a higher count while one is running", 0, 5, 500],
    ["the same count", 0, 0, 500],
    ["any count once it has reset", 500, 0, 900],
  ])("that is empty for 500 ms, and is set to %s", (_, ms, remaining, expected) => {
    const { quota } = setUp();
    quota.set("k", 0, 500);
    pass(ms);
    quota.set("k", remaining, 900);
    expect(quota.reserve("k")).toBe(expected);
  });

  test("is asked again soon while all that is left is in flight, however long that takes", () => {
    const { quota } = setUp();
    quota.claim("k");
    pass(20_000);
    quota.set("k", 1, 1000);
    const early = quota.claim("k");
    pass(900);
    expect({ early, late: quota.claim("k") }).toEqual({ early: 250, late: 100 });
  });
});

describe("the limiter", () => {
  /** A store whose slots note how they end. `quota` replaces its count of the server's quota. */
  function noting(quota) {
    const ends = [];
    const slotOf = (name) => ({
      spend: () => ends.push(`spend ${name}`),
      release: () => ends.push(`release ${name}`),
    });
    const reserve = vi.fn((_key, { perMilliseconds }) => slotOf(perMilliseconds));
    return { ends, store: { reserve, pause: vi.fn(), quota: quota?.(slotOf) } };
  }
  const windows = [
    { maxRequests: 5, perMilliseconds: 10 },
    { maxRequests: 5, perMilliseconds: 20 },
  ];

  test.each([
    ["throws", () => null.oops],
    ["rejects", async () => null.oops],
  ])("gives back the slot of one window if the store %s for the next", async (_, fail) => {
    const { store, ends } = noting();
    store.reserve.mockImplementationOnce(store.reserve.getMockImplementation()).mockImplementationOnce(fail);
    const { error } = await following(() => status(204), { store, windows, followServer: false }).api("/");
    expect({ error: error.name, ends }).toEqual({ error: "TypeError", ends: ["release 10"] });
  });

  test("gives back a slot that is granted after its call has left", async () => {
    const { store, ends } = noting();
    const slow = { ...store, reserve: (...all) => delay(100).then(() => store.reserve(...all)) };
    const { waitsOf } = following(() => status(204), { store: slow, followServer: false });
    await waitsOf(["/", { totalTimeout: 50 }]);
    expect(ends).toEqual(["release 1000"]);
  });

  test.each([
    ["the first request, which the others wait for", undefined],
    ["the last of a quota", 1],
  ])("gives back %s, if its call has left by the time it is granted", async (_, remaining) => {
    const memory = memoryRateLimitStore();
    const quota = { ...memory.quota, claim: (key) => delay(100).then(() => memory.quota.claim(key)) };
    const { waitsOf } = following(() => status(204), { store: { ...memory, quota } });
    if (remaining) quota.set("http://h", remaining, 60_000);
    await waitsOf(["/", { totalTimeout: 50 }]);
    expect(await waitsOf("/")).toEqual([100]);
  });

  test("asks once for each length of window, with the lowest limit", async () => {
    const { store } = noting();
    const settings = {
      store,
      maxRequests: 3,
      perMilliseconds: 10,
      windows: [...windows, { maxRequests: 2, perMilliseconds: 20 }],
    };
    await following(() => status(204), settings).api("/");
    expect(store.reserve.mock.calls.map(([, rate]) => rate)).toEqual([
      { maxRequests: 3, perMilliseconds: 10 },
      { maxRequests: 2, perMilliseconds: 20 },
    ]);
  });

  test("spends a slot of a quota that only counts down if the server has charged for the request", async () => {
    const { store, ends } = noting((slotOf) => ({ set() {}, reserve: () => slotOf("quota") }));
    const answers = [quotaHeaders(9), quotaHeaders(9), quotaHeaders(8), {}];
    const { waitsOf } = following((index) => status(204, answers[index]), { store });
    for (const _ of answers) await waitsOf("/");

    expect(ends.filter((end) => end.endsWith("quota"))).toEqual(
      ["spend", "release", "spend", "release"].map((end) => `${end} quota`),
    );
  });

  test.each([
    [0, [["http://h", 60_000]]],
    [1, []],
  ])(
    "shares a quota with %i left, through a store that cannot count, as the pauses %j",
    async (remaining, pauses) => {
      const { store } = noting();
      await following(() => status(204, quotaHeaders(remaining)), { store }).waitsOf("/");
      expect(store.pause.mock.calls).toEqual(pauses);
    },
  );

  test("gives a store a count that fits in 32 bits", async () => {
    const { store } = noting((slotOf) => ({ set: vi.fn(), reserve: () => slotOf("quota") }));
    await following(() => status(204, quotaHeaders(1e15)), { store }).waitsOf("/");
    expect(store.quota.set.mock.calls).toEqual([["http://h", 2 ** 31, 60_000]]);
  });

  test("goes on when a store fails to take an answer", async () => {
    const { store } = noting((slotOf) => ({ set: async () => null.oops, reserve: () => slotOf("quota") }));
    const { waitsOf } = following(() => delay(10).then(() => status(204, quotaHeaders(5))), { store });
    expect(await waitsOf("/", "/")).toEqual([0, 10]);
  });

  test("keeps the calls with other limits on one key in order, each under its own", async () => {
    const { waitsOf } = following(() => status(204), { followServer: false, maxRequests: 1 });
    const wide = ["/", { rateLimit: { maxRequests: 5 } }];
    expect(await waitsOf("/", wide, "/", wide)).toEqual([0, 0, 1000, 1000]);
  });

  test("asks a slow store again if a call with other limits has come first meanwhile", async () => {
    const memory = setUp();
    const store = { ...memory, reserve: (...all) => delay(10).then(() => memory.reserve(...all)) };
    const { waitsOf } = following(() => status(204), { store, followServer: false, maxRequests: 5 });
    await waitsOf("/");
    const [, strict] = await waitsOf("/", ["/", { rateLimit: { maxRequests: 1, urgent: true } }]);
    expect(strict).toBe(1010);
  });

  test("names the request and the setting when its queue is full", async () => {
    const { api } = following(() => status(204), { maxRequests: 1, maxQueue: 0 });
    await api("/a");
    expect((await api("/b")).error.message).toBe(
      "GET http://h/b found the queue full (rateLimit.maxQueue is 0)",
    );
  });
});
