import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { test } from "node:test";
import { createFetchClient } from "callapi";
import { requestIdPlugin } from "callapi/plugins";
import { checkPlugin, mockPlugin } from "callapi/testing";
import { hmacPlugin } from "../dist/index.js";

const settings = { keyId: "k1", secret: "open sesame" };

async function signatureOf(url, options) {
  const mock = mockPlugin({ "*": {} });
  await createFetchClient({
    baseURL: "https://api.test",
    plugins: [hmacPlugin(settings), mock],
    throwOnError: true,
  })(url, options);
  return mock.calls[0].headers["x-signature"];
}

test("keeps the plugin contract", async () => {
  assert.deepEqual((await checkPlugin(() => hmacPlugin(settings))).problems, []);
});

test("needs a request id to sign one", async () => {
  const factory = () => hmacPlugin({ ...settings, signsRequestId: true });
  assert.throws(() => createFetchClient({ plugins: [factory()] }), /requires "callapi:request-id"/);
  assert.deepEqual((await checkPlugin(factory, { plugins: () => [requestIdPlugin()] })).problems, []);
});

test("adds checkKey to the client", async () => {
  const api = createFetchClient({
    baseURL: "https://api.test",
    plugins: [hmacPlugin(settings), mockPlugin({ "*": [{}, { status: 401 }] })],
  });
  assert.deepEqual([await api.checkKey("/"), await api.checkKey("/")], [true, false]);
});

test("signs the time, the method, the path and the body", async () => {
  const signature = await signatureOf("@post/orders", {
    query: { a: 1 },
    body: { n: 1 },
    hmac: { keyId: "k2" },
  });
  const time = /t=(\d+)/.exec(signature)[1];
  const expected = createHmac("sha256", settings.secret)
    .update(`${time}\nPOST\n/orders?a=1\n{"n":1}`)
    .digest("hex");
  assert.equal(signature, `keyId=k2,t=${time},v1=${expected}`);
});

test("signs nothing for another origin, or when switched off", async () => {
  assert.equal(await signatureOf("https://other.test/"), undefined);
  assert.equal(await signatureOf("/", { hmac: false }), undefined);
});

test("refuses a stream by name", async () => {
  await assert.rejects(signatureOf("@post/", { body: new Blob([]).stream() }), /hmac: false/);
});
