import { createFetchClient } from "callapi";
import { paginatePlugin } from "callapi/plugins";
import { expect, test } from "vitest";
import { inTurn, serve } from "#test/server";

async function collect(items, all = []) {
  for await (const item of items) all.push(item);
  return all;
}

async function setUp(handler, base) {
  const server = await serve(handler);
  return {
    ...server,
    api: createFetchClient({ baseURL: server.url, plugins: [paginatePlugin()], ...base }),
    urls: () => server.requests.map(({ url }) => url),
  };
}

const linked = (items, link) => [200, items, { link }];
const endless = (_request, _response, index) =>
  linked([2 * index, 2 * index + 1], `<?page=${index + 2}>; rel=next`);

test("it follows links as RFC 8288 writes them, through retries, whatever the client's result mode", async () => {
  const { api, urls } = await setUp(
    inTurn(
      linked(
        [1],
        '</no>; rel="prev"; title="a, <b>; rel=next", </x>; rel=next; anchor="#y", <2?a=1,2>; REL="last Next"',
      ),
      [503],
      linked([], "<../3>;rel=next"),
      linked([2, 3], "</no>; rel=last; rel=next"),
    ),
    { resultMode: "onlyData", retry: 1, retryDelay: 0, allowAbsoluteURLs: false },
  );

  expect(
    await collect(api.paginate("/:list/1", { params: { list: "a" }, query: { page: 1, api_key: "k" } })),
  ).toEqual([1, 2, 3]);
  expect(urls()).toEqual([
    "/a/1?page=1&api_key=k",
    "/a/2?a=1,2&api_key=k",
    "/a/2?a=1,2&api_key=k",
    "/3?api_key=k",
  ]);
});

test("items and next cover cursors and page numbers", async () => {
  const { api, urls, requests } = await setUp(
    inTurn([200, { rows: [1], cursor: "c&" }], [200, { rows: [2] }], [200, [3]], [200, []]),
  );

  expect(
    await collect(
      api.paginate("/", {
        query: { size: 1 },
        items: ({ data }) => data.rows,
        next: ({ data: { cursor } }) => cursor && { query: { cursor } },
      }),
    ),
  ).toEqual([1, 2]);
  expect(
    await collect(
      api.paginate("@post/", {
        body: { q: 1 },
        next: ({ items, number }) => items.length > 0 && { body: { page: number + 1 } },
      }),
    ),
  ).toEqual([3]);
  expect([urls().slice(0, 2), requests[3].body]).toEqual([
    ["/?size=1", "/?size=1&cursor=c%26"],
    '{"q":1,"page":2}',
  ]);
});

test.each([
  [{ maxItems: 4 }, 4, 2],
  [{ maxItems: 3 }, 3, 2],
  [{ maxPages: 3 }, 6, 3],
  [{ maxItems: 0 }, 0, 0],
])("%j gives %i items from %i requests", async (limits, items, pages) => {
  const { api, requests } = await setUp(endless);
  expect([(await collect(api.paginate("/", limits))).length, requests.length]).toEqual([items, pages]);
});

test("a page is fetched only when an item of it is asked for", async () => {
  const { api, requests } = await setUp(endless);
  const items = api.paginate("/");
  const counts = [requests.length];

  for (const _ of [1, 2, 3]) counts.push((await items.next()) && requests.length);
  expect(counts).toEqual([0, 1, 1, 2]);
});

test.each([
  ["a failed page", [500], "failed with 500"],
  ["a loop", linked([], "</?a=1>; rel=next"), "has come before"],
  ["a body that is no array", [200, { rows: [] }], "Set items"],
  ["a page that fails its route's schema", [200, ["text"]], "Invalid data"],
  ["a link that is not HTTP", linked([], "<data:,[1]>; rel=next"), "data: URL"],
])("%s throws, after the items before it", async (_, reply, message) => {
  const data = (value) => (value[0] === "text" ? null.oops : value);
  const { api, requests } = await setUp(inTurn(linked([1], "</2>; rel=next"), reply), {
    schema: { routes: { "/": { data } }, config: { strict: true } },
  });
  const items = [];

  await expect(collect(api.paginate("/", { query: { a: 1 } }), items)).rejects.toThrow(message);
  expect([items, requests.length]).toEqual([[1], 2]);
});

test("a cursor that never changes, and a loop of 1,500 pages, both throw", async () => {
  let page = 0;
  const api = createFetchClient({
    plugins: [paginatePlugin()],
    customFetchImpl: () => ({ json: async () => [] }),
  });

  await expect(collect(api.paginate("/", { next: () => ({ query: { cursor: 1 } }) }))).rejects.toThrow(
    "Page 2 of",
  );
  await expect(
    collect(api.paginate("/", { next: () => ({ query: { page: page++ % 1500 } }) })),
  ).rejects.toThrow("has come before");
});

test.each([true, false])(
  "a link to another origin gets no credential, and one back gets them again (baseURL: %s)",
  async (hasBase) => {
    const other = await serve(() => linked([2], `<${url}/back>; rel=next`));
    const { api, url, requests } = await setUp(
      inTurn(linked([1], `<${other.url}/away>; rel=next`), [200, [3]]),
      { auth: "s3cret", query: { token: "s3cret" }, ...(!hasBase && { baseURL: null }) },
    );

    for (const options of [
      {},
      {
        auth: "s3cret-own",
        headers: { "X-API-Key": "s3cret", Cookie: "a=s3cret", "X-Plain": "1" },
        query: { key: "s3cret" },
      },
    ]) {
      requests.length = 0;
      expect(await collect(api.paginate(url, options))).toEqual([1, 2, 3]);
      expect(requests[1].headers.authorization).toBe(`Bearer ${options.auth ?? "s3cret"}`);
    }
    expect([JSON.stringify(other.requests).includes("s3cret"), other.requests[1].headers["x-plain"]]).toEqual(
      [false, "1"],
    );
  },
);

test.each([
  ["a string", "tag=a&tag=b"],
  ["a Map", new Map([["tag", ["a", "b"]]])],
  ["an object with no prototype", Object.assign(Object.create(null), { tag: ["a", "b"] })],
])("later pages keep every value of a query given as %s", async (_, query) => {
  const { api, urls } = await setUp(inTurn([200, [1]], [200, []]));
  const next = ({ data }) => data.length > 0 && { query: { page: 2 } };

  await collect(api.paginate("/", { query, next }));
  expect(urls()).toEqual(["/?tag=a&tag=b", "/?tag=a&tag=b&page=2"]);
});
