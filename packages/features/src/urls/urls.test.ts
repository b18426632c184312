import { createFetchClient, toFormData, toQueryString } from "callapi";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stubFetch } from "#test/clock";
import { serve } from "#test/server";

async function sent(url, options, base) {
  const customFetchImpl = stubFetch();
  const { error } = await createFetchClient({ ...base, customFetchImpl })(url, options);
  return error ?? customFetchImpl.calls[0].url;
}

describe("baseURL", () => {
  test.each([
    ["http://h/api/", "/items", "http://h/api/items"],
    ["http://h/api", "items", "http://h/api/items"],
    ["http://h/api", "", "http://h/api"],
    ["http://h/api?k=1", "/items?a=2", "http://h/api/items?k=1&a=2"],
    ["http://h/api?k=1", "?k=2", "http://h/api?k=2"],
    ["http://h", "//other/x", "http://h/other/x"],
    ["/", "\\other/x", "/other/x"],
    ["http://h/api", "https://other/x", "https://other/x"],
    ["http://h", "jobs:cancel", "http://h/jobs:cancel"],
    ["http://h", "@scope/package", "http://h/@scope/package"],
    [new URL("http://h/api/"), "/items", "http://h/api/items"],
  ])("%s with %s is %s", async (baseURL, path, expected) => {
    expect(await sent(path, {}, { baseURL })).toBe(expected);
  });

  test("allowAbsoluteURLs: false refuses an absolute URL by name", async () => {
    const error = await sent(
      "http://other/x?key=s3cret",
      {},
      { baseURL: "http://h", allowAbsoluteURLs: false },
    );
    expect(error.message).toBe("http://other/x is refused by allowAbsoluteURLs: false");
  });
});

describe("params", () => {
  test.each([
    ["/files/:name", { name: "a/b?c" }, "/files/a%2Fb%3Fc"],
    ["/u/{id}/p/:post", [1, 0], "/u/1/p/0"],
    ["/u/:id/:idx", { id: ":idx", idx: "$&" }, "/u/%3Aidx/%24%26"],
    ["/f/:name.json", { name: "50%" }, "/f/50%25.json"],
    ["http://h:8080/v1/:job:cancel", { job: "j" }, "http://h:8080/v1/j:cancel"],
    ["/v1/jobs:cancel?at=/:x{y}", undefined, "/v1/jobs:cancel?at=/:x{y}"],
    [new URL("http://h/wiki/:Category"), undefined, "http://h/wiki/:Category"],
  ])("%s with %j is %s", async (path, params, expected) => {
    expect(await sent(path, { params })).toBe(expected);
  });

  test.each([undefined, {}, [], { id: "" }, { id: "." }, { id: ".." }])(
    "%j is refused by name",
    async (params) => {
      expect(await sent("/users/:id", { params })).toMatchObject({
        kind: "other",
        message: expect.stringContaining("params.id"),
      });
    },
  );

  test("a name that every object inherits is still missing", async () => {
    expect((await sent("/:constructor", { params: {} })).message).toContain("params.constructor");
  });

  test("any text stays one segment and comes back whole", () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: "grapheme", minLength: 1 }), async (name) => {
        fc.pre(name !== "." && name !== "..");
        const url = new URL(await sent("/a/:name/b", { params: { name } }, { baseURL: "http://h" }));
        expect(url.pathname.split("/").map(decodeURIComponent)).toEqual(["", "a", name, "b"]);
        expect(url.search + url.hash).toBe("");
      }),
      { seed: 1 },
    ));
});

describe("query", () => {
  test("merges with the URL's own, ahead of the fragment", async () => {
    const server = await serve();
    await createFetchClient({ baseURL: server.url })("/find?a=1#top", { query: { b: 2 } });
    expect(server.requests[0].url).toBe("/find?a=1&b=2");
  });

  test.each([
    [{ f: { x: 1 } }, "?f=%7B%22x%22%3A1%7D"],
    [
      { a: [1, 2], s: "x y", no: undefined, nil: null, zero: 0, off: false },
      "?a=1&a=2&s=x%20y&zero=0&off=false",
    ],
    [{ at: new Date(0) }, "?at=1970-01-01T00%3A00%3A00.000Z"],
    [new URLSearchParams("a=1&a=2&b=x+y"), "?a=1&a=2&b=x%20y"],
    [{}, ""],
  ])("%j is %s", async (query, expected) => {
    expect(await sent("/x", { query })).toBe(`/x${expected}`);
  });

  test("the call's query beats its URL, which beats the client's query", async () => {
    const base = { query: { page: 1, lang: "en", size: 5 } };
    expect(await sent("/x?page=3&q=a+b&size=6", { query: { size: 7 } }, base)).toBe(
      "/x?page=3&q=a+b&lang=en&size=7",
    );
  });

  test("querySerializer replaces the encoding", async () => {
    expect(await sent("/x", { query: { a: [1, 2] }, querySerializer: ({ a }) => `a=${a}` })).toBe("/x?a=1,2");
  });

  test("any names and values come back whole", () => {
    const text = fc.string({ unit: "grapheme" });
    fc.assert(
      fc.property(fc.dictionary(text, fc.array(text)), (query) => {
        const parsed = new URL(`http://h/?${toQueryString(query)}`).searchParams;
        for (const [name, values] of Object.entries(query)) expect(parsed.getAll(name)).toEqual(values);
      }),
      { seed: 2 },
    );
  });
});

test("@post/ sets the method, over the client's and under the call's", async () => {
  const server = await serve();
  const api = createFetchClient({ baseURL: server.url, method: "PUT" });
  await api("@post/users");
  await api("@post/users", { method: "patch" });
  await api(`@delete/${server.url}/users`);
  expect(server.requests.map(({ method, url }) => `${method} ${url}`)).toEqual([
    "POST /users",
    "PATCH /users",
    "DELETE /users",
  ]);
});

test("toFormData keeps blobs, repeats arrays and writes objects as JSON", () => {
  const form = toFormData({
    file: new File(["x"], "a.txt"),
    tags: ["a", "b"],
    info: { n: 1 },
    none: undefined,
  });
  expect(form.get("file").name).toBe("a.txt");
  expect([...form].slice(1)).toEqual([
    ["tags", "a"],
    ["tags", "b"],
    ["info", '{"n":1}'],
  ]);
});

test("text that is cut inside an emoji is sent as fetch would send it", async () => {
  expect(await sent("/x", { query: { q: "😀😀".slice(0, 3) } })).toBe("/x?q=%F0%9F%98%80%EF%BF%BD");
});

test.each([undefined, 7, {}])("%j for a URL is refused", async (url) => {
  expect((await sent(url)).message).toContain("Expected a string, a URL or a Request");
});
