// A credential of the request that the server repeats in a response header.
import { createFetchClient } from "callapi";
import { cachePlugin, memoryCacheStore } from "callapi/plugins";
import { expect, test } from "vitest";
import { serve } from "#test/server";

/** A store of the user's own, which notes all that it is given. */
function setUp(baseURL) {
  const [memory, given] = [memoryCacheStore(), []];
  function set(...args) {
    given.push(args);
    return memory.set(...args);
  }
  const store = { ...memory, set };
  const plugins = [cachePlugin({ store, credentialNames: ["x-member"] })];
  return { api: createFetchClient({ baseURL, plugins }), given: () => JSON.stringify(given) };
}

const inQuery = { query: { api_key: "hush a/b~é" } };
const nextLink = ({ url }) => ({ link: `<${url}&page=2>; rel="next"` });

test.each([
  ["a parameter in Link", inQuery, nextLink],
  ["a parameter encoded twice", inQuery, ({ url }) => ({ link: `</in?to=${encodeURIComponent(url)}>` })],
  ["a parameter in another encoding", inQuery, () => ({ "content-location": "/?k=hush+a%2fb%7e%c3%a9" })],
  ["a header", { headers: { "X-Auth-Token": "hush-1" } }, () => ({ "x-auth-token": "hush-1" })],
  ["one of credentialNames", { headers: { "X-Member": "hush-1" } }, () => ({ "x-for": "hush-1" })],
  ["a bearer token", { auth: "hush-1" }, () => ({ etag: '"hush-1"' })],
  ["a cookie", { headers: { Cookie: "a=b; sid=hush-1" } }, () => ({ "x-sid": "hush-1" })],
])("%s reaches the caller and not the store", async (_, options, echo) => {
  const server = await serve((request) => [200, {}, echo(request)]);
  const { api, given } = setUp(server.url);

  for (const _ of [1, 2]) expect(`${[...(await api("/", options)).response.headers]}`).toContain("hush");
  expect(given()).not.toContain("hush");
});

test("a 304 that repeats a credential is not stored either", async () => {
  const server = await serve(({ headers }) =>
    headers["if-none-match"]
      ? [304, undefined, { "x-echo": headers.authorization }]
      : [200, { id: 1 }, { etag: '"1"', "cache-control": "no-cache" }],
  );
  const { api, given } = setUp(server.url);

  for (const _ of [1, 2, 3]) expect((await api("/", { auth: "hush-1" })).data).toEqual({ id: 1 });
  expect(given()).toContain("etag");
  expect(given()).not.toContain("hush");
});

test("the memory store keeps such a response, with its headers whole", async () => {
  const server = await serve((request) => [200, {}, nextLink(request)]);
  const api = createFetchClient({ baseURL: server.url, plugins: [cachePlugin()] });
  const link = async () => (await api("/", inQuery)).response.headers.get("link");

  expect(await link()).toBe(await link());
  expect(server.requests).toHaveLength(1);
});
