import { createFetchClient } from "callapi";
import { cachePlugin, memoryCacheStore } from "callapi/plugins";
import { expect, test } from "vitest";
import { serve } from "#test/server";

async function setUp() {
  const server = await serve((_request, _response, index) => [200, { n: index + 1 }]);
  const store = memoryCacheStore();
  const api = createFetchClient({ baseURL: server.url, plugins: [cachePlugin({ store })] });
  return { server, store, get: async (path, headers) => (await api(path, { headers })).data.n };
}

test.each([
  ["plain", "X-A", "X-B"],
  ["secret", "X-Token", "X-API-Key"],
])("the order and spelling of %s headers do not matter, and their values do", async (_, first, second) => {
  const { get } = await setUp();

  expect({
    stored: await get("/a", { [first]: "1", [second]: "2" }),
    reordered: await get("/a", { [second.toLowerCase()]: "2", [first.toUpperCase()]: " 1" }),
    swapped: await get("/a", { [second]: "1", [first]: "2" }),
    fewer: await get("/a", { [second]: "1" }),
  }).toEqual({ stored: 1, reordered: 1, swapped: 2, fewer: 3 });
});

test.each([
  ["?a=1&b=2", "?a=1&b=2"],
  ["?flag&ids%5B%5D=1", "?flag&ids%5B%5D=1"],
  ["?a=1&token=s3cret", "?a=1"],
  ["?flag&token=s3cret", "?flag"],
  ["?a=1&t%6Fken=s3cret", "?a=1"],
  ["?a=1&key", "?a=1"],
  ["?sig=s3cret", ""],
])("%s is stored under %j", async (query, kept) => {
  const { server, store, get } = await setUp();
  await get(`/a${query}`);
  expect(await store.urls()).toEqual([`${server.url}/a${kept}`]);
});
