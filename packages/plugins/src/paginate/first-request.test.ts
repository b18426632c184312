// What later pages keep of the first page's request, wherever its parts came from.
import { createFetchClient } from "callapi";
import { paginatePlugin } from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { inTurn, serve } from "#test/server";

async function walk(url, options, base) {
  const items = [];
  const api = createFetchClient({ ...base, plugins: [paginatePlugin()] });
  for await (const item of api.paginate(url, options)) items.push(item);
  return items;
}

const linked = (target) => [200, [1], { link: `<${target}>; rel=next` }];
const LAST = [200, [2]];
const withBody =
  (body) =>
  ({ number }) =>
    number < 2 && { body };

class Search {
  q = "a";
}

class Cursor {
  page = 2;
}

describe("the body that next changes", () => {
  const MERGED = '{"q":"a","page":2}';

  test.each([
    ["a class instance", new Search(), { page: 2 }, MERGED],
    ["a Map", new Map([["q", "a"]]), { page: 2 }, MERGED],
    ["an object with toJSON", { toJSON: () => ({ q: "a" }) }, { page: 2 }, MERGED],
    ["changed by a Map", { q: "a" }, new Map([["page", 2]]), MERGED],
    ["changed by a class instance", { q: "a" }, new Cursor(), MERGED],
    ["a Set, which has no fields", new Set([1]), { page: 2 }, '{"page":2}'],
    [
      "JSON text that parsing would change",
      ' {"id":1234567890123456789, "p\\u0061ge":1,"in":{"page":[1.0,1e999]},"s":"\\\\\\",}","old":0} ',
      { page: 2, old: undefined, tags: new Set(["t"]) },
      '{"id":1234567890123456789,"page":2,"in":{"page":[1.0,1e999]},"s":"\\\\\\",}","tags":["t"]}',
    ],
    ["JSON text with no fields", "{ }", { page: 2 }, '{"page":2}'],
  ])("may be %s", async (_, body, change, expected) => {
    const { url, requests } = await serve(() => LAST);
    await walk(url, { method: "POST", body, next: withBody(change) });

    expect(requests[1].body).toBe(expected);
  });

  test.each([
    [undefined, MERGED],
    [null, '{"page":2}'],
  ])("is the client's, unless the call's is null (here %s)", async (body, expected) => {
    const { url, requests } = await serve(() => LAST);
    await walk(url, { method: "POST", body, next: withBody({ page: 2 }) }, { body: { q: "a" } });

    expect(requests[1].body).toBe(expected);
  });

  const form = new FormData();
  form.append("q", "a");

  test.each([
    ["JSON", '{"q":"a"}', /json/, MERGED],
    ["URLSearchParams", new URLSearchParams("q=a"), /urlencoded/, "q=a&page=2"],
    ["FormData", form, /multipart/, /name="q"\s+a.*name="page"\s+2/s],
  ])("may be a Request's %s", async (_, body, type, expected) => {
    const { url, requests } = await serve(() => LAST);
    await walk(new Request(url, { method: "POST", body }), { next: withBody({ page: 2 }) });

    expect(requests[1].body).toMatch(expected);
    expect(requests[1].headers["content-type"]).toMatch(type);
  });
});

describe("a link after a Request", () => {
  const post = (url, more) =>
    new Request(url, {
      method: "POST",
      body: "text",
      headers: { Authorization: "Bearer abcdefg", "X-Tenant": "a", "X-Kept": "k" },
      ...more,
    });

  test("has its method, body and headers, between the client's and the call's", async () => {
    const { url, requests } = await serve(inTurn(linked("/2"), linked("/3"), LAST));
    await walk(post(url), { headers: { "x-tenant": "b" } }, { headers: { "X-Kept": "c", "X-Client": "c" } });

    expect(requests[2]).toMatchObject({ method: "POST", url: "/3", body: "text" });
    expect(requests[2].headers).toEqual(requests[0].headers);
  });

  test("does not give its content type to a body that the call has put in its place", async () => {
    const { url, requests } = await serve(inTurn(linked("/2"), LAST));
    await walk(post(url), { body: { a: 1 } });

    expect(requests[1].headers).toEqual(requests[0].headers);
  });

  test("takes neither its body nor its credentials to another origin", async () => {
    const other = await serve(() => LAST);
    await walk(post((await serve(() => linked(other.url))).url));

    const [{ method, body, headers }] = other.requests;
    expect({ method, body, auth: headers.authorization }).toEqual({ method: "GET", body: "" });
  });

  test("obeys its signal", async () => {
    const controller = new AbortController();
    const { url, requests } = await serve(inTurn(linked("/2"), LAST));
    const items = ({ data }) => {
      controller.abort("enough");
      return data;
    };

    await expect(walk(post(url, { signal: controller.signal }), { items })).rejects.toBe("enough");
    expect(requests).toHaveLength(1);
  });
});
