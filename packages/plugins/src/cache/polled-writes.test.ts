// A write that the server finishes later, and that something outside the cache waits for.
import { createFetchClient, delay } from "callapi";
import { discardBody, followUp, withBody } from "callapi/kit";
import { cachePlugin, memoryCacheStore, retryPlugin } from "callapi/plugins";
import { describe, expect, test, vi } from "vitest";
import { pluginOf } from "#test/middleware";
import { inTurn, serve } from "#test/server";

/** A middleware that gives the answer to a PUT to `wait`. */
const polling = (wait) =>
  pluginOf((ctx) => async (url, init) => {
    const response = await ctx.fetchImpl(url, init);
    return init.method === "PUT" ? wait(ctx, new URL("/job", url).href, response, init) : response;
  });

const inHook = (name) => ({
  id: "poll",
  name: "Poll",
  hooks: { [name]: async (ctx) => ctx.request.method === "PUT" && discardBody(await followUp(ctx, "/job")) },
});

const POLLERS = {
  "a middleware with followUp": polling((ctx, job) => followUp(ctx, job)),
  "a middleware that keeps the first response": polling(async (ctx, job, first) => {
    discardBody(await followUp(ctx, job));
    return first;
  }),
  "a middleware with fetchImpl": polling(async (ctx, job, first, init) => {
    discardBody(await ctx.fetchImpl(job, { ...init, method: "GET", body: null }));
    return first;
  }),
  "a middleware with the global fetch": polling((_, job) => fetch(job)),
  "an onResponse hook": inHook("onResponse"),
  "an onSuccess hook": inHook("onSuccess"),
};

/** `/doc` and `/list` are read while the job runs, which changes them and then calls `endJob`. */
async function setUp(poller, { store, endJob = () => [200, {}] } = {}) {
  let value = "old";
  const server = await serve(async ({ method, url }) => {
    if (method === "PUT") return [202, {}];
    if (url !== "/job") return [200, { value }];

    await Promise.all([api("/doc"), api("/list")]);
    value = "new";
    return endJob();
  });
  const api = createFetchClient({ baseURL: server.url, plugins: [poller, cachePlugin({ store })] });
  const read = async (path) => (await api(path)).data.value;
  return { api, read };
}

describe("what was read while a write was polled is dropped", () => {
  test.each(Object.entries(POLLERS))("for %s", async (_, poller) => {
    const { api, read } = await setUp(poller);
    expect((await api.put("/doc", { cache: { invalidates: ["/list"] } })).error).toBeNull();

    expect({ doc: await read("/doc"), list: await read("/list") }).toEqual({ doc: "new", list: "new" });
  });

  test("when the call is aborted during a poll", async () => {
    const caller = new AbortController();
    const { api, read } = await setUp(POLLERS["a middleware with followUp"], {
      endJob: () => caller.abort(),
    });

    expect((await api.put("/doc", { signal: caller.signal })).error.kind).toBe("abort");
    expect(await read("/doc")).toBe("new");
  });

  test("from a slow store before the call ends, and only once more", async () => {
    const store = memoryCacheStore();
    const remove = store.delete.bind(store);
    const deleted = [];
    store.delete = async (url) => {
      await delay(20);
      await remove(url);
      deleted.push(new URL(url).pathname);
    };
    const { api } = await setUp(POLLERS["a middleware with followUp"], { store });

    await api.put("/doc");
    expect(deleted).toEqual(["/doc", "/doc"]);
  });
});

test.each([
  ["a 200", [[200, {}]]],
  ["a 202 that nobody polls", [[202, {}]]],
  ["a 502 and a 200", [[502], [200, {}]]],
])("a write that gets %s deletes once for each request, even in a wrapped response", async (_, replies) => {
  const store = memoryCacheStore();
  const remove = vi.spyOn(store, "delete");
  const server = await serve(inTurn(...replies));
  const plugins = [
    polling(async (_ctx, _job, response) => withBody(response, await response.text())),
    cachePlugin({ store }),
    retryPlugin({ retryAttempts: 1, retryDelay: 0 }),
  ];

  expect((await createFetchClient({ baseURL: server.url, plugins }).put("/doc")).error).toBeNull();
  expect(remove).toHaveBeenCalledTimes(replies.length);
});
