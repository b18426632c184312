// What no declaration excuses.
import { secretTest } from "callapi";
import { describe, expect, test } from "vitest";
import { around, problemsOf } from "#test/plugin-shapes";

const EVERYTHING =
  "url method headers body data errors streaming sending writes freshness origins background".split(" ");
const byPath = (url) => new URL(url).pathname;
const byRequest = (url, init, ctx) =>
  JSON.stringify([
    url,
    Object.entries(init.headers).filter(([name]) => secretTest(ctx)(name) || /variant/i.test(name)),
  ]);

/** Keeps JSON for good. With `obeysWrites`, any write empties it. */
function memo(keyOf, { obeysWrites = false, method = "GET" } = {}) {
  const kept = new Map();
  let writes = 0;

  return around(async (next, url, init, ctx) => {
    if (init.method !== method) {
      return next(url, init).finally(() => {
        writes++;
        if (obeysWrites) kept.clear();
      });
    }
    const [key, before] = [keyOf(url, init, ctx), writes];
    if (kept.has(key)) return new Response(...kept.get(key));

    const response = await next(url, init);
    if (response.status !== 200 || !/^application\/json/.test(response.headers.get("content-type")))
      return response;
    const bytes = await response.clone().arrayBuffer();
    if (before === writes) kept.set(key, [bytes, { headers: response.headers }]);
    return response;
  });
}

const messagesOf = async (make, settings) =>
  (await problemsOf(make, settings)).map(({ check, message }) => `${check}: ${message}`).join("\n");

describe.each([
  ["sending", ["sending"]],
  ["everything", EVERYTHING],
])("with %s declared,", (_, changes) => {
  test("a cache that all users share is reported", async () => {
    expect(await messagesOf(() => memo(byPath), { changes })).toMatch(/^users: .*the other's response/m);
  });

  test("a cache that outlives a write is reported", async () => {
    expect(await messagesOf(() => memo(byRequest), { changes })).toMatch(/^reuse: A read after a PUT/m);
  });
});

test("`sending` does not excuse a cache that ignores the declared users", async () => {
  const settings = { changes: ["sending"], users: [{ account: "ann" }, { account: "bob" }] };
  expect(await messagesOf(() => memo(byRequest), settings)).toMatch(/^users: Your two users/m);
});

test("`sending` does not excuse answering a POST with the response to an earlier one", async () => {
  expect(await messagesOf(() => memo(byRequest, { method: "POST" }), { changes: ["sending"] })).toMatch(
    /^writes: Two equal POSTs/m,
  );
});

test("a cache that never expires needs `freshness`, not `sending`", async () => {
  const make = () => memo(byRequest, { obeysWrites: true });
  expect(await messagesOf(make, { changes: ["sending"] })).toMatch(/^reuse: .*no-store.*"freshness"/m);
  expect(await messagesOf(make, { changes: ["freshness"] })).toBe("");
});

test("a plugin that answers every call itself passes with declared users too", async () => {
  const settings = { changes: ["sending"], users: [{ account: "ann" }, { account: "bob" }] };
  expect(await messagesOf(() => around(async () => Response.json({ demo: true })), settings)).toBe("");
});
