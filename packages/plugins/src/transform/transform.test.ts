import { createFetchClient } from "callapi";
import { camelToSnakeCase, snakeToCamelCase, transformPlugin } from "callapi/plugins";
import { expect, test } from "vitest";
import { z } from "zod";
import { serve } from "#test/server";

const api = createFetchClient({
  plugins: [transformPlugin({ request: camelToSnakeCase, response: snakeToCamelCase })],
});

test("the wire has one case, and the schemas see the other", async () => {
  const server = await serve(({ body }) => [200, JSON.parse(body)]);
  const user = z.object({ firstName: z.string(), pets: z.array(z.object({ petName: z.string() })) });
  const body = { firstName: "Ada", pets: [{ petName: "Rex" }] };

  expect((await api.post(server.url, { body, schema: { body: user, data: user } })).data).toEqual(body);
  expect(server.requests[0].body).toBe('{"first_name":"Ada","pets":[{"pet_name":"Rex"}]}');
});

test("a failure has a transform of its own, and false switches all off", async () => {
  const { url } = await serve((request) => [request.url === "/" ? 200 : 400, { a_b: 1 }]);

  expect((await api(`${url}/bad`)).error.errorData).toEqual({ a_b: 1 });
  expect((await api(`${url}/bad`, { transform: { errorData: snakeToCamelCase } })).error.errorData).toEqual({
    aB: 1,
  });
  expect((await api(url, { transform: false })).data).toEqual({ a_b: 1 });
});

test("odd keys and values are kept", () => {
  const kept = { _id: new Date(0), line_1: new Blob([]), USD: null, "en-US": [1] };

  expect(snakeToCamelCase({ ...kept, a_b_c: 1, x_y: 2, xY: 3 })).toEqual({ ...kept, aBC: 1, x_y: 2, xY: 3 });
  expect(camelToSnakeCase({ ...kept, userID: 1, rawHTMLText: 2 })).toEqual({
    ...kept,
    user_id: 1,
    raw_html_text: 2,
  });
});

test("__proto__ is a key like any other", () => {
  const copy = snakeToCamelCase(JSON.parse('{"__proto__":{"is_admin":true}}'));
  expect([copy.isAdmin, JSON.stringify(copy)]).toEqual([undefined, '{"__proto__":{"isAdmin":true}}']);
});
