import { createFetchClient } from "callapi";
import { mockPlugin } from "callapi/testing";
import { expect, test } from "vitest";
import { serve } from "#test/server";

function setUp(routes, settings) {
  const mock = mockPlugin(routes, settings);
  return { mock, api: createFetchClient({ baseURL: "https://api.test/v1", plugins: [mock], retryDelay: 0 }) };
}

test.each([
  "/users/:id",
  "/v1/users/{id}",
  "PUT /users/:id",
  "@put/users/:id",
  "https://api.test/*/users/:id",
])("%s matches, and the call is recorded", async (key) => {
  const { api, mock } = setUp({
    "GET /users/:id": { status: 500 },
    "/users": { status: 500 },
    [key]: ({ params }) => ({ status: 201, body: params }),
  });
  const { data, response } = await api.put("/users/:id", {
    params: { id: "a/b" },
    query: { q: 1 },
    body: { n: 1 },
    auth: "t",
  });

  expect([data, response.status]).toEqual([{ id: "a/b" }, 201]);
  expect(mock.calls).toMatchObject([
    {
      method: "PUT",
      url: response.url,
      query: { q: "1" },
      headers: { authorization: "Bearer t" },
      body: { n: 1 },
    },
  ]);
});

test("a sequence is given in turn, its last reply repeats, and reset starts again", async () => {
  const { api, mock } = setUp({
    "/a": [{ networkError: "ECONNREFUSED" }, { status: 503 }, new Response("ok")],
  });

  expect([(await api("/a", { retry: 2 })).data, (await api("/a")).data, mock.calls.length]).toEqual([
    "ok",
    "ok",
    4,
  ]);
  mock.reset();
  expect([(await api("/a")).error, mock.calls.length]).toMatchObject([
    { kind: "network", message: expect.stringContaining("ECONNREFUSED") },
    1,
  ]);
});

test("a delay counts toward timeout", async () => {
  expect((await setUp({ "*": { delay: 60_000 } }).api("/", { timeout: 10 })).error.kind).toBe("timeout");
});

test.each([
  [{ "POST /a": {} }, "No mock route matches GET /v1/a. The routes are: POST /a"],
  [{ "/a": { name: "Ada" } }, 'A mock reply has the key "name". Put its data under "body"'],
])("with %j a call fails clearly, unretried", async (routes, message) => {
  const { api, mock } = setUp(routes);
  expect([(await api("/a", { retry: 2 })).error.message, mock.calls.length]).toEqual([message, 1]);
});

test("passthrough sends the rest to the network", async () => {
  expect((await setUp({}, { passthrough: true }).api((await serve()).url)).data).toEqual({ ok: true });
});
