// Plugins that change requests, none of which may be refused.

import { createHash, createHmac } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { getHeader, isPlainObject, isStream, isTrustedOrigin, setHeader } from "callapi";
import { redirectFollower, showHops } from "callapi/kit";
import { expect, test } from "vitest";
import { problemsOf, sending, shareOf, withHeaders } from "#test/plugin-shapes";

const onRequest = (hook) => ({ hooks: { onRequest: (ctx) => void hook(ctx) } });
const seesHops = { layer: "network", brings: [redirectFollower], setup: (ctx) => showHops(ctx) };
const signatureOf = async (request, key) =>
  createHmac("sha256", key)
    .update(request.method + request.url)
    .update(Buffer.from(await request.arrayBuffer()))
    .digest("hex");

const compressing = (name, compress) => () =>
  sending(
    (init) =>
      typeof init.body === "string" && {
        body: compress(init.body),
        headers: { ...init.headers, "Content-Encoding": name },
      },
  );
const typeOf = (message) => message.headers.get("content-type") ?? "";

const hook = (name, run) => ({ hooks: { [name]: (ctx) => void run(ctx) } });

const SOUND = {
  "does nothing": () => ({}),
  "adds a header": () => onRequest(({ request }) => setHeader(request.headers, "X-Tenant", "acme")),
  "sets Accept and Accept-Language": () =>
    onRequest(({ request }) =>
      Object.assign(request.headers, { Accept: "application/json", "Accept-Language": "fr" }),
    ),
  "adds a nonce": () => sending((init) => withHeaders(init, { "X-Nonce": crypto.randomUUID() })),
  "adds a parameter": () =>
    onRequest(({ options }) => Object.assign(options, { query: { ...options.query, v: 2 } })),
  "adds a prefix to the path": () => sending((_, url) => ({ url: url.replace(".test/", ".test/v2/") })),
  "adds a slash to the path": () => ({
    seams: (inner) => ({ url: (...given) => inner.url(...given).replace(/\/?(?=[?#]|$)/, "/") }),
  }),
  "adds a field to the body": () =>
    onRequest(({ request }) => isPlainObject(request.body) && Object.assign(request.body, { app: "shop" })),
  "overrides the method": () =>
    sending(
      (init) =>
        /PUT|PATCH|DELETE/.test(init.method) && {
          ...withHeaders(init, { "X-HTTP-Method-Override": init.method }),
          method: "POST",
        },
    ),
  "sets a bearer token": () => ({
    hooks: {
      onRequestReady: (ctx) =>
        void (isTrustedOrigin(ctx) && setHeader(ctx.request.headers, "Authorization", "Bearer own-token")),
    },
  }),
  "signs each request, for a server that verifies it": [
    () =>
      sending(async (init, url, ctx) => {
        if (!isTrustedOrigin(ctx)) return;
        if (isStream(init.body)) throw new TypeError("A stream cannot be signed");
        const request = new Request(url, { method: init.method, headers: init.headers, body: init.body });
        const body = init.body ? await request.clone().arrayBuffer() : null;
        const headers = new Headers(request.headers);
        headers.set("X-Signature", await signatureOf(request, ctx.options.signingKey ?? "shared"));
        return { headers, body };
      }, seesHops),
    {
      users: [{ signingKey: "a" }, { signingKey: "b" }],
      async answer(request) {
        if (new URL(request.url).host !== "plugin.test") return;
        const valid = await Promise.all(["a", "b", "shared"].map((key) => signatureOf(request.clone(), key)));
        expect(valid).toContain(request.headers.get("x-signature"));
      },
    },
  ],
  "adds a digest of a text body": () =>
    sending(
      (init) =>
        typeof init.body === "string" &&
        withHeaders(init, { Digest: createHash("sha256").update(init.body).digest("base64") }),
    ),
  "compresses with gzip": compressing("gzip", gzipSync),
  "compresses with Brotli": compressing("br", brotliCompressSync),
  "speaks a binary format": () => ({
    seams: (inner) => ({
      encode(ctx) {
        if (!isPlainObject(ctx.request.body) || getHeader(ctx.request.headers, "content-type"))
          return inner.encode(ctx);
        ctx.request.body = serialize(ctx.request.body);
        setHeader(ctx.request.headers, "Content-Type", "application/x-v8");
      },
      read: async (ctx, reply, onRead) =>
        typeOf(reply.response) === "application/x-v8"
          ? deserialize(Buffer.from(await reply.response.arrayBuffer()))
          : inner.read(ctx, reply, onRead),
    }),
  }),
  "scrambles text bodies": [
    () => sending(({ body }) => typeof body === "string" && { body: Buffer.from(body).toString("base64") }),
    { changes: ["body"] },
  ],
  "sets a default timeout": () => ({
    setup: ({ options }) => ({ options: { timeout: options.timeout ?? 10_000 } }),
  }),
  "sends cookies with every call": () => sending(() => ({ credentials: "include" })),
  "adds a trace header through Headers": () =>
    sending((init) => {
      const headers = new Headers(init.headers);
      headers.set("traceparent", `00-${crypto.randomUUID().replaceAll("-", "")}-00f067aa0ba902b7-01`);
      return { headers };
    }),
  "busts caches": () =>
    sending((init, url) => {
      const target = new URL(url);
      if (init.method === "GET") target.searchParams.set("_", `${Math.random()}`);
      return { url: target.href };
    }),
  "sends calls through a proxy": () =>
    sending(
      (_, url, ctx) =>
        isTrustedOrigin(ctx) && { url: url.replace("https://plugin.test", "https://proxy.test/plugin.test") },
    ),
  "hashes every body that it can": () =>
    sending(async (init) => {
      if (!init.body || isStream(init.body)) return;
      const encoded = new Response(init.body, { headers: init.headers });
      const body = Buffer.from(await encoded.arrayBuffer());
      encoded.headers.set(
        "content-digest",
        `sha-256=:${createHash("sha256").update(body).digest("base64")}:`,
      );
      return { body, headers: encoded.headers };
    }),
  "names its version": () =>
    hook("onRequest", ({ request }) => setHeader(request.headers, "User-Agent", "shop/1.0")),
};

test.each(shareOf(Object.entries(SOUND)))("passes a plugin that %s", async (_, sound) => {
  const problems = await problemsOf(...[sound].flat());
  expect(problems, JSON.stringify(problems, null, 1)).toEqual([]);
});
