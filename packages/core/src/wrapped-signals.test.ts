import { callApi } from "callapi";
import { expect, test } from "vitest";

const forwarding = (signal) => ({
  get aborted() {
    return signal.aborted;
  },
  addEventListener: signal.addEventListener.bind(signal),
  removeEventListener: signal.removeEventListener.bind(signal),
});

test("a signal that stands for another aborts every call that has it", async () => {
  const controller = new AbortController();
  const options = { signal: forwarding(controller.signal), customFetchImpl: () => new Promise(() => {}) };
  const calls = [callApi("/a", options), callApi("/b", options)];
  controller.abort();

  expect((await Promise.all(calls)).map(({ error }) => error.kind)).toEqual(["abort", "abort"]);
});
