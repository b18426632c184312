// What the request for a later page is made of.
import { createFetchClient } from "callapi";
import { createFetchClient as createMiniClient } from "callapi/mini";
import { failoverPlugin, paginatePlugin, requestIdPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { closedPort, inTurn, serve } from "#test/server";

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

async function setUp(handler, base = {}) {
  const server = await serve(handler);
  const plugins = [paginatePlugin(), ...(base.plugins ?? [])];
  return { ...server, api: createFetchClient({ baseURL: server.url, ...base, plugins }) };
}

const linked = (target) => [200, [1], { link: `<${target}>; rel=next` }];
const LAST = [200, [2]];
const lines = (requests) => requests.map(({ method, url, body }) => `${method} ${url} ${body}`.trim());
const once =
  (changes) =>
  ({ number }) =>
    number < 2 && changes;

function formOf(fields) {
  const form = new FormData();
  for (const name in fields) form.append(name, fields[name]);
  return form;
}

describe("a link", () => {
  test("gives the whole query, and only secrets are carried over, as they were encoded", async () => {
    const { api, url, requests } = await setUp(inTurn(linked("/b?cursor=a%2Bb+c"), LAST), {
      query: { status: "open", api_key: "k%2F" },
      querySerializer: (query) =>
        Object.entries(query)
          .map((pair) => pair.join("="))
          .join("&"),
      schema: { routes: { "*": { query: (query) => ({ size: 10, ...query }) } } },
    });
    await collect(api.paginate("/a?token=t%2F&pageToken=p", { baseURL: `${url}?v=1&sig=s` }));

    expect(requests[1].url).toBe("/b?cursor=a%2Bb+c&sig=s&token=t%2F&api_key=k%2F");
  });

  test("gets the newest key from auth", async () => {
    let count = 0;
    const auth = { type: "ApiKey", query: "key", value: () => `k${++count}` };
    const { api, requests } = await setUp(inTurn(linked("/b"), LAST), { auth });
    await collect(api.paginate("/a"));

    expect(lines(requests)).toEqual(["GET /a?key=k1", "GET /b?key=k2"]);
  });

  test("in UTF-8 is encoded once", async () => {
    const target = Buffer.from("/voilà?q=日本%20à").toString("latin1");
    const { api, requests } = await setUp((_request, response, index) => {
      const link = index ? {} : { link: `<${target}>; rel=next` };
      response.writeHead(200, { "content-type": "application/json", ...link }).end(Buffer.from("[]"));
    });
    await collect(api.paginate("/"));

    expect(requests[1].url).toBe("/voil%C3%A0?q=%E6%97%A5%E6%9C%AC%20%C3%A0");
  });

  test.each([
    [301, "GET"],
    [302, "GET"],
    [303, "GET"],
    [307, "POST"],
    [308, "POST"],
  ])("of a POST that a %i has redirected is fetched with %s, as are those after it", async (code, method) => {
    const { api, requests } = await setUp(
      inTurn([code, "", { location: "/r/1" }], linked("2"), linked("3"), LAST),
    );
    await collect(api.paginate("@post/", { body: "text", headers: { "Content-Type": "text/csv" } }));

    const [body, type] = method === "POST" ? [" text", "text/csv"] : ["", undefined];
    expect(lines(requests.slice(2))).toEqual([`${method} /r/2${body}`, `${method} /r/3${body}`]);
    expect(requests[3].headers["content-type"]).toBe(type);
  });

  test("is fetched with GET where the browser has hidden the redirect", async () => {
    const { api, url, requests } = await setUp(inTurn([303, "", { location: "/1" }], linked("2"), LAST));
    vi.stubGlobal("location", new URL(url));
    await collect(api.paginate("@post/", { body: "text" }));

    expect(lines(requests).at(-1)).toBe("GET /2");
  });

  test("repeats the body as the first page's route has made it", async () => {
    const schema = { routes: { "@post/a": { body: (body) => ({ ...body, size: 5 }) } } };
    const { api, requests } = await setUp(inTurn(linked("/b"), LAST), { schema });
    await collect(api.paginate("@post/a", { body: {} }));

    expect(lines(requests)).toEqual(['POST /a {"size":5}', 'POST /b {"size":5}']);
  });

  test.each([
    [false, "GET /1"],
    [true, "GET /1?api_key=k"],
  ])("takes no body to another origin (in credentialOrigins: %s)", async (isListed, line) => {
    const other = await serve(inTurn(linked("/1?more"), LAST));
    const { api } = await setUp(() => linked(`${other.url}/1`), {
      method: "POST",
      body: { private: true },
      query: { api_key: "k", status: "open" },
      credentialOrigins: isListed ? [other.url] : [],
    });
    await collect(api.paginate("/"));

    expect(lines(other.requests)[0]).toBe(line);
    expect(other.requests[1]).toMatchObject({ method: "GET", body: "" });
  });

  test("from a stand-in is no other origin", async () => {
    const standIn = await serve(inTurn(linked("2"), LAST));
    const plugins = [paginatePlugin(), failoverPlugin({ baseURLs: [`${standIn.url}/us`] })];
    const api = createFetchClient({ baseURL: `${await closedPort()}/eu`, plugins });
    const urls = [];
    await collect(
      api.paginate("@post/1?key=k", { body: "text", onSuccess: ({ request }) => urls.push(request.url) }),
    );

    expect(lines(standIn.requests)).toEqual(["POST /us/1?key=k text", "POST /us/2?key=k text"]);
    expect(urls[1]).toContain("/eu/2");
  });

  test("is followed by a client from callapi/mini", async () => {
    const { url } = await serve(inTurn(linked("/2"), LAST));
    const api = createMiniClient({ baseURL: url, plugins: [paginatePlugin()] });

    expect(await collect(api.paginate("/"))).toEqual([1, 2]);
  });
});

describe("the changes of next", () => {
  const FORMS = {
    "an object": (headers) => headers,
    Headers: (headers) => new Headers(headers),
    pairs: Object.entries,
    "a Map": (headers) => new Map(Object.entries(headers)),
    "a function":
      (headers) =>
      ({ baseHeaders }) => ({ ...baseHeaders, ...headers }),
  };

  test.each(Object.keys(FORMS))("in any form merge with headers given as %s", async (name) => {
    for (const form of Object.values(FORMS)) {
      const { api, requests } = await setUp(() => LAST, { headers: { "X-Client": "c" } });
      const headers = FORMS[name]({ "X-Own": "o", "X-Cursor": "1" });
      await collect(api.paginate("/", { headers, next: once({ headers: form({ "x-cursor": "2" }) }) }));

      expect(requests[1].headers).toMatchObject({ "x-client": "c", "x-own": "o", "x-cursor": "2" });
    }
  });

  test("clear with null, skip undefined, and bring back nothing that the first page has cleared", async () => {
    const { api, requests } = await setUp(() => LAST, {
      query: { a: 1 },
      headers: { "X-A": "1", "X-B": "1" },
    });
    const changes = { query: { page: 2 }, headers: { "x-b": null }, params: undefined };
    await collect(
      api.paginate("/:id", { params: [7], query: null, headers: { "X-A": null }, next: once(changes) }),
    );
    await collect(api.paginate("/", { query: { b: 1 }, next: once({ query: null }) }));

    expect(lines(requests)).toEqual(["GET /7", "GET /7?page=2", "GET /?a=1&b=1", "GET /"]);
    expect(Object.keys(requests[1].headers).filter((name) => name.startsWith("x-"))).toEqual([]);
  });

  test.each([
    ["URLSearchParams", new URLSearchParams("q=a&page=1"), { page: 2 }, "q=a&page=2"],
    ["URLSearchParams, by another", new URLSearchParams("q=a"), new URLSearchParams("page=2"), "q=a&page=2"],
    ["FormData", formOf({ q: new File(["a"], "a.txt") }), { page: 2 }, /filename="a.txt".*name="page"\s+2/s],
    ["a function", () => ({ q: "a" }), { page: 2 }, '{"q":"a","page":2}'],
    ["a promise", Promise.resolve({ q: "a" }), () => ({ page: 2 }), '{"q":"a","page":2}'],
    ["JSON text", '{"q":"a"}', { page: 2 }, '{"q":"a","page":2}'],
    ["form text", "q=a", { page: 2 }, "q=a&page=2"],
    ["an array, which has no fields", [1], [2], /^\[2\]$/],
  ])("change a body given as %s", async (_name, body, change, expected) => {
    const { api, requests } = await setUp(() => LAST);
    await collect(api.paginate("@post/", { body, next: once({ body: change }) }));

    expect(requests[1].body).toMatch(expected);
  });
});

describe("a loop", () => {
  describe.each([
    ["URLSearchParams", (cursor) => ({ body: new URLSearchParams({ cursor }) })],
    ["FormData", (cursor) => ({ body: formOf({ cursor: new Blob([cursor]) }) })],
    ["a Blob", (cursor) => ({ body: new Blob([cursor]) })],
    ["an ArrayBuffer", (cursor) => ({ body: new TextEncoder().encode(cursor).buffer })],
    ["a function", (cursor) => ({ body: () => ({ cursor }) })],
    ["Headers", (cursor) => ({ headers: new Headers({ "x-session": cursor }) })],
    ["a function of headers", (cursor) => ({ headers: () => ({ "x-page-token": cursor }) })],
    ["a Map of params", (cursor) => ({ params: new Map([["id", cursor]]) })],
  ])("with its cursor in %s", (_name, changesFor) => {
    test("is found when a cursor comes again, and not before", async () => {
      const { api, requests } = await setUp(() => LAST);
      const next = ({ number }) => changesFor(`${number % 3}`);

      await expect(collect(api.paginate("@post/:id", { params: { id: "a" }, next }))).rejects.toThrow(
        "Page 4 of",
      );
      expect(requests).toHaveLength(4);
    });
  });

  test.each([
    ["a number for a string", { query: { page: 1 } }],
    ["a link in another order", "/?page=1&size=5#top"],
  ])("is found in %s, whatever is made anew for each request", async (_name, next) => {
    let count = 0;
    const { api, requests } = await setUp(() => LAST, {
      query: { size: 5 },
      auth: () => `token-${count++}`,
      onRequest: ({ request }) => Object.assign(request.headers, { "X-Timestamp": `${count++}` }),
      plugins: [requestIdPlugin()],
      retry: 2,
    });

    await expect(collect(api.paginate("/?page=1", { next: () => next, maxPages: 5 }))).rejects.toThrow(
      "come before",
    );
    expect(requests).toHaveLength(1);
  });

  test("is not seen where a hook keeps the cursor, or in streamed bodies", async () => {
    const { api } = await setUp(() => LAST);
    let cursor = 0;
    const onRequest = ({ request }) => Object.assign(request.headers, { "X-Cursor": `${cursor++}` });
    const body = () => new Blob([`${cursor++}`]).stream();

    for (const options of [{ onRequest }, { body }])
      expect(
        await collect(api.paginate("@post/", { ...options, next: () => ({}), maxPages: 3 })),
      ).toHaveLength(3);
  });
});

test("a page's own middleware still runs", async () => {
  const { api, requests } = await setUp(inTurn(linked("/2"), LAST));
  const fetchMiddleware = (context) => (url, init) => context.fetchImpl(`${url}?seen`, init);
  await collect(api.paginate("/1", { fetchMiddleware }));

  expect(lines(requests)).toEqual(["GET /1?seen", "GET /2?seen"]);
});
