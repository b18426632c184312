// The error classes, and the kind under which a thrown value is reported.
import { HTTPError, kindOf, ValidationError, withKind } from "callapi";
import { describe, expect, test } from "vitest";
import { status, stubFetch } from "#test/clock";
import { ENTRIES } from "#test/entries";

const named = (name, fields) => Object.assign(new Error("e"), { name }, fields);

test.each([
  [{ message: "a", error: { message: "b" } }, "a"],
  [{ message: 5, error: { message: "b" }, detail: "c" }, "b"],
  [{ message: "", detail: "c", title: "d" }, "c"],
  [{ error: "b", title: "d" }, "d"],
  [null, "Status 500"],
])("an HTTPError made of %j says %j", (errorData, message) => {
  expect(new HTTPError({ errorData, response: status(500) }).message).toBe(message);
});

test.each([
  ["an HTTPError of another copy", named("HTTPError", { errorData: null }), "http"],
  ["another library's HTTPError", named("HTTPError"), "other"],
  ["a ValidationError of another copy", named("ValidationError", { issueCause: "data" }), "validation"],
  ["another library's ValidationError", named("ValidationError"), "other"],
  ["another error with their fields", named("Error", { errorData: null, issueCause: "data" }), "other"],
  ["an object with their fields", { name: "HTTPError", errorData: null }, "other"],
  ["nothing", undefined, "other"],
])("%s is known for what it is", (_, thrown, kind) => {
  expect({
    kind: kindOf(thrown),
    isHTTP: HTTPError.isError(thrown),
    isValidation: ValidationError.isError(thrown),
  }).toEqual({ kind, isHTTP: kind === "http", isValidation: kind === "validation" });
});

test("only the reason of a signal that has aborted is an abort", () => {
  expect({
    reason: kindOf("why", AbortSignal.abort("why")),
    other: kindOf("else", AbortSignal.abort("why")),
    unaborted: kindOf(undefined, new AbortController().signal),
  }).toEqual({ reason: "abort", other: "other", unaborted: "other" });
});

test("withKind keeps the first kind, and passes a text by", () => {
  const error = withKind(withKind(new Error("e"), "parse"), "network");
  expect({ kind: kindOf(error), text: withKind("e", "network") }).toEqual({ kind: "parse", text: "e" });
});

test("a ValidationError names each path, and keeps no input", () => {
  const issues = [
    { message: "a", path: ["user", { key: 0 }], input: "secret" },
    { message: "b", data: "secret" },
    { message: "c", path: [{ key: "id" }], code: "own" },
  ];
  const error = new ValidationError({ issues, issueCause: "body" });

  expect({ message: error.message, issues: error.issues, response: error.response }).toEqual({
    message: "Invalid body.user.0: a; body: b; body.id: c",
    issues: [{ message: "a", path: ["user", 0] }, { message: "b" }, issues[2]],
    response: null,
  });
});

describe.each(ENTRIES)("in %s", (_, createFetchClient) => {
  const errorOf = async (reply, options) =>
    (await createFetchClient({ customFetchImpl: stubFetch(reply) })("http://h/a?b=1", options)).error;

  test.each([
    [{ message: "a" }, "default", "a"],
    [{ message: "", detail: "b" }, "default", "default"],
    [{ message: 5 }, ({ response, errorData }) => `${response.status} ${errorData.message}`, "500 5"],
    [{ detail: "b" }, undefined, "b"],
    [{}, undefined, "GET http://h/a failed with 500"],
  ])(
    "a 500 with %j has the message of its body, else the default, else its detail",
    async (body, defaultHTTPErrorMessage, message) => {
      const error = await errorOf(() => Response.json(body, { status: 500 }), { defaultHTTPErrorMessage });
      expect(error.message).toBe(message);
    },
  );

  test("a text that a hook throws is an error with no data and no status", async () => {
    const error = await errorOf(() => status(204), { onRequest: () => Promise.reject("oops") });
    expect({ ...error }).toStrictEqual({
      name: "Error",
      message: "oops",
      kind: "other",
      request: { method: "GET", url: "http://h/a" },
      errorData: false,
      originalError: "oops",
    });
  });

  test("an HTTPError that a hook throws has the status of its own response", async () => {
    const thrown = new HTTPError({ errorData: "data", response: status(418) });
    const error = await errorOf(() => status(204), { onResponse: () => Promise.reject(thrown) });
    expect(error).toMatchObject({ kind: "http", status: 418, errorData: "data" });
  });
});
