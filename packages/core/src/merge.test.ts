import { createFetchClient, definePlugin } from "callapi";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { stubFetch } from "#test/clock";
import { serve } from "#test/server";

async function headersSeen(base, call) {
  const server = await serve();
  await createFetchClient({ baseURL: server.url, headers: base })("/", { headers: call });
  return server.requests[0].headers;
}

function deepFreeze(value) {
  for (const each of Object.values(value)) if (each && typeof each === "object") deepFreeze(each);
  return Object.freeze(value);
}

describe("headers", () => {
  test("names are compared without case", async () => {
    expect((await headersSeen({ "content-type": "a/a" }, { "Content-Type": "b/b" }))["content-type"]).toBe(
      "b/b",
    );
  });

  test("Headers and pairs both arrive, and a repeated name is joined", async () => {
    const seen = await headersSeen(new Headers({ a: "1" }), [
      ["b", "2"],
      ["B", "3"],
    ]);
    expect(seen).toMatchObject({ a: "1", b: "2, 3" });
  });

  test.each([{ authorization: undefined }, { AUTHORIZATION: null }, null])(
    "%j removes an inherited one",
    async (call) => {
      expect(await headersSeen({ Authorization: "x" }, call)).not.toHaveProperty("authorization");
    },
  );

  test("a function decides which inherited ones stay", async () => {
    const seen = await headersSeen({ a: "1", b: "2" }, ({ baseHeaders }) => ({ a: `${baseHeaders.a}!` }));
    expect([seen.a, seen.b]).toEqual(["1!", undefined]);
  });

  test.each(["s3cret\r\nX-Evil: 1", "s3cret\n", "s3cret☃"])(
    "%j is refused by name, unsent and unquoted",
    async (value) => {
      const server = await serve();
      const { error } = await createFetchClient({ retryAttempts: 2 })(server.url, {
        headers: { "X-Key": value },
      });
      expect(error).toMatchObject({ kind: "other", message: expect.stringContaining('"X-Key"') });
      expect(error.originalError.stack).not.toContain("s3cret");
      expect(server.requests).toEqual([]);
    },
  );
});

describe("options", () => {
  async function merged(defaults, base, call) {
    const plugin = definePlugin({ id: "p", name: "P", defineExtraOptions: () => defaults });
    const onRequest = vi.fn();
    await createFetchClient({ ...base, plugins: [plugin], customFetchImpl: stubFetch(), onRequest })(
      "/",
      call,
    );
    return onRequest.mock.calls[0][0].options;
  }

  test("undefined inherits and null clears", async () => {
    const options = await merged(
      { a: 1, b: 1, c: 1 },
      { b: 2, timeout: 50 },
      { b: undefined, c: null, timeout: null },
    );
    expect([options.a, options.b, options.c, options.timeout]).toEqual([1, 2, undefined, undefined]);
  });

  test("a body is replaced whole", async () => {
    const customFetchImpl = stubFetch();
    await createFetchClient({ customFetchImpl, body: { a: 1 } }).post("/", { body: { b: null } });
    expect(customFetchImpl.calls[0].init.body).toBe('{"b":null}');
  });

  test("objects merge by key, the last source wins, and no input changes", () => {
    const layer = fc.dictionary(
      fc.constantFrom("a", "b", "c", "__proto__"),
      fc.constantFrom(0, "x", null, undefined),
    );

    return fc.assert(
      fc.asyncProperty(
        fc.constantFrom("query", "meta", "custom"),
        fc.tuple(layer, layer, layer),
        async (name, layers) => {
          const expected = [...new Map(layers.flatMap(Object.entries))].filter(([, value]) => value != null);
          const options = await merged(...layers.map((each) => deepFreeze({ [name]: each })));
          expect(Object.entries(options[name]).sort()).toEqual(expected.sort());
        },
      ),
      { seed: 3 },
    );
  });

  test("what a hook changes reaches neither the caller's objects nor the next call", async () => {
    const customFetchImpl = stubFetch();
    const api = createFetchClient(
      deepFreeze({ query: { n: 1 }, headers: { n: "1" }, meta: { n: 1 } }),
    ).create({
      customFetchImpl,
      onRequest({ options, request }) {
        options.query.n += options.meta.n++;
        request.headers.n += "!";
        request.body.n++;
      },
    });
    const call = deepFreeze({ body: { n: 1 } });
    await api.post("/", call);
    await api.post("/", call);

    const expected = { url: "/?n=2", init: { headers: { n: "1!" }, body: '{"n":2}' } };
    expect(customFetchImpl.calls).toMatchObject([expected, expected]);
  });
});
