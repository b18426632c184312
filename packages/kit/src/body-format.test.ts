import { deserialize, serialize } from "node:v8";
import { createFetchClient } from "callapi";
import { defineFormat } from "callapi/kit";
import * as mini from "callapi/mini";
import { cachePlugin, transformPlugin } from "callapi/plugins";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { serve } from "#test/server";

const TYPE = "application/x-v8";
const headers = { "content-type": TYPE };
const format = {
  id: "v8",
  name: "V8",
  seams: defineFormat({ types: [TYPE, "+v8"], encode: serialize, decode: deserialize }),
};
const echo = (request) => [200, request.bytes, { "content-type": request.headers["content-type"] }];

describe.each([
  ["callapi", createFetchClient],
  ["callapi/mini", mini.createFetchClient],
])("on %s", (_, create) => {
  async function call(handle, options) {
    const { url, requests } = await serve(handle);
    return { ...(await create({ plugins: [format] }).post(url, options)), sent: requests[0] };
  }

  test.each([TYPE, "Application/X-V8; version=1", "application/vnd.order+v8"])(
    "%s is written and read",
    async (type) => {
      const body = new Map([["big", 1n]]);
      const { data, sent } = await call(echo, { body, headers: { "Content-Type": type } });
      expect({ sent: deserialize(sent.bytes), data }).toEqual({ sent: body, data: body });
    },
  );

  test("other types, and a body that is bytes already, are left alone", async () => {
    expect((await call(echo, { body: { a: 1 } })).sent.body).toBe('{"a":1}');
    expect((await call(echo, { body: serialize("a"), headers })).data).toBe("a");
  });

  test("an error's body is read, and if it is broken the status still stands", async () => {
    expect((await call(() => [404, serialize({ message: "No" }), headers])).error).toMatchObject({
      kind: "http",
      message: "No",
    });
    expect((await call(() => [502, "<html>", headers])).error).toMatchObject({ kind: "http", status: 502 });
  });

  test("a success that is broken is a parse error, and an empty one is null", async () => {
    expect((await call(() => [200, "{", headers])).error).toMatchObject({
      kind: "parse",
      message: expect.stringContaining(TYPE),
    });
    for (const status of [200, 204])
      expect(await call(() => [status, "", headers])).toMatchObject({ data: null, error: null });
  });

  test("responseType has the last word", async () => {
    expect((await call(() => [200, "a", headers], { responseType: "text" })).data).toBe("a");
  });
});

test("maxResponseSize holds", async () => {
  const { url } = await serve(() => [200, serialize("a".repeat(100)), headers]);
  const { error } = await createFetchClient({ plugins: [format], maxResponseSize: 50 })(url);
  expect(error.message).toContain("maxResponseSize");
});

test.each(["012", "021", "102", "120", "201", "210"])(
  "schemas, transforms and the cache see data in the order %s",
  async (order) => {
    const reply = [200, serialize({ user_id: 1n }), { ...headers, "cache-control": "max-age=60" }];
    const { url, requests } = await serve(() => reply);
    const transform = transformPlugin({
      request: ({ userId }) => ({ user_id: userId }),
      response: (data) => ({ userId: data.user_id }),
    });
    const all = [format, transform, cachePlugin()];
    const user = z.object({ userId: z.bigint() });
    const api = createFetchClient({ baseURL: url, plugins: [...order].map((index) => all[index]) });

    await api.post("/", { body: { userId: 2n }, headers, schema: { body: user } });
    for (const _ of ["miss", "hit"])
      expect((await api("/", { schema: { data: user } })).data).toEqual({ userId: 1n });
    expect(deserialize(requests[0].bytes)).toEqual({ user_id: 2n });
    expect(requests).toHaveLength(2);
  },
);

test("a format without types is refused", () => {
  expect(() => defineFormat({ decode: deserialize })).toThrow("needs types");
});
