import { getEventListeners } from "node:events";
import { callApi, createFetchClient, delay } from "callapi";
import { describe, expect, test, vi } from "vitest";
import { status, stubFetch } from "#test/clock";
import { hang, inTurn, serve } from "#test/server";

const stall = (_, response) => response.writeHead(200).write("first");

describe("timeout", () => {
  test.each([
    ["the headers", hang],
    ["the body", stall],
  ])("ends a wait for %s, and says which limit", async (_, handler) => {
    const server = await serve(handler);
    // A transport's first request loads its parser, which on a busy machine can outlast the timeout.
    await callApi((await serve()).url);
    const { error } = await callApi(server.url, { timeout: 150, signal: new AbortController().signal });

    expect(error).toMatchObject({
      name: "TimeoutError",
      kind: "timeout",
      errorData: false,
      message: expect.stringContaining("timeout (150 ms)"),
    });
    await vi.waitFor(() => expect(server.requests[0].closed).toBe(true));
  });

  test("ends at the headers for a stream, which the caller's signal still ends", async () => {
    const controller = new AbortController();
    const server = await serve(
      inTurn(async (request, response) => {
        stall(request, response);
        await delay(400);
        response.write("second");
      }),
    );
    const { data } = await callApi(server.url, {
      responseType: "stream",
      timeout: 250,
      totalTimeout: 250,
      signal: controller.signal,
    });
    const reader = data.pipeThrough(new TextDecoderStream()).getReader();

    expect([(await reader.read()).value, (await reader.read()).value]).toEqual(["first", "second"]);
    controller.abort();
    await expect(reader.read()).rejects.toMatchObject({ name: "AbortError" });
  });

  test("Infinity is no limit", async () => {
    const customFetchImpl = () => delay(20).then(() => status(204));
    expect((await callApi("/", { customFetchImpl, timeout: Infinity })).error).toBeNull();
  });
});

test("a signal that has already aborted sends nothing", async () => {
  const customFetchImpl = stubFetch();
  const { error } = await callApi("/", { customFetchImpl, signal: AbortSignal.abort("why") });
  expect([error.kind, error.originalError, customFetchImpl.calls]).toEqual(["abort", "why", []]);
});

test("a Request's own signal aborts the call", async () => {
  const controller = new AbortController();
  const server = await serve(() => controller.abort());
  expect((await callApi(new Request(server.url, { signal: controller.signal }))).error.kind).toBe("abort");
});

test("calls that share a signal put one listener on it, and leave none", async () => {
  const { signal } = new AbortController();
  const api = createFetchClient({ baseURL: (await serve()).url, signal });
  const calls = Array.from({ length: 50 }, () => api("/"));

  expect(getEventListeners(signal, "abort")).toHaveLength(1);
  await Promise.all(calls);
  expect(getEventListeners(signal, "abort")).toHaveLength(0);
});
