// Mistakes that show only with the plugin's own options, or with the fields of `meta` that it reads.
import { createHmac } from "node:crypto";
import { defineCallState, defineSigner } from "callapi/kit";
import { expect, test } from "vitest";
import { problemsOf, receiving } from "#test/plugin-shapes";

const checksOf = async (...given) => (await problemsOf(...given)).map(({ check }) => check);

test("reports a plugin that rebuilds a 204 whose content type is JSON", async () => {
  const rebuilding = () =>
    receiving(async (response) =>
      /json/.test(response.headers.get("content-type"))
        ? new Response(await response.arrayBuffer(), response)
        : response,
    );
  expect(await problemsOf(rebuilding)).toContainEqual({
    check: "response",
    message: expect.stringContaining("A 204 with a JSON Content-Type"),
  });
});

/** Reads a tenant in `setup`, and sends it from a hook. */
function tenantPlugin(read, stateOf) {
  return {
    setup(ctx) {
      stateOf(ctx).tenant = read(ctx.options);
      ctx.provide({ askerId: read(ctx.options) });
    },
    hooks: {
      onRequest(ctx) {
        const { tenant } = stateOf(ctx);
        if (tenant) ctx.request.headers["X-Tenant"] = tenant;
      },
    },
  };
}

test.each([
  ["meta", (options) => options.meta?.workspace, {}],
  ["an option", (options) => options.account, { users: [{ account: "ann" }, { account: "bob" }] }],
])("a value from %s must be kept for the call, not in the plugin", async (_, read, settings) => {
  const inPlugin = (state = {}) => tenantPlugin(read, () => state);
  const forCall = () =>
    tenantPlugin(
      read,
      defineCallState(() => ({})),
    );

  expect(await checksOf(inPlugin, settings)).toContain("concurrency");
  expect(await problemsOf(forCall, settings)).toEqual([]);
});

test("a plugin is not blamed for what a made-up value in meta does to it", async () => {
  const trusting = () => ({
    async setup({ options }) {
      if (options.meta?.onStart) void Promise.resolve().then(() => options.meta.onStart());
      if (options.meta?.isPaused) await new Promise(() => {});
    },
  });
  expect(await problemsOf(trusting, { timeout: 1000 })).toEqual([]);
});

const signing = (keyOf, settingsOf) => () =>
  defineSigner({
    keyOf: ({ options }) => keyOf(settingsOf(options)),
    sign({ headers, url }, { options }) {
      headers.set(
        "X-Signature",
        createHmac("sha256", settingsOf(options).secret).update(url.href).digest("hex"),
      );
    },
  });
const KEY = { keyId: "k1", secret: "the-right-one", webhookSecret: "for-something-else" };

test.each([
  ["an option", KEY, (options) => options],
  ["a field of an option", { hmac: KEY }, (options) => options.hmac],
])("a signer's keyOf must have the secret that is %s", async (_, options, settingsOf) => {
  const byId = signing(({ keyId }) => keyId, settingsOf);
  const bySecret = signing(({ secret }) => secret, settingsOf);

  expect(await problemsOf(byId, { options })).toEqual([
    { check: "users", message: expect.stringMatching(/secret.*keyOf/) },
  ]);
  expect(await problemsOf(bySecret, { options })).toEqual([]);
});

test("a signer's keyOf may leave out a secret that it does not sign with", async () => {
  const withOwnKey = signing(
    ({ secret }) => secret,
    () => KEY,
  );
  expect(await problemsOf(withOwnKey, { options: { webhookSecret: "unused" } })).toEqual([]);
});
