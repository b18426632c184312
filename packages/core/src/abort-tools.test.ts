// The tools for signals and waits that the package exports.
import { getEventListeners } from "node:events";
import {
  abortable,
  abortError,
  abortWith,
  delay,
  forwardAbort,
  onAbort,
  throwIfAborted,
  withTimeout,
} from "callapi";
import { describe, expect, test, vi } from "vitest";
import { useFakeClock } from "#test/clock";

const listenersOn = (signal) => getEventListeners(signal, "abort").length;
const never = () => new Promise(() => {});

test.each([
  ["with", DOMException],
  ["without", undefined],
])("%s DOMException, abortError has its name and message", (_, Class) => {
  vi.stubGlobal("DOMException", Class);
  expect(abortError("a")).toBeInstanceOf(Class ?? Error);
  expect(abortError("a")).toMatchObject({ name: "AbortError", message: "a" });
  expect(abortError("b", "TimeoutError")).toMatchObject({ name: "TimeoutError", message: "b" });
});

describe("where signals have no reason", () => {
  test("an abort throws an AbortError", () => {
    expect(() => throwIfAborted({ aborted: true })).toThrow("This operation was aborted");
  });

  test("abortWith keeps the first reason", () => {
    const signal = { aborted: false };
    const controller = { signal, abort: () => Object.assign(signal, { aborted: true }) };
    abortWith(controller, "first");
    abortWith(controller, "second");
    expect(signal).toEqual({ aborted: true, reason: "first" });
  });
});

describe("onAbort", () => {
  test("has one event listener for all, for as long as any listens", () => {
    const { signal } = new AbortController();
    const stops = [onAbort(signal, vi.fn()), onAbort(signal, vi.fn())];
    const both = listenersOn(signal);
    stops[0]();
    const one = listenersOn(signal);
    stops[1]();
    expect({ both, one, none: listenersOn(signal) }).toEqual({ both: 1, one: 1, none: 0 });
  });

  test("tells those who still listen, and leaves nothing on the signal", () => {
    const controller = new AbortController();
    const [gone, staying] = [vi.fn(), vi.fn()];
    onAbort(controller.signal, staying);
    onAbort(controller.signal, gone)();
    controller.abort("why");

    expect({
      gone: gone.mock.calls,
      staying: staying.mock.calls,
      left: listenersOn(controller.signal),
    }).toEqual({
      gone: [],
      staying: [["why"]],
      left: 0,
    });
  });

  test("tells at once of an abort that is past", () => {
    const signal = AbortSignal.abort("why");
    const listener = vi.fn();
    onAbort(signal, listener);
    expect({ heard: listener.mock.calls, left: listenersOn(signal) }).toEqual({ heard: [["why"]], left: 0 });
  });
});

test("forwardAbort passes the reason on, until it is undone", () => {
  const [source, linked, undone] = [0, 1, 2].map(() => new AbortController());
  forwardAbort(source.signal, linked);
  forwardAbort(source.signal, undone)();
  source.abort("why");
  expect({ linked: linked.signal.reason, undone: undone.signal.aborted }).toEqual({
    linked: "why",
    undone: false,
  });
});

describe.each([
  ["delay", (signal) => delay(100, signal)],
  ["abortable", (signal) => abortable(delay(100), signal)],
  ["withTimeout", (signal) => withTimeout(delay(100), 5000, signal)],
])("%s", (_, waitFor) => {
  test("leaves no timer and no listener when it ends", async () => {
    useFakeClock();
    const { signal } = new AbortController();
    await Promise.all([waitFor(signal), vi.advanceTimersByTimeAsync(100)]);
    expect({ timers: vi.getTimerCount(), listeners: listenersOn(signal) }).toEqual({
      timers: 0,
      listeners: 0,
    });
  });

  test("rejects with the signal's reason", async () => {
    useFakeClock();
    await expect(waitFor(AbortSignal.abort("why"))).rejects.toBe("why");
  });
});

test("a delay too long for a timer is cut to the longest, and does not end at once", async () => {
  useFakeClock();
  const start = Date.now();
  await Promise.all([delay(Infinity), vi.runAllTimersAsync()]);
  expect(Date.now() - start).toBe(2 ** 31 - 1);
});

test("withTimeout says how long it has waited", async () => {
  useFakeClock();
  const error = { name: "TimeoutError", message: "Timed out after 70 ms" };
  await Promise.all([expect(withTimeout(never, 70)).rejects.toMatchObject(error), vi.runAllTimersAsync()]);
});
