import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { decode, ExtensionCodec, encode } from "@msgpack/msgpack";
import { createFetchClient } from "callapi";
import { cachePlugin, camelToSnakeCase, snakeToCamelCase, transformPlugin } from "callapi/plugins";
import { checkPlugin } from "callapi/testing";
import { z } from "zod";
import { MSGPACK, msgpackPlugin } from "../dist/index.js";
import { hang, inTurn, neighbours, orders, reply, serve } from "./stage.js";

const headers = { "Content-Type": MSGPACK };
/** JSON could carry neither the bytes nor the date. */
const photo = { name: "é", pixels: Uint8Array.of(0, 128, 255), taken: new Date(1e12) };

const packed = (value, status = 200, type = MSGPACK) =>
  new Response(encode(value), { status, headers: { "Content-Type": type, "Cache-Control": "max-age=60" } });
const unpacked = ({ bytes }) => decode(new Uint8Array(bytes));
const echo = ({ bytes, headers }) =>
  new Response(bytes, { headers: { "Content-Type": headers["content-type"] } });

async function setUp(t, handle, plugins = [msgpackPlugin()]) {
  const server = await serve(t, handle);
  return { ...server, api: createFetchClient({ baseURL: server.url, plugins }) };
}

test("keeps the plugin contract", async () => {
  assert.deepEqual((await checkPlugin(msgpackPlugin)).problems, []);
});

test("sends MessagePack if the Content-Type says so, and JSON if not", async (t) => {
  const { api, requests } = await setUp(t, echo);

  assert.deepEqual((await api.post("/", { body: { ...photo, left: undefined }, headers })).data, photo);
  assert.deepEqual((await api.post("/", { body: { n: 1 } })).data, { n: 1 });
  assert.deepEqual(unpacked(requests[0]), photo);
  assert.equal(`${requests[1].bytes}`, '{"n":1}');
});

for (const type of ["application/vnd.msgpack", "Application/X-Msgpack; v=5", "application/photo+msgpack"]) {
  test(`reads ${type}`, async (t) => {
    const { api } = await setUp(t, () => packed(photo, 200, type));
    assert.deepEqual((await api("/")).data, photo);
  });
}

test("asks for MessagePack, unless the caller wants something else", async (t) => {
  const { api, requests } = await setUp(t, () => reply(204));
  for (const options of [{}, { headers: { accept: "text/csv" } }, { responseType: "text" }])
    await api("/", options);

  assert.deepEqual(
    requests.map(({ headers }) => headers.accept),
    ["application/msgpack, */*;q=0.8", "text/csv", "*/*"],
  );
});

test("reads the body of an error, and reports a broken body", async (t) => {
  const refusal = () => packed({ message: "Too dark" }, 422);
  const { api } = await setUp(
    t,
    inTurn(refusal, () => new Response(encode(photo).slice(0, 9), { headers })),
  );

  assert.deepEqual((await api("/")).error.errorData, { message: "Too dark" });
  assert.equal((await api("/")).error.kind, "parse");
});

test("refuses a Set, unless an extension takes it", async (t) => {
  const body = { tags: new Set(["a"]) };
  const extensionCodec = new ExtensionCodec();
  extensionCodec.register({
    type: 1,
    encode: (value) => (value instanceof Set ? encode([...value]) : null),
    decode: (bytes) => new Set(decode(bytes)),
  });
  const { api } = await setUp(t, echo);
  const extended = api.create({ plugins: [msgpackPlugin({ extensionCodec })] });

  assert.match((await api.post("/", { body, headers })).error.message, /a Map or a Set/);
  assert.deepEqual((await extended.post("/", { body, headers })).data, body);
});

const permutations = (items) =>
  items.length
    ? items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]))
    : [[]];

for (const plugins of permutations([
  msgpackPlugin(),
  transformPlugin({ request: camelToSnakeCase, response: snakeToCamelCase }),
  cachePlugin(),
])) {
  test(`schemas see the data with ${plugins.map(({ name }) => name).join(", ")}`, async (t) => {
    const { api, requests } = await setUp(t, () => packed({ raw_pixels: photo.pixels }), plugins);
    const shape = z.object({ rawPixels: z.instanceof(Uint8Array) });
    const body = { rawPixels: photo.pixels };
    const read = (data) => api("/photo", { schema: { data } });

    // What one caller does to its bytes must not reach the cache.
    (await read(shape)).data.rawPixels.fill(7);
    (await read(shape)).data.rawPixels.fill(7);
    assert.deepEqual((await read(shape)).data, body);
    assert.equal((await read(z.string())).error.kind, "validation");
    assert.equal(requests.length, 1);

    const write = (body) => api.put("/photo", { body, headers, schema: { body: shape } });
    assert.equal((await write({ rawPixels: "none" })).error.kind, "validation");
    await write(body);
    assert.deepEqual(requests.slice(1).map(unpacked), [{ raw_pixels: photo.pixels }]);
  });
}

for (const [order, arrange] of Object.entries(orders)) {
  describe(`listed ${order}`, () => {
    async function setUp(t, handle) {
      const [main, standIn] = [await serve(t, handle), await serve(t, echo)];
      const plugins = arrange(msgpackPlugin(), neighbours(standIn.url));
      const sent = () => [...main.requests, ...standIn.requests];
      return { api: createFetchClient({ baseURL: main.url, totalTimeout: 10_000, plugins }), sent };
    }

    for (const [name, first, options] of [
      ["a retry", () => packed({ message: "Busy" }, 500)],
      ["a hedged copy", hang, { hedge: { delay: 20, methods: ["PUT"] } }],
      ["a move to a stand-in", () => reply(503)],
      ["a redirect", () => reply(307, { Location: "/moved" })],
    ]) {
      test(`${name} has the same body`, async (t) => {
        const { api, sent } = await setUp(t, inTurn(first, echo));
        assert.deepEqual((await api.put("/photo", { body: photo, headers, ...options })).data, photo);
        assert.deepEqual(sent().map(unpacked), [photo, photo]);
      });
    }

    test("each user gets their own response from the cache", async (t) => {
      const { api, sent } = await setUp(t, ({ headers }) =>
        packed({ ...photo, name: headers.authorization }),
      );

      for (const auth of ["ann", "bob", "ann", "bob"])
        assert.deepEqual((await api("/me", { auth })).data, { ...photo, name: `Bearer ${auth}` });
      assert.equal(sent().length, 2);
    });
  });
}
