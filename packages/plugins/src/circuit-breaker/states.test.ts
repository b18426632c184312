import { createFetchClient, delay } from "callapi";
import { CircuitOpenError, circuitBreakerPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { status, stubFetch, useFakeClock } from "#test/clock";

/** A call's path is the status that it gets. Its query may give a `location` and the `ms` that it takes. */
function setUp(settings) {
  useFakeClock();
  const states = [];
  const fetch = stubFetch(async (_index, url, { signal }) => {
    const { pathname, searchParams } = new URL(url);
    if (searchParams.has("ms")) await delay(Number(searchParams.get("ms")), signal);
    return status(Number(pathname.slice(1)), searchParams);
  });
  const onStateChange = ({ state }) => states.push(state);
  const plugins = [circuitBreakerPlugin({ onStateChange, ...settings })];
  const api = createFetchClient({ baseURL: "http://h", customFetchImpl: fetch, redirect: "manual", plugins });

  async function callInTurn(...paths) {
    for (const path of paths) await api(`/${path}`);
  }
  return { api, states, callInTurn };
}

test.each([
  [[500, 500], ["open"]],
  [[500, 499, 500], []],
  [[500, "302?location=/next", 500], ["open"]],
  [[500, "308?location=http://other/", 500], []],
  [[500, "304?location=/next", 500], []],
])("with a threshold of 2, the answers %j lead to %j", async (paths, expected) => {
  const { callInTurn, states } = setUp({ failureThreshold: 2 });
  await callInTurn(...paths);
  expect(states).toEqual(expected);
});

test("by default five failures open it for 30 s, and the error says how much of that is left", async () => {
  const { api, callInTurn } = setUp();
  await callInTurn(500, 500, 500, 500, 500);
  await vi.advanceTimersByTimeAsync(29_999);
  const { error } = await api.put("/200?a=1");

  expect(error.originalError).toBeInstanceOf(CircuitOpenError);
  expect(error.originalError).toMatchObject({
    retryAfterMs: 1,
    message: "PUT http://h/200 was not sent: its circuit is open for 1 ms more (circuitBreaker.resetTimeout)",
  });
  await vi.advanceTimersByTimeAsync(1);
  expect((await api("/200")).error).toBeNull();
});

test("a redirect passes a trial, and the count of failures begins again", async () => {
  const { callInTurn, states } = setUp({ failureThreshold: 2, resetTimeout: 0 });
  await callInTurn(500, 500, "302?location=/next", 500);
  expect(states).toEqual(["open", "half-open", "closed"]);
});

test("a request from before it opened has no say in the trial", async () => {
  const { api, states } = setUp({ failureThreshold: 1, resetTimeout: 100 });
  await Promise.all([
    api("/200?ms=150"),
    api("/500"),
    delay(100).then(() => api("/500?ms=90")),
    vi.runAllTimersAsync(),
  ]);
  expect(states).toEqual(["open", "half-open", "open"]);
});

test("an aborted trial makes no way for another while a second is under way", async () => {
  const { api, states } = setUp({ failureThreshold: 1, resetTimeout: 100 });
  const controller = new AbortController();
  await api("/500");
  for (const signal of [controller.signal, undefined]) {
    await vi.advanceTimersByTimeAsync(100);
    api("/200?ms=9000", { signal });
  }
  await vi.advanceTimersByTimeAsync(10);
  controller.abort();
  await vi.advanceTimersByTimeAsync(10);

  expect({ next: (await api("/200")).error?.name, states }).toEqual({
    next: "CircuitOpenError",
    states: ["open", "half-open"],
  });
});

test.each([
  [629_999, ["open"]],
  [630_000, []],
])("a failure that comes %i ms after the one before leads to %j", async (ms, expected) => {
  const { callInTurn, states } = setUp({ failureThreshold: 2 });
  await callInTurn(500);
  await vi.advanceTimersByTimeAsync(ms);
  await callInTurn(500);
  expect(states).toEqual(expected);
});

test("isFailure replaces the test of the status, key joins origins, and false goes past", async () => {
  const onStateChange = vi.fn(() => null.oops);
  const isFailure = (response) => response.status === 429;
  const { api, callInTurn } = setUp({ failureThreshold: 1, isFailure, key: "all", onStateChange });
  await callInTurn(500, 429);

  expect({
    changes: onStateChange.mock.calls.flat(),
    other: (await api("http://other/200")).error?.name,
    past: (await api("/200", { circuitBreaker: false })).error,
  }).toEqual({ changes: [{ key: "all", state: "open" }], other: "CircuitOpenError", past: null });
});

test("a call that goes past the breaker leaves redirects to the transport", async () => {
  const fetch = stubFetch(() => status(204));
  const api = createFetchClient({ customFetchImpl: fetch, plugins: [circuitBreakerPlugin()] });
  for (const circuitBreaker of [true, false]) await api("http://h", { circuitBreaker });
  const [guarded, past] = fetch.calls.map(({ init }) => init.redirect);
  expect({ guarded, past }).toEqual({ guarded: "manual", past: undefined });
});
