import { createFetchClient } from "callapi";
import { cachePlugin, memoryCacheStore } from "callapi/plugins";
import { expect, test, vi } from "vitest";
import { serve } from "#test/server";

async function setUp(settings) {
  const server = await serve((_request, _response, index) => [200, { n: index + 1 }]);
  const api = createFetchClient({ baseURL: `${server.url}/v1`, plugins: [cachePlugin(settings)] });
  return { server, get: async (path, options) => (await api(path, options)).data.n };
}

test("with methods, a POST is cached by its body and its user, and invalidates nothing", async () => {
  const store = memoryCacheStore();
  const set = vi.spyOn(store, "set");
  const { get } = await setUp({ store, methods: ["post"] });
  const all = async () => [
    await get("/q"),
    await get("@post/q", { body: { q: "s3cret" } }),
    await get("@post/q", { body: { q: 2 } }),
    await get("@post/q", { body: { q: 2 }, auth: "t" }),
    await get("@post/q", { body: Buffer.from("q") }),
  ];

  expect([await all(), await get("@post/q", { body: new Blob(["q"]) }), await all()]).toEqual([
    [1, 2, 3, 4, 5],
    6,
    [1, 2, 3, 4, 5],
  ]);
  expect(JSON.stringify(set.mock.calls)).not.toContain("s3cret");
});

test.each([false, { invalidates: [] }])("under cache: %j such a POST is a write again", async (cache) => {
  const { get } = await setUp({ methods: ["POST"] });
  const post = (options) => get("@post/q", { body: "q", ...options });
  expect([await post(), await post({ cache }), await post()]).toEqual([1, 2, 3]);
});
