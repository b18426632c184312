import { getEventListeners } from "node:events";
import { callApi } from "callapi";
import { expect, test, vi } from "vitest";
import { collectGarbage } from "#test/collect";
import { serve } from "#test/server";

async function streamFrom(url, signal) {
  return (await callApi(url, { responseType: "stream", signal })).data;
}

const collected = (check) => vi.waitFor(() => collectGarbage().then(check), { timeout: 4000 });

test("a stream is collected with its signal, even if a listener of that signal holds it", async () => {
  const server = await serve(() => [200, "text"]);

  async function readOne() {
    const { signal } = new AbortController();
    const stream = await streamFrom(server.url, signal);
    signal.addEventListener("abort", () => stream.cancel());
    await stream.pipeTo(new WritableStream());
    return new WeakRef(stream);
  }

  const reference = await readOne();
  await collected(() => expect(reference.deref()).toBeUndefined());
});

test("a signal that lives on loses its listener once the stream is collected, and not before", async () => {
  const server = await serve(() => [200, "text"]);
  const { signal } = new AbortController();
  const held = [await streamFrom(server.url, signal)];

  await collectGarbage();
  expect(getEventListeners(signal, "abort")).toHaveLength(1);

  await held.pop().cancel();
  await collected(() => expect(getEventListeners(signal, "abort")).toHaveLength(0));
});
