import { inspect } from "node:util";
import { type } from "arktype";
import { callApi, createFetchClient, definePlugin, defineSchema, isValidationError } from "callapi";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { stubFetch } from "#test/clock";
import { serve } from "#test/server";

const refuse = () => {
  throw new Error("refused");
};
const answersOne = { customFetchImpl: () => Response.json(1) };

describe.each([
  ["zod", z.object({ n: z.string().transform(Number) })],
  ["valibot", v.object({ n: v.pipe(v.string(), v.transform(Number)) })],
  ["arktype", type({ n: "string.numeric.parse" })],
])("with %s", (_, schema) => {
  test("the output replaces the input, on the way out and back", async () => {
    const server = await serve(({ url }) => [url.startsWith("/1") ? 200 : 400, { n: "4" }]);
    const route = { params: schema, query: schema, body: schema, data: schema, errorData: schema };
    const api = createFetchClient({ baseURL: server.url, schema: defineSchema({ "@post/:n": route }) });
    const send = (n) => api.post("/:n", { params: { n }, query: { n: "2" }, body: { n: "3" } });

    expect([(await send("1")).data, (await send("9")).error.errorData]).toEqual([{ n: 4 }, { n: 4 }]);
    expect(server.requests[0]).toMatchObject({ url: "/1?n=2", body: '{"n":3}' });
  });

  test("a bad response lists its paths and keeps the response", async () => {
    const { error } = await createFetchClient()((await serve()).url, { schema: { data: schema } });

    expect(error).toMatchObject({
      name: "ValidationError",
      kind: "validation",
      issueCause: "data",
      message: expect.stringContaining("data.n: "),
    });
    expect([isValidationError(error), error.errorData, error.response.status]).toEqual([
      true,
      error.issues,
      200,
    ]);
  });

  test.each(["body", "query", "params", "headers", "meta"])(
    "a bad %s is never sent, nor its other fields shown",
    async (key) => {
      const customFetchImpl = stubFetch();
      const { error } = await createFetchClient({ customFetchImpl }).post("/", {
        [key]: { token: "s3cret" },
        schema: { [key]: schema },
      });

      expect([error.issueCause, customFetchImpl.calls]).toEqual([key, []]);
      expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain("s3cret");
    },
  );
});

describe("routes", () => {
  const says = (name) => ({ data: () => name });
  const client = (schema, more) =>
    createFetchClient({ schema, customFetchImpl: (url) => Response.json(url), ...more });

  test("the call's schema beats the method's route, then the path's, then *", async () => {
    const api = client(
      defineSchema({ "*": says("any"), "/a": says("path"), "@post/a": { response: () => "post" }, "/b": {} }),
      { resultMode: "onlyData" },
    );
    const results = [
      api("/b"),
      api("/a?x=1"),
      api.post("/a"),
      api("@post/a"),
      api("/a", { schema: says("call") }),
      api("/a", { responseValidator: () => "fn" }),
    ];
    expect(await Promise.all(results)).toEqual(["any", "path", "post", "post", "call", "fn"]);
  });

  test("strict refuses a route that neither the client nor a plugin has", async () => {
    const plugins = [definePlugin({ id: "p", name: "P", schema: defineSchema({ "/b": says("plugin") }) })];
    const api = client(defineSchema({ "*": {}, "@get/a": {} }, { strict: true }), { plugins });

    expect([(await api("/a")).data, (await api("/b")).data]).toEqual(["/a", "plugin"]);
    expect((await api.post("/a")).error).toMatchObject({
      issueCause: "route",
      message: expect.stringContaining("POST /a is not in schema.routes"),
    });
  });

  test("a prefix scopes routes and stands for their baseURL", async () => {
    const api = client(
      defineSchema(
        { "/a": { data: (url) => `checked ${url}` } },
        { prefix: "pay", baseURL: "http://pay/v1" },
      ),
      { resultMode: "onlyData" },
    );
    expect(await Promise.all([api("pay/a"), api("http://pay/v1/a"), api("/a"), api("payroll")])).toEqual([
      "checked http://pay/v1/a",
      "checked http://pay/v1/a",
      "/a",
      "payroll",
    ]);
  });

  test("disableRuntimeValidation runs no validator", async () => {
    expect(
      (await client(defineSchema({ "/a": says("checked") }, { disableRuntimeValidation: true }))("/a")).data,
    ).toBe("/a");
  });

  test("a query schema fills in its defaults when there is no query", async () => {
    expect(
      (await client({ routes: { "/a": { query: z.object({ page: z.number().default(1) }) } } })("/a")).data,
    ).toBe("/a?page=1");
  });

  test("a function that throws is a validation error", async () => {
    const method = (name) => z.literal("GET").parse(name);
    expect((await client().post("/", { schema: { method } })).error).toMatchObject({
      kind: "validation",
      issueCause: "method",
    });
  });
});

test("an @default route lies under every other", async () => {
  const api = createFetchClient({
    ...answersOne,
    schema: { routes: { "@default": { data: refuse }, "/ok": { data: (n) => n + 1 } } },
  });
  expect([(await api("/a")).error.issueCause, (await api("/ok")).data]).toEqual(["data", 2]);
});

test("a call's schema may be a function of the route's", async () => {
  const routes = { "/a": { data: (n) => n + 1, body: refuse } };
  const schema = vi.fn(({ currentRouteSchema }) => ({ data: (n) => currentRouteSchema.data(n) * 10 }));
  expect([
    (await createFetchClient({ ...answersOne, schema: { routes } })("/a", { schema })).data,
    schema.mock.calls[0][0].baseSchemaRoutes,
  ]).toEqual([20, routes]);
});

test("disableRuntimeValidation turns off only the keys that it names", async () => {
  const api = createFetchClient({
    ...answersOne,
    schema: {
      config: { disableRuntimeValidation: { data: true, body: false } },
      routes: { "*": { data: refuse }, "/b": { body: refuse } },
    },
  });
  expect([(await api("/a")).data, (await api.post("/b")).error.issueCause]).toEqual([1, "body"]);
});

test("a schema that refuses JSON labelled as text says what to set", async () => {
  const messageFor = async (text) =>
    (await callApi("/", { customFetchImpl: () => new Response(text), schema: { data: refuse } })).error
      .message;
  expect([await messageFor("{}"), await messageFor("prose")]).toEqual([
    expect.stringContaining("responseType"),
    "Invalid data: refused",
  ]);
});
