import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { describe, test } from "node:test";
import { createFetchClient } from "callapi";
import { requestIdPlugin } from "callapi/plugins";
import { checkPlugin } from "callapi/testing";
import { hmacPlugin } from "../dist/index.js";
import { hang, inTurn, neighbours, orders, reply, serve } from "./stage.js";

const ann = { keyId: "ann", secret: "open sesame" };
const bob = { keyId: "bob", secret: "swordfish" };

/** The server's side: whose key has signed this request, if anybody's. */
function signerOf({ method, url, headers, bytes }, header = "x-signature") {
  const [, keyId, time, signature] = /^keyId=(\w+),t=(\d+),v1=(\w+)$/.exec(headers[header]) ?? [];
  const key = [ann, bob].find((each) => each.keyId === keyId);
  const stamp = headers["x-request-id"] ? `${time}.${headers["x-request-id"]}` : time;
  const hmac = key && createHmac("sha256", key.secret).update(`${stamp}\n${method}\n${url}\n`).update(bytes);
  return hmac && hmac.digest("hex") === signature ? keyId : undefined;
}

function greet(request) {
  const user = signerOf(request);
  return user ? Response.json({ user }, { headers: { "Cache-Control": "max-age=60" } }) : reply(401);
}

async function setUp(t, plugins = [hmacPlugin(ann)]) {
  const server = await serve(t, greet);
  return { ...server, api: createFetchClient({ baseURL: server.url, plugins }) };
}

test("keeps the plugin contract", async () => {
  const { problems } = await checkPlugin(() => hmacPlugin(ann), { users: [{ hmac: ann }, { hmac: bob }] });
  assert.deepEqual(problems, []);
});

test("signs the time, the method, the path and each kind of body", async (t) => {
  const { api } = await setUp(t);
  const form = new FormData();
  form.set("file", new Blob(["é"]));

  for (const body of [undefined, { n: 1 }, "é", Uint8Array.of(0, 255), new URLSearchParams("a=b c"), form])
    assert.deepEqual((await api.post("/a b", { query: { q: "é '" }, body })).data, { user: "ann" });
});

test("signs a request id, and needs the plugin that makes one", async (t) => {
  const plugin = hmacPlugin({ ...ann, signsRequestId: true });
  assert.throws(() => createFetchClient({ plugins: [plugin] }), /requires "callapi:request-id"/);

  const { api } = await setUp(t, [plugin, requestIdPlugin()]);
  assert.deepEqual((await api("/")).data, { user: "ann" });
});

test("takes settings from the factory, the client and the call", async (t) => {
  const { api, requests } = await setUp(t);
  await api.create({ hmac: bob })("/", { hmac: { header: "Authorization" } });
  assert.equal(signerOf(requests[0], "authorization"), "bob");
});

test("signs nothing for another origin, or when switched off", async (t) => {
  const { api, requests } = await setUp(t);
  const other = await serve(t, greet);
  await api(other.url);
  await api("/", { hmac: false });

  assert.equal(other.requests[0].headers["x-signature"], undefined);
  assert.equal(requests[0].headers["x-signature"], undefined);
});

test("refuses bad settings and a stream by name", async (t) => {
  const { api, requests } = await setUp(t);
  assert.throws(() => hmacPlugin({ keyId: "ann" }), /needs a keyId and a secret/);
  assert.throws(() => api.create({ hmac: { secret: 1 } }), /hmac.secret must be of type string/);
  assert.match((await api("/", { hmac: { secret: "" } })).error.message, /needs a keyId and a secret/);
  assert.match((await api.post("/", { body: new Blob([]).stream() })).error.message, /hmac: false/);
  assert.equal(requests.length, 0);
});

test("checkKey tries the key of the client that it is on", async (t) => {
  const { api } = await setUp(t);
  const mistaken = api.create({ hmac: { secret: "wrong" } });
  assert.equal(await api.checkKey("/"), true);
  assert.equal(await mistaken.checkKey("/"), false);
});

for (const [order, arrange] of Object.entries(orders)) {
  describe(`listed ${order}`, () => {
    async function setUp(t, handle) {
      const [main, standIn] = [await serve(t, handle), await serve(t, greet)];
      const plugins = arrange(hmacPlugin(ann), neighbours(`${standIn.url}/spare`));
      const signers = () => [...main.requests, ...standIn.requests].map((request) => signerOf(request));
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
        const { data } = await api.put("/orders/1", { body: { n: 1 }, hmac: bob, ...options });
        assert.deepEqual({ data, signers: signers() }, { data: { user: "bob" }, signers: ["bob", "bob"] });
      });
    }

    test("follows a redirect to another origin without a signature", async (t) => {
      const other = await serve(t, () => Response.json("elsewhere"));
      const { api } = await setUp(t, () => reply(302, { Location: other.url }));

      assert.equal((await api("/")).data, "elsewhere");
      assert.equal(other.requests[0].headers["x-signature"], undefined);
    });

    test("caches a response for its key alone", async (t) => {
      const { api, signers } = await setUp(t, greet);
      const ask = async (hmac) => (await api("/me", { hmac })).data?.user;

      assert.deepEqual(await Promise.all([ann, bob, ann].map(ask)), ["ann", "bob", "ann"]);
      assert.deepEqual([await ask(bob), await ask(ann)], ["bob", "ann"]);
      assert.deepEqual(signers().sort(), ["ann", "bob"]);
      assert.equal(await ask({ keyId: "bob", secret: "a guess" }), undefined);
      assert.equal(await ask(false), undefined);
    });
  });
}
