import { createFetchClient } from "callapi";
import { expect, test, vi } from "vitest";
import { status } from "#test/clock";

function fail() {
  throw new Error("boom");
}

const clientWith = (parts, options) =>
  createFetchClient({
    customFetchImpl: () => status(200),
    plugins: [{ id: "faulty", name: "Faulty", ...parts }],
    ...options,
  });

test.each([
  ["a setup", { setup: fail }],
  ["a hooks function", { hooks: fail }],
  ["a hook", { hooks: { onRequest: fail } }],
])("an abort does not hide what %s has already thrown", async (_, parts) => {
  const controller = new AbortController();
  const onRequestError = vi.fn();
  const call = clientWith(parts, { onRequestError })("/", { signal: controller.signal });
  controller.abort();

  expect((await call).error).toMatchObject({ message: "boom", plugin: "faulty" });
  expect(onRequestError).not.toHaveBeenCalled();
});

test("a hook's error stands, even if it has left a bad header", async () => {
  function onRequest({ request }) {
    request.headers.Authorization = Promise.resolve("token");
    fail();
  }

  const { error } = await clientWith({ hooks: { onRequest } })("/");
  expect(error).toMatchObject({ message: "boom", plugin: "faulty" });
});
