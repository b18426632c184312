import { createFetchClient } from "callapi";
import { requestIdPlugin } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { inTurn, serve } from "#test/server";

const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;

test("all attempts of a call send one id, which hooks can read", async () => {
  const server = await serve(inTurn([503], [200]));
  const onSuccess = vi.fn();
  const api = createFetchClient({ plugins: [requestIdPlugin()], retry: 1, retryDelay: 0, onSuccess });
  await api(server.url);
  await api(server.url);

  const [first, second, next] = server.requests.map(({ headers }) => headers["x-request-id"]);
  expect([first, second, next === first]).toEqual([expect.stringMatching(UUID), first, false]);
  expect(onSuccess.mock.calls[0][0]).toMatchObject({
    requestId: first,
    options: { meta: { requestId: first } },
  });
});

test.each([
  [{}, "made"],
  [{ requestId: "option" }, "option"],
  [{ requestId: "option", headers: { "x-id": "header" } }, "header"],
  [{ requestId: { generate: () => "call" } }, "call"],
  [{ requestId: false }, undefined],
])("%j sends %s", async (options, expected) => {
  const server = await serve();
  await createFetchClient({
    plugins: [requestIdPlugin({ generate: () => "made" })],
    requestId: { header: "X-ID" },
  })(server.url, options);
  expect(server.requests[0].headers["x-id"]).toBe(expected);
});

test("a page without crypto.randomUUID still gets a UUID", async () => {
  const real = crypto;
  vi.stubGlobal("crypto", { getRandomValues: (array) => real.getRandomValues(array) });
  const customFetchImpl = (_, { headers }) => Response.json(headers["X-Request-ID"]);
  expect((await createFetchClient({ plugins: [requestIdPlugin()], customFetchImpl })("/")).data).toMatch(
    UUID,
  );
});
