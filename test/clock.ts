import { onTestFinished, vi } from "vitest";

/** Fake timers for one test. Pair them with a stubbed transport: a real one needs real timers. */
export function useFakeClock(toFake = ["setTimeout", "clearTimeout", "Date", "performance"]) {
  vi.useFakeTimers({ toFake, now: Date.UTC(2026, 0, 1) });
  onTestFinished(() => vi.useRealTimers());
}

/** A transport that answers with `reply(index)`, and notes each request and when it began. */
export function stubFetch(reply = () => Response.json({})) {
  const start = Date.now();
  const calls = [];
  const fetch = async (url, init) => reply(calls.push({ url, init, at: Date.now() - start }) - 1, url, init);
  return Object.assign(fetch, { calls, times: () => calls.map((call) => call.at) });
}

export const status = (code, headers) => new Response(null, { status: code, headers });
