import { createFetchClient, openAPISchema } from "callapi";
import fc from "fast-check";
import createOpenAPIFetch from "openapi-fetch";
import { expect, test } from "vitest";
import { serve } from "#test/server";

const text = fc.string({ unit: "grapheme", minLength: 1 }).filter((each) => !/^\.\.?$/.test(each));
const scalar = fc.oneof(text, fc.integer(), fc.boolean());
const name = fc.constantFrom(
  "id",
  "pet-id",
  "user.name",
  "$filter",
  "page[size]",
  "größe",
  "a b",
  "1st",
  "x:y",
);
const record = (value) => fc.dictionary(name, value, { minKeys: 1, maxKeys: 3, noNullPrototype: true });
const parameter = fc.oneof(scalar, fc.array(scalar, { minLength: 1, maxLength: 3 }), record(scalar));

test("the server sees what it would see from openapi-fetch", async () => {
  const server = await serve();
  const ours = createFetchClient({ baseURL: server.url, schema: openAPISchema(), throwOnError: true });
  const theirs = createOpenAPIFetch({ baseUrl: server.url });

  await fc.assert(
    fc.asyncProperty(
      record(parameter),
      fc.constantFrom("{N}", "{N}", "{N*}", "x{.N}", "x{;N*}", "{N}:run"),
      record(fc.option(parameter)),
      fc.jsonValue({ maxDepth: 2 }),
      async (params, style, query, body) => {
        const path = `/:literal/${Object.keys(params)
          .map((each) => style.replace("N", () => each))
          .join("/")}`;
        await ours.post(path, { params, query, body });
        await theirs.POST(path, { params: { path: params, query }, body });

        const [mine, other] = server.requests.splice(0).map(({ url, body, headers }) => {
          const { pathname, searchParams } = new URL(url, server.url);
          return [
            pathname.split("/").map(decodeURIComponent),
            [...searchParams],
            body,
            headers["content-type"],
          ];
        });
        expect(mine).toEqual(other);
      },
    ),
    {
      seed: 13,
      numRuns: 200,
      examples: [
        [{ id: 1 }, "{N}", { id: 1 }, null],
        [{ id: 1 }, "{N}", { id: 1 }, "a=1"],
      ],
    },
  );
});

test("a labelled body keeps its type, JSON is preferred, and a missing parameter is refused", async () => {
  const server = await serve();
  const api = createFetchClient({ baseURL: server.url, schema: openAPISchema() });

  await api.post("/", { body: "# Hi", headers: { "Content-Type": "text/markdown" } });
  await api.post("/", {
    body: { a: [1, 2] },
    headers: { "Content-Type": "application/x-www-form-urlencoded" },
  });
  expect(server.requests.map(({ body, headers }) => [body, headers.accept.split(",")[0]])).toEqual([
    ["# Hi", "application/json"],
    ["a=1&a=2", "application/json"],
  ]);
  expect((await api("/{pet id}", { params: { "pet id": ".." } })).error.message).toContain("params.pet id");
});
