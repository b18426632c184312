// Plugins that are made with the tools of `callapi/kit` pass as they are.
import { createHash, createHmac } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import { abortable, delay, discardBody, getHeader, isPlainObject, isTrustedOrigin, setHeader } from "callapi";
import {
  defineFormat,
  defineKey,
  defineSigner,
  followUp,
  isFollowUp,
  locationOf,
  perCallHeaders,
} from "callapi/kit";
import { expect, test } from "vitest";
import { around, problemsOf, shareOf } from "#test/plugin-shapes";

const TYPE = "application/x-v8";
const notes = defineKey("third-party:notes");

const signatureOf = (key, method, url, bytes) =>
  createHmac("sha256", key)
    .update(method + url)
    .update(bytes)
    .digest("hex");

const signer = (header) => () =>
  defineSigner({
    keyOf: ({ options }) => options.signingKey ?? "shared",
    async sign({ method, url, headers, bytes }, { options }) {
      const body = await bytes();
      headers.set("X-Amz-Content-Sha256", createHash("sha256").update(body).digest("hex"));
      headers.set(header, signatureOf(options.signingKey ?? "shared", method, url.href, body));
    },
  });

const verifying = (header) => ({
  users: [{ signingKey: "ann" }, { signingKey: "bob" }],
  async answer(request) {
    if (new URL(request.url).host !== "plugin.test") return;
    const bytes = Buffer.from(await request.arrayBuffer());
    const valid = ["ann", "bob", "shared"].map((key) => signatureOf(key, request.method, request.url, bytes));
    expect(valid).toContain(request.headers.get(header));
  },
});

const format = () => ({
  seams: defineFormat({ types: [TYPE], encode: serialize, decode: deserialize }),
  hooks: {
    onRequest({ request: { body, headers } }) {
      if (isPlainObject(body) && !getHeader(headers, "content-type"))
        setHeader(headers, "Content-Type", TYPE);
    },
  },
});

const polling = () =>
  around(async (next, url, init, ctx) => {
    let response = await next(url, init);
    while (!isFollowUp(ctx) && response.status === 202 && locationOf(response, url)) {
      discardBody(response);
      await delay(1000, init.signal);
      response = await followUp(ctx, locationOf(response, url));
    }
    return response;
  });

const ticketed = () =>
  around(async (next, url, init, ctx) => {
    if (isFollowUp(ctx) || !isTrustedOrigin(ctx)) return next(url, init);
    const response = await followUp(ctx, "/ticket", { method: "POST" });
    const { ticket } = await abortable(response.json(), init.signal);
    if (!response.ok) throw new Error("No ticket was issued");
    return next(url, { ...init, headers: { ...init.headers, "X-Ticket": ticket } });
  });

const PLUGINS = {
  "a signer": [signer("X-Signature"), verifying("X-Signature")],
  "a signer in Authorization": [signer("Authorization"), verifying("Authorization")],
  "a signer with no settings": [signer("Authorization")],
  "a format": [format],
  "a format that the server answers in": [
    format,
    {
      async answer(request, next) {
        if (request.headers.get("content-type") !== TYPE) return;
        const headers = new Headers(request.headers);
        headers.set("content-type", "application/json");
        const body = JSON.stringify(deserialize(Buffer.from(await request.arrayBuffer())));
        const response = await next(new Request(request.url, { method: request.method, headers, body }));
        if (response.headers.get("content-type") !== "application/json") return response;

        const answered = new Response(serialize(await response.json()), response);
        answered.headers.set("content-type", TYPE);
        return answered;
      },
    },
  ],
  "a poller": [polling],
  "a poller whose every POST is a job": [
    polling,
    (jobs = []) => ({
      async answer(request, next) {
        const job = /\/jobs\/(\d+)$/.exec(request.url)?.[1];
        if (job) return jobs[Number(job)];

        const response = await next(request);
        if (request.method !== "POST" || !response.ok) return response;
        return new Response(null, { status: 202, headers: { Location: `/jobs/${jobs.push(response) - 1}` } });
      },
    }),
  ],
  "a ticket for each call": [
    ticketed,
    { answer: ({ url }) => (url.includes("/ticket") ? Response.json({ ticket: "t" }) : undefined) },
  ],
  "a user of keys": [
    () => ({
      setup(ctx) {
        perCallHeaders(ctx).push("X-Nonce");
        notes(ctx).push(crypto.randomUUID());
      },
      hooks: { onRequest: (ctx) => setHeader(ctx.request.headers, "X-Nonce", notes(ctx)[0]) },
    }),
  ],
};

test.each(shareOf(Object.entries(PLUGINS)))("passes %s", async (_, plugin) => {
  const problems = await problemsOf(...plugin);
  expect(problems, JSON.stringify(problems, null, 1)).toEqual([]);
});
