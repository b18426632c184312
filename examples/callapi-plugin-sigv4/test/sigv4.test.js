import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createFetchClient } from "callapi";
import { requestIdPlugin } from "callapi/plugins";
import { checkPlugin } from "callapi/testing";
import { sigv4Plugin } from "../dist/index.js";
import { signerOf, users } from "./aws.js";
import { hang, inTurn, neighbours, orders, reply, serve } from "./stage.js";

const { ann, bob } = users;
const plugin = (more) =>
  sigv4Plugin({ service: "execute-api", region: "eu-west-1", credentials: ann, ...more });
const as = (credentials) => ({ sigv4: { credentials } });

async function greet(request) {
  const user = await signerOf(request);
  return user ? Response.json({ user }, { headers: { "Cache-Control": "max-age=60" } }) : reply(403);
}

async function setUp(t, plugins = [plugin()]) {
  const server = await serve(t, greet);
  return { ...server, api: createFetchClient({ baseURL: server.url, plugins }) };
}

test("keeps the plugin contract", async () => {
  assert.deepEqual((await checkPlugin(plugin, { users: [as(ann), as(bob)] })).problems, []);
});

test("signs each kind of body", async (t) => {
  const { api } = await setUp(t);
  const form = new FormData();
  form.set("file", new Blob(["é"]));

  for (const body of [undefined, { n: 1 }, "é", Uint8Array.of(0, 255), new URLSearchParams("a=b c"), form])
    assert.deepEqual((await api.post("/", { body })).data, { user: "ann" });
});

test("signs odd paths and queries, and the headers of other plugins", async (t) => {
  const { api, requests } = await setUp(t, [plugin(), requestIdPlugin()]);
  const { data } = await api("/a b/é(1)?raw=c+d", { query: { z: "a b+c*'", a: [2, 1], empty: "" } });

  assert.deepEqual(data, { user: "ann" });
  assert.match(requests[0].headers.authorization, /\/eu-west-1\/execute-api\/.*x-request-id/);
});

test("the server refuses a request that was changed on the way", async (t) => {
  const { api, requests } = await setUp(t);
  await api.post("/orders", { body: "one" });

  for (const change of [{ bytes: Buffer.from("two") }, { url: "/orders?all" }, { method: "PUT" }])
    assert.equal(await signerOf({ ...requests[0], ...change }), undefined);
});

test("streams to S3 unsigned, and refuses a stream for another service", async (t) => {
  const { api, requests } = await setUp(t);
  const body = () => new Blob(["large"]).stream();

  assert.deepEqual((await api.put("/a b.txt", { body, sigv4: { service: "s3" } })).data, { user: "ann" });
  assert.equal(`${requests[0].bytes}`, "large");
  assert.match((await api.put("/", { body })).error.message, /stream for a body, which cannot be signed/);
});

test("takes the region from each request's host name", async () => {
  const customFetchImpl = async (_, { headers }) => Response.json(new Headers(headers).get("authorization"));
  const api = createFetchClient({ customFetchImpl, plugins: [plugin({ region: undefined })] });
  assert.match((await api("https://id.execute-api.ap-south-1.amazonaws.com/")).data, /\/ap-south-1\//);
});

test("asks a function for the credentials of each call", async (t) => {
  const keys = [ann, bob, undefined];
  const { api } = await setUp(t, [plugin({ credentials: async () => keys.shift() })]);

  assert.deepEqual((await api("/")).data, { user: "ann" });
  assert.deepEqual((await api("/")).data, { user: "bob" });
  assert.match((await api("/")).error.message, /sigv4.credentials needs an accessKeyId/);
});

test("a call's credentials take nothing from the client's", async (t) => {
  const { api } = await setUp(t);
  assert.deepEqual((await api.create(as(ann))("/", as(bob))).data, { user: "bob" });
});

test("signs nothing when switched off, and refuses bad settings by name", async (t) => {
  const { api, requests } = await setUp(t);
  await api("/", { sigv4: false });

  assert.equal(requests[0].headers.authorization, undefined);
  assert.match((await api("/", { sigv4: { service: null } })).error.message, /sigv4.service is empty/);
  assert.throws(() => sigv4Plugin({ credentials: ann }), /needs a service/);
  assert.throws(() => plugin({ credentials: "AKIAANN" }), /sigv4.credentials must be of type object/);
});

for (const [order, arrange] of Object.entries(orders)) {
  describe(`listed ${order}`, () => {
    async function setUp(t, handle) {
      const [main, standIn] = [await serve(t, handle), await serve(t, greet)];
      const plugins = arrange(plugin(), neighbours(`${standIn.url}/spare`));
      const signers = () => Promise.all([...main.requests, ...standIn.requests].map(signerOf));
      return { api: createFetchClient({ baseURL: main.url, totalTimeout: 10_000, plugins }), signers };
    }

    for (const [name, first, options] of [
      ["a retry", () => reply(500)],
      ["a hedged copy", hang, { hedge: { delay: 20, methods: ["PUT"] } }],
      ["a move to a stand-in", () => reply(503)],
      ["a redirect that keeps the body", () => reply(307, { Location: "/moved?to=here" })],
      ["a redirect that drops it", () => reply(303, { Location: "/moved" })],
    ]) {
      test(`signs ${name} anew`, async (t) => {
        const { api, signers } = await setUp(t, inTurn(first, greet));
        const { data } = await api.put("/orders/1", { body: { n: 1 }, ...as(bob), ...options });

        assert.deepEqual(data, { user: "bob" });
        assert.deepEqual(await signers(), ["bob", "bob"]);
      });
    }

    test("follows a redirect to another origin without the signature or the session token", async (t) => {
      const other = await serve(t, ({ headers }) => Response.json(Object.keys(headers)));
      const { api } = await setUp(t, () => reply(307, { Location: other.url }));
      assert.doesNotMatch((await api("/")).data.join(), /authorization|x-amz/);
    });

    test("caches a response for its key alone", async (t) => {
      const { api, signers } = await setUp(t, greet);
      const ask = async (key) =>
        (
          await api(
            "/me?q=a+b",
            as(async () => key),
          )
        ).data?.user;

      assert.deepEqual(await Promise.all([ann, bob, ann].map(ask)), ["ann", "bob", "ann"]);
      assert.deepEqual([await ask(bob), await ask(ann)], ["bob", "ann"]);
      assert.deepEqual((await signers()).sort(), ["ann", "bob"]);
      assert.equal(await ask({ ...bob, secretAccessKey: "a guess" }), undefined);
    });
  });
}
