// The settings with which @zayne-labs/callapi sends a validator's input in place of its output.
import { createFetchClient } from "callapi";
import { describe, expect, test } from "vitest";
import { serve } from "#test/server";

const routes = { "/": { body: (body) => ({ ...body, added: true }) } };

async function post(base, options = {}) {
  const { url, requests } = await serve();
  const api = createFetchClient({ baseURL: url, schema: { routes }, ...base });
  const { error } = await api.post("/", { body: {}, ...options });
  return { message: error?.message, bodies: requests.map(({ body }) => body) };
}

const refusalOf = (name) => ({ message: expect.stringContaining(name), bodies: [] });

describe.each(["disableRuntimeValidationTransform", "disableValidationOutputApplication"])("%s", (name) => {
  const config = { [name]: true };

  test.each([
    ["a client's schema", { schema: { routes, config } }, {}],
    ["a client's schema, by key", { schema: { routes, config: { [name]: { body: true } } } }, {}],
    ["a plugin's schema", { plugins: [{ id: "p", name: "P", schema: { routes, config } }] }, {}],
    ["a call's schema", {}, { schema: { config } }],
    ["a call's schemaConfig", {}, { schemaConfig: config }],
  ])("is refused by name in %s, and nothing is sent", async (_place, base, options) => {
    expect(await post(base, options)).toEqual(refusalOf(name));
  });

  test("may be false", async () => {
    const { bodies } = await post({ schema: { routes, config: { [name]: false } } });
    expect(bodies).toEqual(['{"added":true}']);
  });
});

test("a schemaConfig that is a function is refused by name", async () => {
  expect(await post({}, { schemaConfig: () => ({}) })).toEqual(refusalOf("schemaConfig"));
});
