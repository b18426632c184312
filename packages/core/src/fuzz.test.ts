// Seeded fuzzing of the parsers in core: content types and path templates.
import { callApi } from "callapi";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const RUNS = { seed: 7, numRuns: 500 };
const soupOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));

describe("a content type", () => {
  const read = (body, type) =>
    callApi("/", { customFetchImpl: () => new Response(body, { headers: { "content-type": type } }) });
  const noise = fc
    .array(fc.constantFrom("; a=b", ";json=xml", '; q="a/b+json"', '; q=";charset=utf-16"', " ;x"))
    .map((parts) => parts.join(""));

  test("is read by its type and charset, whatever its case and other parameters", () =>
    fc.assert(
      fc.asyncProperty(
        fc
          .constantFrom(
            ["application/json", "é"],
            ["a/b.c+json", "é"],
            ["text/plain", '"é"'],
            ["image/svg+xml", '"é"'],
          )
          .chain(([type, expected]) => fc.tuple(fc.mixedCase(fc.constant(type)), fc.constant(expected))),
        fc.constantFrom(
          ["", "utf8"],
          ["; charset=UTF-8", "utf8"],
          [';CHARSET="latin1"', "latin1"],
          ["; charset=utf-16le", "utf16le"],
        ),
        noise,
        noise,
        async ([type, expected], [charset, encoding], before, after) => {
          expect((await read(Buffer.from('"é"', encoding), type + before + charset + after)).data).toBe(
            expected,
          );
        },
      ),
      RUNS,
    ));

  test("that is nonsense still gives the body, or a parse error", () =>
    fc.assert(
      fc.asyncProperty(
        soupOf("text", "application", "json", "xml", "/", "+", ";", ",", " ", "charset=", '"', "x", "ÿ"),
        async (type) => {
          const { data, error } = await read("12", type);
          expect(error?.kind ?? `${data instanceof Blob ? await data.text() : data}`).toMatch(/^(12|parse)$/);
        },
      ),
      RUNS,
    ));
});

describe("a path template", () => {
  const build = (path, params) =>
    callApi(path, { baseURL: "http://h/base", params, customFetchImpl: (url) => Response.json(url) });

  test("has each parameter filled, and all else kept", () => {
    const literal = fc
      .constantFrom("a", "a:b", "1:", "x.y", "%2F", "@me", "}", "-")
      .map((text) => [text, text]);
    const parameter = fc.constantFrom(
      [":id", "%3Aid_2"],
      ["{id}", "%3Aid_2"],
      [":id_2.json", "%7Bid%7D.json"],
      ["v{id_2}:go", "v%7Bid%7D:go"],
    );

    return fc.assert(
      fc.asyncProperty(fc.array(fc.oneof(literal, parameter), { minLength: 1 }), async (segments) => {
        const [template, expected] = [0, 1].map((side) =>
          segments.map((segment) => `/${segment[side]}`).join(""),
        );
        expect((await build(template, { id: ":id_2", id_2: "{id}" })).data).toBe(`http://h/base${expected}`);
      }),
      RUNS,
    );
  });

  test("that is nonsense stays on the origin, or names the parameter that it lacks", () =>
    fc.assert(
      fc.asyncProperty(
        soupOf("/", "\\", ":", "{", "}", "a", "b", "?", "#", "@", ".", "%", "\n"),
        fc.string(),
        async (path, a) => {
          const { data, error } = await build(`/${path}`, { a });
          expect(error?.message ?? new URL(data).origin).toMatch(/^(http:\/\/h$|params\.)/);
        },
      ),
      RUNS,
    ));
});
